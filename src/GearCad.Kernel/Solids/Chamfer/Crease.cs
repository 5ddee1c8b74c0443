namespace GearCad.Kernel;

/// <summary>Where the parallel curves of two neighbouring pieces meet.</summary>
/// <param name="End">
/// The t at which the first ends; −∞ if the second has cut all of it away.
/// </param>
/// <param name="Start">
/// The t at which the second starts; +∞ if the first has cut all of it away.
/// </param>
internal readonly record struct Crease(double End, double Start)
{
    // Where a search looks, as shares of its range. Creases move little from one depth to the next,
    // and the nearest root is the one that is wanted.
    private static ReadOnlySpan<double> Probes =>
        [0.001, 0.004, 0.016, 0.06, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];

    /// <summary>
    /// The crease at a depth, between two pieces with the ranges that are left to them.
    /// </summary>
    public static Crease Find(
        ChamferPiece first,
        Interval firstRange,
        ChamferPiece second,
        Interval secondRange,
        double depth
    )
    {
        if (first.Curve is Line && second.Curve is Line)
        {
            return OfLines(first.At(0, depth), second.At(0, depth));
        }

        // How far a point of the first lies outside the second. Two curves that only just cross,
        // as where a crease begins, would defeat Newton's method on both at once.
        double Overhang(double t)
        {
            var point = first.At(t, depth).Position;
            var foot = second.At(
                Math.Min(Foot(second, secondRange, point), secondRange.Most),
                depth
            );
            var away = point - foot.Position;

            // A chamfer cuts nothing that lies behind its start, but it runs out to a rack's end.
            double behind = first.IsChamfered ? Math.Max(0, -away.Dot(foot.Tangent)) : 0;
            return away.Dot(foot.Normal) - behind;
        }

        if (FirstZero(Overhang, firstRange.Most, firstRange.Least) is not { } end)
        {
            return new(double.NegativeInfinity, secondRange.Least);
        }

        return new(end, Foot(second, secondRange, first.At(end, depth).Position));
    }

    /// <summary>
    /// The first value, on the way from one to another, at which a function is no longer positive;
    /// null if it stays so.
    /// </summary>
    public static double? FirstZero(Func<double, double> f, double from, double to)
    {
        if (f(from) <= 0)
        {
            return from;
        }

        double previous = from;
        foreach (double share in Probes)
        {
            double next = share == 1 ? to : from + share * (to - from);
            if (f(next) <= 0)
            {
                return Roots.Between(f, previous, next);
            }

            previous = next;
        }

        return null;
    }

    private static Crease OfLines(CurvePoint first, CurvePoint second)
    {
        var gap = second.Position - first.Position;
        double sine = first.Tangent.Cross(second.Tangent);
        return new(
            gap.Cross(second.Tangent) / (sine * first.Speed),
            gap.Cross(first.Tangent) / (sine * second.Speed)
        );
    }

    // The t whose normal passes through a point, at any depth; +∞ for a point beyond the range.
    private static double Foot(ChamferPiece piece, Interval range, Vec2 point)
    {
        double Ahead(double t)
        {
            var here = piece.Curve.At(t);
            return (point - here.Position).Dot(here.Tangent);
        }

        return FirstZero(Ahead, range.Least, range.Most) ?? double.PositiveInfinity;
    }
}

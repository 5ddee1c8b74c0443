namespace GearCad.Analysis;

/// <summary>
/// The path of contact of conjugate flanks. A point of the pinion's flank touches when its normal
/// passes through the pitch point, and the mate's speed and curvature there follow from the
/// pinion's own, as they do in an envelope.
/// </summary>
internal static class ConjugateContact
{
    private const int Intervals = 6;
    private const int FineIntervals = 96;

    /// <summary>
    /// The path between the tips, or between the ends of the working flanks where those come first.
    /// Null if the flanks never touch.
    /// </summary>
    public static ContactPath? Path(Gearing gearing)
    {
        var flank = gearing.Pinion.Tooth.Right;
        if (flank.Working is not { } own || gearing.Mate.Tooth.Right.Working is not { } other)
        {
            return null;
        }

        int low = 0;
        int high = flank.Pieces.Count;
        while (flank.Pieces[low].Zone != Zone.Flank)
        {
            low++;
        }

        while (flank.Pieces[high - 1].Zone != Zone.Flank)
        {
            high--;
        }

        Contact At(double place)
        {
            int piece = Math.Clamp((int)place, low, high - 1);
            return Touch(gearing, flank.Pieces[piece].Curve, place - piece);
        }

        double pinionTip =
            gearing.Pinion.TipRadial < own.Most
                ? gearing.Pinion.TipRadial
                : double.PositiveInfinity;
        double mateTip = Math.Min(other.Most, gearing.Mate.TipRadial);
        double Margin(double place)
        {
            var contact = At(place);
            double margin = Math.Min(
                pinionTip - contact.Pinion.Radial,
                Math.Min(mateTip - contact.Mate.Radial, contact.Mate.Radial - other.Least)
            );

            // Beyond its cusp, the conjugate curve climbs again to levels at which the mate has a
            // flank, but it is not that flank.
            return contact.Mate.Speed > 0 || margin < 0 ? margin : -margin - 1e-12;
        }

        if (gearing.Pinion.DrivesOverEdge || gearing.Mate.DrivesOverEdge)
        {
            return Broken(
                gearing,
                At,
                place => flank.Pieces[(int)place].Zone == Zone.Flank && Margin(place) >= 0,
                low,
                high
            );
        }

        int count = Intervals * (high - low);
        double step = 1.0 / Intervals;
        double inside = low + (count / 2 + 0.5) * step;
        if (
            Margin(inside) < 0
            && (inside = Roots.Least(place => -Margin(place), low, high, 4 * count).At) is var best
            && Margin(best) <= 0
        )
        {
            return null;
        }

        double Edge(double limit)
        {
            for (double place = inside, next; place != limit; place = next)
            {
                next =
                    Math.Abs(limit - place) <= step
                        ? limit
                        : place + Math.CopySign(step, limit - place);
                if (Margin(next) < 0)
                {
                    return Roots.Between(Margin, place, next);
                }
            }

            return limit;
        }

        return new(gearing, At, [new(Edge(low), Edge(high))]);
    }

    /// <summary>
    /// φ, the roll at which a point of an external gear's flank meshes on a pitch circle.
    /// </summary>
    public static double Roll(CurvePoint point, double radius) =>
        NormalAt(point, radius).AngleTo(point.Tangent);

    // Where a flank has lost a stretch, a point of the pinion touches only if the mate still has
    // the point that belongs to it. Another part of the mate's outline may lie at that level, but
    // not with the same tangent.
    private static ContactPath? Broken(
        Gearing gearing,
        Func<double, Contact> at,
        Func<double, bool> inReach,
        int low,
        int high
    )
    {
        bool Touches(double place) =>
            inReach(place)
            && at(place) is var contact
            && Math.Abs(
                gearing.Skew(
                    contact.Position,
                    contact.Normal.Left,
                    gearing.Mate.Tooth.Right.At(contact.Mate.Radial)
                )
            ) < 1e-6;
        const double Hair = 1e-9;
        List<Interval> touching =
        [
            .. Enumerable
                .Range(low, high - low)
                .SelectMany(piece =>
                    Stretches.Where(Touches, piece, piece + 1 - Hair, FineIntervals)
                ),
        ];
        return touching.Count == 0
            ? null
            : new(
                gearing,
                place =>
                    touching.Exists(stretch =>
                        place > stretch.Least - Hair && place < stretch.Most + Hair
                    )
                        ? at(place)
                        : at(place).Lost(),
                touching
            );
    }

    private static Vec2 NormalAt(CurvePoint point, double radius)
    {
        double cos = point.Position.Dot(point.Tangent) / radius;
        return new(cos, Math.Sqrt(Math.Max(1 - cos * cos, 1e-16)));
    }

    private static Contact Touch(Gearing gearing, ICurve curve, double t)
    {
        double radius = gearing.PinionRadius;
        var point = curve.At(t);
        var normal = NormalAt(point, radius);
        if (normal.Y < 1e-5)
        {
            // A cycloid's rates are 0/0 at the pitch point. A hair along the flank, they are as
            // good as their limits.
            point = curve.At(t + (0.5 - t) * 1e-4);
            normal = NormalAt(point, radius);
        }

        double height = point.Position.Dot(point.Normal);
        double reach = height - radius * normal.Y;
        double relative = 1 + radius * gearing.MateCurvature;
        double rollRate = point.Turn + (point.Speed - point.Turn * height) / (radius * normal.Y);
        double mateSpeed = point.Speed - reach * relative * rollRate;
        double mateTurn = relative * rollRate - point.Turn;
        var position = reach * normal;
        FlankContact pinion = new(
            point.Position.Length,
            point.Turn / Math.Abs(point.Speed),
            Math.Abs(point.Speed)
        );
        FlankContact mate = new(
            gearing.MateRadial(position),
            mateTurn / Math.Abs(mateSpeed),
            mateSpeed
        );
        return new(
            normal.AngleTo(point.Tangent),
            position,
            normal,
            radius * normal.X,
            pinion,
            mate,
            rollRate
        )
        {
            Slide = reach * relative,
        };
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Joins curves that were fitted one by one. They must be defined a little beyond their ends.
/// </summary>
internal static class Joints
{
    /// <summary>
    /// Continues a path with another. At a corner both are cut where they cross, and at a smooth
    /// joint where their tangents agree. What mismatch is left is eased into a curve that is not a
    /// line.
    /// </summary>
    public static void Append(List<ICurve> path, List<ICurve> next, bool smooth, double tolerance)
    {
        if (path.Count == 0)
        {
            path.AddRange(next);
            return;
        }

        ICurve before = path[^1];
        ICurve after = next[0];
        smooth &= before is not Line || after is not Line;
        if (Meeting(before, after, smooth, tolerance) is var (t, s))
        {
            (before, after) = (before.Trimmed(0, t), after.Trimmed(s, 1));
        }

        CurvePoint end = before.At(1);
        CurvePoint start = after.At(0);
        if (after is not Line && !(after is Arc && before is not Segment))
        {
            after = Eased(after, end.Position, smooth ? end.Tangent : start.Tangent, tolerance);
        }
        else if (before is not Line)
        {
            before = Eased(
                    before.Reversed(),
                    start.Position,
                    smooth ? -start.Tangent : -end.Tangent,
                    tolerance
                )
                .Reversed();
        }
        else
        {
            after = new Line(end.Position, after.At(1).Position);
        }

        path[^1] = before;
        path.AddRange([after, .. next.Skip(1)]);
    }

    // Newton's method from the two ends; null where it wanders off or does not bring them together.
    private static (double T, double S)? Meeting(
        ICurve before,
        ICurve after,
        bool smooth,
        double tolerance
    )
    {
        (double T, double S)? best = null;
        double t = 1;
        double s = 0;
        double least = double.PositiveInfinity;
        double gap = before.At(1).Position.DistanceTo(after.At(0).Position);
        for (int step = 0; step < 8 && Math.Abs(t - 1) < 0.45 && Math.Abs(s) < 0.45; step++)
        {
            CurvePoint a = before.At(t);
            CurvePoint b = after.At(s);
            double apart = a.Position.DistanceTo(b.Position);
            double angle = a.Tangent.AngleTo(b.Tangent);
            double miss = apart + (smooth ? Math.Abs(angle) * Math.Min(a.Speed, b.Speed) / 10 : 0);
            (best, least) =
                miss < least && apart <= Math.Max(gap, 3 * tolerance)
                    ? ((t, s), miss)
                    : (best, least);

            // At a smooth joint the first step only slides one end up to the other.
            double along =
                !smooth ? (b.Position - a.Position).Cross(b.Tangent) / Math.Sin(angle)
                : step == 0 ? 0
                : angle / (a.Curvature - b.Curvature);
            t += along / a.Speed;
            s += (a.Position + along * a.Tangent - b.Position).Dot(b.Tangent) / b.Speed;
        }

        return best;
    }

    // The curve with another start and starting tangent. The change dies away before it has moved
    // the curve by more than the tolerance.
    private static ICurve Eased(ICurve curve, Vec2 start, Vec2 tangent, double tolerance)
    {
        var own = curve.At(0);
        Vec2 gap = start - own.Position;
        Vec2 swing = own.Speed * (tangent - own.Tangent);
        if (gap.Length < 1e-11 * own.Speed && swing.Length < 1e-9 * own.Speed)
        {
            return curve;
        }

        double reach = Math.Clamp(9 * tolerance / swing.Length, 0.1, 1);
        return new Curve(t =>
        {
            var p = curve.At(t);
            double x = t / reach;
            double rest = 1 - x;
            return x >= 1
                ? p
                : CurvePoint.FromDerivatives(
                    p.Position + rest * rest * rest * ((1 + 3 * x) * gap + t * swing),
                    p.Speed * p.Tangent
                        + rest * rest * (-12 * x / reach * gap + (1 - 4 * x) * swing),
                    p.Speed * p.Turn * p.Tangent.Left
                        + rest / reach * ((36 * x - 12) / reach * gap + (12 * x - 6) * swing)
                );
        });
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Joins curves that were fitted one by one. They must be defined a little beyond their ends.
/// </summary>
internal static class Joints
{
    // Newton's method starts so near that it needs few steps. If it moves an end by nearly half of
    // its curve, it has wandered off.
    private const int MostSteps = 8;
    private const double MostShift = 0.45;

    // Two fitted ends may be this many tolerances apart and still be one point.
    private const double GapTolerances = 3;

    // A kink is as bad as the gap that it opens over a tenth of the shorter curve.
    private const double KinkLeverDivisor = 10;

    // A gap or a kink under these shares of a curve's length is only rounding.
    private const double NoGap = 1e-11;
    private const double NoKink = 1e-9;

    // A kink that dies away over a length moves the curve by up to 27/256 of their product, which
    // is under a ninth.
    private const double EasingPerTolerance = 9;

    // Easing within a smaller share of the curve would show in its curvature.
    private const double LeastEasedShare = 0.1;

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
        if (FindMeeting(before, after, smooth, tolerance) is { } meeting)
        {
            before = before.Trimmed(0, meeting.OnBefore);
            after = after.Trimmed(meeting.OnAfter, 1);
        }

        // A line never gives way to a curve, nor an arc to a free curve.
        CurvePoint end = before.At(1);
        CurvePoint start = after.At(0);
        bool afterKeepsShape = after is Line || (after is Arc && before is not Segment);
        if (!afterKeepsShape)
        {
            after = Eased(after, end.Position, smooth ? end.Tangent : start.Tangent, tolerance);
        }
        else if (before is not Line)
        {
            Vec2 tangent = smooth ? start.Tangent : end.Tangent;
            before = Eased(before.Reversed(), start.Position, -tangent, tolerance).Reversed();
        }
        else
        {
            after = new Line(end.Position, after.At(1).Position);
        }

        path[^1] = before;
        path.AddRange([after, .. next.Skip(1)]);
    }

    // Newton's method from the two ends; null where it wanders off or does not bring them together.
    private static Meeting? FindMeeting(ICurve before, ICurve after, bool smooth, double tolerance)
    {
        double gap = before.At(1).Position.DistanceTo(after.At(0).Position);
        double mostGap = Math.Max(gap, GapTolerances * tolerance);
        Meeting? best = null;
        double leastMismatch = double.PositiveInfinity;
        Meeting trial = new(1, 0);
        for (int step = 0; step < MostSteps && trial.IsNearEnds; step++)
        {
            CurvePoint a = before.At(trial.OnBefore);
            CurvePoint b = after.At(trial.OnAfter);
            double apart = a.Position.DistanceTo(b.Position);
            double mismatch = smooth ? apart + KinkAsGap(a, b) : apart;
            if (mismatch < leastMismatch && apart <= mostGap)
            {
                best = trial;
                leastMismatch = mismatch;
            }

            double alongBefore = smooth ? ToCommonTangent(a, b, step) : ToCrossing(a, b);
            double alongAfter = (a.Position + alongBefore * a.Tangent - b.Position).Dot(b.Tangent);
            trial = new(
                trial.OnBefore + alongBefore / a.Speed,
                trial.OnAfter + alongAfter / b.Speed
            );
        }

        return best;
    }

    private static double KinkAsGap(CurvePoint a, CurvePoint b) =>
        Math.Abs(a.Tangent.AngleTo(b.Tangent)) * Math.Min(a.Speed, b.Speed) / KinkLeverDivisor;

    // The distance along the first tangent to where it crosses the second.
    private static double ToCrossing(CurvePoint a, CurvePoint b) =>
        (b.Position - a.Position).Cross(b.Tangent) / Math.Sin(a.Tangent.AngleTo(b.Tangent));

    // The distance along both curves at which their tangents agree. The first step only slides one
    // end up to the other.
    private static double ToCommonTangent(CurvePoint a, CurvePoint b, int step) =>
        step == 0 ? 0 : a.Tangent.AngleTo(b.Tangent) / (a.Curvature - b.Curvature);

    // The curve with another start and starting tangent. The change dies away before it has moved
    // the curve by more than the tolerance.
    private static ICurve Eased(ICurve curve, Vec2 start, Vec2 tangent, double tolerance)
    {
        var own = curve.At(0);
        Vec2 gap = start - own.Position;
        Vec2 kink = own.Speed * (tangent - own.Tangent);
        if (gap.Length < NoGap * own.Speed && kink.Length < NoKink * own.Speed)
        {
            return curve;
        }

        double share = Math.Clamp(EasingPerTolerance * tolerance / kink.Length, LeastEasedShare, 1);
        return new Curve(t => EasedPoint(curve.At(t), t, gap, kink, share));
    }

    // Adds (1 − x)³ ((1 + 3x) gap + t kink), with x = t / share. That fades out at x = 1 together
    // with its first two derivatives.
    private static CurvePoint EasedPoint(
        CurvePoint own,
        double t,
        Vec2 gap,
        Vec2 kink,
        double share
    )
    {
        double x = t / share;
        if (x >= 1)
        {
            return own;
        }

        double rest = 1 - x;
        Vec2 offset = rest * rest * rest * ((1 + 3 * x) * gap + t * kink);
        Vec2 first = rest * rest * (-12 * x / share * gap + (1 - 4 * x) * kink);
        Vec2 second = rest / share * ((36 * x - 12) / share * gap + (12 * x - 6) * kink);
        return CurvePoint.FromDerivatives(
            own.Position + offset,
            own.Speed * own.Tangent + first,
            own.Speed * own.Turn * own.Tangent.Left + second
        );
    }

    /// <summary>The parameters at which one curve is to end and the next to start.</summary>
    private readonly record struct Meeting(double OnBefore, double OnAfter)
    {
        public bool IsNearEnds =>
            Math.Abs(OnBefore - 1) < MostShift && Math.Abs(OnAfter) < MostShift;
    }
}

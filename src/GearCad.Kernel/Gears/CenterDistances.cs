namespace GearCad.Kernel;

/// <summary>
/// The centre distance that goes with the profile shifts of an external gear and its mate, which
/// may be a ring. Either can be a cutter. Involutes close up until their flanks touch (ISO 21771).
/// Curved flanks stand where one rack fits between them, which leaves a little backlash unless the
/// shifts cancel.
/// </summary>
internal static class CenterDistances
{
    /// <summary>A sum of shifts below this is what rounding leaves of zero.</summary>
    public const double ShiftRounding = 1e-12;

    // Keeps the base circles apart, as a share of the distance, so that a line of action exists.
    private const double BaseCircleMargin = 1e-9;

    // inv αwt at 0.8°. At a smaller working angle a shaper would generate next to no flank.
    private const double LeastShaperInvolute = 1e-6;

    /// <summary>ad, the centre distance of the unshifted pair.</summary>
    public static double Reference(GearSpec pinion, GearSpec mate) =>
        mate.Radius + Side(mate) * pinion.Radius;

    /// <summary>The centre distance at which one rack fits between the two gears.</summary>
    public static double OnCommonRack(GearSpec pinion, GearSpec mate) =>
        Reference(pinion, mate) + Side(mate) * (pinion.Shift + mate.Shift) * pinion.Module;

    /// <summary>
    /// aw, the centre distance that suits the two shifts; null where the flanks have no line of
    /// action at any distance.
    /// </summary>
    public static double? Working(GearSpec pinion, GearSpec mate)
    {
        double sum = pinion.Shift + mate.Shift;
        double onRack = OnCommonRack(pinion, mate);
        if (!pinion.Rack.IsInvolute || sum == 0)
        {
            return onRack > 0 ? onRack : null;
        }

        // The two flanks of a tooth may differ in their angle, so inv αw has no closed form.
        double Excess(double distance) =>
            Side(mate) * (ShiftSum(pinion, mate, distance)!.Value - sum);

        double reference = Reference(pinion, mate);
        double flattest = Math.Min(pinion.Rack.Right.PressureAngle, pinion.Rack.Left.PressureAngle);
        double least = reference * Math.Cos(pinion.Transverse(flattest)) * (1 + BaseCircleMargin);
        double most = Math.Max(onRack, reference) + pinion.Module;
        return Excess(least) < 0 ? Roots.Between(Excess, least, most) : null;
    }

    /// <summary>
    /// <see cref="Working"/> for a shaper and its work, whose flanks must be symmetric involutes.
    /// They have one working angle, which follows from ISO 21771's formula for inv αwt.
    /// </summary>
    public static double? OfShaper(GearSpec pinion, GearSpec mate)
    {
        double sum = pinion.Shift + mate.Shift;
        double reference = Reference(pinion, mate);
        if (sum == 0)
        {
            return reference;
        }

        double normalAngle = pinion.Rack.Right.PressureAngle;
        double angle = pinion.Transverse(normalAngle);
        double gain = 2 * sum * Math.Tan(normalAngle) / (mate.Teeth + Side(mate) * pinion.Teeth);
        double involute = Angles.Involute(angle) + Side(mate) * gain;
        return involute > LeastShaperInvolute
            ? reference * Math.Cos(angle) / Math.Cos(Angles.InverseInvolute(involute))
            : null;
    }

    /// <summary>
    /// x₁ + x₂, the sum of the shifts that suits a centre distance; null where the base circles
    /// leave no line of action.
    /// </summary>
    public static double? ShiftSum(GearSpec pinion, GearSpec mate, double distance)
    {
        double reference = Reference(pinion, mate);
        if (!pinion.Rack.IsInvolute)
        {
            return Side(mate) * (distance - reference) / pinion.Module;
        }

        // inv αwt − inv αt
        double InvoluteGain(RackFlank flank)
        {
            double angle = pinion.Transverse(flank.PressureAngle);
            double working = Math.Acos(reference / distance * Math.Cos(angle));
            return Angles.Involute(working) - Angles.Involute(angle);
        }

        var rack = pinion.Rack;
        var (right, left) = rack.Sides(InvoluteGain);
        double slopes = Math.Tan(rack.Right.PressureAngle) + Math.Tan(rack.Left.PressureAngle);
        double sum = (pinion.Teeth + Side(mate) * mate.Teeth) * (right + left) / (2 * slopes);
        if (double.IsNaN(sum))
        {
            return null;
        }

        return Math.Abs(sum) < ShiftRounding ? 0 : sum;
    }

    private static double Side(GearSpec mate) => mate.Internal ? -1 : 1;
}

namespace GearCad.Kernel;

/// <summary>The round at the tip of a cutter that is given none, in modules.</summary>
internal static class UsualRound
{
    // That of ISO 53 profile A.
    private const double Iso53Radius = 0.38;

    // ISO 53 rounds 0.37995 up to 0.38, which so reaches 0.00003 beyond the clearance.
    private const double HarmlessReach = 1e-4;

    /// <summary>For a built-in rack, before it is fitted to the width of the tip.</summary>
    public static double Of(RackSpec spec) =>
        spec.Profile == RackProfile.Involute ? WithinClearance(spec, Iso53Radius) : Iso53Radius;

    /// <summary>The same for the side of a drawn rack.</summary>
    public static double Of(RackFlank side, double clearance) =>
        side.Straight
            ? WithinClearance(Iso53Radius, clearance, side.PressureAngle, 0)
            : Iso53Radius;

    /// <summary>
    /// A round on an involute cutter, made smaller if it reaches into the mate's working depth. The
    /// side with the lesser pressure angle decides, since the round climbs higher there.
    /// </summary>
    public static double WithinClearance(RackSpec spec, double radius)
    {
        double drive = spec.PressureAngle!.Value;
        double angle = Angles.Radians(Math.Min(drive, spec.CoastPressureAngle ?? drive));
        double clearance = spec.Dedendum!.Value - spec.Addendum;
        return WithinClearance(radius, clearance, angle, spec.Protuberance ?? 0);
    }

    // Without a protuberance the limit is c / (1 − sin α), and no clearance means a sharp corner.
    // Below that no mate of the same rack can run, so there is no working depth to respect.
    private static double WithinClearance(
        double radius,
        double clearance,
        double angle,
        double protuberance
    )
    {
        double Excess(double round) => Reach(round, angle, protuberance) - clearance;
        if (clearance < 0 || Excess(radius) <= HarmlessReach)
        {
            return radius;
        }

        if (protuberance == 0)
        {
            return clearance / (1 - Math.Sin(angle));
        }

        return clearance == 0 ? 0 : Roots.Between(Excess, 0, radius);
    }

    // The height above the tip line at which the round first meets the line of the flank. A
    // protuberance moves the round's centre toward that line, and the round then crosses it.
    private static double Reach(double radius, double angle, double protuberance)
    {
        double offset = Math.Max(radius - protuberance, 0);
        double halfChord = Math.Sqrt(radius * radius - offset * offset);
        return radius - offset * Math.Sin(angle) - halfChord * Math.Cos(angle);
    }
}

namespace GearCad.Kernel;

/// <summary>
/// β, the helix angle at the reference circle in degrees, from what can be measured on a gear.
/// Lengths are in mm, and a negative lead or angle is a left hand.
/// </summary>
public static class HelixAngles
{
    // The secant method needs about six steps.
    private const int MostSteps = 40;

    // In degrees. Shifts that are solved for are not much more exact than this.
    private const double Settled = 1e-11;

    /// <summary>sin β = π·m·z / L, for the lead L and the normal module m.</summary>
    /// <exception cref="DesignException">The helix would be too steep.</exception>
    public static double FromLead(double lead, double module, int teeth)
    {
        double pitches = Math.PI * module * teeth;
        CheckLead(lead, pitches / Math.Sin(Steepest));
        return WithinLimits(Math.Asin(pitches / lead));
    }

    /// <summary>tan β = π·d / L, for the lead L and the reference diameter d.</summary>
    /// <exception cref="DesignException">The helix would be too steep.</exception>
    public static double FromLeadAndDiameter(double lead, double referenceDiameter)
    {
        double circumference = Math.PI * referenceDiameter;
        CheckLead(lead, circumference / Math.Tan(Steepest));
        return WithinLimits(Math.Atan(circumference / lead));
    }

    /// <summary>
    /// Solves tan β = tan βa·d / da for the angle βa at the tips, which a gear prints when it is
    /// rolled over paper.
    /// </summary>
    /// <param name="tipAngle">βa.</param>
    /// <param name="gearAt">
    /// The gear with a given helix angle, on which its diameters and its shift may depend.
    /// </param>
    /// <param name="teeth">The gear's teeth, for a first guess.</param>
    /// <exception cref="DesignException">No helix within the limits has that angle.</exception>
    public static double FromTipAngle(double tipAngle, Func<double, GearSpec> gearAt, int teeth)
    {
        ArgumentNullException.ThrowIfNull(gearAt);
        double tipSlope = Math.Tan(Angles.Radians(tipAngle));
        double Misfit(double angle)
        {
            var gear = gearAt(angle);
            return Angles.Degrees(Math.Atan(tipSlope * gear.Radius / gear.TipRadius)) - angle;
        }

        // The first guess is for a standard spur gear's diameters.
        double angle = WithinLimits(Math.Atan(tipSlope * teeth / (teeth + 2)));
        double misfit = Misfit(angle);
        double step = misfit;
        for (int i = 0; i < MostSteps && Math.Abs(misfit) > Settled && double.IsFinite(step); i++)
        {
            double next = WithinLimits(Angles.Radians(angle + step));
            double nextMisfit = Misfit(next);
            step = nextMisfit * (next - angle) / (misfit - nextMisfit);
            (angle, misfit) = (next, nextMisfit);
        }

        return Math.Abs(misfit) <= Settled
            ? angle
            : throw new DesignException(
                "tip-helix-angle",
                $"no helix angle up to {Limits.HelixAngle.Most}° gives these tips that angle"
            );
    }

    private static double Steepest => Angles.Radians(Limits.HelixAngle.Most);

    private static double WithinLimits(double radians) =>
        Math.Clamp(Angles.Degrees(radians), Limits.HelixAngle.Least, Limits.HelixAngle.Most);

    private static void CheckLead(double lead, double shortest)
    {
        if (Math.Abs(lead) >= shortest)
        {
            return;
        }

        throw new DesignException(
            "lead",
            $"it is the advance in one whole turn, and must be at least {shortest:least 0.##} mm, "
                + $"which is a helix angle of {Limits.HelixAngle.Most}°"
        )
        {
            Near = Math.CopySign(shortest, lead),
        };
    }
}

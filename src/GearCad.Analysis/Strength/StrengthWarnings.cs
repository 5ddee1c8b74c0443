namespace GearCad.Analysis;

/// <summary>
/// Warnings of a stress that comes from a formula outside its range. Each is null without a cause.
/// </summary>
internal static class StrengthWarnings
{
    // The notch parameters qs to which ISO 6336-3 fitted the stress correction YS.
    private const double LeastNotch = 1;
    private const double GreatestNotch = 8;

    public static DesignWarning? OfOsculation(ContactPath path)
    {
        if (!path.TurnsBack)
        {
            return null;
        }

        return new(
            WarningKind.Osculation,
            $"The flanks osculate near an end of the path. Hertz's formula does not hold there, "
                + $"and the real pressure is higher than it gives."
        );
    }

    public static DesignWarning? OfCusp(ContactStress stress)
    {
        if (!stress.Estimated)
        {
            return null;
        }

        string where = stress.CuspAtPitchPoint ? "at the pitch point" : "at an end of the contact";
        return new(
            WarningKind.ContactCusp,
            $"The reduced radius vanishes {where}. Hertz's formula has no bound there, "
                + $"so the peak is that of a cusp."
        );
    }

    /// <param name="tooth">The tooth under a load at its tip.</param>
    /// <param name="part">What the gear is called.</param>
    public static DesignWarning? OfNotch(Bending tooth, string part)
    {
        double notch = tooth.Notch;
        if (notch is not (< LeastNotch or >= GreatestNotch))
        {
            return null;
        }

        object shown = double.IsFinite(notch) ? notch : "unbounded";
        return new(
            WarningKind.NotchOutOfRange,
            $"The notch parameter qs of the {part} is {shown:0.##}. "
                + $"Outside {LeastNotch} to {GreatestNotch}, its root stress is only a guide."
        )
        {
            Part = part,
            Value = notch,
        };
    }
}

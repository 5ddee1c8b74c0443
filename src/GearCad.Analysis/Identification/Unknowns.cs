namespace GearCad.Analysis;

/// <summary>What a fit finds, or a step in that.</summary>
/// <param name="Shift">x, in modules.</param>
/// <param name="MateShift">The mate's.</param>
/// <param name="HelixAngle">β in degrees.</param>
internal readonly record struct Unknowns(double Shift, double MateShift, double HelixAngle)
{
    public Unknowns Plus(double times, Unknowns step) =>
        new(
            Shift + times * step.Shift,
            MateShift + times * step.MateShift,
            HelixAngle + times * step.HelixAngle
        );
}

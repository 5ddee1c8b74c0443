namespace GearCad.Analysis;

/// <summary>
/// A tooth as a loaded cantilever, by method B of ISO 6336-3. Lengths are in mm in the normal
/// section.
/// </summary>
/// <param name="Chord">sFn, the thickness of the critical section.</param>
/// <param name="Arm">hFe, the height above it at which the load crosses the tooth's middle.</param>
/// <param name="FilletRadius">ρF, the fillet's radius there.</param>
/// <param name="LoadAngle">αFen, between the load and the critical section, in radians.</param>
/// <param name="FormFactor">YF.</param>
internal readonly record struct Bending(
    double Chord,
    double Arm,
    double FilletRadius,
    double LoadAngle,
    double FormFactor
)
{
    /// <summary>qs, the notch parameter. The stress correction was fitted from 1 to 8.</summary>
    public double Notch => Chord / (2 * FilletRadius);

    /// <summary>YS of ISO 6336-3.</summary>
    public double StressCorrection =>
        (1.2 + 0.13 * Chord / Arm) * Math.Pow(Notch, 1 / (1.21 + 2.3 * Arm / Chord));

    /// <summary>YF·YS, to which the root stress is proportional.</summary>
    public double CombinedFactor => FormFactor * StressCorrection;
}

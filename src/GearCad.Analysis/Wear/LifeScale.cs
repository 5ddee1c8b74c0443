namespace GearCad.Analysis;

/// <summary>Turns a <see cref="WearState.Exposure"/> into a life that people can read.</summary>
/// <param name="StandardExposure">That of the ISO 606 tooth at the wear limit.</param>
/// <param name="Coefficient">
/// The wear in mm in a million revolutions at 1 W/mm²; null where it is not known.
/// </param>
/// <param name="Speed">n, in rpm.</param>
internal sealed record LifeScale(double StandardExposure, double? Coefficient, double Speed)
{
    private const double Million = 1e6;
    private const double MinutesPerHour = 60;

    /// <summary>The coefficient with which an exposure takes so many hours.</summary>
    public static double CoefficientFor(double exposure, double hours, double speed) =>
        Million * exposure / (MinutesPerHour * speed * hours);

    public double Relative(double exposure) => exposure / StandardExposure;

    public double? Revolutions(double exposure) => Million * exposure / Coefficient;

    public double? Hours(double exposure) => Revolutions(exposure) / (MinutesPerHour * Speed);
}

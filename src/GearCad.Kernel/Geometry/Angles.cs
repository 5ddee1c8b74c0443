namespace GearCad.Kernel;

/// <summary>Angles are degrees in specs and results, and radians in geometry.</summary>
internal static class Angles
{
    // Just short of a right angle, where the tangent has no value.
    private const double Steepest = Math.PI / 2 - 1e-9;

    public static double Radians(double degrees) => degrees * (Math.PI / 180);

    public static double Degrees(double radians) => radians * (180 / Math.PI);

    /// <summary>inv α = tan α − α.</summary>
    public static double Involute(double angle) => Math.Tan(angle) - angle;

    /// <summary>The angle whose <see cref="Involute"/> is the given positive value.</summary>
    public static double InverseInvolute(double value) =>
        Roots.Between(angle => Involute(angle) - value, 0, Steepest);
}

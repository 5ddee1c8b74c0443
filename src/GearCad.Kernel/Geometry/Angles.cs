namespace GearCad.Kernel;

/// <summary>Angles are degrees on the public surface and radians behind it.</summary>
internal static class Angles
{
    public static double Radians(double degrees) => degrees * (Math.PI / 180);

    public static double Degrees(double radians) => radians * (180 / Math.PI);

    /// <summary>inv α = tan α − α.</summary>
    public static double Involute(double angle) => Math.Tan(angle) - angle;

    /// <summary>The angle whose <see cref="Involute"/> is the given positive value.</summary>
    public static double InverseInvolute(double value) =>
        Roots.Between(angle => Involute(angle) - value, 0, Math.PI / 2 - 1e-9);
}

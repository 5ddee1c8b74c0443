namespace GearCad.Analysis;

/// <summary>Hertz's contact of two elastic cylinders along a line.</summary>
internal static class Hertz
{
    /// <summary>σH, the greatest pressure, in MPa.</summary>
    /// <param name="lineLoad">w, the normal force per length of the line, in N/mm.</param>
    /// <param name="contactModulus">E*, in MPa.</param>
    /// <param name="curvature">1/ρ, the sum of the two curvatures, in 1/mm.</param>
    public static double Pressure(double lineLoad, double contactModulus, double curvature) =>
        Math.Sqrt(lineLoad * contactModulus * curvature / Math.PI);

    /// <summary>a, half the width of the band of contact, in mm.</summary>
    public static double HalfWidth(double lineLoad, double pressure) =>
        2 * lineLoad / (Math.PI * pressure);
}

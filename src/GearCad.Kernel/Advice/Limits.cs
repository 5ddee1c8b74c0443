namespace GearCad.Kernel;

/// <summary>
/// The ranges that the kernel accepts, in mm, degrees and modules. The parameter catalogue shows
/// the same ones.
/// </summary>
public static class Limits
{
    /// <summary>
    /// The shortest piece of a contour and the thinnest wall, in mm. CAD programs merge points
    /// within 0.001 mm.
    /// </summary>
    public const double Shortest = 0.0011;

    public const long MostFacets = 20_000_000;

    public static Interval Module => new(0.02, 200);

    public static Interval Teeth => new(3, 5000);

    public static Interval Shift => new(-5, 5);

    public static Interval HelixAngle => new(-60, 60);

    public static Interval PressureAngle => new(1, 80);

    public static Interval ToothDepth => new(0.05, 5);

    public static Interval ToolRadius => new(0, 5);

    public static Interval Amplitude => new(0.05, 50);

    /// <summary>In modules.</summary>
    public static Interval PathRadius => new(0.1, 10_000);

    public static Interval Tolerance => new(0.00001, 10);

    /// <summary>A length that must be there, such as a width or a diameter.</summary>
    public static Interval Size => new(0.005, 5_000_000);

    /// <summary>A length that may be zero, such as backlash or a chamfer.</summary>
    public static Interval Gap => new(0, 1000);

    public static Interval Allowance => new(-200, 200);

    public static Interval HoleCount => new(1, 200);
}

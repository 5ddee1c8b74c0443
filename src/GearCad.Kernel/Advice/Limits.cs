namespace GearCad.Kernel;

/// <summary>
/// The ranges that the kernel accepts. The parameter catalogue shows the same ones.
/// </summary>
public static class Limits
{
    /// <summary>
    /// The shortest piece of a contour and the thinnest wall, in mm. CAD programs merge points
    /// within 0.001 mm.
    /// </summary>
    internal const double Shortest = 0.0011;

    /// <summary>A gigabyte of STL.</summary>
    internal const long MostFacets = 20_000_000;

    /// <summary>In mm: from a watch to a cement mill.</summary>
    public static Interval Module => new(0.02, 200);

    /// <summary>The teeth of one part.</summary>
    public static Interval Teeth => new(3, 5000);

    /// <summary>A profile shift, in modules.</summary>
    public static Interval Shift => new(-5, 5);

    /// <summary>In degrees.</summary>
    public static Interval HelixAngle => new(-60, 60);

    /// <summary>In degrees.</summary>
    public static Interval PressureAngle => new(1, 80);

    /// <summary>An addendum or a dedendum, in modules.</summary>
    public static Interval ToothDepth => new(0.05, 5);

    /// <summary>In modules.</summary>
    public static Interval ToolRadius => new(0, 5);

    /// <summary>Of a sine rack, in modules.</summary>
    public static Interval Amplitude => new(0.05, 50);

    /// <summary>Of a curved path of contact, in modules.</summary>
    public static Interval PathRadius => new(0.1, 10_000);

    /// <summary>Of an output, in mm.</summary>
    public static Interval Tolerance => new(0.00001, 10);

    /// <summary>A length in mm that must be there, such as a width or a diameter.</summary>
    public static Interval Size => new(0.005, 5_000_000);

    /// <summary>A length in mm that may be zero, such as backlash or a chamfer.</summary>
    public static Interval Gap => new(0, 1000);

    /// <summary>In mm.</summary>
    public static Interval Allowance => new(-200, 200);

    /// <summary>The holes on one circle.</summary>
    public static Interval HoleCount => new(1, 200);
}

using static System.Math;

namespace GearCad.Tests;

/// <summary>
/// Two external involute gears whose shifts cancel, by the closed forms of ISO 21771 and ISO 6336.
/// Nothing here but <see cref="Design"/> calls the library.
/// </summary>
/// <param name="HelixAngle">β, in degrees.</param>
/// <param name="Width">b, in mm.</param>
internal sealed record InvoluteMesh(double HelixAngle, double Width)
{
    public const double Module = 2;
    public const int Teeth = 30;
    public const int MateTeeth = 50;
    public const double Shift = 0.2;
    public const double Torque = 100;

    // Profile A of ISO 53, in modules and radians.
    private const double Dedendum = 1.25;
    private const double ToolRadius = 0.38;
    private const double Alpha = PI / 9;

    /// <summary>E* of steel on steel, in MPa.</summary>
    public static double ContactModulus => 206_000 / (2 * (1 - 0.3 * 0.3));

    /// <summary>jt, in mm.</summary>
    public double Backlash { get; init; }

    public double Beta => Abs(HelixAngle) * PI / 180;

    public double TransverseAngle => Atan(Tan(Alpha) / Cos(Beta));

    public double BaseHelix => Asin(Sin(Beta) * Cos(Alpha));

    public double TangentialForce => 1000 * Torque / Radius(Teeth);

    public double OverlapRatio => Width * Sin(Beta) / (PI * Module);

    public double ContactRatio
    {
        get
        {
            double betweenBases = (Radius(Teeth) + Radius(MateTeeth)) * Sin(TransverseAngle);
            double path = BaseToTip(Teeth, Shift) + BaseToTip(MateTeeth, -Shift) - betweenBases;
            return path / (PI * Module / Cos(Beta) * Cos(TransverseAngle));
        }
    }

    public double VirtualContactRatio => ContactRatio / Pow(Cos(BaseHelix), 2);

    public static double Involute(double angle) => Tan(angle) - angle;

    public double Radius(int teeth) => teeth * Module / Cos(Beta) / 2;

    public GearMesh Design(IsoEdition edition = IsoEdition.Of2006, bool herringbone = false)
    {
        PairSpec spec = new(Rack.Involute(), Module, Teeth, MateTeeth)
        {
            Shift = Shift,
            MateShift = -Shift,
            HelixAngle = HelixAngle,
            Backlash = Backlash,
            Body = new(Width) { Herringbone = herringbone },
            Load = new() { Torque = Torque, Edition = edition },
        };
        return GearPair.Design(spec).Mesh;
    }

    /// <summary>Method B of ISO 6336-3:2006 for a gear cut by a rack, in its own symbols.</summary>
    public ExpectedRoot Root(int teeth, double x)
    {
        double zn = teeth / (Pow(Cos(BaseHelix), 2) * Cos(Beta));
        double thickness = PI / 2 - Backlash * Cos(Beta) / 2 / Module;
        double e =
            (PI - thickness) / 2
            - Dedendum * Tan(Alpha)
            - (1 - Sin(Alpha)) * ToolRadius / Cos(Alpha);
        double g = ToolRadius - Dedendum + x;
        double h = 2 / zn * (PI / 2 - e) - PI / 3;
        double theta = PI / 6;
        for (int i = 0; i < 50; i++)
        {
            theta = 2 * g / zn * Tan(theta) - h;
        }

        double chord = zn * Sin(PI / 3 - theta) + Sqrt(3) * (g / Cos(theta) - ToolRadius);
        double fillet = ToolRadius + 2 * g * g / (Cos(theta) * (zn * Pow(Cos(theta), 2) - 2 * g));
        double height = (zn * Cos(PI / 3 - theta) + g / Cos(theta) - ToolRadius) / 2;

        double baseRadius = zn / 2 * Cos(Alpha);
        double toTip = Sqrt(Pow(zn / 2 + 1 + x, 2) - baseRadius * baseRadius);
        double toLoad = toTip - PI * Cos(Alpha) * (VirtualContactRatio - 1);
        double alphaE = Atan(toLoad / baseRadius);
        double gamma = (thickness + 2 * x * Tan(Alpha)) / zn + Involute(Alpha) - Involute(alphaE);
        double loadAngle = alphaE - gamma;
        double arm = baseRadius / Cos(loadAngle) - height;
        return new(zn, chord, arm, fillet, loadAngle);
    }

    private double BaseToTip(int teeth, double shift)
    {
        double tip = Radius(teeth) + Module * (1 + shift);
        return Sqrt(tip * tip - Pow(Radius(teeth) * Cos(TransverseAngle), 2));
    }
}

/// <summary>The critical section of a tooth, in modules and radians.</summary>
internal sealed record ExpectedRoot(
    double? VirtualTeeth,
    double Chord,
    double Arm,
    double FilletRadius,
    double LoadAngle
)
{
    /// <summary>αn, whose cosine turns the normal force into the tangential one.</summary>
    public double PressureAngle { get; init; } = PI / 9;

    public double FormFactor => 6 * Arm * Cos(LoadAngle) / (Chord * Chord * Cos(PressureAngle));

    public double StressCorrection
    {
        get
        {
            double l = Chord / Arm;
            return (1.2 + 0.13 * l) * Pow(Chord / (2 * FilletRadius), 1 / (1.21 + 2.3 / l));
        }
    }

    public void AssertMatches(ToothRoot root, double module)
    {
        const double Tolerance = 1e-6;
        Assert.Equal(VirtualTeeth ?? 0, root.VirtualTeeth ?? 0, Tolerance);
        Assert.Equal(Chord, root.Chord / module, Tolerance);
        Assert.Equal(Arm, root.BendingArm / module, Tolerance);
        Assert.Equal(FilletRadius, root.FilletRadius / module, Tolerance);
        Assert.Equal(LoadAngle * 180 / PI, root.LoadAngle, Tolerance);
        Assert.Equal(FormFactor, root.FormFactor, Tolerance);
        Assert.Equal(StressCorrection, root.StressCorrection, Tolerance);
    }
}

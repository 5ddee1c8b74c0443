using static System.Math;

namespace GearCad.Tests;

/// <summary>
/// A 20° gear or ring with 0.04 modules of backlash, by the closed forms of ISO 21771. Nothing here
/// but <see cref="Generate"/> calls the library.
/// </summary>
/// <param name="Module">m, in mm.</param>
/// <param name="SignedTeeth">z, negative for a ring.</param>
/// <param name="Shift">x.</param>
/// <param name="HelixAngle">β, in degrees.</param>
internal sealed record InvoluteTooth(
    double Module,
    int SignedTeeth,
    double Shift,
    double HelixAngle
)
{
    private const double Alpha = PI / 9;

    public int Teeth => Abs(SignedTeeth);

    /// <summary>+1 on a gear and −1 on a ring.</summary>
    public int Outward => Sign(SignedTeeth);

    public double Diameter => Teeth * Module / Cos(Beta);

    public double TipDiameter => Diameter + 2 * Outward * Module * (1 + Shift);

    /// <summary>dv, where the rack's pitch line lay.</summary>
    public double ShiftedDiameter => Diameter + 2 * Outward * Module * Shift;

    public double BaseHelix => Asin(Sin(Beta) * Cos(Alpha));

    private double Beta => Abs(HelixAngle) * PI / 180;

    private double Backlash => 0.04 * Module;

    private double TransverseAngle => Atan(Tan(Alpha) / Cos(Beta));

    private double BaseDiameter => Diameter * Cos(TransverseAngle);

    // Half the angle that a gear's tooth, or a ring's space, takes of the base circle.
    private double HalfAtBase =>
        (PI / 2 + 2 * Outward * Shift * Tan(Alpha)) / Teeth
        - Outward * Backlash / 2 / Diameter
        + Involute(TransverseAngle);

    public Gear Generate() =>
        Gear.Generate(
            new(Rack.Involute(), Module, Teeth)
            {
                Internal = SignedTeeth < 0,
                Shift = Shift,
                HelixAngle = HelixAngle,
                Backlash = Backlash,
            }
        );

    /// <summary>Wk.</summary>
    public double Span(int teeth) =>
        BaseDiameter * Cos(BaseHelix) * (HalfAtBase + (teeth - 1) * PI / Teeth);

    public double SpanContact(int teeth) =>
        double.Hypot(BaseDiameter, Span(teeth) * Cos(BaseHelix));

    /// <summary>dK, the diameter on which the centres of balls lie.</summary>
    public double BallCenters(double ball) => BaseDiameter / Cos(AngleAtBallCenter(ball));

    public double BallContact(double ball) =>
        double.Hypot(
            BaseDiameter,
            BaseDiameter * Tan(AngleAtBallCenter(ball)) - Outward * ball * Cos(BaseHelix)
        );

    /// <summary>How far a ball stands beyond the tips.</summary>
    public double Proud(double ball) => (Outward * (BallCenters(ball) - TipDiameter) + ball) / 2;

    /// <summary>The ball that touches at a diameter.</summary>
    public double BallAt(double diameter)
    {
        double contact = Acos(BaseDiameter / diameter);
        double convex = HalfAtBase - Involute(contact);
        double halfSpace = SignedTeeth > 0 ? PI / Teeth - convex : convex;

        // Its centre lies in the middle of the space, on the flank's normal.
        double Excess(double ball)
        {
            double along = Outward * ball * Cos(BaseHelix) / BaseDiameter;
            double helixTurn = ball * Sin(BaseHelix) * Tan(BaseHelix) / BaseDiameter;
            return Outward * (Atan(Tan(contact) + along) - contact) + helixTurn - halfSpace;
        }

        return Zero(Excess, 0, 10 * Module, 1e-12);
    }

    /// <summary>The normal chord at a diameter, and its depth below the tip.</summary>
    public (double Thickness, double Height) Chord(double diameter)
    {
        double convex = HalfAtBase - Involute(Acos(BaseDiameter / diameter));
        double halfTooth = SignedTeeth > 0 ? convex : PI / Teeth - convex;
        double helix = Atan(Tan(Beta) * diameter / Diameter);
        double halfNormal = halfTooth * Pow(Cos(helix), 2);
        return (
            diameter * double.Hypot(halfTooth * Sin(helix) * Cos(helix), Sin(halfNormal)),
            Outward * (TipDiameter - diameter * Cos(halfNormal)) / 2
        );
    }

    private static double Involute(double angle) => Tan(angle) - angle;

    private static double Zero(Func<double, double> f, double from, double to, double accuracy) =>
        MathNet.Numerics.RootFinding.Bisection.FindRoot(f, from, to, accuracy);

    private double AngleAtBallCenter(double ball)
    {
        double ballAngle = ball / (BaseDiameter * Cos(BaseHelix));
        double involute = HalfAtBase + (SignedTeeth > 0 ? ballAngle - PI / Teeth : -ballAngle);
        return Zero(angle => Involute(angle) - involute, -1, 1.4, 1e-14);
    }
}

using static System.Math;

namespace GearCad.Tests;

/// <summary>
/// A 20° involute pinion with a gear, ring or rack, by the closed forms of ISO 21771. A ring's
/// radii are negative. A place on the line is its distance from the pitch point, negative in
/// approach. Nothing here but <see cref="Spec"/> names the library.
/// </summary>
/// <param name="Kind">The mate.</param>
/// <param name="HelixAngle">β, in degrees.</param>
internal sealed record LineOfAction(MateKind Kind, double HelixAngle)
{
    public const double Module = 2;
    public const int Teeth = 27;
    public const int MateTeeth = 70;
    public const double Shift = 0.25;
    public const double Backlash = 0.1;
    public const double Rpm = 900;

    // The tips are given, and are so much lower than the usual ones, in mm.
    private const double PinionShortening = 0.2;
    private const double WheelShortening = 0.3;
    private const double Alpha = PI / 9;

    public PairSpec Spec =>
        new(Rack.Involute(toolRadius: 0.3), Module, Teeth, MateTeeth)
        {
            MateKind = Kind,
            Shift = Shift,
            MateShift = IsRack ? null : (ProfileShift?)MateShift,
            HelixAngle = HelixAngle,
            Backlash = Backlash,
            TipDiameter = 2 * TipRadius,
            MateTipDiameter = IsRack ? null : 2 * Abs(MateTipRadius),
            Speed = Rpm,
        };

    public bool IsRack => Kind == MateKind.Rack;

    public double MateShift => Kind == MateKind.Ring ? -0.45 : 0.15;

    public double TransverseAngle => Atan(Tan(Alpha) / Cos(Beta));

    public double BaseHelix => Asin(Sin(Beta) * Cos(Alpha));

    public double WorkingAngle
    {
        get
        {
            double gain = IsRack ? 0 : 2 * (Shift + MateShift) * Tan(Alpha) / (Teeth + SignedTeeth);
            return MathNet.Numerics.RootFinding.Bisection.FindRoot(
                angle => Involute(angle) - Involute(TransverseAngle) - gain,
                0.1,
                1,
                1e-15
            );
        }
    }

    public double Radius => Teeth * Module / Cos(Beta) / 2;

    public double BaseRadius => Radius * Cos(TransverseAngle);

    public double BasePitch => Tau * BaseRadius / Teeth;

    public double WorkingRadius => BaseRadius / Cos(WorkingAngle);

    public double TipRadius => Radius + Module * (1 + Shift) - PinionShortening;

    public double RootRadius => Radius - Module * (1.25 - Shift);

    /// <summary>The mate's turns for one of the pinion, negative for a ring.</summary>
    public double InverseRatio => IsRack ? 0 : (double)Teeth / SignedTeeth;

    public double CenterDistance =>
        IsRack ? Radius + Shift * Module : Abs(WorkingRadius * (1 + 1 / InverseRatio));

    /// <summary>How far the mate's tip stands in from the working pitch circle.</summary>
    public double MateAddendum =>
        IsRack ? Module * (1 - Shift) : MateTipRadius - WorkingRadius / InverseRatio;

    public double MateDepth => 2.25 * Module - (IsRack ? 0 : WheelShortening);

    public double Start
    {
        get
        {
            if (IsRack)
            {
                return -MateAddendum / Sin(WorkingAngle);
            }

            double mateBase = BaseRadius / InverseRatio;
            return mateBase * (Tan(WorkingAngle) - Tan(Acos(mateBase / MateTipRadius)));
        }
    }

    public double End => BaseRadius * (Tan(Acos(BaseRadius / TipRadius)) - Tan(WorkingAngle));

    private double Beta => HelixAngle * PI / 180;

    private int SignedTeeth => Kind == MateKind.Ring ? -MateTeeth : MateTeeth;

    private double MateTipRadius =>
        Radius / InverseRatio + Module * (1 + MateShift) - WheelShortening;

    public static double Involute(double angle) => Tan(angle) - angle;

    /// <summary>ρ₁, which is also the speed along the pinion's flank per radian.</summary>
    public double PinionSpeed(double place) => BaseRadius * Tan(WorkingAngle) + place;

    public double MateSpeed(double place) => PinionSpeed(0) - place * InverseRatio;

    public double MateCurvature(double place) => InverseRatio / MateSpeed(place);

    /// <summary>The pinion's turn from where a tooth points at the pitch point.</summary>
    public double Roll(double place)
    {
        double halfTooth = (PI / 2 + 2 * Shift * Tan(Alpha)) / Teeth - Backlash / 4 / Radius;
        return place / BaseRadius - halfTooth - Involute(TransverseAngle) + Involute(WorkingAngle);
    }
}

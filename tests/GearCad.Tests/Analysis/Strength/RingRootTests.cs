using System.Numerics;
using static System.Math;
using static GearCad.Tests.InvoluteMesh;

namespace GearCad.Tests;

/// <summary>
/// A spur ring's root at module 1, against the trochoid of its shaper's tip round. Points are
/// complex numbers, with the ring's axis at zero.
/// </summary>
public class RingRootTests
{
    private const int PinionTeeth = 24;
    private const int RingTeeth = 60;
    private const int ShaperTeeth = 30;
    private const double TipRound = 0.2;
    private const double Alpha = PI / 9;

    [Fact]
    public void A_rings_critical_section_is_where_its_fillet_lies_at_60_degrees()
    {
        double turn = TurnForNormalAt(PI / 6);
        var notch = Fillet(turn).Point;
        const double Step = 1e-5;
        var before = Fillet(turn - Step);
        var after = Fillet(turn + Step);
        double filletRadius =
            (after.Point - before.Point).Magnitude / Abs((after.Normal / before.Normal).Phase);

        // The load acts at B, a base pitch before the pinion's tip leaves.
        double pinionBase = PinionTeeth / 2.0 * Cos(Alpha);
        double ringBase = RingTeeth / 2.0 * Cos(Alpha);
        double toPinionTip = Sqrt(Pow(PinionTeeth / 2.0 + 1, 2) - pinionBase * pinionBase);
        double betweenBases = (RingTeeth - PinionTeeth) / 2.0 * Sin(Alpha);
        double pressureAngle = Atan((betweenBases + toPinionTip - PI * Cos(Alpha)) / ringBase);
        double halfTooth = PI / (2 * RingTeeth) - Involute(Alpha) + Involute(pressureAngle);
        double loadAngle = pressureAngle + halfTooth;
        double arm = notch.Real - ringBase / Cos(loadAngle);

        PairSpec spec = new(Rack.Involute(toolRadius: TipRound), 1, PinionTeeth, RingTeeth)
        {
            MateKind = MateKind.Ring,
            Shaper = new() { Teeth = ShaperTeeth },
        };
        ExpectedRoot expected = new(RingTeeth, -2 * notch.Imaginary, arm, filletRadius, loadAngle);
        expected.AssertMatches(GearPair.Design(spec).Mesh.Strength.MateRoot, 1);
    }

    // The point that the round cuts when its centre has turned from the line of centres, and the
    // normal there, which passes through the pitch point. The ring's tooth is centred on +X.
    private static (Complex Point, Complex Normal) Fillet(double turn)
    {
        double baseRadius = ShaperTeeth / 2.0 * Cos(Alpha);
        double centerRadius = ShaperTeeth / 2.0 + 1.25 - TipRound;
        double halfToothAtBase = PI / (2 * ShaperTeeth) + Involute(Alpha);
        double fromMiddle =
            halfToothAtBase - Involute(Acos(baseRadius / centerRadius)) - TipRound / baseRadius;

        var center =
            (RingTeeth - ShaperTeeth) / 2.0 + Complex.FromPolarCoordinates(centerRadius, turn);
        var normal = Complex.FromPolarCoordinates(1, (center - RingTeeth / 2.0).Phase);
        double ringTurn = (turn - fromMiddle) * ShaperTeeth / RingTeeth;
        var toTooth = Complex.FromPolarCoordinates(1, -ringTurn - PI / RingTeeth);
        return ((center + TipRound * normal) * toTooth, normal * toTooth);
    }

    private static double TurnForNormalAt(double angle)
    {
        double low = 0;
        double high = 0.2;
        for (int i = 0; i < 60; i++)
        {
            double middle = (low + high) / 2;
            if (Fillet(middle).Normal.Phase < angle)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}

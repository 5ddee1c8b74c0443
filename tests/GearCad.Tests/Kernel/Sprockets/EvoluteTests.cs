using MathNet.Numerics.Integration;

namespace GearCad.Tests;

/// <summary>
/// The evolute flank against its differential equation, on the example of Andrienko, Ustinenko and
/// Protasov.
/// </summary>
public class EvoluteTests
{
    private static readonly SprocketSpec Example = new(ChainTable.Find("16B")!, 20)
    {
        Form = new EvoluteForm { Variety = -5 },
    };

    [Theory]
    [InlineData(10, 0.834870, -3.280420)]
    [InlineData(30, -0.711444, 1.557131)]
    [InlineData(45, -1.537640, 2.670814)]
    public void The_example_passes_through_its_checked_points(double angle, double x, double y)
    {
        Evolute curve = new(Example.PitchRadius, -5, 0.2, Angles.Radians(20));
        curve.Climb(0);
        curve.Descend(0, Example.PitchRadius - 4);
        Assert.InRange(curve.At(Angles.Radians(angle)).DistanceTo(new(x, y)), 0, 1e-6);
    }

    [Fact]
    public void The_example_has_its_cusp_its_seat_and_its_half_angle()
    {
        Evolute curve = new(Example.PitchRadius, -5, 0.2, Angles.Radians(20));
        double cusp = curve.Climb(0)!.Value;
        Assert.Equal(-0.047036, curve.Skew, 1e-6);
        Assert.Equal(12.8359, curve.Radius(curve.PressureAngle, default), 1e-4);
        Assert.Equal(63.325, Angles.Degrees(cusp), 1e-3);
        Assert.InRange(curve.At(cusp).DistanceTo(new(-1.9671, 3.0173)), 0, 1e-4);

        var sprocket = Sprocket.Generate(Example);
        var flank = sprocket.Tooth.Right;
        double half = flank.Across(Example.PitchRadius);
        CurvePoint seat = flank.Pieces[0].Curve.At(1);
        CurvePoint foot = flank.Pieces[1].Curve.At(0);
        Assert.Equal(3.0467, Angles.Degrees(half), 1e-4);
        Assert.Equal(12.591, Angles.Degrees(foot.Tangent.Angle + half), 1e-3);
        Assert.InRange(
            seat.Position.DistanceTo(foot.Position) + seat.Tangent.DistanceTo(foot.Tangent),
            0,
            1e-10
        );
        Assert.InRange(
            sprocket.ToothHeight,
            3.035,
            new Vec2(1.9671, Example.PitchRadius + 3.0173).Length - Example.PitchRadius - 1e-4
        );
        Assert.Equal(
            5.2,
            Sprocket
                .Generate(Example with { Form = new EvoluteForm { Variety = -10 } })
                .ToothHeight,
            0.05
        );
    }

    // The equation is linear in x/cos α, so x is one quadrature and y another.
    [Theory]
    [InlineData(20, -5, 0.2, 20)]
    [InlineData(9, -40, 0.1, 25)]
    [InlineData(120, -0.5, 0.6, 8)]
    public void The_steps_agree_with_quadrature(
        int teeth,
        double variety,
        double friction,
        double pressureAngle
    )
    {
        double radius = (Example with { Teeth = teeth }).PitchRadius;
        double start = Angles.Radians(pressureAngle);
        var (k, a) = Constants(radius, variety, friction);
        double Term(double angle) => k / (Math.Sin(angle) + a * Math.Cos(angle));
        double Scaled(double to) =>
            GaussLegendreRule.Integrate(angle => Term(angle) * Math.Tan(angle), start, to, 64);
        Evolute curve = new(radius, variety, friction, start);
        double cusp = curve.Climb(0)!.Value;
        foreach (
            double to in new[] { 0.1, 0.37, 0.8, 1 }.Select(share => start + share * (cusp - start))
        )
        {
            double y = GaussLegendreRule.Integrate(
                angle => (Scaled(angle) - Term(angle)) * Math.Cos(angle),
                start,
                to,
                64
            );
            Assert.InRange(curve.At(to).DistanceTo(new(Scaled(to) * Math.Cos(to), y)), 0, 1e-9);
        }
    }

    // Both sides of the equation are lengths of about 37 mm at P. A spline within ε over spans of
    // length h has its curvature right to some 32ε/h², which at 0.01 µm leaves a few parts in a
    // thousand.
    [Fact]
    public void The_fitted_spline_satisfies_the_equation()
    {
        var sprocket = Sprocket.Generate(Example);
        var spline = sprocket
            .ToPart(new(10))
            .Outline(1e-5, CurveStyle.Splines)
            .Segments.OfType<Spline>()
            .First();
        var (k, a) = Constants(Example.PitchRadius, -5, 0.2);
        var back = PlaneMotion.Rotation(Angles.Radians(3.0467));
        double Residual(double t)
        {
            var point = spline.At(t).Moved(back);
            double x = -point.Position.Y;
            double slope = -point.Tangent.X / point.Tangent.Y;
            double bend = -point.Curvature * Math.Pow(1 + slope * slope, 1.5);
            double atPitch = k / (1 + a / Math.Tan(Angles.Radians(20)));
            return Math.Abs(
                ((1 + slope * slope) / bend - x / slope - k / (1 - a * slope)) / atPitch
            );
        }

        Assert.InRange(Enumerable.Range(0, 401).Max(i => Residual(i / 400.0)), 0, 0.01);
    }

    [Fact]
    public void The_usual_variety_scales_with_the_pitch_and_reaches_the_middle_of_the_ISO_heights()
    {
        var large = Sandbox.Json(
            "sprocket --pitch 25.4 --roller-diameter 16 --width 5 -z 20 --form evolute"
        );
        var small = Sandbox.Json(
            "sprocket --pitch 6.35 --roller-diameter 4 --width 5 -z 20 --form evolute"
        );
        Assert.Equal(large["variety"], 4 * small["variety"], 1e-9);
        Assert.Equal(
            large["pitchDiameter"] + 25.4 * (1.25 + 0.92) / 2 - 16,
            large["tipDiameter"],
            1e-9
        );
        Assert.Empty(large.Warnings);
    }

    private static (double K, double A) Constants(double radius, double variety, double friction) =>
        (
            radius * variety * friction / (radius * friction - variety),
            variety / Math.Sqrt(Math.Pow(radius - variety / friction, 2) + variety * variety)
        );
}

namespace GearCad.Tests;

/// <summary>The racks against values worked out independently from their formulas.</summary>
public class RackTests
{
    [Theory]
    [InlineData(20, 0.38)]
    [InlineData(25, 0.317883)]
    [InlineData(30, 0.110350)]
    public void The_default_tool_radius_is_the_usual_one_or_the_largest_that_fits(
        double angle,
        double expected
    ) => Assert.Equal(expected, Rack.Involute(angle).ToolRadius!.Value, 1e-6);

    [Theory]
    [InlineData("A", 1.25, 0.38)]
    [InlineData("B", 1.25, 0.3)]
    [InlineData("C", 1.25, 0.25)]
    [InlineData("D", 1.4, 0.39)]
    public void The_presets_are_those_of_ISO_53(string name, double dedendum, double radius)
    {
        var result = Sandbox.Json($"gear -m 2 -z 30 --iso53 {name}");
        Assert.Equal(60 - 4 * dedendum, result["rootDiameter"], 1e-12);
        Assert.Equal(radius, result["toolRadius"]);
    }

    [Fact]
    public void The_sine_rack_has_its_angle_and_its_path_of_contact()
    {
        Assert.Equal(21.801, Rack.Sine().PressureAngle, 5e-4);
        var point = Rack.Sine().Right.Pieces[^1].Curve.At(0.4);
        Assert.Equal(
            1.25 * 1.25 * Math.Sin(0.4 * Math.PI),
            -point.Position.Y * point.Tangent.Y / point.Tangent.X,
            1e-12
        );
    }

    [Theory]
    [InlineData(12, 1, 0, 1.6040)]
    [InlineData(20, 1, 0, 1.7054)]
    [InlineData(20, 0.8, 0, 1.4697)]
    [InlineData(100, 1.6, 0, 2.8708)]
    [InlineData(30, 1, 35, null)]
    public void The_convex_amplitude_puts_the_inflection_at_the_working_depth(
        int teeth,
        double depth,
        double helix,
        double? expected
    )
    {
        double amplitude = ConvexSine.LeastAmplitude(teeth, depth, helix);
        Assert.Equal(expected ?? amplitude, amplitude, 5e-5);

        GearSpec spec = new(Rack.Sine(amplitude), 1, teeth) { HelixAngle = helix };
        var below = spec.Cutting(
            spec.Rack.Right.Pieces[^1]
                .Curve.Moved(PlaneMotion.HalfTurn(RackFlank.PitchPoint))
                .Reversed()
        );
        double TurnAt(double h) =>
            Envelope
                .OfRack(below.At(1 - Math.Asin(h / amplitude) / (Math.PI / 2)), spec.Radius)
                .Turn;
        Assert.True(TurnAt(depth - 1e-6) > 0 && TurnAt(depth + 1e-6) < 0);
    }

    [Fact]
    public void The_hyperbola_has_its_axes_and_its_tip_radius()
    {
        var (a, b) = HyperbolicRack.Axes(20, 1.25);
        Assert.Equal(3.316893626, a, 1e-9);
        Assert.Equal(0.829848801, b, 1e-9);
        Assert.Equal(0.207619, -1 / Rack.Hyperbolic().Right.Pieces[0].Curve.At(0).Curvature, 1e-6);
        Assert.Equal(20, Rack.Hyperbolic().PressureAngle, 1e-10);
    }

    [Fact]
    public void A_pointed_cutter_is_refused_with_the_depth_that_it_reaches() =>
        Assert.Contains(
            "depth of 1.1463",
            Assert.Throws<DesignException>(() => Rack.ConvexConcave(2)).Message
        );

    [Fact]
    public void The_library_refuses_what_is_not_a_number()
    {
        Func<object>[] calls =
        [
            () => Rack.Involute(double.NaN),
            () => Rack.Involute(toolRadius: double.NaN),
            () => Rack.Sine(double.NaN),
            () => Rack.Hyperbolic(double.NaN),
            () => Rack.Cycloid(double.NaN),
            () => Rack.ConvexConcave(dedendum: double.PositiveInfinity),
            () => Gear.Generate(new(Rack.Sine(), double.NaN, 20)),
            () => Gear.Generate(new(Rack.Sine(), 2, 20) { Shift = double.NaN }),
            () => Gear.Generate(new(Rack.Sine(), 2, 20)).ToPart(new(double.NaN)),
            () => Gear.Generate(new(Rack.Sine(), 2, 20)).ToPart(new(5)).ToMesh(double.NaN),
        ];
        Assert.All(calls, call => Assert.Throws<DesignException>(call));
    }
}

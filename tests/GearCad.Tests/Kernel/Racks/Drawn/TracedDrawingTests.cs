namespace GearCad.Tests;

/// <summary>Drawn racks and teeth through the library's public surface.</summary>
public sealed class TracedDrawingTests
{
    private const double Alpha = Math.PI / 9;

    [Theory]
    [InlineData(1)]
    [InlineData(25.4)]
    public void A_drawn_rack_gives_its_figures_in_mm_whichever_its_unit(double unit)
    {
        var drawing = TracedDrawing.Through(SharpRack(2).Select(point => point / unit));
        var drawn = DrawnRack.Fit(new DrawnRackSpec(drawing) { Module = 2 });
        Assert.Equal(unit, drawn.Unit);
        Assert.Equal(RackExtent.HalfPitch, drawn.Extent);
        Assert.Equal(2 * Math.PI, drawn.Pitch, 1e-9);
        Assert.Equal(2.5, drawn.Depth, 1e-9);
        Assert.Equal(2, drawn.CornerCount);
        Assert.Equal(20, drawn.ToRack().PressureAngle, 1e-6);
        Assert.Equal(0.9, drawn.ToRack(addendum: 0.9).Addendum);
    }

    [Fact]
    public void A_rack_has_the_module_of_its_pitch_and_refuses_another()
    {
        DrawnRackSpec spec = new(TracedDrawing.Through(SharpRack(3)));
        Assert.Equal(3, DrawnRack.Fit(spec).Module, 1e-9);
        var fault = Assert.Throws<DesignException>(() => DrawnRack.Fit(spec with { Module = 2 }));
        Assert.Equal("module", fault.Parameter);
        Assert.Equal(3, fault.Near);
    }

    [Fact]
    public void A_drawing_is_fitted_only_once()
    {
        DrawnRackSpec spec = new(TracedDrawing.Through(SharpRack(2))) { Module = 2 };
        Assert.Same(DrawnRack.Fit(spec).ToRack(), DrawnRack.Fit(spec).ToRack());
    }

    [Fact]
    public void A_fault_in_a_drawing_is_a_refusal_that_names_its_line()
    {
        var points = SharpRack(2).Select(point => new TracedPoint(point)).ToArray();
        points[1] = new(new(double.NaN, 0)) { SourceLine = 17 };
        TracedPath path = new(points);
        Assert.StartsWith("line 17: ", FaultOf(new([path])).Message);

        Assert.Equal("profile", FaultOf(TracedDrawing.Through([])).Parameter);

        static DesignException FaultOf(TracedDrawing drawing) =>
            Assert.Throws<DesignException>(() => DrawnRack.Fit(new(drawing)));
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(25.4, 0, 0)]
    [InlineData(1, 300, -40)]
    public void An_involute_gives_a_straight_rack_and_typed_warnings(double unit, int x, int y)
    {
        Vec2 center = new(x, y);
        var drawing = TracedDrawing.Through(Involute().Select(point => center + point / unit));
        var found = InverseRack.Find(
            new InverseSpec(drawing)
            {
                Module = 2,
                Teeth = 60,
                Center = center,
            }
        );
        Assert.Equal(unit, found.Unit);
        Assert.Equal(20, found.Rack.PressureAngle, 0.002);
        Assert.Equal(123, found.TipDiameter, 0.001);
        Assert.Equal(116, found.RootDiameter, 0.001);
        Assert.Equal(2 * Math.PI, found.Section.End.X - found.Section.Start.X, 1e-9);

        // An involute that runs right down to the root leaves no space for a fillet.
        var uncut = Assert.Single(found.Uncut);
        Assert.Equal(UncutSide.Both, uncut.Side);
        Assert.Equal(116, uncut.FromDiameter, 0.01);
        Assert.Equal(
            [WarningKind.UncutFlank, WarningKind.UnusualAddendum],
            found.Warnings.Select(warning => warning.Kind)
        );
        Assert.Equal(uncut.Stock, found.Warnings[0].Value);
        Assert.Equal(0.75, found.Warnings[1].Value!.Value, 0.001);
    }

    [Fact]
    public void The_size_is_checked_without_finding_the_rack()
    {
        InverseSpec spec = new(TracedDrawing.Through(Involute())) { Module = 2, Teeth = 60 };
        InverseRack.CheckSize(spec);
        Assert.Equal("module", Blamed(spec with { Module = 3 }));
        Assert.Equal("module", Blamed(spec with { Module = double.NaN }));
        Assert.Equal("teeth", Blamed(spec with { Teeth = null }));
        Assert.Equal("center", Blamed(spec with { Center = new Vec2(double.NaN, 0) }));
        Assert.Equal("tolerance", Blamed(spec with { Tolerance = 0 }));

        static string Blamed(InverseSpec wrong) =>
            Assert.Throws<DesignException>(() => InverseRack.CheckSize(wrong)).Parameter;
    }

    // Half a pitch at 20°, with sharp corners 1.25 modules to both sides of the pitch line.
    private static Vec2[] SharpRack(double module)
    {
        double run = 1.25 * Math.Tan(Alpha);
        Vec2[] corners =
        [
            new(0, 1.25),
            new(Math.PI / 4 - run, 1.25),
            new(Math.PI / 4 + run, -1.25),
            new(Math.PI / 2, -1.25),
        ];
        return Array.ConvertAll(corners, corner => module * corner);
    }

    // A flank of module 2 with 60 teeth, between the radii 58 and 61.5 mm.
    private static IEnumerable<Vec2> Involute()
    {
        static double Inv(double angle) => Math.Tan(angle) - angle;

        for (int i = 0; i <= 35; i++)
        {
            double radius = 58 + i / 10.0;
            double pressureAngle = Math.Acos(60 * Math.Cos(Alpha) / radius);
            yield return Vec2.Polar(radius, Math.PI / 120 + Inv(Alpha) - Inv(pressureAngle));
        }
    }
}

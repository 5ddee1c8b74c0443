namespace GearCad.Tests;

public class PartTests
{
    private static readonly GearSpec Spur = new(Rack.Involute(), 2, 40);

    private static readonly Dictionary<string, Func<Part>> Parts = new()
    {
        ["wheel"] = () =>
            Wheel(
                new(10)
                {
                    Bore = 12,
                    HubDiameter = 30,
                    HubLength = 7,
                }
            ),
        ["ring"] = () => Gear.Generate(Spur with { Internal = true }).ToPart(new(10)),
        ["rack"] = () => Bar(0, new(10)),
        ["grown slanted rack"] = () => Bar(20, new(10) { Allowance = 0.2 }),
        ["shrunk herringbone rack"] = () =>
            Bar(-30, new(10) { Allowance = -0.1, Herringbone = true }),
    };

    public static TheoryData<string> Names => [.. Parts.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_bounds_are_those_of_the_mesh(string name)
    {
        const double Tolerance = 0.005;
        var part = Parts[name]();
        var vertices = part.ToMesh(Tolerance).Vertices.ToList();
        Func<Vec3, double>[] axes = [point => point.X, point => point.Y, point => point.Z];
        foreach (var axis in axes)
        {
            Assert.Equal(vertices.Min(axis), axis(part.Bounds.Least), Tolerance);
            Assert.Equal(vertices.Max(axis), axis(part.Bounds.Most), Tolerance);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_runs_close_up_round_the_outline(string name)
    {
        var part = Parts[name]();
        List<Segment> segments = [];
        foreach (var run in part.OutlineRuns(0.0001, CurveStyle.Splines))
        {
            var place = PlaneMotion.None;
            for (int i = 0; i < run.Count; i++)
            {
                segments.AddRange(run.Segments.Select(segment => segment.Moved(place)));
                place = place.Then(run.Step);
            }
        }

        var followers = segments.Skip(1).Append(segments[0]);
        Assert.All(segments.Zip(followers), pair =>
            Assert.Equal(0, pair.First.End.DistanceTo(pair.Second.Start), 1e-9)
        );
        double area = Shapes.Polygon(part.Outline(0.0001, CurveStyle.Splines), 40).Area;
        Assert.Equal(area, Shapes.Polygon(new Contour(segments), 40).Area, 0.05);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_mesh_stays_solid_in_any_placement(string name)
    {
        var part = Parts[name]();
        double volume = Stl.Of(part.ToMesh(0.005)).Volume;
        Placement tilted = new(new(30, -40, 50), axis: new(1, 2, 2), xAxis: new(2, -1, 0));
        Assert.Equal(1, Stl.Of(part.ToMesh(0.005, tilted)).AssertSolid().Volume / volume, 1e-3);
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0, 0, -1)]
    [InlineData(0, 0.6, 0.8)]
    public void A_placed_wheel_stands_on_its_axis(double x, double y, double z)
    {
        Placement placement = new(new(5, 6, 7), new(x, y, z), xAxis: new(1, 0, 0));
        var mesh = Wheel(new(10) { EndChamfer = 0.3 }).ToMesh(0.01, placement);
        var offsets = mesh.Vertices.Select(vertex => vertex - placement.Origin).ToList();
        Assert.Equal(0, offsets.Min(placement.Axis.Dot), 1e-9);
        Assert.Equal(10, offsets.Max(placement.Axis.Dot), 1e-9);
        Assert.Equal(42, offsets.Max(offset => offset.Cross(placement.Axis).Length), 1e-9);
        Stl.Of(mesh).AssertSolid();
    }

    [Fact]
    public void A_mesh_far_up_the_axis_is_refused_for_single_precision()
    {
        // At 100 m, single precision has steps of 2⁻⁷ mm.
        Placement far = new(new(0, 0, 100_000), new(0, 0, 1), new(1, 0, 0));
        var part = Wheel(new(10));
        part.CheckMesh(0.005, Placement.None);
        var refusal = Assert.Throws<DesignException>(() => part.CheckMesh(0.005, far));
        Assert.Equal("tolerance", refusal.Parameter);
    }

    [Fact]
    public void A_turned_blank_has_the_sizes_without_the_allowance()
    {
        Body body = new(10)
        {
            Bore = 20,
            Keyway = true,
            HubDiameter = 36,
            BoltHoles = new(4, 56, 5),
            Allowance = 0.1,
        };
        var blank = Assert.IsType<TurnedBlank>(Wheel(body).ToBlank());
        Assert.Equal(42, blank.OutsideRadius, 1e-9);
        Assert.Equal(37.5, blank.RootRadius, 1e-9);
        Assert.Equal(20, blank.OverallWidth);
        Assert.Equal(0, blank.BoltCenters[1].DistanceTo(new(0, 28)), 1e-9);

        // DIN 6885-1 gives a 20 mm shaft b = 6 and t2 = 2.8.
        Assert.Equal(6, blank.Body.KeywayWidth);
        Assert.Equal(12.8, blank.BoreHeight!.Value, 1e-9);
    }

    [Fact]
    public void A_rings_blank_has_three_modules_of_rim()
    {
        var blank = Assert.IsType<TurnedBlank>(Parts["ring"]().ToBlank());
        Assert.Equal(38, blank.TipRadius, 1e-9);
        Assert.Equal(42.5 + 6, blank.RimRadius!.Value, 1e-9);
    }

    [Fact]
    public void A_prismatic_blank_has_the_sizes_without_the_allowance()
    {
        var part = Bar(0, new(10) { PitchHeight = 12, Allowance = 0.1 });
        var blank = Assert.IsType<PrismaticBlank>(part.ToBlank());
        Assert.Equal(80 * Math.PI, blank.Length, 1e-9);
        Assert.Equal(12, blank.PitchHeight, 1e-9);
        Assert.Equal(2, blank.Addendum, 1e-9);
        Assert.Equal(2.5, blank.Dedendum, 1e-9);
    }

    [Fact]
    public void Only_a_rack_takes_a_pitch_height()
    {
        var refusal = Assert.Throws<DesignException>(() => Wheel(new(10) { PitchHeight = 5 }));
        Assert.Equal("pitch-height", refusal.Parameter);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(40)]
    public void The_usual_lightening_holes_fit_the_web(int count)
    {
        const double RootDiameter = 75;
        Body body = new(10) { Bore = 12, HubDiameter = 25 };
        double circle = UsualSizes.HoleCircleDiameter(body, RootDiameter);
        double diameter = UsualSizes.LighteningDiameter(body, RootDiameter, count, circle);
        Assert.Equal(50, circle);
        var part = Wheel(body with { LighteningHoles = new(count, circle, diameter) });
        Assert.Equal(count + 1, part.Holes.Count);
    }

    private static Part Wheel(Body body) => Gear.Generate(Spur).ToPart(body);

    private static Part Bar(double helixAngle, Body body) =>
        RackBar.Generate(Spur with { HelixAngle = helixAngle }).ToPart(body);
}

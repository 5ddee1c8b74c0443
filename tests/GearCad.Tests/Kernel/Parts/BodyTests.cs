namespace GearCad.Tests;

public class BodyTests
{
    private const string Gear40 = "gear -m 2 -z 40 --width 10 --tolerance 0.001";

    private static readonly Lazy<double> Plain = new(() => Mesh(Gear40).Volume);

    public static TheoryData<string, double> Features =>
        new()
        {
            { "--bore 20", -10 * Math.PI * 100 },
            { "--bore 20 --bore-shape square", -10 * 400 },
            { "--bore 20 --bore-shape hexagon", -10 * 200 * Math.Sqrt(3) },
            { "--bore 20 --bore-flat 18", -10 * (Math.PI * 100 - Segment(10, 6)) },
            {
                "--bore 20 --keyway",
                -10 * (Math.PI * 100 + 6 * (12.8 - Math.Sqrt(91)) - Segment(10, 3))
            },
            {
                "--bore 20 --keyway-width 4 --keyway-depth 1",
                -10 * (Math.PI * 100 + 4 * (11 - Math.Sqrt(96)) - Segment(10, 2))
            },
            { "--bore 20 --hub-diameter 40 --hub-length 5", Math.PI * (5 * 400 - 15 * 100) },
            {
                "--hub-diameter 50 --hub-length 5 --bolt-holes 4 --bolt-circle 30 --bolt-diameter 6",
                Math.PI * (5 * 625 - 15 * 4 * 9)
            },
            {
                "--lightening-holes 5 --lightening-circle 50 --lightening-diameter 16",
                -10 * Math.PI * 5 * 64
            },
        };

    [Theory]
    [MemberData(nameof(Features))]
    public void A_feature_changes_the_volume_by_its_own(string flags, double change) =>
        Assert.Equal(change, Mesh($"{Gear40} {flags}").Volume - Plain.Value, 3.0);

    [Theory]
    [InlineData(6, 2, 1)]
    [InlineData(8, 2, 1)]
    [InlineData(8.5, 3, 1.4)]
    [InlineData(25, 8, 3.3)]
    [InlineData(50, 14, 3.8)]
    [InlineData(100, 28, 6.4)]
    public void Keyways_are_those_of_DIN_6885(double bore, double width, double depth)
    {
        var result = Sandbox.Json(Invariant($"gear -m 4 -z 40 --bore {bore} --keyway"));
        Assert.Equal((width, depth), (result["keyway.width"], result["keyway.depth"]));
    }

    [Theory]
    [InlineData("--bore 74 --keyway", "keyway reaches the root")]
    [InlineData(
        "--bore 20 --keyway --hub-diameter 25",
        "keyway, which reaches a diameter of 26.2937 mm, breaks through the hub"
    )]
    [InlineData("--hub-diameter 76", "hub reaches the root")]
    [InlineData(
        "--bore 20 --bolt-holes 4 --bolt-circle 24 --bolt-diameter 6",
        "bolt holes collide with the bore"
    )]
    [InlineData(
        "--bore 40 --bolt-holes 4 --bolt-circle 10 --bolt-diameter 3",
        "bolt holes collide with the bore"
    )]
    [InlineData(
        "--bore 20 --keyway --bolt-holes 4 --bolt-circle 28 --bolt-diameter 4",
        "bolt holes collide with the bore"
    )]
    [InlineData("--bolt-holes 4 --bolt-circle 70 --bolt-diameter 6", "bolt holes reach the root")]
    [InlineData(
        "--bolt-holes 20 --bolt-circle 30 --bolt-diameter 6",
        "bolt holes collide with each other"
    )]
    [InlineData(
        "--hub-diameter 30 --bolt-holes 4 --bolt-circle 32 --bolt-diameter 6",
        "bolt holes collide with the side of the hub"
    )]
    [InlineData(
        "--bolt-holes 2 --bolt-diameter 6 --lightening-holes 1",
        "lightening holes collide with the bolt holes"
    )]
    [InlineData("--internal --rim-diameter 84", "no material behind the root")]
    [InlineData(
        "--internal --bolt-holes 4 --bolt-circle 95 --bolt-diameter 4",
        "bolt holes break through the rim"
    )]
    [InlineData("--tip-round 2", "largest round")]
    [InlineData("--tip-chamfer 1", "largest chamfer")]
    [InlineData("--allowance 3", "closes")]
    [InlineData("--allowance -2", "cuts through")]
    [InlineData("--bore 1 --allowance 0.6", "closes the bore")]
    [InlineData("--end-chamfer 5 --width 10", "face width")]
    public void A_collision_is_refused_by_name(string flags, string cause) =>
        Assert.Contains(cause, RefusalTests.AssertCurable($"gear -m 2 -z 40 {flags}").Error);

    [Theory]
    [InlineData(0.15)]
    [InlineData(-0.15)]
    public void The_allowance_moves_every_contour_along_its_normal(double allowance)
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 12) { Backlash = 0.1 });
        Body body = new(5)
        {
            Bore = 10,
            Keyway = true,
            BoltHoles = new(1, 15.8, 1.5),
        };
        Part plain = gear.ToPart(body);
        Part moved = gear.ToPart(body with { Allowance = allowance });
        foreach (
            var (before, after) in plain
                .Holes.Prepend(plain.Outline(1e-5, CurveStyle.Splines))
                .Zip(moved.Holes.Prepend(moved.Outline(1e-4, CurveStyle.Splines)))
        )
        {
            var boundary = Boundary.Of(before.Segments);
            Shapes.AssertSimple(after);
            BruteForce.AssertWithin(
                1.2e-4,
                point => boundary.Signed(point) - allowance,
                Shapes.Points(after.Segments)
            );
        }
    }

    [Fact]
    public void An_allowance_larger_than_the_fillet_leaves_no_loop()
    {
        var part = Gear.Generate(new(Rack.Involute(toolRadius: 0.1), 2, 80))
            .ToPart(new(5) { Allowance = 0.8 });
        var plain = Boundary.Around(
            Gear.Generate(new(Rack.Involute(toolRadius: 0.1), 2, 80)).Tooth,
            1e-6
        );
        var outline = part.Outline(1e-4, CurveStyle.Arcs);
        Shapes.AssertSimple(outline);
        BruteForce.AssertWithin(
            1e-4,
            point => plain.Signed(point) - 0.8,
            Shapes.FirstTooth(outline, 80)
        );
    }

    [Fact]
    public void A_tip_round_is_a_true_arc_tangent_to_flank_and_tip()
    {
        var segments = Gear.Generate(new(Rack.Involute(), 2, 20))
            .ToPart(new(5) { TipRound = 0.3 })
            .Outline(0.001, CurveStyle.Splines)
            .Segments;
        var round = Assert.IsType<Arc>(segments[1]);
        Assert.Equal(
            (0.3, 21.7),
            (Math.Round(round.Radius, 10), Math.Round(round.Center.Length, 10))
        );
        Assert.All([0, 1], i =>
            Assert.Equal(0, segments[i].At(1).Tangent.AngleTo(segments[i + 1].At(0).Tangent), 1e-7)
        );
    }

    [Fact]
    public void A_tip_chamfer_takes_its_size_off_flank_and_tip()
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 20));
        var part = gear.ToPart(new(5) { TipChamfer = 0.2 });
        Assert.Equal(
            21.8,
            Assert.IsType<Line>(part.Outline(0.001, CurveStyle.Splines).Segments[1]).Start.Length,
            1e-10
        );
        Assert.Equal(gear.TipThickness - 0.4, part.Tooth.TipThickness, 1e-10);
    }

    [Fact]
    public void An_end_chamfer_leaves_a_ring_open_on_both_sides()
    {
        var ring = Mesh("gear -m 2 -z 50 --internal --width 8 --end-chamfer 0.4");
        Assert.Equal(1, ring.Tunnels);
        Assert.All([0, 8], z =>
            Assert.Equal(
                48.4,
                ring.Corners.Where(corner => corner.Z == z).Min(corner => corner.Plan.Length),
                0.01
            )
        );
    }

    [Fact]
    public void A_herringbone_keeps_its_bore_and_flat_faces()
    {
        var gear = Mesh("gear -m 1 -z 15 --width 5 --helix-angle 25 --herringbone --bore 4");
        Assert.Equal(1, gear.Tunnels);
        Assert.Equal(
            gear.Corners.Where(corner => corner.Z == 0).Select(corner => corner.Plan).ToHashSet(),
            gear.Corners.Where(corner => corner.Z == 5).Select(corner => corner.Plan).ToHashSet()
        );
    }

    internal static Stl Mesh(string line)
    {
        using Sandbox box = new();
        box.Ok(line + " -o part.stl");
        return Stl.Read(box["part.stl"]).AssertSolid();
    }

    // The area between a circle and a chord of a half-length.
    private static double Segment(double radius, double half) =>
        radius * radius * Math.Asin(half / radius)
        - half * Math.Sqrt(radius * radius - half * half);
}

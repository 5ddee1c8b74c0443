using System.IO.Compression;
using System.Text;

namespace GearCad.Tests;

/// <summary>
/// The libraries as a host sees them: the samples of docs/library.md, judged from public members.
/// </summary>
public sealed class LibraryTests
{
    private const double Pressure = 20 * Math.PI / 180;

    [Fact]
    public void The_manuals_samples_give_what_it_says()
    {
        using MemoryStream dxf = new();
        using MemoryStream svg = new();
        using MemoryStream stl = new();
        using MemoryStream threeMf = new();
        using MemoryStream step = new();

        GearSpec spec = new(Rack.Involute(), Module: 2, Teeth: 20) { Shift = 0.25 };
        var gear = Gear.Generate(spec);
        var part = gear.ToPart(new Body(Width: 10) { Bore = 8 });

        Contour outline = part.Outline(tolerance: 0.001, CurveStyle.Splines);
        Mesh mesh = part.ToMesh(tolerance: 0.01);
        Solid solid = part.ToSolid(tolerance: 0.001);

        Drawing drawing = new();
        drawing.AddOutline(outline);
        drawing.AddHole(part.Holes[0]);
        DxfWriter.Write(dxf, drawing);
        SvgWriter.Write(svg, drawing);
        StlWriter.Write(stl, [mesh]);
        ThreeMfWriter.Write(threeMf, [("Pinion", mesh)]);
        StepWriter.Write(step, [("Pinion", solid)]);

        SurfacePoint point = Surfaces.OfTooth(gear, diameter: 40, Side.Right);
        double radius = 1 / point.GreatestCurvature;

        Assert.Equal(2 * (20 + 2 * 1.25), gear.TipDiameter, 1e-12);
        Assert.Equal(20 * Math.Sin(Pressure), radius, 1e-9);
        Assert.Equal(-360, part.Holes[0].Segments.Cast<Arc>().Sum(arc => arc.SweepAngle), 1e-9);
        Assert.All([dxf, svg, stl, threeMf, step], stream => Assert.True(stream.CanWrite));
        Assert.Contains("SPLINE", Encoding.UTF8.GetString(dxf.ToArray()));
        Assert.Contains("</svg>", Encoding.UTF8.GetString(svg.ToArray()));
        Assert.Contains("'Pinion'", Encoding.UTF8.GetString(step.ToArray()));
        Assert.Equal(1, new Stl(stl.ToArray()).AssertSolid().Tunnels);
        using ZipArchive package = new(threeMf);
        Assert.Contains(package.Entries, entry =>
            entry.Name.EndsWith(".model", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_manuals_pair_is_cured_by_the_shift_that_its_warning_gives()
    {
        using MemoryStream step = new();

        PairSpec spec = new(Rack.Involute(), Module: 2, Teeth: 12, MateTeeth: 40);
        var pair = GearPair.Design(spec with { Load = new() { Torque = 50 } });
        var undercut = pair.Warnings.First(warning => warning.Kind == WarningKind.Undercut);
        var cured = GearPair.Design(spec with { Shift = undercut.Limit });
        cured.CheckTurns();
        StepWriter.Write(step, cured.Drive.ToAssembly(tolerance: 0.001));

        // The straight flank of ISO 53's rack ends one module below its pitch line.
        double least = 1 - 12 * Math.Pow(Math.Sin(Pressure), 2) / 2;
        Assert.InRange(undercut.Limit!.Value, least - 1e-4, least + 0.01);
        Assert.False(cured.Pinion.Undercut);
        Assert.Contains("NEXT_ASSEMBLY_USAGE_OCCURRENCE", Encoding.UTF8.GetString(step.ToArray()));
    }

    [Fact]
    public void Every_sample_in_the_manual_stands_in_this_file()
    {
        static string Read(string path) => File.ReadAllText(Path.Combine(Sandbox.Repository, path));
        string source = string.Join(
            '\n',
            Read("tests/GearCad.Tests/Library/LibraryTests.cs")
                .Split('\n')
                .Select(line => line.Trim())
        );
        string[] samples =
        [
            .. Read("docs/library.md")
                .Split("```csharp")
                .Skip(1)
                .Select(text => text.Split("```")[0]),
        ];
        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.Contains(sample, source));
    }

    [Fact]
    public void A_host_that_evaluates_the_knots_and_control_points_gets_the_involute()
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 20));
        var segments = gear.ToPart(new(10)).Outline(0.001, CurveStyle.Splines).Segments;
        Assert.Equal(
            segments.Select(segment => segment.End),
            segments.Skip(1).Append(segments[0]).Select(segment => segment.Start)
        );

        static double Involute(double angle) => Math.Tan(angle) - angle;
        double baseRadius = 20 * Math.Cos(Pressure);
        Vec2[] flanks =
        [
            .. segments
                .OfType<Spline>()
                .SelectMany(spline => Enumerable.Range(0, 50).Select(i => DeBoor(spline, i / 50.0)))
                .Where(p => double.Hypot(p.X, p.Y) > 19),
        ];
        Assert.True(flanks.Length > 40 * 20);
        Assert.All(flanks, p =>
        {
            double halfTooth =
                Math.PI / 40
                + Involute(Pressure)
                - Involute(Math.Acos(baseRadius / double.Hypot(p.X, p.Y)));
            double fromCentre = Math.Abs(Math.IEEERemainder(Math.Atan2(p.Y, p.X), Math.Tau / 20));
            Assert.InRange(baseRadius * (fromCentre - halfTooth), -0.001, 0.001);
        });
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(false, 25)]
    [InlineData(true, 15)]
    public void A_meshs_numbered_facets_close_up_and_hold_the_sections_volume(
        bool ring,
        double helix
    )
    {
        var part = Gear.Generate(
                new(Rack.Involute(), 2, 40) { Internal = ring, HelixAngle = helix }
            )
            .ToPart(new(10) { Bore = ring ? null : 8 });
        var mesh = part.ToMesh(0.01);
        Vec3[] vertices = [.. mesh.Vertices];
        Facet[] facets = [.. mesh.Facets];
        Assert.Equal((mesh.VertexCount, mesh.FacetCount), (vertices.Length, facets.Length));

        var edges = facets
            .SelectMany(f => new[] { (f.A, f.B), (f.B, f.C), (f.C, f.A) })
            .ToHashSet();
        Assert.Equal(3 * facets.Length, edges.Count);
        Assert.DoesNotContain(edges, edge => !edges.Contains((edge.Item2, edge.Item1)));
        Assert.Equal(2 * vertices.Length, facets.Length);

        // A twist leaves the volume at section times width, and the tolerance bounds the error by
        // itself times the walls' area.
        var chords = part.Outline(0.0001, CurveStyle.Lines).Segments;
        double circle = ((Arc)(part.Rim ?? part.Holes[0]).Segments[0]).Radius;
        double area =
            chords.Sum(c => c.Start.X * c.End.Y - c.Start.Y * c.End.X) / 2
            + (ring ? 1 : -1) * Math.PI * circle * circle;
        double walls =
            10
            * (
                chords.Sum(c => double.Hypot(c.End.X - c.Start.X, c.End.Y - c.Start.Y))
                + Math.Tau * circle
            );
        Assert.Equal(
            10 * area,
            facets.Sum(f => vertices[f.A].Dot(vertices[f.B].Cross(vertices[f.C]))) / 6,
            0.01 * walls
        );
    }

    [Fact]
    public void A_refusal_names_the_flag_to_change()
    {
        var gear = Gear.Generate(new(Rack.Involute(), 2, 20));
        Assert.Equal(
            "teeth",
            Assert
                .Throws<DesignException>(() => Gear.Generate(gear.Spec with { Teeth = 2 }))
                .Parameter
        );
        Assert.Equal(
            "bore",
            Assert.Throws<DesignException>(() => gear.ToPart(new(10) { Bore = 40 })).Parameter
        );
        Assert.Equal(
            "tolerance",
            Assert.Throws<DesignException>(() => gear.ToPart(new(10)).ToMesh(double.NaN)).Parameter
        );
    }

    [Fact]
    public void Threads_may_share_a_part()
    {
        static Part Make() =>
            Gear.Generate(new(Rack.Sine(), 1, 17) { HelixAngle = 10 }).ToPart(new(5) { Bore = 4 });
        Vec3[] alone = [.. Make().ToMesh(0.01).Vertices];
        var shared = Make();
        Parallel.For(0, 8, _ => Assert.Equal(alone, shared.ToMesh(0.01).Vertices));
    }

    private static Vec2 DeBoor(Spline spline, double t)
    {
        var knots = spline.Knots;
        Assert.Equal(spline.ControlPoints.Count + 4, knots.Count);
        int first = knots.Count(knot => knot <= t) - 4;
        Vec2[] points = [.. spline.ControlPoints.Skip(first).Take(4)];
        for (int radial = 1; radial <= 3; radial++)
        {
            for (int i = 3; i >= radial; i--)
            {
                double share =
                    (t - knots[first + i]) / (knots[first + i + 4 - radial] - knots[first + i]);
                points[i] = points[i - 1] + share * (points[i] - points[i - 1]);
            }
        }

        return points[3];
    }
}

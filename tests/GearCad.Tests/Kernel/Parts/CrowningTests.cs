using System.Text.RegularExpressions;

namespace GearCad.Tests;

/// <summary>Crowned flanks in meshes and solids, against the closed-form involute.</summary>
public class CrowningTests
{
    private const double Tolerance = 0.001;

    private static readonly Dictionary<string, CrownedInvolute> Involutes = new()
    {
        ["spur"] = new(Toothing.Wheel, 17) { More = "--bore 8 --keyway --hub-diameter 20" },
        ["helical"] = new(Toothing.Wheel, 15) { Helix = 25, More = "--tip-round 0.2" },
        ["herringbone"] = new(Toothing.Wheel, 15) { Helix = -20, Herringbone = true },
        ["asymmetric"] = new(Toothing.Wheel, 19) { CoastAngle = 28 },
        ["fullround"] = new(Toothing.Wheel, 18) { More = "--tool-radius 0.47191" },
        ["chamfered"] = new(Toothing.Wheel, 18) { Chamfer = 0.4 },
        ["ring"] = new(Toothing.Ring, 40) { Helix = 15 },
        ["rack"] = new(Toothing.Bar, 4)
        {
            Helix = 30,
            Herringbone = true,
            Chamfer = 0.3,
        },
    };

    public static TheoryData<string> Names => [.. Involutes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_mesh_and_a_solid_lie_on_the_crowned_involute(string name)
    {
        var involute = Involutes[name];
        var part = TrueChamfer.PartOf(involute.Line)!;
        var stl = Stl.Of(part.ToMesh(5 * Tolerance)).AssertSolid();

        // Corners are exact, but for single precision.
        Assert.InRange(involute.Worst(Walls(stl).SelectMany(Corners)), 0, 1e-5);
        Assert.InRange(involute.Worst(Walls(stl).Select(Center)), 0, 5 * Tolerance);

        var solid = part.ToSolid(Tolerance);
        Assert.Empty(solid.Warnings);
        Assert.InRange(involute.Worst(SolidPoints.Of(solid)), 0, Tolerance);
    }

    [Fact]
    public void The_span_falls_by_twice_the_relief()
    {
        const double Crowning = 0.02;
        var part = TrueChamfer.PartOf("gear -m 2 -z 20 --width 20 --crowning 0.02")!;
        var stl = Stl.Of(part.ToMesh(0.0002));

        // Anvils square to Y, over the tooth on +X and its two neighbours.
        double angle = Angles.Radians(20);
        double span = 2 * Math.Cos(angle) * (2.5 * Math.PI + 20 * (Math.Tan(angle) - angle));
        foreach (double z in new[] { 0.001, 1.7, 5.1, 9.99, 13.3, 19.999 })
        {
            var teeth = stl.Section(z).Where(point => Math.Abs(point.Angle) < 1.5 * Math.Tau / 20);
            double[] heights =
            [
                .. teeth.Where(point => point.Length > 19).Select(point => point.Y),
            ];
            double relief = Crowning * Math.Pow(z / 10 - 1, 2);
            Assert.Equal(span - 2 * relief, heights.Max() - heights.Min(), 0.0004);
        }
    }

    [Fact]
    public void FreeCAD_finds_one_valid_solid_on_the_true_surface_with_the_volume_of_the_mesh()
    {
        var lines = Involutes.ToDictionary(entry => entry.Key, entry => entry.Value.Line);
        lines["sine"] = "gear -m 2 -z 12 --profile sine --crowning 0.01 --end-chamfer 0.3";
        lines["closed"] = "gear -m 2 -z 12 --tool-radius 0 --allowance 0.7 --crowning 0.03";
        lines["sinerack"] = "rack -m 2 -z 4 --profile sine --crowning 0.05";
        using Sandbox box = new();
        foreach (var (name, line) in lines)
        {
            var run = box.Ok($"{line} --tolerance 0.002 -o {name}.step -o {name}.stl");
            Assert.DoesNotContain("end chamfer", run.Error);
        }

        var read = Outside.FreeCad(box, "read_faces.py");
        Assert.All(lines.Keys, name =>
        {
            Assert.Equal(
                (1, true),
                (read[$"{name}.solids"], read.At($"{name}.valid").GetBoolean())
            );
            Assert.InRange(read[$"{name}.tolerance"], 0, 1e-4);
            double volume = Stl.Read(box[$"{name}.stl"]).Volume;
            Assert.Equal(volume, read[$"{name}.volume"], 0.002 * read[$"{name}.area"]);

            Vec3[] points =
            [
                .. read.At($"{name}.points")
                    .EnumerateArray()
                    .Select(p => new Vec3(p[0].GetDouble(), p[1].GetDouble(), p[2].GetDouble())),
            ];
            TrueChamfer truth = new(TrueChamfer.PartOf(lines[name])!, 0.002);
            Assert.InRange(truth.Worst(points), 0, 0.002);
            Assert.InRange(Involutes.GetValueOrDefault(name)?.Worst(points) ?? 0, 0, 0.002);
        });
    }

    [Fact]
    public void Every_crowned_part_is_closed_and_within_tolerance() =>
        Dice.Sweep(80, leastShare: 0.23, (dice, tell) =>
        {
            string line = dice.PartLine();
            dice.MustBuildIf(false);
            if (line.StartsWith("sprocket", StringComparison.Ordinal))
            {
                return false;
            }

            line = Regex.Replace(line, @"(?<=^rack .*) -x \S+", "");
            double module = TrueChamfer.PartOf(line)?.Module ?? 1;
            line = Invariant($"{line} --crowning {module * dice.Scale(1e-4, 0.2):G5}");
            double tolerance = Math.Max(1e-5, module * dice.Scale(0.002, 0.02));
            tell(Invariant($"{line} --tolerance {tolerance}"));
            return TrueChamfer.PartOf(line) is { Teeth: <= 100 } part && Holds(part, tolerance);
        });

    [Theory]
    [InlineData("gear -m 2 -z 20 --crowning 0.8", "--crowning")]
    [InlineData("pair -m 2 -z 20 --mate-teeth 40 --mate-crowning 0.9", "--mate-crowning")]
    [InlineData("planetary -m 1 --sun 18 --planet 27 --planet-crowning 0.5", "--planet-crowning")]
    [InlineData("gear -m 1 -z 12 -x 0.4 --end-chamfer 0.4 --crowning 0.01", "--end-chamfer")]
    [InlineData("rack -m 1 -z 5 --allowance -0.1 --crowning 0.01", "--allowance")]
    public void What_cannot_be_crowned_is_refused_by_name(string line, string flag)
    {
        using Sandbox box = new();
        Assert.Matches($@"^\S* ?{flag} ", box.Refused(line));
    }

    [Fact]
    public void The_most_crowning_takes_the_whole_tip_land()
    {
        // sa / da = (π/2)/z + inv α − inv αa, and each flank turns by the relief over rb.
        double angle = Angles.Radians(20);
        double baseRadius = 20 * Math.Cos(angle);
        double atTip = Math.Acos(baseRadius / 22);
        double halfLand = Math.PI / 40 + Math.Tan(angle) - angle - (Math.Tan(atTip) - atTip);
        var gear = Gear.Generate(new(Rack.Involute(), 2, 20));
        var fault = Assert.Throws<DesignException>(() => gear.ToPart(new(20) { Crowning = 1 }));
        Assert.Equal(halfLand * baseRadius, fault.Near!.Value, 0.002);
        Stl.Of(gear.ToPart(new(20) { Crowning = 0.9999 * fault.Near.Value }).ToMesh(0.01))
            .AssertSolid();
    }

    [Fact]
    public void Each_flag_crowns_its_own_part_and_a_flat_format_warns()
    {
        using Sandbox box = new();
        var pair = box.Ok("pair -m 2 -z 20 --mate-teeth 40 --crowning 0.01 --json -o a.dxf");
        Assert.Equal(0.01, pair["pinion.crowning"]);
        Assert.False(pair.At("mate").TryGetProperty("crowning", out _));
        Assert.Contains(pair.Warnings, text => text.Contains("DXF cannot carry the crowning"));

        var set = Sandbox.Json(
            "planetary -m 1 --sun 18 --planet 27 --crowning 0.01 --planet-crowning 0.02"
        );
        Assert.Equal((0.01, 0.02), (set["sun.crowning"], set["planet.crowning"]));
        Assert.False(set.At("ring").TryGetProperty("crowning", out _));
    }

    private static bool Holds(SweptPart part, double tolerance)
    {
        Mesh mesh;
        Solid solid;
        try
        {
            mesh = part.ToMesh(tolerance);
            solid = part.ToSolid(tolerance);
        }
        catch (DesignException)
        {
            return false;
        }

        TrueChamfer truth = new(part, tolerance);
        if (solid.Warnings is [var warning])
        {
            Assert.Matches("behind the root|control points|faces under", warning.ToString());
        }
        else
        {
            Assert.InRange(truth.Worst(SolidPoints.Of(solid)), 0, tolerance);
        }

        if (mesh.FacetCount < 100_000)
        {
            // The chords of a hole or a rim may pass the edge of the core by the tolerance.
            double core = Math.CopySign(part.Core.Free, part.Tooth.RootRadial) + tolerance;
            var facets = SolidPoints.Spread([.. Walls(Stl.Of(mesh).AssertSolid())], 1500);
            var points = facets
                .SelectMany(facet => Corners(facet).Append(Center(facet)))
                .Where(point => part.Tooth.Frame.Radial(point.Plan) > core);
            Assert.InRange(
                truth.Worst(points.Where(point => IsBetweenFaces(part, point))),
                0,
                tolerance
            );
        }

        return true;
    }

    private static bool IsBetweenFaces(Part part, Vec3 point) =>
        point.Z < (1 - 1e-6) * part.Body.Width;

    private static IEnumerable<(Vec3 A, Vec3 B, Vec3 C)> Walls(Stl stl) =>
        stl.Facets.Where(facet => facet.A.Z != facet.B.Z || facet.B.Z != facet.C.Z);

    private static Vec3[] Corners((Vec3 A, Vec3 B, Vec3 C) facet) => [facet.A, facet.B, facet.C];

    private static Vec3 Center((Vec3 A, Vec3 B, Vec3 C) facet) =>
        1.0 / 3 * (facet.A + facet.B + facet.C);
}

namespace GearCad.Tests;

/// <summary>The end chamfer of a solid, against the true offset, the mesh and FreeCAD.</summary>
public class ChamferTests
{
    // Each has another way in which the section changes on its way in.
    private static readonly Dictionary<string, string> Parts = new()
    {
        ["spur"] = "gear -m 2 -z 25 --bore 8 --keyway --hub-diameter 20 --end-chamfer 0.4",
        ["creased"] = "gear -m 1 -z 18 --end-chamfer 0.35",
        ["pointed"] = "gear -m 1 -z 12 -x 0.4 --end-chamfer 0.4",
        ["undercut"] = "gear -m 2 -z 8 --end-chamfer 0.5",
        ["rounded"] = "gear -m 2 -z 14 --tip-round 0.2 --end-chamfer 0.5",
        ["apex"] = "gear -m 2 -z 14 --tip-round 0.3 --end-chamfer 0.3",
        ["helical"] = "gear -m 2 -z 13 --helix-angle 25 --tip-round 0.2 --end-chamfer 0.7",
        ["herringbone"] =
            "gear -m 1 -z 15 --helix-angle -25 --herringbone --bore 4 --allowance -0.05 --end-chamfer 0.3",
        ["sine"] = "gear -m 2 -z 9 --profile sine --tip-chamfer 0.1 --end-chamfer 0.6",
        ["ring"] = "gear -m 1 -z 30 --internal --helix-angle 15 --allowance 0.05 --end-chamfer 0.3",
        ["mitred"] = "gear -m 2 -z 12 -x 1.25 --addendum 0.3 --tool-radius 0 --end-chamfer 0.4",
        ["rack"] =
            "rack -m 2 -z 5 --helix-angle 30 --herringbone --allowance 0.1 --end-chamfer 0.9",
        ["sinerack"] = "rack -m 2 -z 4 --profile sine --allowance -0.2 --end-chamfer 0.5",
        ["sprocket"] = "sprocket --chain 08B -z 11 --end-chamfer 1",
    };

    [Fact]
    public void Every_spline_face_and_every_vertex_lies_on_the_true_chamfer() =>
        Dice.Sweep(150, leastShare: 0.3, (dice, tell) =>
        {
            string line = TrueChamfer.Line(dice);
            tell(line);
            if (TrueChamfer.PartOf(line) is not { Teeth: <= 200 } part)
            {
                return false;
            }

            double tolerance = Math.Max(1e-5, part.Module * dice.Scale(1e-4, 0.01));
            tell(Invariant($"{line} --tolerance {tolerance}"));
            var solid = part.ToSolid(tolerance);
            if (solid.Warnings is [var warning])
            {
                Assert.Matches("behind the root|control points", warning.ToString());
                return false;
            }

            var points = SolidPoints.Of(solid);
            Assert.InRange(new TrueChamfer(part, tolerance).Worst(points), 0, tolerance);
            return true;
        });

    [Fact]
    public void FreeCAD_finds_one_valid_solid_on_the_true_surface_with_the_volume_of_the_mesh()
    {
        Dictionary<string, string> lines = new(Parts);
        var seeded = Enumerable
            .Range(1000, 1000)
            .Select(seed => (Name: $"seed{seed}", Line: TrueChamfer.Line(new(seed))))
            .Where(design => TrueChamfer.PartOf(design.Line) is { Teeth: <= 40, Module: > 0.1 });
        foreach (var (name, line) in seeded.Take(16))
        {
            lines.Add(name, line);
        }

        using Sandbox box = new();
        Dictionary<string, (SweptPart Part, double Tolerance)> made = [];
        foreach (var (name, line) in lines)
        {
            var part = TrueChamfer.PartOf(line)!;
            double tolerance = Math.Round(part.Module / 1000, 6);
            var run = box.Run(
                Invariant($"{line} --tolerance {tolerance} -o {name}.step -o {name}.stl")
            );
            if (run.Exit == 0 || Parts.ContainsKey(name))
            {
                Assert.False(run.Error.Contains("end chamfer", StringComparison.Ordinal), line);
                made.Add(name, (part, tolerance));
            }
        }

        var read = Outside.FreeCad(box, "read_faces.py");
        Assert.All(made.Keys, name =>
        {
            var (part, tolerance) = made[name];
            string line = lines[name];
            Assert.Equal(
                (line, 1, true),
                (line, read[$"{name}.solids"], read.At($"{name}.valid").GetBoolean())
            );
            Assert.InRange(read[$"{name}.tolerance"], 0, 1e-4);

            var points = read.At($"{name}.points")
                .EnumerateArray()
                .Select(p => new Vec3(p[0].GetDouble(), p[1].GetDouble(), p[2].GetDouble()));
            Assert.InRange(new TrueChamfer(part, tolerance).Worst(points), 0, tolerance);

            // Two surfaces within a tolerance of each other differ by at most so much volume.
            double volume = Stl.Read(box[$"{name}.stl"]).Volume;
            Assert.Equal(volume, read[$"{name}.volume"], tolerance * read[$"{name}.area"]);
        });

        // The tip and root lands of each tooth, at both ends.
        Assert.Equal(4 * 25, read["spur.surfaces.Cone"]);
        Assert.False(read.At("sprocket.surfaces").TryGetProperty("BSplineSurface", out _));
    }

    [Fact]
    public void A_sharp_rack_is_all_planes_and_loses_the_volume_of_a_prism_along_each_edge()
    {
        const double Chamfer = 0.3;
        const int Teeth = 6;
        using Sandbox box = new();
        string line = $"rack -m 2 -z {Teeth} --tool-radius 0";
        box.Ok($"{line} -o plain.step");
        box.Ok(Invariant($"{line} --end-chamfer {Chamfer} -o chamfered.step"));
        var read = Outside.FreeCad(box, "read_faces.py");

        // What a flank or a land gains at an inner corner, it or its neighbour loses at an outer
        // one.
        double angle = Angles.Radians(20);
        double depth = 2.25 * 2;
        double edge = Teeth * (2 * Math.PI + 2 * depth * (1 / Math.Cos(angle) - Math.Tan(angle)));
        Assert.Equal(
            edge * Chamfer * Chamfer,
            read["plain.volume"] - read["chamfered.volume"],
            1e-6
        );

        // The ends and the back stay whole.
        Assert.Equal(3 * (4 * Teeth + 1) + 5, read["chamfered.surfaces.Plane"]);
        Assert.Single(read.At("chamfered.surfaces").EnumerateObject());
    }

    [Fact]
    public void A_flank_stays_one_face_and_has_one_more_at_each_end()
    {
        int Faces(string flags) =>
            TrueChamfer.PartOf($"gear -m 2 -z 25{flags}")!.ToSolid(0.001).Faces.Count - 2;

        Assert.Equal((6 * 25, 3 * 6 * 25), (Faces(""), Faces(" --end-chamfer 0.4")));
    }

    [Theory]
    [InlineData("gear -m 2 -z 20", 0.0005, "faces under")]
    [InlineData(
        "rack -m 2 -z 4 --tool-radius 0 --pressure-angle 30 --allowance 0.3 --pitch-height 2.6",
        0.5,
        "behind the root"
    )]
    public void A_chamfer_that_cannot_be_made_is_left_out_with_a_warning(
        string line,
        double size,
        string cause
    )
    {
        var solid = TrueChamfer.PartOf(Invariant($"{line} --end-chamfer {size}"))!.ToSolid(0.001);
        var warning = Assert.Single(solid.Warnings);
        Assert.Equal((WarningKind.EndChamferOmitted, size), (warning.Kind, warning.Value));
        Assert.Contains(cause, warning.ToString());
        Assert.Equal(TrueChamfer.PartOf(line)!.ToSolid(0.001).Vertices, solid.Vertices);
    }
}

namespace GearCad.Tests;

/// <summary>Solids that are no gears, put together face by face.</summary>
public class SolidBuilderTests
{
    private static readonly Vec3 Up = new(0, 0, 1);
    private static readonly Vec3 East = new(1, 0, 0);

    [Fact]
    public void FreeCAD_finds_the_volume_of_a_cone_with_a_rounded_top_wherever_it_stands()
    {
        var (builder, top) = OpenTurnedPart();
        builder.AddFace(new PlaneSurface(Frame(5)), Placement.None, true, top);
        var solid = builder.ToSolid();
        Placement tilted = new(new(10, 20, 30), new(1, 1, 1), new(1, -1, 0));
        using Sandbox box = new();
        foreach (var (name, placement) in new[] { ("upright", Placement.None), ("tilted", tilted) })
        {
            using var file = File.Create(box[$"{name}.step"]);
            StepWriter.Write(
                file,
                new SolidAssembly(name, [new(name, new(name, solid), placement)])
            );
        }

        // A frustum, a disc, and a quarter circle about the axis by Pappus's rule.
        double frustum = Math.PI * 4 / 3 * (6 * 6 + 6 * 3 + 3 * 3);
        double round = Math.Tau * (2 + 4 / (3 * Math.PI)) * Math.PI / 4;
        var read = Outside.FreeCad(box, "read_faces.py");
        foreach (string name in new[] { "upright", "tilted" })
        {
            Assert.True(read.At($"{name}.valid").GetBoolean());
            Assert.Equal(frustum + Math.PI * 2 * 2 + round, read[$"{name}.volume"], 1e-6);
            Assert.Equal((2, 2), (read[$"{name}.surfaces.Cone"], read[$"{name}.surfaces.Toroid"]));
        }

        var center = tilted.Apply(new(0, 0, read["upright.center.2"]));
        Vec3 found = new(read["tilted.center.0"], read["tilted.center.1"], read["tilted.center.2"]);
        Assert.InRange((found - center).Length, 0, 1e-6);
    }

    [Fact]
    public void A_shell_that_does_not_close_is_no_solid()
    {
        void AssertFault(string fault, Func<OrientedEdge[], OrientedEdge[][]> lids)
        {
            var (builder, top) = OpenTurnedPart();
            foreach (var loop in lids(top))
            {
                builder.AddFace(new PlaneSurface(Frame(5)), Placement.None, true, loop);
            }

            Assert.Contains(
                fault,
                Assert.Throws<InvalidOperationException>(() => builder.ToSolid()).Message
            );
        }

        AssertFault("lacks a face", _ => []);
        AssertFault("twice the same way", top => [
                [top[1].Reversed(), top[0].Reversed()],
            ]);
        AssertFault("does not follow on", top => [
                [top[0]],
                [top[1]],
            ]);
    }

    private static Placement Frame(double z) => new(z * Up, Up, East);

    // Radius 6 at Z = 0 and 3 at Z = 4, then a round of radius 1. Its two halves share their
    // shapes.
    private static (SolidBuilder Builder, OrientedEdge[] Top) OpenTurnedPart()
    {
        Vec3[] profile = [new(6, 0, 0), new(3, 0, 4), new(2, 0, 5)];
        EdgeCurve[] meridians =
        [
            new LineCurve(profile[1] - profile[0]),
            new CircleCurve(new(new(2, 0, 4), new(0, -1, 0), East), 1),
        ];
        FaceSurface[] surfaces =
        [
            new ConeSurface(new(default, -1 * Up, East), 6, Angles.Degrees(Math.Atan2(3, 4))),
            new TorusSurface(Frame(4), 2, 1),
        ];
        Placement[] halves = [Placement.None, new(PlaneMotion.HalfTurn(default))];

        SolidBuilder builder = new();
        T[] Both<T>(Func<int, T> make) => [make(0), make(1)];

        var vertices = Array.ConvertAll(profile, point =>
            Both(half => builder.AddVertex(halves[half].Apply(point)))
        );
        OrientedEdge Arc(int ring, int half) =>
            builder.AddEdge(
                vertices[ring][half],
                vertices[ring][1 - half],
                new CircleCurve(Frame(profile[ring].Z), profile[ring].X),
                halves[half]
            );

        var rings = profile.Select((_, ring) => Both(half => Arc(ring, half))).ToArray();
        for (int band = 0; band < surfaces.Length; band++)
        {
            var sides = Both(half =>
                builder.AddEdge(
                    vertices[band][half],
                    vertices[band + 1][half],
                    meridians[band],
                    halves[half]
                )
            );
            for (int half = 0; half < 2; half++)
            {
                OrientedEdge[] loop =
                [
                    rings[band][half],
                    sides[1 - half],
                    rings[band + 1][half].Reversed(),
                    sides[half].Reversed(),
                ];
                builder.AddFace(surfaces[band], halves[half], true, loop);
            }
        }

        OrientedEdge[] bottom = [rings[0][1].Reversed(), rings[0][0].Reversed()];
        builder.AddFace(new PlaneSurface(Frame(0)), Placement.None, false, bottom);
        return (builder, rings[^1]);
    }
}

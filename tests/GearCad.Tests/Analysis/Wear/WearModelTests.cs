namespace GearCad.Tests;

/// <summary>The wear model against closed forms, a plain simulation and finer grids.</summary>
public class WearModelTests
{
    private const double Width = 16;
    private const double Roller = 15.88;

    private static readonly SprocketSpec Iso = new(ChainTable.Find("16B")!, 20);
    private static readonly WearDuty Lubricated = new(500, 1200, new DrozdovFriction());
    private static readonly WearDuty Dry = new(500, 300, new ConstantFriction(0.2));

    // 1000 N/mm on a flat, 100 mm from the axis and 5 mm from the pole, under a bush of radius 8
    // mm.
    [Fact]
    public void The_contact_is_that_of_Hertz_and_Drozdov()
    {
        DrozdovFriction friction = new()
        {
            Cap = 0.3,
            Hardness = 300,
            Roughness = 3.2,
            Viscosity = 100,
        };
        WearDuty duty = new(1000, 3000, friction);
        var contact = duty.At(new(new(100, 0), new(1, 0), 1, 0), new(95, 0), new(25.4, 16), 10);
        Assert.Equal(0.5 * Math.PI, contact.SlidingSpeed, 1e-12);
        Assert.Equal(189.8117 * Math.Sqrt(1000.0 / 8), contact.Pressure, 0.001);
        Assert.Equal(0.045 * 1.16555 * 4.75684 / (1.38038 * 1.15547), contact.Friction, 1e-5);
        var shared = duty.At(
            new(new(100, 0), new(1, 0), 1, 0),
            new(100, 0),
            new(25.4, 16) { Strands = 2 },
            10
        );
        Assert.Equal(contact.Pressure / Math.Sqrt(2), shared.Pressure, 1e-9);
        Assert.Equal((0.3, 0), (shared.Friction, shared.FrictionPower));
    }

    [Fact]
    public void Slight_wear_follows_the_friction_power_at_the_tip()
    {
        var sprocket = Sprocket.Generate(Iso);
        var arc = (Arc)sprocket.Tooth.Right.Pieces[1].Curve;
        Vec2 pole = sprocket.Tooth.Right.At(Iso.PitchRadius).Position;
        Vec2 normal = (arc.End - arc.Center).Unit;
        double power = DryPower(arc.End, normal, 1 / arc.Radius, pole);
        Assert.Equal(1, Life(sprocket, Dry, 1e-4) * power / 1e-4, 1e-4);
    }

    // Points moved along their own normals in thousands of explicit steps. Its tip slides down the
    // flank a little, unlike ours.
    [Fact]
    public void A_plain_simulation_wears_the_same_flank_in_the_same_time()
    {
        var sprocket = Sprocket.Generate(Iso);
        var last = new WearModel(sprocket, Width, Dry).History(0.3)[^1];
        var flank = sprocket.Tooth.Right;
        double foot = flank.Working!.Value.Least;
        double arc = flank.Head.Curvature;
        double depth = 0;
        Vec2[] points =
        [
            .. Enumerable
                .Range(-12, 33)
                .Select(i =>
                    flank
                        .At(
                            Iso.PitchRadius
                                + (
                                    i < 0
                                        ? (Iso.PitchRadius - foot) / 12
                                        : sprocket.ToothHeight / 20
                                ) * i
                        )
                        .Position
                ),
        ];
        for (int step = 0; step < 4000; step++)
        {
            Vec2[] old = points;
            points =
            [
                .. old.Select(
                    (point, i) =>
                    {
                        int at = Math.Clamp(i, 1, old.Length - 2);
                        Vec2 before = old[at] - old[at - 1];
                        Vec2 after = old[at + 1] - old[at];
                        double turn = before.AngleTo(after);
                        var normal = (before.Unit + after.Unit).Unit.Rotated((i - at) * turn).Right;
                        double curvature =
                            i == at ? 2 * Math.Sin(turn) / (before + after).Length : arc;
                        return point
                            - last.Exposure
                                / 4000
                                * DryPower(point, normal, curvature, old[12])
                                * normal;
                    }
                ),
            ];
            depth += old[^1].DistanceTo(points[^1]);
        }

        var worn = Boundary.Of(last.Flank.Curves());
        Assert.Equal(0.3, depth, 0.003);
        Assert.InRange(points[1..^1].Max(point => Math.Abs(worn.Signed(point))), 0, 0.003);
    }

    [Theory]
    [InlineData("16B", 20)]
    [InlineData("04B", 9)]
    [InlineData("25", 120)]
    public void Life_changes_by_under_a_hundredth_with_halved_steps_and_doubled_points(
        string chain,
        int teeth
    )
    {
        var spec = Iso with { Chain = ChainTable.Find(chain)!, Teeth = teeth };
        double pitch = spec.Chain.Pitch;
        SprocketForm[] forms =
        [
            new Iso606Form(),
            new Iso606Form { Gap = Iso606Gap.Largest },
            new AnsiB29Form(),
            new EvoluteForm(),
            new EvoluteForm { Variety = -pitch / 5 },
        ];
        foreach (var sprocket in forms.Select(form => Sprocket.Generate(spec with { Form = form })))
        {
            foreach (var duty in new[] { Dry, Lubricated })
            {
                var usual = new WearModel(sprocket, Width, duty).History(0.03 * pitch);
                WearGrid finer = new(2 * WearGrid.Usual.Steps, 2 * WearGrid.Usual.Intervals);
                WearModel model = new(sprocket, Width, duty) { Grid = finer };
                var fine = model.History(0.03 * pitch);
                Assert.Equal(1, usual[^1].Exposure / fine[^1].Exposure, 0.002);
                Assert.Equal(0.03 * pitch, usual[^1].Depth, 1e-10);
                Assert.All(usual.Zip(usual.Skip(1)), pair =>
                    Assert.True(
                        pair.First.Flank.Depths.Zip(pair.Second.Flank.Depths)
                            .All(d => d.Second >= d.First)
                    )
                );
            }
        }
    }

    // With a constant friction, wear goes as the pressure, which goes as the root of the torque.
    [Fact]
    public void Life_falls_as_the_torque_rises()
    {
        var sprocket = Sprocket.Generate(Iso with { Form = new EvoluteForm { Variety = -10 } });
        Assert.Equal(
            0.5,
            Life(sprocket, Dry with { Torque = 2000 }, 0.7) / Life(sprocket, Dry, 0.7),
            1e-9
        );
        double[] lives =
        [
            .. new[] { 10, 100, 101, 1000 }.Select(torque =>
                Life(sprocket, Lubricated with { Torque = torque }, 0.7)
            ),
        ];
        Assert.All(lives.Zip(lives.Skip(1)), pair => Assert.True(pair.Second < pair.First));
    }

    [Fact]
    public void A_sweep_is_the_same_on_any_number_of_cores_and_can_be_stopped()
    {
        var sprocket = Sprocket.Generate(Iso with { Form = new EvoluteForm { Variety = -10 } });
        WearSweeper sweep = new(new(sprocket, Width, Lubricated), 0.5, new(1, null, 1));
        WearSweepSpec values = new()
        {
            Varieties = [-20, -5],
            PressureAngles = [5, 20],
            Pitches = [20, 25.4],
            Teeth = [12, 20],
        };
        static object Figures(WearTrial trial) =>
            (trial.Spec, trial.Width, trial.ToothHeight, trial.Exposure, trial.Fault?.ToString());
        List<double> progress = [];
        var alone = sweep.Run(values, new() { MaxDegreeOfParallelism = 1 }, null);
        var together = sweep.Run(values, new() { MaxDegreeOfParallelism = 8 }, progress.Add);
        Assert.Equal(alone.Trials.Select(Figures), together.Trials.Select(Figures));
        Assert.Equal(Enumerable.Range(1, 16).Select(done => done / 16.0), progress);

        using CancellationTokenSource stop = new();
        Assert.Throws<OperationCanceledException>(() =>
            sweep.Run(values, new() { CancellationToken = stop.Token }, _ => stop.Cancel())
        );
    }

    private static double Life(Sprocket sprocket, WearDuty duty, double limit) =>
        new WearModel(sprocket, Width, duty).History(limit)[^1].Exposure;

    // 189.8117 √MPa is ISO 6336's elasticity factor for steel on steel.
    private static double DryPower(Vec2 point, Vec2 normal, double curvature, Vec2 pole) =>
        0.2
        * 189.8117
        * Math.Sqrt(500_000 / Math.Abs(point.Cross(normal)) / Width * (curvature + 2 / Roller))
        * 10
        * Math.PI
        * point.DistanceTo(pole)
        / 1000;
}

namespace GearCad.Tests;

/// <summary>
/// The simulation of cuts as a C# caller runs it, against the handbook's formulas.
/// </summary>
public class CutSimulationTests
{
    private static readonly Gear Spur = Gear.Generate(new(Rack.Involute(), 2, 30));

    [Fact]
    public void The_usual_hob_leaves_the_handbook_flats_and_feed_marks()
    {
        // It has 12 gashes and a pitch diameter of 59 mm, and feeds 1 mm a turn.
        var cut = CutSimulation.Run(new(Spur));
        double sin = Math.Sin(Math.PI / 9);
        double flats = Math.PI * Math.PI * 2 * sin / (4 * 30 * 12 * 12);
        Assert.Equal(flats, cut.ReferenceFlats!.Value, flats / 500);
        Assert.Equal(sin / (4 * 59), cut.FeedMarks!.OnFlank, 1e-6);
        Assert.Equal([12, 24, 48], cut.Recovery.Select(row => row.CutsPerPitch));
        Assert.Empty(cut.Warnings);
    }

    [Fact]
    public void Along_an_involute_the_flats_grow_with_its_radius_of_curvature()
    {
        var cut = CutSimulation.Run(new(Spur) { Tool = new RackCutterSpec() });
        double halfStep = Math.PI / 30 / 20;
        double baseRadius = 30 * Math.Cos(Math.PI / 9);

        // At the very foot, one of the two cuts is made by the round on the rack's tip.
        Assert.All(Assert.Single(cut.Flanks).AtWorstPhase(10).Skip(1), sample =>
        {
            double rho = Math.Sqrt(Math.Pow(sample.Diameter / 2, 2) - baseRadius * baseRadius);
            Assert.Equal(rho * halfStep * halfStep / 2, sample.Height, sample.Height / 100);
        });
    }

    [Fact]
    public void The_rack_turns_one_step_about_the_gear_from_each_position_to_the_next()
    {
        var space = CutSimulation.Run(new(Spur) { Gashes = 8 }).Space;
        var positions = space.ToolPositions;
        Assert.NotEmpty(positions);
        Assert.All(positions.Zip(positions.Skip(1)), pair =>
            Assert.Equal(Math.Tau / 30 / 8, pair.First.Turn.AngleTo(pair.Second.Turn), 1e-12)
        );
        Assert.Equal(-Math.PI / 30, space.Center.Angle, 1e-12);
    }

    [Fact]
    public void A_shapers_stock_is_held_against_the_finish()
    {
        CutSpec spec = new(Spur) { Tool = new ShaperCutterSpec { Teeth = 20 } };
        Assert.Equal(WarningKind.ShaperStock, Assert.Single(CutSimulation.Run(spec).Warnings).Kind);
        Assert.Empty(CutSimulation.Run(spec with { Finish = 1 }).Warnings);
    }

    [Fact]
    public void Bad_values_are_refused_by_name()
    {
        static string Blamed(CutSpec spec) =>
            Assert.Throws<DesignException>(() => CutSimulation.Run(spec)).Parameter;
        Assert.Equal("kind", Blamed(new(Spur) { Tool = new FormCutterSpec() }));
        Assert.Equal("stock", Blamed(new(Spur) { Tool = new HobSpec { Stock = 0.1 } }));
        Assert.Equal("finish", Blamed(new(Spur) { Finish = double.NaN }));
        Assert.Equal("gashes", Blamed(new(Spur) { Gashes = 0 }));
    }
}

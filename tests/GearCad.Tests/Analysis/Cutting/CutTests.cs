namespace GearCad.Tests;

/// <summary>Flats, and the kinematic method, against closed forms and plain geometry.</summary>
public class CutTests
{
    [Theory]
    [InlineData("involute", false, 0)]
    [InlineData("sine", false, 0)]
    [InlineData("hyperbolic", false, 0)]
    [InlineData("convex-concave", false, 0)]
    [InlineData("involute", false, 30)]
    [InlineData("involute", true, 26)]
    public void The_errors_fall_as_the_second_third_and_fourth_power_of_the_cuts(
        string profile,
        bool ring,
        int shaperTeeth
    )
    {
        var gear = Gear.Generate(
            new Recipe(profile, ring ? 40 : 20, 1).Spec with
            {
                Internal = ring,
                ShaperTeeth = ring ? shaperTeeth : null,
            }
        );
        var tool = shaperTeeth == 0 ? Generating.WithRack(gear) : WithShaper(gear);
        Flat[] flats =
        [
            .. new[] { 24, 48 }.Select(cuts =>
                Worst(tool, tool.Reference + 0.25, tool.Reference + 0.6, cuts)
            ),
        ];
        Assert.Equal(0, flats[0].Refined);
        Assert.Equal(2, Math.Log2(flats[0].Height / flats[1].Height), 0.05);
        Assert.Equal(3, Math.Log2(flats[0].SecondOrder / flats[1].SecondOrder), 0.15);
        Assert.Equal(4, Math.Log2(flats[0].ThirdOrder / flats[1].ThirdOrder), 0.15);
    }

    // A straight edge that has rolled δ past a point of an involute, where its radius is ρ, misses
    // it by ρ(1 − cos δ) + rb(δ − sin δ).
    [Theory]
    [InlineData(6)]
    [InlineData(12)]
    [InlineData(24)]
    public void On_an_involute_the_flats_and_both_errors_have_a_closed_form(int cuts)
    {
        var tool = Generating.WithRack(Gear.Generate(new(Rack.Involute(), 1, 20)));
        double rb = 10 * Math.Cos(Math.PI / 9);
        double step = Math.Tau / 20 / cuts;
        foreach (double radius in new[] { 9.7, 10, 10.5, 10.99 })
        {
            double rho = Math.Sqrt(radius * radius - rb * rb);
            Approach Cut(double d) =>
                new(
                    rho * (1 - Math.Cos(d)) + rb * (d - Math.Sin(d)),
                    rho * Math.Sin(d) + rb * (1 - Math.Cos(d)),
                    rho * Math.Cos(d) + rb * Math.Sin(d),
                    rb * Math.Cos(d) - rho * Math.Sin(d)
                );
            double before = Roots.Between(d => Cut(d).Gap - Cut(d + step).Gap, -step, 0);
            Approach[] both = [Cut(before), Cut(before + step)];
            var flat = Flats.At(tool, tool.Work.Right.At(radius), cuts);
            Assert.Equal(both[0].Gap, flat.Height, 1e-12);
            Assert.Equal(both.Max(cut => Math.Abs(cut.SecondOrder)), flat.SecondOrder, 1e-12);
            Assert.Equal(both.Max(cut => Math.Abs(cut.ThirdOrder)), flat.ThirdOrder, 1e-12);
        }
    }

    [Theory]
    [InlineData("sine", 0)]
    [InlineData("convex-concave", 25)]
    public void The_flats_are_what_the_drawn_positions_leave(string profile, int shaperTeeth)
    {
        var gear = Gear.Generate(new Recipe(profile, 17, 2, 0.1) { Backlash = 0.1 }.Spec);
        var tool =
            shaperTeeth == 0
                ? Generating.WithRack(gear)
                : Generating.WithShaper(gear, PinionCutter.For(gear, shaperTeeth, -0.1));
        var edge = Boundary.Of(tool.Tool.Period().Select(piece => piece.Curve));
        PlaneMotion[] places = [.. tool.Positions(5)];
        Assert.All(Flats.Along(tool, Zone.Flank, 40), point =>
        {
            double stock = places.Min(place =>
                Math.Abs(edge.Signed(place.Inverse.Apply(point.Position)))
            );
            Assert.Equal(stock, Flats.AsCut(tool, point, 5), 2e-6);
            Assert.True(stock <= Flats.At(tool, point, 5).Height + 2e-6);
        });
    }

    [Theory]
    [InlineData("--gashes 12", 12)]
    [InlineData("--gashes 15 --starts 2", 7.5)]
    [InlineData("--kind rack --strokes 30", 30)]
    public void At_the_pitch_circle_the_flats_have_the_handbook_height(string flags, double cuts)
    {
        double expected = Math.PI * Math.PI * 2 * Math.Sin(Math.PI / 9) / (4 * 30 * cuts * cuts);
        Assert.Equal(
            expected,
            Sandbox.Json("cut -m 2 -z 30 " + flags)["flats.reference"],
            expected / 500
        );
    }

    [Theory]
    [InlineData("-m 3 -z 18 --starts 2", "gashes")]
    [InlineData("-m 2 -z 50 --internal --shaper-teeth 20", "strokes")]
    public void The_number_for_a_finish_is_the_least_that_reaches_it(string flags, string counted)
    {
        int needed = (int)Sandbox.Json($"cut {flags} --finish 0.4um")["finish." + counted];
        Assert.InRange(Sandbox.Json($"cut {flags} --{counted} {needed}")["flats.flank"], 0, 0.0004);
        Assert.True(Sandbox.Json($"cut {flags} --{counted} {needed - 1}")["flats.flank"] > 0.0004);
    }

    [Fact]
    public void Feed_marks_have_the_handbook_depth()
    {
        const string Hob = "cut -m 2 -z 30 --helix-angle 25 --hob-diameter 65 --finish 0.002";
        var report = Sandbox.Json(Hob + " --axial-feed 2");
        double spacing = 2 / Math.Cos(Angles.Radians(25));
        Assert.Equal(
            spacing * spacing * Math.Sin(Math.PI / 9) / (4 * 60),
            report["feedMarks.flank"],
            1e-5
        );
        Assert.Equal(spacing * spacing / (4 * 65), report["feedMarks.root"], 1e-5);
        Assert.Equal(
            0.002,
            Sandbox.Json(Invariant($"{Hob} --axial-feed {report["feedMarks.feedForFinish"]}"))[
                "feedMarks.flank"
            ],
            1e-12
        );
    }

    [Fact]
    public void Near_the_base_circle_the_method_falls_back_on_more_cuts()
    {
        var tool = Generating.WithRack(Gear.Generate(new(Rack.Involute(), 1, 17) { Shift = 0.01 }));
        var flat = Flats.At(tool, Flats.Along(tool, Zone.Flank, 50).ElementAt(3), 6);
        Assert.Equal(1, flat.Refined);
        Assert.InRange(flat.ThirdOrder, 0, flat.Height / 10);
    }

    [Theory]
    [InlineData("--gashes 2 --starts 3", "--gashes 3")]
    [InlineData("--strokes 5 --gashes 9", "no effect")]
    [InlineData("--kind shaper --axial-feed 1", "no effect")]
    [InlineData("--internal --kind hob", "--kind shaper")]
    [InlineData("--axial-feed 40", "--axial-feed 29.")]
    public void Bad_settings_are_refused(string flags, string advice)
    {
        using Sandbox box = new();
        Assert.Contains(advice, box.Refused("cut -m 2 -z 60 " + flags));
    }

    private static Generating WithShaper(Gear gear)
    {
        var shaper = gear.Spec.Internal ? PinionCutter.OfRing(gear) : PinionCutter.For(gear, 30, 0);
        return Generating.WithShaper(gear, shaper);
    }

    private static Flat Worst(Generating tool, double from, double to, int cuts) =>
        Flat.Worst(
            Enumerable
                .Range(0, 9)
                .Select(i => Flats.At(tool, tool.Work.Right.At(from + (to - from) * i / 8), cuts))
        );
}

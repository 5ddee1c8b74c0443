namespace GearCad.Tests;

public class FittingTests
{
    public static TheoryData<string, int> Gears =>
        [
            .. Recipe.Profiles.SelectMany(profile =>
                new[] { 6, 8, 12, 20, 100, 200 }.Select(teeth => (profile, teeth))
            ),
        ];

    [Theory]
    [MemberData(nameof(Gears))]
    public void A_module_2_tooth_takes_few_splines(string profile, int teeth)
    {
        var tooth = FirstTooth(profile, teeth, CurveStyle.Splines);
        Assert.InRange(tooth.Length, 3, 6);
        Assert.InRange(tooth.OfType<Spline>().Sum(spline => spline.ControlPoints.Count), 8, 60);
        Assert.All(tooth, segment =>
            Assert.True(segment is Spline or Arc { Center: { X: 0, Y: 0 } })
        );
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void A_module_2_tooth_takes_few_arcs_and_they_are_tangent(string profile, int teeth)
    {
        var tooth = FirstTooth(profile, teeth, CurveStyle.Arcs);
        Assert.InRange(tooth.Length, 6, 40);
        Assert.DoesNotContain(tooth, segment => segment is Spline);

        // Only the two edges of the tip, and the two of an undercut, are corners.
        int corners = tooth
            .Zip(tooth.Skip(1))
            .Count(joint =>
                Math.Abs(joint.First.At(1).Tangent.AngleTo(joint.Second.At(0).Tangent)) > 1e-6
            );
        Assert.InRange(corners, 2, teeth < 17 ? 4 : 2);
    }

    [Theory]
    [InlineData(2, 150)]
    [InlineData(1, 40)]
    [InlineData(0.5, 6)]
    public void Fillet_and_flank_meet_without_a_spike_or_a_gap_at_any_tolerance(
        double module,
        int teeth
    )
    {
        var part = Gear.Generate(new(Rack.Involute(), module, teeth)).ToPart(new(1));
        foreach (
            var (tolerance, style) in new[] { 1e-5, 1e-3, 0.1, 10 }.SelectMany(t =>
                Enum.GetValues<CurveStyle>().Select(style => (t, style))
            )
        )
        {
            var outline = part.Outline(tolerance, style);
            Shapes.AssertSimple(outline);
            Assert.All(outline.Segments, segment =>
                Assert.True(segment.Start.DistanceTo(segment.End) > 0.001)
            );
        }
    }

    [Theory]
    [InlineData(0.0000004, 0.4719105)]
    [InlineData(0.002, null)]
    [InlineData(0, 0.0)]
    [InlineData(0, 0.00001)]
    public void A_speck_of_root_land_or_fillet_is_no_entity_of_its_own(
        double backlash,
        double? toolRadius
    )
    {
        Recipe recipe = new(toolRadius is null ? "sine" : "involute", 20)
        {
            Backlash = backlash,
            ToolRadius = toolRadius,
        };
        var outline = Gear.Generate(recipe.Spec).ToPart(new(1)).Outline(0.0001, CurveStyle.Splines);
        Assert.All(outline.Segments, segment =>
            Assert.True(segment.Start.DistanceTo(segment.End) > 0.001)
        );
        BruteForce.AssertWithin(0.0001, recipe.Measure(), Shapes.FirstTooth(outline, 20));
    }

    private static Segment[] FirstTooth(string profile, int teeth, CurveStyle style)
    {
        Recipe recipe = new(profile, teeth);
        var outline = Gear.Generate(recipe.Spec).ToPart(new(1)).Outline(0.001, style);
        BruteForce.AssertWithin(0.001, recipe.Measure(), Shapes.FirstTooth(outline, teeth, 4));
        return [.. outline.Segments.Take(outline.Segments.Count / teeth)];
    }
}

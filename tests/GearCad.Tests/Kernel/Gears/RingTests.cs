namespace GearCad.Tests;

public class RingTests
{
    public static TheoryData<string, int, int?, double> Rings =>
        [
            .. Recipe.Profiles.SelectMany(profile =>
                new (string, int, int?, double)[]
                {
                    (profile, 60, null, 0),
                    (profile, 36, 31, 0),
                    (profile, 45, 15, -0.2),
                }
            ),
        ];

    /// <summary>
    /// A point's distance out of the ring that its shaper's outline leaves when it is rolled
    /// through every position.
    /// </summary>
    internal static Func<Vec2, double> Measure(Gear ring)
    {
        var spec = ring.Shaper!.Spec;
        var tooth = ring.Shaper.Tooth;
        double distance = ring.Shaper.CenterDistance;
        var pitch = Boundary.Around(tooth, 1e-6 * spec.Module);
        double Shaper(Vec2 point) =>
            pitch.Signed(
                point.Rotated(-tooth.Frame.Pitch * Math.Round(point.Angle / tooth.Frame.Pitch))
            );
        return BruteForce.Shaped(
            Shaper,
            spec.Teeth,
            ring.Spec.Teeth,
            distance,
            tooth.TipRadial,
            ring.TipDiameter / 2
        );
    }

    [Theory]
    [MemberData(nameof(Rings))]
    public void The_outline_is_what_the_shaper_leaves(
        string profile,
        int teeth,
        int? shaperTeeth,
        double shift
    )
    {
        Recipe recipe = new(profile, teeth, 2, shift)
        {
            Backlash = 0.1,
            HelixAngle = teeth == 45 ? 20 : 0,
        };
        var ring = Gear.Generate(recipe.Spec with { Internal = true, ShaperTeeth = shaperTeeth });
        var outline = ring.ToPart(new(10)).Outline(0.001, CurveStyle.Splines);
        Shapes.AssertSimple(outline);
        BruteForce.AssertWithin(0.001, Measure(ring), Shapes.FirstTooth(outline, teeth));

        // The shaper in turn, between its root and its tip round, is what the rack leaves.
        var shaper = recipe with
        {
            Teeth = ring.Shaper!.Spec.Teeth,
            Shift = -shift,
            Backlash = -0.1,
            Addendum = 1.25,
            ToolRadius = recipe.Rack.ToolRadius * 0,
        };
        var flank = ring
            .Shaper.Tooth.Right.Pieces.Where(piece => piece.Zone == Zone.Flank)
            .SelectMany(piece => Shapes.Points(piece.Curve, 10));
        BruteForce.AssertWithin(
            2e-6,
            shaper.Measure(),
            flank.Where(point => point.Length > shaper.RootRadius + 0.2)
        );
    }

    [Theory]
    [InlineData(0, null)]
    [InlineData(-0.3, null)]
    [InlineData(-0.3, 0.1)]
    public void An_involute_ring_has_the_closed_form(double shift, double? shaperShift)
    {
        var ring = Gear.Generate(
            new(Rack.Involute(), 2, 60)
            {
                Internal = true,
                Shift = shift,
                ShaperShift = shaperShift,
            }
        );
        double alpha = Angles.Radians(20);
        double half = (Math.PI / 2 + 2 * shift * Math.Tan(alpha)) / 60;
        foreach (double radius in new[] { ring.TipDiameter / 2, 60, 61.5 })
        {
            double local = Math.Acos(60 * Math.Cos(alpha) / radius);
            Assert.Equal(
                half - (Math.Tan(alpha) - alpha) + (Math.Tan(local) - local),
                ring.Tooth.Right.Across(-radius),
                1e-12
            );
        }

        Assert.Equal(120 - 4 * (1 + shift), ring.TipDiameter, 1e-12);
        Assert.Equal(120 + 4 * (1.25 - shift), ring.RootDiameter, 1e-9);
    }

    [Fact]
    public void Backlash_widens_a_rings_spaces()
    {
        GearSpec spec = new(Rack.Involute(), 2, 50) { Internal = true };
        Assert.Equal(
            Math.PI + 0.25,
            Gear.Generate(spec with { Backlash = 0.5 }).Tooth.Gap(-50),
            1e-10
        );
    }

    [Fact]
    public void Trimmed_tips_are_warned_of()
    {
        Assert.Empty(Sandbox.Json("gear -m 2 -z 60 --internal").Warnings);
        Assert.Contains(
            "trims the tips",
            Sandbox.Json("gear -m 2 -z 60 --internal --shaper-teeth 55").Warnings[0]
        );
        Assert.Contains(
            "trims the tips",
            Sandbox.Json("gear -m 2 -z 60 --internal --shaper-teeth 14").Warnings[0]
        );
    }
}

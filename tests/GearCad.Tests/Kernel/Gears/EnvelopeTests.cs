namespace GearCad.Tests;

/// <summary>Generated teeth against brute-force cutting and closed forms.</summary>
public class EnvelopeTests
{
    private static readonly (int Teeth, double Shift)[] Sizes =
    [
        (6, 0),
        (6, 0.1),
        (8, -0.2),
        (10, 0.4),
        (20, 0),
        (20, -0.5),
        (41, 0.5),
        (200, -0.3),
    ];

    public static TheoryData<string, int, double> Gears =>
        [
            .. Recipe.Profiles.SelectMany(profile =>
                Sizes.Select(size => (profile, size.Teeth, size.Shift))
            ),
        ];

    [Theory]
    [MemberData(nameof(Gears))]
    public void The_exact_tooth_is_what_the_rack_leaves(string profile, int teeth, double shift)
    {
        Recipe recipe = new(profile, teeth, 1, shift)
        {
            Backlash = teeth == 41 ? 0.1 : 0,
            HelixAngle = teeth == 200 ? 30 : 0,
        };
        var points = Gear.Generate(recipe.Spec)
            .Tooth.Period()
            .SelectMany(piece => Shapes.Points(piece.Curve, 12));

        // The model's rack is a polygon, true to about 5e-7 modules.
        BruteForce.AssertWithin(1e-6, recipe.Measure(), points);
    }

    [Theory]
    [InlineData(14.5, 40, 0, 0)]
    [InlineData(20, 12, 0.5, 0)]
    [InlineData(30, 40, -0.2, 0)]
    [InlineData(20, 25, 0.3, 35)]
    public void A_straight_rack_cuts_the_involute(
        double angle,
        int teeth,
        double shift,
        double helix
    )
    {
        Recipe recipe = new("involute", teeth, 3, shift)
        {
            PressureAngle = angle,
            HelixAngle = helix,
        };
        var gear = Gear.Generate(recipe.Spec);
        double normal = Angles.Radians(angle);
        double alpha = Math.Atan(Math.Tan(normal) / Math.Cos(Angles.Radians(helix)));
        double baseRadius = recipe.Radius * Math.Cos(alpha);
        Assert.Equal(2 * baseRadius, gear.BaseDiameter!.Value, 1e-12);
        foreach (
            double radius in new[] { gear.FormDiameter / 2 + 0.01, recipe.Radius, recipe.TipRadius }
        )
        {
            double local = Math.Acos(baseRadius / radius);
            double half =
                (Math.PI / 2 + 2 * shift * Math.Tan(normal)) / teeth
                + Math.Tan(alpha)
                - alpha
                - Math.Tan(local)
                + local;
            Assert.Equal(half, gear.Tooth.Right.Across(radius), 1e-13);
            Assert.Equal(
                baseRadius * Math.Tan(local),
                1 / gear.Tooth.Right.At(radius).Curvature,
                1e-9
            );
        }

        // The flank begins where the rack's straight part ends.
        double depth =
            3 * (1.25 - gear.Spec.Rack.ToolRadius!.Value * (1 - Math.Sin(normal)) - shift);
        Assert.Equal(
            2 * new Vec2(recipe.Radius - depth, depth / Math.Tan(alpha)).Length,
            gear.FormDiameter,
            1e-9
        );
    }

    [Fact]
    public void A_cycloid_rack_cuts_the_epicycloid_and_the_hypocycloid()
    {
        const double Pitch = 10;
        const double Rolling = 3;
        var flank = Gear.Generate(new(Rack.Cycloid(Rolling), 1, 20)).Tooth.Right;
        foreach (double roll in new[] { -0.15, -0.05, 0.05, 0.2 })
        {
            double signed = Math.CopySign(Rolling, roll);
            var point =
                Vec2.Polar(Pitch + signed, roll)
                - Vec2.Polar(signed, roll * (Pitch + signed) / signed);
            Assert.Equal(Math.PI / 40 - point.Angle, flank.Across(point.Length), 1e-9);
        }
    }

    [Theory]
    [InlineData(8)]
    [InlineData(10)]
    [InlineData(17)]
    [InlineData(18)]
    public void The_automatic_shift_is_the_closed_form(int teeth)
    {
        double sin = Math.Sin(Angles.Radians(20));
        double least = 1.25 - 0.38 * (1 - sin) - teeth * sin * sin / 2;
        var result = Sandbox.Json($"gear -m 2 -z {teeth} -x auto");
        Assert.Equal(Math.Max(0, least), result["shift"], 1e-7);
        Assert.False(result.At("undercut").GetBoolean());
        Assert.True(
            Gear.Generate(new(Rack.Involute(), 2, teeth) { Shift = least - 1e-6 }).Undercut
        );
    }

    [Theory]
    [InlineData(1e-2)]
    [InlineData(1e-4)]
    [InlineData(1e-6)]
    [InlineData(1e-9)]
    [InlineData(0)]
    public void Just_past_the_undercut_limit_the_tooth_is_clean(double past)
    {
        Recipe recipe = new(
            "involute",
            10,
            2,
            Hobbing.LeastShift(new(Rack.Involute(), 2, 10)) - past
        );
        var outline = Gear.Generate(recipe.Spec).ToPart(new(1)).Outline(0.0001, CurveStyle.Splines);
        Shapes.AssertSimple(outline);
        Assert.InRange(outline.Segments.Count, 40, 60);
        BruteForce.AssertWithin(0.0001, recipe.Measure(), Shapes.FirstTooth(outline, 10));
    }

    [Theory]
    [MemberData(nameof(Gears))]
    public void Speed_and_turn_are_the_derivatives_of_the_points(
        string profile,
        int teeth,
        double shift
    )
    {
        const double H = 1e-5;
        var spec = new Recipe(profile, teeth, 1, shift) { HelixAngle = 20 }.Spec;
        foreach (
            var gear in new[] { spec, spec with { Teeth = teeth + 40, Internal = true } }.Select(
                Gear.Generate
            )
        )
        {
            foreach (var curve in gear.Tooth.Right.Pieces.Select(piece => piece.Curve))
            {
                CurvePoint before = curve.At(0.6 - H);
                CurvePoint here = curve.At(0.6);
                CurvePoint after = curve.At(0.6 + H);
                Assert.Equal(
                    0,
                    ((after.Position - before.Position) / (2 * H)).DistanceTo(
                        here.Speed * here.Tangent
                    ),
                    1e-6
                );
                Assert.Equal(before.Tangent.AngleTo(after.Tangent) / (2 * H), here.Turn, 1e-6);
            }
        }
    }
}

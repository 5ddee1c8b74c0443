namespace GearCad.Tests;

/// <summary>
/// A chain of rigid links, wound on to the fitted contour and measured against it by search alone.
/// </summary>
public class ChainWrapTests
{
    private const double Tolerance = 1e-4;

    public static TheoryData<string> Chains =>
        [
            .. ChainTable
                .Sizes.DistinctBy(chain => (chain.Pitch, chain.RollerDiameter))
                .Select(chain => chain.Name!),
        ];

    [Theory]
    [MemberData(nameof(Chains))]
    public void Every_chain_wraps_a_simple_contour_from_9_to_120_teeth(string name)
    {
        for (int teeth = 9; teeth <= 120; teeth++)
        {
            SprocketSpec spec = new(ChainTable.Find(name)!, teeth);
            SprocketForm[] forms =
            [
                new Iso606Form(),
                new Iso606Form { Gap = Iso606Gap.Smallest },
                new Iso606Form { Gap = Iso606Gap.Largest },
                new AnsiB29Form(),
                new EvoluteForm(),
            ];
            foreach (var form in forms)
            {
                var sprocket = Sprocket.Generate(spec with { Form = form });
                var outline = sprocket.ToPart(new(1)).Outline(Tolerance, CurveStyle.Splines);
                Shapes.AssertSimple(outline);
                Assert.True(
                    Overlap(outline, spec) <= Tolerance + 5e-5 * spec.Chain.RollerDiameter,
                    $"{teeth} teeth, {form}"
                );
                Assert.False(form is EvoluteForm && sprocket.IsLow, $"{teeth} teeth, {form}");
            }
        }
    }

    [Fact]
    public void The_check_and_the_simulation_agree_on_a_flank_that_is_in_the_way()
    {
        SprocketSpec spec = new(ChainTable.Find("16B")!, 5)
        {
            Form = new Iso606Form { Gap = Iso606Gap.Smallest },
        };
        var frame = ToothFrame.External(spec.Teeth, spec.PitchRadius);
        var whole = Flank.Of(frame, spec.Form.Flank(spec));
        var flank = whole.Between(whole.Bottom, spec.Form.UsualTipDiameter(spec) / 2);
        var outline = new WheelPart(
            Tooth.Of(frame, flank, flank)!,
            spec.Teeth,
            8,
            0,
            new(1)
        ).Outline(Tolerance, CurveStyle.Splines);
        double overlap = Overlap(outline, spec, 2000);
        Assert.True(overlap > 0.5);
        Assert.Equal(
            overlap,
            -flank.Pieces.Min(piece => RollerPath.Clearance(spec, piece.Curve)),
            1e-3
        );
        Assert.Contains(
            "would cut",
            Assert.Throws<DesignException>(() => Sprocket.Generate(spec)).Message
        );
    }

    // How deep a roller gets into the metal: all round the wrap, and while a straight strand folds
    // down about the last seated one.
    private static double Overlap(Contour outline, SprocketSpec spec, int steps = 24)
    {
        double pitch = spec.Chain.Pitch;
        double step = Math.Tau / spec.Teeth;
        var tooth = Boundary.Of(outline.Segments.Take(outline.Segments.Count / spec.Teeth), 64);
        double Depth(Vec2 roller) =>
            spec.Chain.RollerDiameter / 2
            - tooth.Signed(roller.Rotated(-step * Math.Round(roller.Angle / step)));
        Vec2 first = Vec2.Polar(pitch / 2 / Math.Sin(step / 2), -step / 2);
        Vec2 roller = first;
        Vec2 link = new(0, pitch);
        double deepest = double.NegativeInfinity;
        for (int i = 0; i <= steps; i++)
        {
            var lifted = link.Rotated(-Math.PI / 2 * i * i / (steps * steps));
            deepest = Math.Max(deepest, Math.Max(Depth(first + lifted), Depth(first + 2 * lifted)));
        }

        for (int i = 0; i < spec.Teeth; i++)
        {
            (roller, link) = (roller + link, link.Rotated(step));
            deepest = Math.Max(deepest, Depth(roller));
        }

        Assert.InRange(roller.DistanceTo(first), 0, 1e-9);
        Assert.InRange(Depth(first), -0.0025 * spec.Chain.RollerDiameter - 0.0382, double.MaxValue);
        return deepest;
    }
}

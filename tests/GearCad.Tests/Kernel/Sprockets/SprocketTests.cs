namespace GearCad.Tests;

/// <summary>Sprockets through the public API, against the formulas of ISO 606.</summary>
public class SprocketTests
{
    private const double Pitch = 25.4;
    private const double Roller = 15.88;

    private static readonly SprocketSpec Spec = new(ChainTable.Find("16B")!, 20);
    private static readonly double PitchDiameter = Pitch / Math.Sin(Math.PI / 20);

    [Fact]
    public void The_usual_sprocket_has_the_mean_ISO_gap_and_no_warning()
    {
        var sprocket = Sprocket.Generate(Spec);
        Assert.Equal(PitchDiameter, sprocket.PitchDiameter, 1e-9);
        Assert.Equal(PitchDiameter - Roller, sprocket.RootDiameter, 1e-9);
        Assert.Equal(130 - 90.0 / 20, sprocket.SeatAngle, 1e-9);
        Assert.Equal(Roller * (0.12 * 22 + 0.008 * 580) / 2, sprocket.FlankRadius!.Value, 1e-9);
        Assert.Equal(0.95 * 17.02, sprocket.UsualWidth!.Value, 1e-9);
        Assert.Null(sprocket.Variety);
        Assert.Empty(sprocket.WarningsWith(new(sprocket.UsualWidth.Value)));
    }

    [Theory]
    [InlineData(3.0, WarningKind.LowTooth, (Pitch * (1 - 1.6 / 20) - Roller) / 2)]
    [InlineData(8.2, WarningKind.HighTooth, (1.25 * Pitch - Roller) / 2)]
    public void A_height_outside_the_standard_is_warned_of(
        double height,
        WarningKind kind,
        double limit
    )
    {
        var spec = Spec with
        {
            Form = new Iso606Form { Gap = Iso606Gap.Smallest },
            TipDiameter = PitchDiameter + 2 * height,
        };
        var warning = Assert.Single(Sprocket.Generate(spec).Warnings);
        Assert.Equal(kind, warning.Kind);
        Assert.Equal(height, warning.Value!.Value, 1e-9);
        Assert.Equal(limit, warning.Limit!.Value, 1e-9);
    }

    [Fact]
    public void A_body_adds_the_warnings_of_its_width_its_hub_and_the_strands()
    {
        var sprocket = Sprocket.Generate(Spec with { Chain = ChainTable.Find("16B-2")! });
        var warnings = sprocket.WarningsWith(new(18) { HubDiameter = 140 });
        double largestHub = Pitch / Math.Tan(Math.PI / 20) - 1.04 * 21.08 - 0.76;
        Assert.Empty(sprocket.Warnings);
        Assert.Equal(
            [WarningKind.TeethTooWide, WarningKind.HubTooLarge, WarningKind.OneRowOfSeveral],
            warnings.Select(warning => warning.Kind)
        );
        Assert.Equal([18, 140, 2], warnings.Select(warning => warning.Value));
        Assert.Equal(17.02, warnings[0].Limit);
        Assert.Equal(largestHub, warnings[1].Limit!.Value, 1e-9);
    }

    [Fact]
    public void A_chain_without_a_name_or_a_spacing_is_still_warned_of_in_a_whole_sentence()
    {
        var sprocket = Sprocket.Generate(new(new(Pitch, Roller) { Strands = 4 }, 20));
        Assert.Equal(
            "The part is one row of teeth. The chain needs 4 such rows, in line.",
            Assert.Single(sprocket.WarningsWith(new(10))).ToString()
        );
    }

    [Fact]
    public void A_value_that_is_out_of_range_or_not_a_number_is_refused_by_name()
    {
        static string Blamed(SprocketSpec spec) =>
            Assert.Throws<DesignException>(() => Sprocket.Generate(spec)).Parameter;
        const double NaN = double.NaN;
        var evolute = Spec with { Form = new EvoluteForm() };
        Assert.Equal("pitch", Blamed(evolute with { Chain = new(NaN, Roller) }));
        Assert.Equal("roller-diameter", Blamed(Spec with { Chain = new(Pitch, NaN) }));
        Assert.Equal("strands", Blamed(Spec with { Chain = Spec.Chain with { Strands = 0 } }));
        Assert.Equal("teeth", Blamed(evolute with { Teeth = 0 }));
        Assert.Equal("tip-diameter", Blamed(Spec with { TipDiameter = NaN }));
        Assert.Equal("gap", Blamed(Spec with { Form = new Iso606Form { Gap = (Iso606Gap)7 } }));
        Assert.Equal("variety", Blamed(Spec with { Form = new EvoluteForm { Variety = NaN } }));
        Assert.Equal("friction", Blamed(Spec with { Form = new EvoluteForm { Friction = NaN } }));
    }

    [Fact]
    public void Every_listed_name_finds_a_chain()
    {
        Assert.All(ChainTable.Names, name => Assert.NotNull(ChainTable.Find(name)));
        Assert.Null(ChainTable.Find("17B"));
    }
}

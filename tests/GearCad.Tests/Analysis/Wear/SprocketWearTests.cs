namespace GearCad.Tests;

/// <summary>Wear through the public API.</summary>
public class SprocketWearTests
{
    private static readonly SprocketSpec Iso = new(ChainTable.Find("16B")!, 20);
    private static readonly SprocketWearSpec Spec = new(Sprocket.Generate(Iso), 500, 1200);

    [Fact]
    public void The_standard_tooth_lasts_one_life_and_has_no_hours_without_a_coefficient()
    {
        var wear = Simulate(Spec);
        Assert.Equal(0.03 * 25.4, wear.Limit, 1e-12);
        Assert.Equal(wear.Limit, wear.Life.Steps[^1].Depth, 1e-9);
        Assert.Equal(1, wear.Life.Relative);
        Assert.Null(wear.Life.Hours);
        Assert.Null(wear.Sweep);
        Assert.Empty(wear.Warnings);
    }

    // Slight wear is the coefficient × the millions of revolutions × the friction power.
    [Fact]
    public void The_coefficient_has_the_unit_that_it_is_said_to_have()
    {
        var life = Simulate(Spec with { Limit = 0.001, Coefficient = 1e-5 }).Life;
        double power = life.Contacts.Max(contact => contact.FrictionPower);
        double revolutions = 1e6 * 0.001 / (1e-5 * power);
        Assert.Equal(1, life.Revolutions!.Value / revolutions, 0.001);
        Assert.Equal(1, life.Hours!.Value * 60 * 1200 / revolutions, 0.001);
    }

    [Fact]
    public void The_worn_profile_stays_on_the_pitch_circle_and_recedes_by_the_limit_at_the_tip()
    {
        var life = Simulate(Spec with { Limit = 0.1 }).Life;
        double pitchRadius = 12.7 / Math.Sin(Math.PI / 20);
        var pole = life.Steps[0].Points.MinBy(point => Math.Abs(point.Length - pitchRadius));
        var worn = life.StepNearest(1).Profile;
        Assert.Equal(pitchRadius, pole.Length, 1e-9);
        Assert.InRange(worn.Sample(0.01).Min(point => point.Position.DistanceTo(pole)), 0, 1e-9);
        Assert.Equal(0.1, worn.End.DistanceTo(life.StepNearest(0).Profile.End), 0.001);
    }

    [Fact]
    public void Capped_friction_is_warned_of_only_where_a_value_was_set_in_vain()
    {
        var slow = Spec with { Speed = 10 };
        Assert.Empty(Simulate(slow).Warnings);

        var oiled = slow with
        {
            Friction = new DrozdovFriction { Cap = 0.25, Viscosity = 50 },
        };
        var warning = Assert.Single(Simulate(oiled).Warnings);
        Assert.Equal(WarningKind.FrictionCapped, warning.Kind);
        Assert.Equal(0.25, warning.Value);
    }

    [Fact]
    public void The_warnings_of_the_teeth_come_before_those_of_their_wear()
    {
        var tall = Sprocket.Generate(Iso with { TipDiameter = 177 });
        var wear = Simulate(Spec with { Sprocket = tall, Width = 18, Limit = 1.7 });
        Assert.Equal(
            [WarningKind.TeethTooWide, WarningKind.WornToPoint],
            wear.Warnings.Select(warning => warning.Kind)
        );
    }

    // Halving every length halves the limit and the sliding speed. The force doubles, and the
    // width and the radii halve, so the pressure rises by √8.
    [Fact]
    public void A_sweep_of_the_pitch_follows_the_law_of_similarity()
    {
        var spec = Spec with
        {
            Sprocket = Sprocket.Generate(Iso with { Form = new EvoluteForm() }),
            Friction = new ConstantFriction(0.2),
            Sweep = new() { Pitches = [12.7, 25.4] },
        };
        var ranking = Simulate(spec).Sweep!.Ranking;
        Assert.Equal([25.4, 12.7], ranking.Select(trial => trial.Spec.Chain.Pitch));
        double? ratio = ranking[0].RelativeLife / ranking[1].RelativeLife;
        Assert.Equal(Math.Sqrt(8), ratio!.Value, 1e-6);
    }

    [Fact]
    public void A_value_that_is_out_of_range_or_without_effect_is_refused_by_name()
    {
        static string Blamed(SprocketWearSpec spec) =>
            Assert.Throws<DesignException>(() => Simulate(spec)).Parameter;
        const double NaN = double.NaN;
        var ofUnknownWidth = Sprocket.Generate(new(new(25.4, 15.88), 20));
        var measured = Spec with { Measurement = new(0.1, 100) };
        Assert.Equal("torque", Blamed(Spec with { Torque = NaN }));
        Assert.Equal("width", Blamed(Spec with { Sprocket = ofUnknownWidth }));
        Assert.Equal("wear-limit", Blamed(Spec with { Limit = NaN }));
        Assert.Equal("sliding-friction", Blamed(Spec with { Friction = new ConstantFriction(0) }));
        Assert.Equal("measured-hours", Blamed(Spec with { Measurement = new(0.1, 0) }));
        Assert.Equal("wear-coefficient", Blamed(measured with { Coefficient = 1 }));
        Assert.Equal("sweep-pitch", Blamed(Spec with { Sweep = new() { Pitches = [NaN] } }));
        Assert.Equal("sweep-variety", Blamed(Spec with { Sweep = new() { Varieties = [-5] } }));
    }

    private static SprocketWear Simulate(SprocketWearSpec spec) =>
        SprocketWear.Simulate(spec, cancellation: TestContext.Current.CancellationToken);
}

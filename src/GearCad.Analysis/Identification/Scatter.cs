namespace GearCad.Analysis;

/// <summary>
/// How far readings on real gears stray from the nominal one: a standard deviation for each side,
/// in mm. Wear, backlash and tolerances take metal away, so most readings stray farther below.
/// </summary>
internal readonly record struct Scatter(double Below, double Above)
{
    // What a sound gear lacks across its tips or over a span: a share of the module, and a part
    // in mm that fine teeth lack as well. A worn gear lacks several times as much.
    private const double LossShare = 0.04;
    private const double LeastLoss = 0.015;
    private const double WornLosses = 3;

    // The rest are in modules. A cutter is fed deeper to make backlash, and jaws seldom reach the
    // very bottom of a space.
    private const double DeeperRoot = 0.07;
    private const double ShallowerRoot = 0.04;
    private const double Shortening = 0.4;
    private const double BasePitchError = 0.003;

    // Housings are bored wide rather than tight.
    private const double TighterCenters = 0.01;
    private const double WiderCenters = 0.04;

    /// <param name="what">The measurement.</param>
    /// <param name="gear">The gear that it is taken from.</param>
    /// <param name="condition">The state of that gear.</param>
    /// <param name="accuracy">The instrument's, which is two standard deviations.</param>
    public static Scatter Of(
        Measurement what,
        in NominalGear gear,
        Condition condition,
        double accuracy
    )
    {
        double module = gear.Module;
        double loss =
            (LossShare * module + LeastLoss) * (condition.HasFlag(Condition.Worn) ? WornLosses : 1);
        double tipLoss =
            loss + (condition.HasFlag(Condition.TipsShortened) ? Shortening * module : 0);
        Scatter own = what.Kind switch
        {
            MeasurementKind.Span => new(loss, 0),
            MeasurementKind.SpanDifference => new(BasePitchError * module, BasePitchError * module),
            MeasurementKind.RootDiameter => new(DeeperRoot * module, ShallowerRoot * module),
            MeasurementKind.CenterDistance => new(TighterCenters * module, WiderCenters * module),
            _ => new(tipLoss, gear.Rocking(what) / 2),
        };

        // These two are each worked out from two readings.
        bool isDerived =
            what.Kind is MeasurementKind.SpanDifference or MeasurementKind.CenterDistance;
        double instrument = accuracy / 2 * (isDerived ? Math.Sqrt(2) : 1);
        return new(new Vec2(own.Below, instrument).Length, new Vec2(own.Above, instrument).Length);
    }

    /// <summary>The standard deviation on the side of a reading that is off by so much.</summary>
    public double Toward(double deviation) => deviation < 0 ? Below : Above;
}

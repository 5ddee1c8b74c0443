namespace GearCad.Commands;

/// <summary>A sprocket's wear, for the drawings, the charts and the studio.</summary>
/// <param name="wear">The library's result.</param>
/// <param name="axes">What was swept.</param>
public sealed class WearOutcome(SprocketWear wear, IReadOnlyList<SweepAxis> axes) : Outcome
{
    public SprocketWear Wear => wear;

    public override IEnumerable<Figure> Figures() =>
        [WearDrawings.Quarters(wear.Life), .. WearCharts.Of(wear, axes)];

    public override IEnumerable<Figure> StressFigures() =>
        ElasticReport.Maps(("sprocket", wear.Root));
}

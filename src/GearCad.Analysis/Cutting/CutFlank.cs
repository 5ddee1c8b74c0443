namespace GearCad.Analysis;

/// <summary>
/// One working flank of a <see cref="CutSimulation"/>, to be sampled from the root up.
/// </summary>
public sealed class CutFlank
{
    private readonly Generating side;
    private readonly double cutsPerPitch;

    internal CutFlank(Generating side, double cutsPerPitch)
    {
        this.side = side;
        this.cutsPerPitch = cutsPerPitch;
    }

    /// <summary>The stock when one cut falls in the middle of the tooth space.</summary>
    /// <param name="intervals">The steps along each smooth curve of the flank.</param>
    public IReadOnlyList<StockSample> AsCut(int intervals)
    {
        StockSample Sample(CurvePoint point) =>
            new()
            {
                Diameter = 2 * point.Position.Length,
                Stock = Flats.AsCut(side, point, cutsPerPitch),
            };
        return [.. Points(intervals).Select(Sample)];
    }

    /// <summary>The flats and the errors of the recovery, each at its own worst phase.</summary>
    /// <param name="intervals">The steps along each smooth curve of the flank.</param>
    public IReadOnlyList<FlatSample> AtWorstPhase(int intervals)
    {
        FlatSample Sample(CurvePoint point)
        {
            var flat = Flats.At(side, point, cutsPerPitch);
            return new()
            {
                Diameter = 2 * point.Position.Length,
                Height = flat.Height,
                SecondOrder = flat.SecondOrder,
                ThirdOrder = flat.ThirdOrder,
            };
        }

        return [.. Points(intervals).Select(Sample)];
    }

    private IEnumerable<CurvePoint> Points(int intervals)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(intervals);
        return Flats.Along(side, Zone.Flank, intervals);
    }
}

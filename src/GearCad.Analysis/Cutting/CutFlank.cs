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

    /// <summary>
    /// The recovered envelope, as a right flank, in points whose chords follow it within a
    /// tolerance.
    /// </summary>
    internal IEnumerable<Vec2> Recover(double tolerance)
    {
        var flank = side.Work.Right.Pieces.Where(piece => piece.Zone == Zone.Flank);
        int intervals = flank
            .Select(piece => Fitter.Stations(piece.Curve, tolerance, new ChordModel()))
            .SelectMany(stations => stations.Zip(stations.Skip(1), (from, to) => 1 / (to - from)))
            .Select(count => (int)Math.Ceiling(count))
            .Append(1)
            .Max();
        return Points(intervals).Select(point => Flats.Recover(side, point, cutsPerPitch));
    }

    private IEnumerable<CurvePoint> Points(int intervals)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(intervals);
        return Flats.Along(side, Zone.Flank, intervals);
    }
}

namespace GearCad.Kernel;

/// <summary>Cuts a gear with a rack, and measures given flanks against it, in mm.</summary>
internal sealed class TrialCut
{
    // A flank is measured at about this many points, and no curve of it in fewer steps than this.
    private const int FlankSteps = 160;
    private const int LeastCurveSteps = 4;

    private readonly Tooth cut;
    private readonly double negligibleStock;
    private readonly List<UncutStretch> uncut = [];

    /// <param name="spec">The gear, with the rack to try.</param>
    /// <param name="right">The given right flank, on the tooth on +X.</param>
    /// <param name="left">The left one, reflected; null if the rack is symmetric.</param>
    /// <param name="negligibleStock">Less than this is not listed.</param>
    /// <exception cref="InvalidDataException">The rack leaves no tooth.</exception>
    public TrialCut(GearSpec spec, List<ICurve> right, List<ICurve>? left, double negligibleStock)
    {
        Spec = spec;
        this.negligibleStock = negligibleStock;
        cut = Hobbing.Cut(spec, spec.TipRadius, side => side.Pieces)
            ?? throw new InvalidDataException("no rack leaves a tooth of this shape standing");
        if (left is null)
        {
            Measure(right, cut.Right, UncutSide.Both);
        }
        else
        {
            Measure(right, cut.Right, UncutSide.Right);
            Measure(left, cut.Left, UncutSide.Left);
        }
    }

    public GearSpec Spec { get; }

    /// <summary>The greatest distance of the given flanks from the tooth that was cut.</summary>
    public double Deviation { get; private set; }

    public IReadOnlyList<UncutStretch> Uncut => uncut.AsReadOnly();

    private static IEnumerable<Vec2> MeasuredPoints(List<ICurve> flank)
    {
        double length = flank.Sum(curve => curve.RoughLength());
        int Steps(ICurve curve) =>
            LeastCurveSteps + (int)(FlankSteps * curve.RoughLength() / length);
        return flank.SelectMany(curve => RackPath.Samples([curve], Steps(curve)));
    }

    private void Measure(List<ICurve> given, Flank made, UncutSide side)
    {
        var pieces = cut.RootHalf(made).Concat(made.Pieces).Concat(cut.TipHalf(made));
        ICurve[] surface = [.. pieces.Select(piece => piece.Curve)];
        bool inStretch = false;
        foreach (var point in MeasuredPoints(given))
        {
            double stock = PointFit.Distance(surface, point);
            Deviation = Math.Max(Deviation, stock);
            bool isUncut = stock > negligibleStock;
            if (isUncut && !inStretch)
            {
                uncut.Add(new() { Side = side, FromDiameter = 2 * point.Length });
            }

            if (isUncut)
            {
                double most = Math.Max(uncut[^1].Stock, stock);
                uncut[^1] = uncut[^1] with { ToDiameter = 2 * point.Length, Stock = most };
            }

            inStretch = isUncut;
        }
    }
}

namespace GearCad.Kernel;

/// <summary>
/// What a round cutter cannot reach on a part, in mm. One that would spoil the part is refused, and
/// a lesser fault is told.
/// </summary>
internal sealed class CutterReach
{
    // The search for the largest cutter ends at this share of it, which settles three digits.
    private const double SearchPrecision = 5e-4;
    private const int Digits = 3;

    // Ends a search in which no cutter fits, and the decimals that its answer may then have.
    private const int MostHalvings = 40;
    private const int MostDecimals = 9;

    // The cutter's path is gauged this many times finer than the tolerance.
    private const double GaugeFineness = 20;

    private readonly SweptPart part;
    private readonly MachiningSpec spec;

    public CutterReach(SweptPart part, MachiningSpec spec)
    {
        this.part = part;
        this.spec = spec;
        var onTeeth = StockOnTeeth(spec.CutterDiameter);
        RootStock = BeyondTolerance(onTeeth.Most);
        LargestCutter = RootStock > 0 && spec.FindsLargestCutter ? FindLargestCutter() : null;
        CheckTeeth(onTeeth);
        CornerStock = BeyondTolerance(part.Holes.Select(StockInCorners).DefaultIfEmpty().Max());
    }

    /// <inheritdoc cref="MachiningPlan.RootStock"/>
    public double RootStock { get; }

    /// <inheritdoc cref="MachiningPlan.LargestCutter"/>
    public double? LargestCutter { get; }

    /// <inheritdoc cref="MachiningPlan.CornerStock"/>
    public double CornerStock { get; }

    public IEnumerable<DesignWarning> Warnings()
    {
        if (RootStock > 0)
        {
            var advice = IfFound(
                $" The largest that leaves none is {LargestCutter:most 0.######} mm."
            );
            yield return Warning(
                WarningKind.RootStock,
                RootStock,
                $"The cutter leaves {RootStock:0.####} mm of stock "
                    + $"in the roots of the {spec.PartName}.{advice}"
            );
        }

        if (CornerStock > 0)
        {
            yield return Warning(
                WarningKind.CornerStock,
                CornerStock,
                $"The cutter rounds the corners in the bore of the {spec.PartName}, "
                    + $"and leaves {CornerStock:0.####} mm of stock in them."
            );
        }
    }

    public IEnumerable<SetupNote> Notes()
    {
        if (RootStock > 0)
        {
            var advice = IfFound($", none with a cutter of {LargestCutter:most 0.######} mm");
            yield return new("Stock in the roots", $"{RootStock:0.####} mm{advice}");
        }

        if (CornerStock > 0)
        {
            yield return new("Stock in the corners of the bore", $"{CornerStock:0.####} mm");
        }
    }

    private DesignWarning Warning(WarningKind kind, double stock, Sentence sentence) =>
        new(kind, sentence)
        {
            Part = spec.PartName,
            Value = stock,
            Limit = spec.Tolerance,
            Parameters = kind == WarningKind.RootStock ? ["cutter-diameter"] : [],
            Near = kind == WarningKind.RootStock ? LargestCutter : null,
        };

    private Sentence? IfFound(Sentence advice) => LargestCutter is null ? null : advice;

    private double BeyondTolerance(double stock) => stock > spec.Tolerance ? stock : 0;

    private void CheckTeeth(StockLeft stock)
    {
        if (stock.OnFlank > spec.Tolerance)
        {
            double widestGap = part.Tooth.Gap(part.Tooth.TipRadial);
            var advice = IfFound(
                $"; the largest cutter that leaves none is {LargestCutter:most 0.######} mm"
            );
            throw new DesignException(
                "cutter-diameter",
                $"it leaves {stock.Most:0.####} mm of stock, "
                    + $"which reaches the working flank{advice}"
            )
            {
                Near = Math.Min(spec.CutterDiameter, widestGap),
            };
        }

        if (stock.Gouge > spec.Tolerance)
        {
            throw new DesignException(
                "cutter-diameter",
                $"no path was found on which this cutter stays out of the teeth"
            );
        }
    }

    // A cutter that does not enter the gaps leaves the teeth's whole depth.
    private StockLeft StockOnTeeth(double diameter)
    {
        var tooth = part.Tooth;
        double radius = diameter / 2;
        if (CutterPaths.RoundTooth(tooth, radius) is not { } path)
        {
            double depth = tooth.TipRadial - tooth.RootRadial;
            return new(Most: depth, OnFlank: depth, Gouge: 0);
        }

        var gauge = PathGauge.Of(path, spec.Tolerance / GaugeFineness);
        double Stock(Vec2 point) => gauge.Distance(point) - radius;
        return StockLeft.On(tooth, Stock, part.LowestWorkingRadial);
    }

    private double StockInCorners(Contour hole)
    {
        double radius = spec.CutterDiameter / 2;
        if (CutterPaths.Beside(hole, radius) is { } path)
        {
            return CutterPaths.GreatestDistance(hole.Segments, path) - radius;
        }

        string which = hole == part.Core.Bore ? "the bore or its keyway" : "a hole";
        throw new DesignException("cutter-diameter", $"the cutter is too large for {which}");
    }

    // By bisection, down from the given cutter, which is too large.
    private double FindLargestCutter()
    {
        double fits = 0;
        double tooLarge = spec.CutterDiameter;
        for (int i = 0; i < MostHalvings && tooLarge - fits > SearchPrecision * tooLarge; i++)
        {
            double middle = (fits + tooLarge) / 2;
            if (StockOnTeeth(middle).Most <= spec.Tolerance)
            {
                fits = middle;
            }
            else
            {
                tooLarge = middle;
            }
        }

        int wholeDigits = 1 + (int)Math.Floor(Math.Log10(tooLarge));
        int decimals = Math.Clamp(Digits - wholeDigits, 0, MostDecimals);
        return Math.Round(fits, decimals, MidpointRounding.ToZero);
    }
}

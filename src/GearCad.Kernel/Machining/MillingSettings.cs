namespace GearCad.Kernel;

/// <summary>
/// The settings that only a mill has, in mm and minutes. Z = 0 is the top of the stock.
/// </summary>
public sealed class MillingSettings
{
    // In mm/min at the cutter's edge: high-speed steel in mild steel.
    private const double CuttingSpeed = 30_000;

    // In rpm: the most that a light machine's spindle gives, and the step in which it is set.
    private const double FastestUsualSpindle = 10_000;
    private const double SpindleStep = 10;

    // The cutter advances one diameter in this many turns: a thin chip for two flutes.
    private const double TurnsPerDiameter = 150;

    // A slender cutter in a full slot takes a quarter of its diameter at a time.
    private const double PassesPerDiameter = 4;

    // A light cut that hardly bends the cutter: a twentieth of its diameter, up to 0.2 mm.
    private const double DiametersPerFinish = 20;
    private const double MostUsualFinish = 0.2;

    // The plunge is a third of the feed, rounded up to a tenth: this much feed gives each tenth.
    private const double FeedPerPlungeTenth = 0.3;

    // Keeps rounding from adding a pass to a depth that is a whole number of steps.
    private const double Rounding = 1e-9;

    internal MillingSettings(Part part, MachiningSpec spec)
    {
        double diameter = spec.CutterDiameter;
        SpindleSpeed = spec.SpindleSpeed ?? UsualSpeed(diameter);
        Feed = spec.Feed ?? Math.Ceiling(SpindleSpeed * diameter / TurnsPerDiameter);
        PlungeFeed = spec.PlungeFeed ?? Math.Ceiling(Feed / FeedPerPlungeTenth) / 10;
        CutDepth = spec.CutDepth ?? part.Body.Width;
        StepDown = spec.StepDown ?? diameter / PassesPerDiameter;
        FinishStock = spec.FinishStock ?? Math.Min(diameter / DiametersPerFinish, MostUsualFinish);
        SafeHeight = spec.SafeHeight;
        Direction = spec.Direction;
    }

    /// <summary>The spindle's turns a minute, clockwise.</summary>
    public int SpindleSpeed { get; }

    /// <summary>The feed downward.</summary>
    public double PlungeFeed { get; }

    /// <summary>How deep the last pass runs.</summary>
    public double CutDepth { get; }

    /// <summary>The greatest depth of one pass.</summary>
    public double StepDown { get; }

    /// <summary>The number of equal steps to the full depth.</summary>
    public long Steps => Math.Max(1, (long)Math.Ceiling(CutDepth / StepDown - Rounding));

    /// <summary>What roughing leaves for the finishing pass; zero for no such pass.</summary>
    public double FinishStock { get; }

    /// <summary>The height of rapid moves.</summary>
    public double SafeHeight { get; }

    /// <summary>The way round.</summary>
    public MillingDirection Direction { get; }

    /// <summary>The feed along the path, which follows from the spindle's speed.</summary>
    internal double Feed { get; }

    private static int UsualSpeed(double diameter)
    {
        double steps = Math.Ceiling(CuttingSpeed / SpindleStep / (Math.PI * diameter));
        return (int)Math.Min(FastestUsualSpindle, SpindleStep * steps);
    }
}

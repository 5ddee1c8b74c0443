namespace GearCad.Kernel;

/// <summary>
/// How a flat part is to be cut out, in mm and minutes. Z = 0 is the top of the stock. What is null
/// is worked out to suit a slender cutter in mild steel on a light machine. A setting of another
/// process has no effect.
/// </summary>
/// <param name="CutterDiameter">The end mill's diameter, or the kerf of a wire or laser.</param>
public sealed record MachiningSpec(double CutterDiameter)
{
    /// <summary>What does the cutting.</summary>
    public CuttingProcess Process { get; init; }

    /// <summary>The greatest distance of the cut from the true surface.</summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>
    /// The feed along the path, or null: for a mill, the spindle speed times the diameter over 150;
    /// for a wire 2, and for a laser 300.
    /// </summary>
    public double? Feed { get; init; }

    /// <summary>
    /// The radius of the tangent arcs into and out of each cut, which shrinks where they do not
    /// fit. Null is the cutter's diameter, and at least 1 mm.
    /// </summary>
    public double? LeadRadius { get; init; }

    /// <summary>A mill's turns a minute, or null for 30 m/min at its edge, up to 10,000.</summary>
    public int? SpindleSpeed { get; init; }

    /// <summary>How deep a mill's last pass runs, or null for the face width.</summary>
    public double? CutDepth { get; init; }

    /// <summary>The most that a mill takes in one pass, or null for a quarter diameter.</summary>
    public double? StepDown { get; init; }

    /// <summary>A mill's feed downward, or null for a third of the feed.</summary>
    public double? PlungeFeed { get; init; }

    /// <summary>The height of a mill's rapid moves above the stock.</summary>
    public double SafeHeight { get; init; } = 5;

    /// <summary>
    /// What a mill's roughing leaves for a finishing pass; 0 cuts to size at once. Null is a
    /// twentieth of the diameter, up to 0.2 mm.
    /// </summary>
    public double? FinishStock { get; init; }

    /// <summary>A mill's way round.</summary>
    public MillingDirection Direction { get; init; }

    /// <summary>A laser's S word. In grbl, full power is 1000.</summary>
    public int LaserPower { get; init; } = 250;

    /// <summary>What warnings call the part.</summary>
    public string PartName { get; init; } = "part";

    /// <summary>
    /// Whether a cutter that leaves stock starts a search for the largest that leaves none. A
    /// caller that only asks whether a cutter is refused saves most of the time without it.
    /// </summary>
    public bool FindsLargestCutter { get; init; } = true;

    internal void Check()
    {
        MachiningLimits.CutterDiameter.Check("cutter-diameter", CutterDiameter);
        Limits.Tolerance.Check("tolerance", Tolerance);
        MachiningLimits.Feed.Check("feed", Feed);
        MachiningLimits.LeadRadius.Check("lead-radius", LeadRadius);
        MachiningLimits.SpindleSpeed.Check("spindle-speed", SpindleSpeed);
        Limits.Size.Check("cut-depth", CutDepth);
        MachiningLimits.StepDown.Check("step-down", StepDown);
        MachiningLimits.Feed.Check("plunge-feed", PlungeFeed);
        MachiningLimits.SafeHeight.Check("safe-height", SafeHeight);
        MachiningLimits.FinishStock.Check("finish-stock", FinishStock);
        MachiningLimits.LaserPower.Check("laser-power", LaserPower);
        if (!Enum.IsDefined(Process))
        {
            throw new DesignException("process", $"it must be mill, wire or laser");
        }

        if (!Enum.IsDefined(Direction))
        {
            throw new DesignException("milling", $"it must be climb or conventional");
        }
    }
}

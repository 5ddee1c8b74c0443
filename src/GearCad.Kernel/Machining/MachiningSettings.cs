namespace GearCad.Kernel;

/// <summary>A <see cref="MachiningSpec"/> with every value worked out, in mm and minutes.</summary>
public sealed class MachiningSettings
{
    // In mm/min: cautious feeds for steel plate.
    private const double WireFeed = 2;
    private const double LaserFeed = 300;

    // In mm. The mark of a pierce or a plunge stays at least this far from the part.
    private const double LeastUsualLead = 1;

    private MachiningSettings(Part part, MachiningSpec spec)
    {
        Process = spec.Process;
        CutterDiameter = spec.CutterDiameter;
        Tolerance = spec.Tolerance;
        LeadRadius = spec.LeadRadius ?? Math.Max(CutterDiameter, LeastUsualLead);
        switch (Process)
        {
            case CuttingProcess.Mill:
                Milling = new(part, spec);
                Feed = Milling.Feed;
                break;
            case CuttingProcess.Wire:
                Feed = spec.Feed ?? WireFeed;
                break;
            default:
                Feed = spec.Feed ?? LaserFeed;
                LaserPower = spec.LaserPower;
                break;
        }
    }

    /// <summary>What does the cutting.</summary>
    public CuttingProcess Process { get; }

    /// <summary>The end mill's diameter, or the kerf.</summary>
    public double CutterDiameter { get; }

    /// <summary>The greatest distance of the cut from the true surface.</summary>
    public double Tolerance { get; }

    /// <summary>The feed along the path.</summary>
    public double Feed { get; }

    /// <summary>The radius of the arcs that lead in and out, where they fit.</summary>
    public double LeadRadius { get; }

    /// <summary>A mill's own settings; null for any other process.</summary>
    public MillingSettings? Milling { get; }

    /// <summary>A laser's S word; null for any other process.</summary>
    public int? LaserPower { get; }

    /// <summary>The settings for a part, without planning any path.</summary>
    /// <exception cref="DesignException">A value is out of range.</exception>
    public static MachiningSettings For(Part part, MachiningSpec spec)
    {
        ArgumentNullException.ThrowIfNull(part);
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        return new(part, spec);
    }
}

namespace GearCad.Kernel;

/// <summary>A tooth gap within the limits of ISO 606.</summary>
public enum Iso606Gap
{
    /// <summary>Halfway between the limits.</summary>
    Mean,

    /// <summary>The smallest gap that the standard allows.</summary>
    Smallest,

    /// <summary>The largest gap that the standard allows.</summary>
    Largest,
}

/// <summary>The tooth gap of ISO 606: a seat and one convex arc on each side.</summary>
public sealed record Iso606Form : SprocketForm
{
    /// <summary>Which of the standard's gaps to cut.</summary>
    public Iso606Gap Gap { get; init; }

    /// <summary>Where the gap lies between the smallest, 0, and the largest, 1.</summary>
    private double Opening =>
        Gap switch
        {
            Iso606Gap.Smallest => 0,
            Iso606Gap.Mean => 0.5,
            Iso606Gap.Largest => 1,
            _ => throw new DesignException("gap", $"it must be mean, smallest or largest"),
        };

    /// <summary>ri of the smallest gap, by ISO 606.</summary>
    internal static double SmallestSeatRadius(RollerChain chain) => 0.505 * chain.RollerDiameter;

    /// <summary>re, by ISO 606.</summary>
    internal double FlankRadius(SprocketSpec spec)
    {
        double ofSmallest = (1 - Opening) * 0.12 * (spec.Teeth + 2);
        double ofLargest = Opening * 0.008 * (spec.Teeth * spec.Teeth + 180);
        return spec.Chain.RollerDiameter * (ofSmallest + ofLargest);
    }

    internal override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        double halfSeatAngle = Angles.Radians(SeatAngle(spec.Teeth) / 2);
        var seat = spec.Seat(spec.NominalRootRadius, SeatRadius(spec.Chain), halfSeatAngle);
        var flank = seat.ThenTopping(FlankRadius(spec), LongestFlank * spec.Chain.Pitch);
        return [new(seat, Zone.Fillet), new(flank, Zone.Flank)];
    }

    /// <summary>ri, by ISO 606.</summary>
    private double SeatRadius(RollerChain chain) =>
        SmallestSeatRadius(chain) + Opening * 0.069 * Math.Cbrt(chain.RollerDiameter);

    /// <summary>α, the angle of the whole seat in degrees, by ISO 606.</summary>
    private double SeatAngle(int teeth) => 140 - 20 * Opening - 90.0 / teeth;
}

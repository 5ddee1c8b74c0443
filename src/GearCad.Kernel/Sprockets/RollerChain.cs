namespace GearCad.Kernel;

/// <summary>
/// A roller or bush chain, as far as its sprocket is concerned. Lengths are in mm. The standard
/// ones are in the <see cref="ChainTable"/>.
/// </summary>
/// <param name="Pitch">p, the distance from pin to pin.</param>
/// <param name="RollerDiameter">
/// d, of the roller, or of the bush where there is no roller: 0.2 to 0.85 of the pitch.
/// </param>
public sealed record RollerChain(double Pitch, double RollerDiameter)
{
    // In pitches. The standard chains lie between 0.52 and 0.67.
    private const double ThinnestRoller = 0.2;
    private const double ThickestRoller = 0.85;

    // Above the widest chains that are sold.
    private const int MostStrands = 100;

    /// <summary>The pitches that are accepted, in mm.</summary>
    public static Interval Pitches => new(1, 600);

    /// <summary>The standard name, with the strands; null for a chain given by its sizes.</summary>
    public string? Name { get; init; }

    /// <summary>b, the width between the inner plates; null where it is not known.</summary>
    public double? InnerWidth { get; init; }

    /// <summary>The strands side by side, each with a row of teeth of its own.</summary>
    public int Strands { get; init; } = 1;

    /// <summary>The distance from one strand to the next; null where it is not known.</summary>
    public double? TransversePitch { get; init; }

    /// <summary>h₂, the depth of the inner plates; null where it is not known.</summary>
    public double? PlateDepth { get; init; }

    /// <summary>The chain of the same proportions with another pitch.</summary>
    internal RollerChain Scaled(double pitch)
    {
        if (pitch == Pitch)
        {
            return this;
        }

        return new(pitch, RollerDiameter * pitch / Pitch)
        {
            InnerWidth = InnerWidth * pitch / Pitch,
            Strands = Strands,
        };
    }

    internal void Check()
    {
        Pitches.Check("pitch", Pitch);
        Interval rollers = new(ThinnestRoller * Pitch, ThickestRoller * Pitch);
        rollers.CheckLength("roller-diameter", RollerDiameter);
        Limits.Size.Check("inner-width", InnerWidth);
        new Interval(1, MostStrands).Check("strands", Strands);
        Limits.Size.Check("transverse-pitch", TransversePitch);
        Limits.Size.Check("plate-depth", PlateDepth);
    }
}

namespace GearCad.Kernel;

/// <summary>
/// A roller or bush chain, as far as its sprocket is concerned. Lengths are in mm.
/// </summary>
/// <param name="Pitch">p, the distance from pin to pin.</param>
/// <param name="RollerDiameter">d, of the roller, or of the bush where there is no roller.</param>
/// <param name="InnerWidth">b, between the inner plates; null where it is not known.</param>
internal sealed record RollerChain(double Pitch, double RollerDiameter, double? InnerWidth)
{
    public static Interval Pitches => new(1, 600);

    /// <summary>The standard name, with the strands; null for a chain given by its sizes.</summary>
    public string? Name { get; init; }

    public int Strands { get; init; } = 1;

    /// <summary>The distance from one strand to the next; null where it is not known.</summary>
    public double? TransversePitch { get; init; }

    /// <summary>h₂, the depth of the inner plates; null where it is not known.</summary>
    public double? PlateDepth { get; init; }

    /// <summary>The chain of the same proportions with another pitch.</summary>
    public RollerChain Scaled(double pitch) =>
        pitch == Pitch
            ? this
            : new(pitch, RollerDiameter * pitch / Pitch, InnerWidth * pitch / Pitch)
            {
                Strands = Strands,
            };
}

namespace GearCad.Analysis;

/// <summary>Hertz's line contact at one point of a path of contact.</summary>
public readonly record struct HertzContact
{
    /// <summary>
    /// The load per unit of width there, as a share of the whole load over the whole width.
    /// </summary>
    public double Share { get; internal init; }

    /// <summary>σH, the greatest pressure in MPa. It is not a number on an edge.</summary>
    public double Pressure { get; internal init; }

    /// <summary>a, half the width of the band of contact, in mm.</summary>
    public double HalfWidth { get; internal init; }
}

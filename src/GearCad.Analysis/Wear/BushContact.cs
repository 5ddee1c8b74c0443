namespace GearCad.Analysis;

/// <summary>The contact of a chain's bush with one point of a sprocket's flank.</summary>
public readonly record struct BushContact
{
    /// <summary>The point in mm, on the right flank of the tooth on +X.</summary>
    public Vec2 Position { get; internal init; }

    /// <summary>V, in m/s.</summary>
    public double SlidingSpeed { get; internal init; }

    /// <summary>The flank's own, in 1/mm; positive where it is convex.</summary>
    public double Curvature { get; internal init; }

    /// <summary>σH, Hertz's, in MPa.</summary>
    public double Pressure { get; internal init; }

    /// <summary>f, the coefficient of friction.</summary>
    public double Friction { get; internal init; }

    /// <summary>f·σH·V, in W/mm². </summary>
    public double FrictionPower => Friction * Pressure * SlidingSpeed;
}

namespace GearCad.Kernel;

/// <summary>The flanks of a tooth on which an <see cref="UncutStretch"/> lies.</summary>
public enum UncutSide
{
    /// <summary>Both, on a symmetric tooth.</summary>
    Both,

    /// <summary>The right flank, which faces −Y on the tooth on +X.</summary>
    Right,

    /// <summary>The left flank, which faces +Y on the tooth on +X.</summary>
    Left,
}

/// <summary>A stretch of a given flank on which any rack leaves stock, in mm.</summary>
public sealed record UncutStretch
{
    internal UncutStretch() { }

    /// <summary>The flank that it lies on.</summary>
    public UncutSide Side { get; internal init; }

    /// <summary>The diameter of its end nearer the root.</summary>
    public double FromDiameter { get; internal init; }

    /// <summary>The diameter of its end nearer the tip.</summary>
    public double ToDiameter { get; internal init; }

    /// <summary>The most that stays, along the normal.</summary>
    public double Stock { get; internal init; }
}

namespace GearCad.Kernel;

/// <summary>Where a piece stands in the <see cref="Repetition"/> of its pattern.</summary>
internal enum PatternRun
{
    Leading,
    Repeated,
    Following,
}

/// <summary>A smooth piece of a section, which an end chamfer moves into the material.</summary>
/// <param name="Curve">The piece before the chamfer.</param>
/// <param name="Run">Where it stands in its pattern.</param>
internal sealed record ChamferPiece(ICurve Curve, PatternRun Run)
{
    /// <summary>False for the ends and the back of a rack, which stay where they are.</summary>
    public bool IsChamfered { get; init; } = true;

    /// <summary>Whether the next piece goes on from this one's end without a corner.</summary>
    public bool EndsSmoothly { get; init; }

    /// <summary>
    /// The values of t that it has before the chamfer. The side of a mitre has but one.
    /// </summary>
    public Interval Range { get; init; } = new(0, 1);

    /// <summary>How far it moves for each mm of the chamfer's depth.</summary>
    public double Pace => IsChamfered ? 1 : 0;

    /// <summary>
    /// A point of the parallel curve at a depth. Beyond a cusp, its speed is negative.
    /// </summary>
    public CurvePoint At(double t, double depth)
    {
        var point = Curve.At(t);
        double inset = Pace * depth;
        return point with
        {
            Position = point.Position - inset * point.Normal,
            Speed = point.Speed - inset * point.Turn,
        };
    }

    public ChamferPiece Moved(PlaneMotion motion) => this with { Curve = Curve.Moved(motion) };
}

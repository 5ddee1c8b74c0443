namespace GearCad.Kernel;

/// <summary>
/// A way to stand in for spans of an exact curve. <see cref="SpanSearch"/> chooses them.
/// </summary>
internal abstract class SpanModel
{
    /// <summary>The power of a span's length by which its error grows.</summary>
    public abstract double Order { get; }

    /// <summary>
    /// The share of the tolerance that the samples may show. The rest covers peaks between them.
    /// </summary>
    public abstract double Margin { get; }

    /// <summary>
    /// Whether a spline ends where the curvature jumps, instead of going on with a knot there.
    /// </summary>
    public bool BreaksAtCurvatureJumps { get; init; }

    /// <summary>Whether a line is written as it stands, however long.</summary>
    public bool KeepsLines => Keeps(new Line(default, new(1, 0)));

    public static SpanModel For(CurveStyle style) =>
        style switch
        {
            CurveStyle.Splines => new CubicModel(),
            CurveStyle.Arcs => new BiarcModel(),
            CurveStyle.Lines => new ChordModel(),
            _ => throw new ArgumentOutOfRangeException(nameof(style)),
        };

    /// <summary>Whether the curve is written as it stands.</summary>
    public virtual bool Keeps(ICurve curve) => curve is Line or Arc;

    /// <summary>
    /// The greatest distance between the samples and the stand-in from the first to the last.
    /// </summary>
    public abstract double Error(ReadOnlySpan<CurvePoint> samples);

    /// <summary>Adds the stand-in for the samples.</summary>
    public abstract void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments);
}

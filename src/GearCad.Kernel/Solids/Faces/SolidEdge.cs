namespace GearCad.Kernel;

/// <summary>The stretch of a curve between two vertices of a <see cref="Solid"/>.</summary>
public readonly record struct SolidEdge
{
    /// <summary>The index of its first vertex.</summary>
    public int Start { get; internal init; }

    /// <summary>The index of its last vertex, which is never the first.</summary>
    public int End { get; internal init; }

    /// <summary>
    /// The curve, in the solid's coordinates. Like edges store one between them, so each call makes
    /// a copy in this edge's place.
    /// </summary>
    public EdgeCurve Curve => SharedCurve.Moved(Placement);

    /// <summary>
    /// Whether it runs the way that its curve does. Only an edge on a circle may run the other way.
    /// </summary>
    public bool FollowsCurve { get; internal init; }

    internal EdgeCurve SharedCurve { get; init; }

    internal Placement Placement { get; init; }
}

/// <summary>One face's use of an edge.</summary>
/// <param name="Edge">The index of the edge in its solid.</param>
/// <param name="Forward">Whether the face's loop runs from the edge's start to its end.</param>
public readonly record struct OrientedEdge(int Edge, bool Forward)
{
    /// <summary>The use that the face on the other side makes of the edge.</summary>
    public OrientedEdge Reversed() => new(Edge, !Forward);
}

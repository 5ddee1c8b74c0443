namespace GearCad.Kernel;

/// <summary>
/// A boundary representation: one closed shell of faces, bounded by loops of edges between
/// vertices. Two faces share each edge, and run along it in opposite directions. Lengths are in mm.
/// </summary>
public sealed class Solid
{
    internal Solid(
        IReadOnlyList<Vec3> vertices,
        IReadOnlyList<SolidEdge> edges,
        IReadOnlyList<SolidFace> faces,
        IReadOnlyList<DesignWarning> warnings
    )
    {
        Vertices = vertices;
        Edges = edges;
        Faces = faces;
        Warnings = warnings;
    }

    /// <summary>The points at which edges meet.</summary>
    public IReadOnlyList<Vec3> Vertices { get; }

    /// <summary>The edges, which refer to <see cref="Vertices"/> by index.</summary>
    public IReadOnlyList<SolidEdge> Edges { get; }

    /// <summary>The faces, which refer to <see cref="Edges"/> by index.</summary>
    public IReadOnlyList<SolidFace> Faces { get; }

    /// <summary>The features of its part that the solid leaves out, and why.</summary>
    public IReadOnlyList<DesignWarning> Warnings { get; }

    /// <summary>The same solid in another place.</summary>
    public Solid Moved(Placement placement)
    {
        ArgumentNullException.ThrowIfNull(placement);
        if (placement == Placement.None)
        {
            return this;
        }

        // Thousands of edges and faces share each placement, and go on sharing it.
        Dictionary<Placement, Placement> moved = new(ReferenceEqualityComparer.Instance);
        Placement Move(Placement inner)
        {
            if (!moved.TryGetValue(inner, out var outer))
            {
                outer = inner.Then(placement);
                moved.Add(inner, outer);
            }

            return outer;
        }

        return new(
            [.. Vertices.Select(placement.Apply)],
            [.. Edges.Select(edge => edge with { Placement = Move(edge.Placement) })],
            [.. Faces.Select(face => face with { Placement = Move(face.Placement) })],
            Warnings
        );
    }
}

namespace GearCad.Kernel;

/// <summary>The part of a surface within some loops of a <see cref="Solid"/>'s edges.</summary>
public readonly record struct SolidFace
{
    /// <summary>
    /// The surface, in the solid's coordinates. Like faces store one between them, so each call
    /// makes a copy in this face's place.
    /// </summary>
    public FaceSurface Surface => SharedSurface.Moved(Placement);

    /// <summary>Whether the surface's normal points out of the material.</summary>
    public bool FollowsSurface { get; internal init; }

    /// <summary>
    /// The outer loop, then one for each hole. Seen from outside the solid, the face lies on the
    /// left of each.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<OrientedEdge>> Loops { get; internal init; }

    internal FaceSurface SharedSurface { get; init; }

    internal Placement Placement { get; init; }
}

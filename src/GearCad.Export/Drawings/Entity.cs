namespace GearCad.Export;

/// <summary>
/// Something drawn on a layer, such as a <see cref="Stroke"/> or a <see cref="TextLabel"/>. Only
/// this library defines kinds of entity, and a later version may have more.
/// </summary>
public abstract record Entity
{
    private protected Entity(Layer layer) => Layer = layer;

    /// <summary>The layer, which gives the entity its colour, dashes and line width.</summary>
    public Layer Layer { get; init; }

    /// <summary>A box, enlarged to hold this entity too.</summary>
    internal abstract Bounds Enlarge(Bounds bounds);
}

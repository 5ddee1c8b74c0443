namespace GearCad.Export;

/// <summary>
/// Plane geometry on layers, in mm, for <see cref="DxfWriter"/>, <see cref="SvgWriter"/> and
/// <see cref="LispWriter"/>.
/// </summary>
public sealed class Drawing
{
    /// <summary>The length of an inch.</summary>
    public const double MmPerInch = 25.4;

    private readonly List<Entity> entities = [];

    /// <summary>Whether the file's unit is the inch. The geometry keeps its true size.</summary>
    public bool Inches { get; init; }

    /// <summary>The factor on the dash patterns of line types.</summary>
    public double DashScale { get; init; } = 1;

    /// <summary>Null for a drawing at true size, with no edge but its own.</summary>
    public Paper? Paper { get; set; }

    /// <summary>What has been added, in order.</summary>
    public IReadOnlyList<Entity> Entities => entities;

    /// <summary>File units per mm.</summary>
    public double Scale => Inches ? 1 / MmPerInch : 1;

    /// <summary>The layers, in the order of their first use.</summary>
    internal IEnumerable<Layer> Layers =>
        entities.Select(entity => entity.Layer).Distinct<Layer>(ReferenceEqualityComparer.Instance);

    /// <summary>Adds a toothed contour, on the layer OUTLINE.</summary>
    public void AddOutline(Contour contour) => Add(Layer.Outline, contour);

    /// <summary>Adds a hole, on the layer BORE.</summary>
    public void AddHole(Contour contour) => Add(Layer.Bore, contour);

    /// <summary>Adds a ring's outer edge, on the layer RIM.</summary>
    public void AddRim(Contour contour) => Add(Layer.Rim, contour);

    /// <summary>Adds a closed contour.</summary>
    public void Add(Layer layer, Contour contour)
    {
        ArgumentNullException.ThrowIfNull(contour);
        Add(new Stroke(layer, contour.Segments, true) { Circle = contour.AsCircle });
    }

    /// <summary>Adds a straight line.</summary>
    public void Add(Layer layer, Vec2 from, Vec2 to) =>
        Add(new Stroke(layer, [new Line(from, to)], false));

    /// <summary>Adds an entity.</summary>
    public void Add(Entity entity)
    {
        ArgumentNullException.ThrowIfNull(entity);
        entities.Add(entity);
    }

    /// <summary>
    /// The paper's edge, or else a box that holds everything. That is tight on lines and arcs; each
    /// character of a text is taken to be as wide as it is high.
    /// </summary>
    public Bounds Extents()
    {
        if (Paper is { } paper)
        {
            return new(paper.Least, paper.Least + paper.Unit * paper.Size);
        }

        var bounds = entities.Count > 0 ? Bounds.Empty : default;
        foreach (var entity in entities)
        {
            bounds = entity.Enlarge(bounds);
        }

        return bounds;
    }
}

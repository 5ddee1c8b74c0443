namespace GearCad.Export;

/// <summary>
/// A dash pattern: lengths in mm on paper, drawn and left out by turns. Empty for a continuous
/// line.
/// </summary>
public sealed record LineType(string Name, IReadOnlyList<double> Dashes)
{
    public static LineType Continuous { get; } = new("Continuous", []);

    public static LineType Center { get; } = new("CENTER", [6, 1, 1, 1]);
}

/// <summary>A layer, with its AutoCAD colour number and the same colour for the web.</summary>
public sealed record Layer(string Name, int ColorNumber, string Color, LineType LineType)
{
    /// <summary>
    /// The width of its lines on a <see cref="Paper"/>, in mm: one of ISO 128's. Zero leaves it to
    /// the reader.
    /// </summary>
    public double Weight { get; init; }

    public static Layer Outline { get; } = new("OUTLINE", 7, "#000000", LineType.Continuous);

    public static Layer Bore { get; } = new("BORE", 5, "#0000ff", LineType.Continuous);

    public static Layer Rim { get; } = new("RIM", 7, "#000000", LineType.Continuous);

    public static Layer Hub { get; } = new("HUB", 8, "#808080", LineType.Continuous);

    public static Layer Reference { get; } = new("REFERENCE", 1, "#ff0000", LineType.Center);

    public static Layer Notes { get; } = new("NOTES", 8, "#808080", LineType.Continuous);
}

/// <summary>Something drawn on a layer.</summary>
public abstract record Entity(Layer Layer);

/// <summary>Connected segments.</summary>
public sealed record Stroke(Layer Layer, IReadOnlyList<Segment> Segments, bool Closed)
    : Entity(Layer)
{
    /// <summary>One half of the circle that the stroke is, if it is one.</summary>
    public Arc? Circle { get; init; }
}

/// <summary>The point of its baseline by which a text is placed, numbered as in DXF.</summary>
public enum Anchor
{
    Start,
    Middle,
}

/// <summary>One line of text, by a point of its baseline and the height of its capitals.</summary>
public sealed record Label(Layer Layer, Vec2 Position, double Height, string Text) : Entity(Layer)
{
    /// <summary>
    /// The mean width of a figure or a letter in the usual fonts, over the height.
    /// </summary>
    public const double UsualWidth = 0.8;

    public Anchor Anchor { get; init; }

    /// <summary>Whether it runs upward, to be read from the right.</summary>
    public bool Upright { get; init; }

    /// <summary>
    /// The start of the baseline and the far top corner, if each character is as wide as it is
    /// high.
    /// </summary>
    public (Vec2 First, Vec2 Last) Corners()
    {
        Vec2 along = Upright ? new(0, Height) : new(Height, 0);
        Vec2 first = Position - (int)Anchor * Text.Length / 2.0 * along;
        return (first, first + Text.Length * along + along.Left);
    }
}

/// <summary>The sheet on which a drawing is printed.</summary>
/// <param name="Least">Its lower left corner, in the drawing.</param>
/// <param name="Size">Its width and height on paper, in mm.</param>
/// <param name="Unit">The length in the drawing of one mm on paper.</param>
public sealed record Paper(Vec2 Least, Vec2 Size, double Unit);

/// <summary>
/// Plane geometry on layers, in mm, for <see cref="DxfWriter"/> and <see cref="SvgWriter"/>.
/// </summary>
public sealed class Drawing
{
    public const double MmPerInch = 25.4;

    private readonly List<Entity> entities = [];

    /// <summary>Whether the file's unit is the inch. The geometry keeps its true size.</summary>
    public bool Inches { get; init; }

    /// <summary>The factor on the dash patterns of line types.</summary>
    public double DashScale { get; init; } = 1;

    /// <summary>Null for a drawing at true size, with no edge but its own.</summary>
    public Paper? Paper { get; set; }

    public IReadOnlyList<Entity> Entities => entities;

    internal IEnumerable<Layer> Layers =>
        entities
            .Select(entity => entity.Layer)
            .Distinct(ReferenceEqualityComparer.Instance)
            .Cast<Layer>();

    /// <summary>File units per mm.</summary>
    public double Scale => Inches ? 1 / MmPerInch : 1;

    /// <summary>Adds a toothed contour, on the layer OUTLINE.</summary>
    public void AddOutline(Contour contour) => Add(Layer.Outline, contour);

    /// <summary>Adds a hole, on the layer BORE.</summary>
    public void AddHole(Contour contour) => Add(Layer.Bore, contour);

    /// <summary>Adds a ring's outer edge, on the layer RIM.</summary>
    public void AddRim(Contour contour) => Add(Layer.Rim, contour);

    public void Add(Layer layer, Contour contour)
    {
        ArgumentNullException.ThrowIfNull(contour);
        entities.Add(new Stroke(layer, contour.Segments, true) { Circle = contour.AsCircle });
    }

    public void Add(Layer layer, Vec2 from, Vec2 to) =>
        entities.Add(new Stroke(layer, [new Line(from, to)], false));

    public void Add(Entity entity) => entities.Add(entity);

    /// <summary>
    /// A box, in mm, that holds everything. It is tight on lines and arcs; text is taken to be as
    /// wide as it is high.
    /// </summary>
    public (Vec2 Least, Vec2 Most) Extents()
    {
        if (Paper is { } paper)
        {
            return (paper.Least, paper.Least + paper.Unit * paper.Size);
        }

        Vec2 least = new(double.MaxValue, double.MaxValue);
        Vec2 most = -least;
        void Take(Vec2 p) =>
            (least, most) = (
                new(Math.Min(least.X, p.X), Math.Min(least.Y, p.Y)),
                new(Math.Max(most.X, p.X), Math.Max(most.Y, p.Y))
            );
        foreach (var label in entities.OfType<Label>())
        {
            Take(label.Corners().First);
            Take(label.Corners().Last);
        }

        foreach (var segment in entities.OfType<Stroke>().SelectMany(stroke => stroke.Segments))
        {
            Take(segment.Start);
            Take(segment.End);
            foreach (
                var point in segment is Arc arc
                    ? Quadrants(arc)
                    : (segment as Spline)?.ControlPoints ?? []
            )
            {
                Take(point);
            }
        }

        return entities.Count > 0 ? (least, most) : default;
    }

    private static IEnumerable<Vec2> Quadrants(Arc arc)
    {
        double from = (arc.Start - arc.Center).Angle + Math.Min(arc.Turn, 0);
        for (
            double quarter = Math.Ceiling(from / (Math.PI / 2));
            quarter * Math.PI / 2 <= from + Math.Abs(arc.Turn);
            quarter++
        )
        {
            yield return arc.Center + Vec2.Polar(arc.Radius, quarter * Math.PI / 2);
        }
    }
}

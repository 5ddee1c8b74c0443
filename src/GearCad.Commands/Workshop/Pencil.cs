namespace GearCad.Commands;

/// <summary>
/// Annotates a drawing whose geometry stays at true size: what is measured on paper grows as the
/// scale shrinks.
/// </summary>
/// <param name="unit">The length in the drawing of one mm on paper.</param>
/// <param name="lettering">The height of dimensions on paper, in mm.</param>
/// <param name="inches">Whether sizes are shown in inches.</param>
internal sealed class Pencil(double unit, double lettering, bool inches)
{
    // In letter heights. A character is taken a little wider than usual, since the reader chooses
    // the font. A step holds a text with space above and below it.
    private const double CharacterWidth = 0.86;
    private const double StepHeights = 2.4;
    private const double LeaderIndent = 0.6;
    private const double LeaderRise = 0.4;

    // The first dimension line stands farther from the part than the lines do from each other.
    private const double FirstSteps = 1.4;

    // In mm on paper.
    private const double ArrowLengthOnPaper = 3;
    private const double ArrowHalfWidth = 0.35;
    private const double HatchSpacing = 3;
    private const double ShortestLine = 1e-6;

    public Drawing Drawing { get; } = new() { Inches = inches, DashScale = unit };

    public double Unit => unit;

    /// <summary>The height of a dimension's text.</summary>
    public double TextHeight => lettering * unit;

    public double ArrowLength => ArrowLengthOnPaper * unit;

    /// <summary>The distance from one dimension line to the next.</summary>
    public double Step => StepHeights * TextHeight;

    /// <summary>
    /// The distance from the part to a dimension line whose text stands between them.
    /// </summary>
    public double FirstStep => FirstSteps * Step;

    public static double Width(string text, double height) => CharacterWidth * height * text.Length;

    /// <summary>How many characters of a height fit into a width.</summary>
    public static int Capacity(double width, double height) =>
        (int)(width / (CharacterWidth * height));

    /// <summary>
    /// A length as a drawing gives it: to a micrometre, or a ten-thousandth of an inch.
    /// </summary>
    public static string Size(double mm, bool inches) =>
        Values.Text(inches ? Math.Round(mm / Drawing.MmPerInch, 4) : Math.Round(mm, 3));

    public string Size(double mm) => Size(mm, inches);

    public void Line(Layer layer, Vec2 from, Vec2 to)
    {
        if (from.DistanceTo(to) > ShortestLine * unit)
        {
            Drawing.Add(layer, from, to);
        }
    }

    public void Polygon(Layer layer, params Vec2[] corners) =>
        Drawing.Add(layer, Contour.Polygon(corners));

    /// <summary>Hatches a box with lines y = x + rise. Those of neighbouring boxes meet.</summary>
    public void Hatch(Vec2 least, Vec2 most)
    {
        double spacing = HatchSpacing * unit;
        double first = Math.Ceiling((least.Y - most.X) / spacing);
        for (double i = first; i * spacing < most.Y - least.X; i++)
        {
            double rise = i * spacing;
            double from = Math.Max(least.X, least.Y - rise);
            double to = Math.Min(most.X, most.Y - rise);
            Line(Lines.Hatch, new(from, from + rise), new(to, to + rise));
        }
    }

    /// <summary>
    /// A dimension whose line lies at a y. A text that does not fit between the points goes beyond
    /// the second.
    /// </summary>
    public void DimensionAlongX(Vec2 first, Vec2 second, double y, string text) =>
        new DimensionLine(this, first, second, upright: false, y).Draw(text, []);

    /// <summary>
    /// The same along Y, with a text that avoids the heights at which other lines cross. Returns
    /// the height at which its line ends.
    /// </summary>
    public double DimensionAlongY(
        Vec2 first,
        Vec2 second,
        double x,
        string text,
        double[]? crossings = null
    ) => new DimensionLine(this, first, second, upright: true, x).Draw(text, crossings ?? []);

    /// <summary>An arrow to a point from the start of a text.</summary>
    public void Leader(Vec2 point, Vec2 elbow, string text)
    {
        Vec2 underline = new(Width(text, TextHeight) + TextHeight, 0);
        Vec2 textStart = elbow + TextHeight * new Vec2(LeaderIndent, LeaderRise);
        Arrow(point, (point - elbow).Unit);
        Line(Lines.Dimensions, point, elbow);
        Line(Lines.Dimensions, elbow, elbow + underline);
        Drawing.Add(new TextLabel(Lines.Dimensions, textStart, TextHeight, text));
    }

    /// <summary>An arrowhead: narrow, so that with the line through it it prints solid.</summary>
    public void Arrow(Vec2 tip, Vec2 direction)
    {
        Vec2 back = tip - ArrowLength * direction;
        Vec2 wing = ArrowHalfWidth * unit * direction.Left;
        Polygon(Lines.Dimensions, tip, back + wing, back - wing);
    }
}

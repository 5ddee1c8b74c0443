namespace GearCad.Commands;

/// <summary>
/// The layers of a workshop drawing: black, with the line types and widths of ISO 128.
/// </summary>
internal static class Lines
{
    private const double Wide = 0.5;
    private const double Narrow = 0.25;

    public static Layer Outline { get; } = Black("OUTLINE", Wide);

    public static Layer Bore { get; } = Black("BORE", Wide);

    public static Layer Body { get; } = Black("BODY", Wide);

    public static Layer Section { get; } = Black("SECTION", Wide);

    public static Layer Tip { get; } = Black("TIP", Narrow);

    public static Layer Root { get; } = Black("ROOT", Narrow);

    // Some programs go by a line type's name alone, and their CENTER is too coarse for a small
    // part.
    public static Layer Reference { get; } =
        Black("REFERENCE", Narrow) with
        {
            LineType = LineType.Center with { Name = "CENTER2" },
        };

    public static Layer Hatch { get; } = Black("HATCH", 0.18);

    public static Layer Dimensions { get; } = Black("DIMENSIONS", Narrow);

    public static Layer Notes { get; } = Black("NOTES", Narrow);

    public static Layer Frame { get; } = Black("FRAME", 0.7);

    private static Layer Black(string name, double weight) =>
        new(name, 7, "#000000", LineType.Continuous) { Weight = weight };
}

/// <summary>
/// Annotates a drawing whose geometry stays at true size: what is measured on paper grows as the
/// scale shrinks.
/// </summary>
/// <param name="unit">The length in the drawing of one mm on paper.</param>
/// <param name="lettering">The height of dimensions on paper, in mm.</param>
/// <param name="inches">Whether sizes are shown in inches.</param>
internal sealed class Pencil(double unit, double lettering, bool inches)
{
    // A little more than Label.UsualWidth, since the reader chooses the font.
    private const double CharacterWidth = 0.86;
    private const double ArrowLength = 3;
    private const double Overshoot = 1.5;
    private const double HatchSpacing = 3;

    public Drawing Drawing { get; } = new() { Inches = inches, DashScale = unit };

    public double Unit => unit;

    /// <summary>The distance from one dimension line to the next.</summary>
    public double Step => 2.4 * Height;

    private double Height => lettering * unit;

    public static double Width(string text, double height) => CharacterWidth * height * text.Length;

    /// <summary>
    /// A length as a drawing gives it: to a micrometre, or a ten-thousandth of an inch.
    /// </summary>
    public static string Size(double mm, bool inches) =>
        Values.Text(inches ? Math.Round(mm / Drawing.MmPerInch, 4) : Math.Round(mm, 3));

    public string Size(double mm) => Size(mm, inches);

    public void Line(Layer layer, Vec2 from, Vec2 to)
    {
        if (from.DistanceTo(to) > 1e-6 * unit)
        {
            Drawing.Add(layer, from, to);
        }
    }

    public void Polygon(Layer layer, params Vec2[] corners) =>
        Drawing.Add(layer, Contour.Polygon(corners));

    /// <summary>Hatches a box. The lines of neighbouring boxes meet.</summary>
    public void Hatch(Vec2 least, Vec2 most)
    {
        double spacing = HatchSpacing * unit;
        for (
            double i = Math.Ceiling((least.Y - most.X) / spacing);
            i * spacing < most.Y - least.X;
            i++
        )
        {
            double rise = i * spacing;
            double from = Math.Max(least.X, least.Y - rise);
            double to = Math.Min(most.X, most.Y - rise);
            Line(Lines.Hatch, new(from, from + rise), new(to, to + rise));
        }
    }

    /// <summary>A dimension between two points, measured along X or along Y.</summary>
    /// <param name="first">One point.</param>
    /// <param name="second">
    /// The other. A text that has no room between them goes beyond this one.
    /// </param>
    /// <param name="upright">Whether it is measured along Y.</param>
    /// <param name="place">The other coordinate of the dimension line.</param>
    /// <param name="text">What it says.</param>
    /// <param name="crossings">Where other lines cross its line, which the text must avoid.</param>
    /// <returns>Where its line ends, beyond the second point.</returns>
    public double Dimension(
        Vec2 first,
        Vec2 second,
        bool upright,
        double place,
        string text,
        params IEnumerable<double> crossings
    )
    {
        Vec2 along = upright ? new(0, 1) : new(1, 0);
        Vec2 across = upright ? new(1, 0) : new(0, 1);
        int side = second.Dot(along) > first.Dot(along) ? 1 : -1;
        Vec2 At(double station) => side * station * along + place * across;
        double from = side * first.Dot(along);
        double to = side * second.Dot(along);
        double room = Width(text, Height) + 2 * unit;
        double arrow = ArrowLength * unit;
        bool cramped = to - from < 2.5 * arrow;
        foreach (var (point, station, outward) in new[] { (first, from, -1), (second, to, 1) })
        {
            Line(
                Lines.Dimensions,
                point,
                At(station) + Math.Sign(place - point.Dot(across)) * Overshoot * unit * across
            );
            Arrow(At(station), (cramped ? -1 : 1) * side * outward * along);
        }

        double tail = cramped ? 1.5 * arrow : 0;
        double middle = (from + to) / 2;
        double end = to + tail;
        if (to - from < room)
        {
            middle =
                crossings
                    .Select(crossing => side * crossing)
                    .Where(crossing => crossing > to)
                    .Order()
                    .Aggregate(to + 0.6 * tail, (start, crossing) =>
                        crossing < start + room ? Math.Max(start, crossing) : start
                    )
                + room / 2;
            end = middle + room / 2;
        }

        Line(Lines.Dimensions, At(from - tail), At(end));
        Drawing.Add(
            new Label(Lines.Dimensions, At(middle) + 0.35 * Height * along.Left, Height, text)
            {
                Anchor = Anchor.Middle,
                Upright = upright,
            }
        );
        return side * end;
    }

    /// <summary>An arrow to a point from the start of a text.</summary>
    public void Leader(Vec2 point, Vec2 elbow, string text)
    {
        Arrow(point, (point - elbow).Unit);
        Line(Lines.Dimensions, point, elbow);
        Line(Lines.Dimensions, elbow, elbow + new Vec2(Width(text, Height) + Height, 0));
        Drawing.Add(new Label(Lines.Dimensions, elbow + Height * new Vec2(0.6, 0.4), Height, text));
    }

    // Narrow, with the line through it, so that it prints solid.
    private void Arrow(Vec2 tip, Vec2 direction)
    {
        Vec2 back = tip - ArrowLength * unit * direction;
        Vec2 wing = 0.35 * unit * direction.Left;
        Polygon(Lines.Dimensions, tip, back + wing, back - wing);
    }
}

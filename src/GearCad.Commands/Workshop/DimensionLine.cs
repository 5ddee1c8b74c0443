namespace GearCad.Commands;

/// <summary>
/// A dimension between two points, along X or Y. A station is a coordinate along its line, signed
/// so that it grows from the first point to the second.
/// </summary>
internal sealed class DimensionLine
{
    // In mm on paper: how far an extension line passes the dimension line, and the space at each
    // end of the text.
    private const double Overshoot = 1.5;
    private const double TextMargin = 1;

    // In arrow lengths. Below the first, the arrows stand outside, on tails as long as the second.
    private const double ShortestInside = 2.5;
    private const double TailLength = 1.5;

    // A text beyond the end starts above this share of the tail, where the arrowhead ends.
    private const double TailShare = 0.6;

    // The text's distance from the line, in letter heights.
    private const double TextRise = 0.35;

    private readonly Pencil pencil;
    private readonly Vec2 first;
    private readonly Vec2 second;
    private readonly bool upright;
    private readonly double place;
    private readonly int sign;

    /// <param name="pencil">Where to draw.</param>
    /// <param name="first">One point.</param>
    /// <param name="second">The other.</param>
    /// <param name="upright">Whether it is measured along Y.</param>
    /// <param name="place">The other coordinate of the dimension line.</param>
    public DimensionLine(Pencil pencil, Vec2 first, Vec2 second, bool upright, double place)
    {
        this.pencil = pencil;
        this.first = first;
        this.second = second;
        this.upright = upright;
        this.place = place;
        sign = second.Dot(Along) > first.Dot(Along) ? 1 : -1;
    }

    private Vec2 Along => upright ? new(0, 1) : new(1, 0);

    private Vec2 Across => upright ? new(1, 0) : new(0, 1);

    /// <param name="text">What it says.</param>
    /// <param name="crossings">Where other lines cross its line, which the text must avoid.</param>
    /// <returns>The coordinate at which its line ends, beyond the second point.</returns>
    public double Draw(string text, double[] crossings)
    {
        double from = StationOf(first);
        double to = StationOf(second);
        bool arrowsOutside = to - from < ShortestInside * pencil.ArrowLength;
        int secondArrow = arrowsOutside ? -sign : sign;
        DrawEnd(first, -secondArrow * Along);
        DrawEnd(second, secondArrow * Along);

        double tail = arrowsOutside ? TailLength * pencil.ArrowLength : 0;
        double textLength = Pencil.Width(text, pencil.TextHeight) + 2 * TextMargin * pencil.Unit;
        double middle = (from + to) / 2;
        double end = to + tail;
        if (to - from < textLength)
        {
            double start = FirstClearStation(to + TailShare * tail, textLength, crossings);
            middle = start + textLength / 2;
            end = middle + textLength / 2;
        }

        pencil.Line(Lines.Dimensions, At(from - tail), At(end));
        DrawText(text, middle);
        return sign * end;
    }

    private double StationOf(Vec2 point) => sign * point.Dot(Along);

    private Vec2 At(double station) => sign * station * Along + place * Across;

    // The extension line from a point, and its arrow.
    private void DrawEnd(Vec2 point, Vec2 arrowDirection)
    {
        Vec2 foot = At(StationOf(point));
        Vec2 overshoot = Math.Sign(place - point.Dot(Across)) * Overshoot * pencil.Unit * Across;
        pencil.Line(Lines.Dimensions, point, foot + overshoot);
        pencil.Arrow(foot, arrowDirection);
    }

    // The first station from a start on at which a text meets no crossing.
    private double FirstClearStation(double start, double textLength, double[] crossings)
    {
        foreach (double crossing in crossings.Select(coordinate => sign * coordinate).Order())
        {
            if (crossing > start && crossing < start + textLength)
            {
                start = crossing;
            }
        }

        return start;
    }

    private void DrawText(string text, double station)
    {
        Vec2 position = At(station) + TextRise * pencil.TextHeight * Along.Left;
        TextLabel label = new(Lines.Dimensions, position, pencil.TextHeight, text)
        {
            Anchor = Anchor.Middle,
            Upright = upright,
        };
        pencil.Drawing.Add(label);
    }
}

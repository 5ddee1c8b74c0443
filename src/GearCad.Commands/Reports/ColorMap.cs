using System.Text;
using static GearCad.Export.Markup;

namespace GearCad.Commands;

/// <summary>A quantity over a plane, in bands of colour from zero up, beside their scale.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Grid">The values.</param>
/// <param name="Most">The top of the scale.</param>
/// <param name="Unit">The unit of the values.</param>
public sealed record ColorMap(string Title, ValueGrid Grid, double Most, string Unit)
    : Figure(Title)
{
    // In pixels: the size of a chart, and what the map may take of it.
    private const int Width = 560;
    private const int Height = 340;
    private const int Margin = 10;
    private const int ScaleWidth = 90;
    private const int SwatchWidth = 16;
    private const int LineHeight = 22;
    private const int ArrowLength = 46;
    private const int ArrowHead = 10;

    private const string Ink = "#333333";

    // From pale through yellow and red to purple. It darkens steadily, so it reads in grey too.
    private static readonly string[] Colors =
    [
        "#eef1f4",
        "#fdf3b8",
        "#fddc7e",
        "#fbbd55",
        "#f7983f",
        "#ec7136",
        "#d84a38",
        "#b52b47",
        "#861b56",
        "#4f125c",
    ];

    /// <summary>The closed outline to which the map is cut; null for the whole grid.</summary>
    public IReadOnlyList<Vec2>? Outline { get; init; }

    /// <summary>Arrows, each with the point of its tip and the unit vector along it.</summary>
    public IReadOnlyList<(Vec2 Tip, Vec2 Direction)> Arrows { get; init; } = [];

    /// <summary>Points to ring.</summary>
    public IReadOnlyList<Vec2> Marks { get; init; } = [];

    /// <summary>A line of text below the map.</summary>
    public string Note { get; init; } = "";

    private double PixelsPerUnit =>
        Math.Min(
            (Width - ScaleWidth - 2 * Margin) / Grid.Size.X,
            (Height - LineHeight - 2 * Margin) / Grid.Size.Y
        );

    public override string ToSvg(string id)
    {
        string frame = PathOf([Grid.Border]);
        string outline = Outline is null ? frame : PathOf([Outline]);
        StringBuilder svg = new();
        svg.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot\" ")
            .Append(Invariant($"viewBox=\"0 0 {Width} {Height}\" font-size=\"12\" "))
            .Append("font-family=\"Helvetica, Arial, sans-serif\">\n")
            .Append(Invariant($"<clipPath id=\"{id}frame\"><path d=\"{frame}\"/></clipPath>\n"))
            .Append(Invariant($"<clipPath id=\"{id}body\"><path d=\"{outline}\"/></clipPath>\n"))
            .Append(
                Invariant($"<g clip-path=\"url(#{id}frame)\"><g clip-path=\"url(#{id}body)\">\n")
            )
            .AppendJoin("", Colors.Select(Band))
            .Append(Invariant($"</g><path d=\"{outline}\" fill=\"none\" stroke=\"{Ink}\"/></g>\n"))
            .AppendJoin("", Arrows.Select(Arrow))
            .AppendJoin("", Marks.Select(Ring))
            .AppendJoin("", Scale())
            .Append(Text(new(Margin, Height - Margin), Note));
        return svg.Append("</svg>\n").ToString();
    }

    private static string Text(Vec2 at, string text) =>
        Invariant(
            $"<text x=\"{at.X:0.#}\" y=\"{at.Y:0.#}\" fill=\"{Ink}\">{Escape(text)}</text>\n"
        );

    private static string Polygon(IEnumerable<Vec2> pixels) =>
        $"M{string.Join(' ', pixels.Select(at => Invariant($"{at.X:0.#},{at.Y:0.#}")))}Z";

    // SVG's y runs downward.
    private Vec2 Pixel(Vec2 point)
    {
        var fromTop = point - Grid.Corner - new Vec2(0, Grid.Size.Y);
        return new Vec2(Margin, Margin) + PixelsPerUnit * fromTop.Mirrored;
    }

    private string PathOf(IEnumerable<IReadOnlyList<Vec2>> loops) =>
        string.Concat(loops.Select(loop => Polygon(loop.Select(Pixel))));

    private double LevelOf(int band) => Most * band / Colors.Length;

    // Each band is painted over the one below.
    private string Band(string color, int band)
    {
        string data = PathOf(band == 0 ? [Grid.Border] : Grid.LoopsAbove(LevelOf(band)));
        return $"<path fill=\"{color}\" fill-rule=\"evenodd\" d=\"{data}\"/>\n";
    }

    private string Arrow((Vec2 Tip, Vec2 Direction) arrow)
    {
        var (tip, back) = (Pixel(arrow.Tip), -arrow.Direction.Mirrored);
        var neck = tip + ArrowHead * back;
        var barb = ArrowHead / 3.0 * back.Left;
        string data = Polygon([
            tip,
            neck + barb,
            neck,
            tip + ArrowLength * back,
            neck,
            neck - barb,
        ]);
        return $"<path fill=\"{Ink}\" stroke=\"{Ink}\" stroke-width=\"1.5\" d=\"{data}\"/>\n";
    }

    private string Ring(Vec2 mark)
    {
        var (x, y) = Pixel(mark);
        string circle = Invariant($"<circle cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"4\" ");
        return $"{circle}fill=\"#ffffff\" stroke=\"{Ink}\" stroke-width=\"1.5\"/>\n";
    }

    private IEnumerable<string> Scale()
    {
        double left = 3 * Margin + PixelsPerUnit * Grid.Size.X;
        double step = (double)(Height - 2 * LineHeight - 3 * Margin) / Colors.Length;
        double YOf(int band) => 2 * Margin + LineHeight + (Colors.Length - band) * step;

        // Three digits at the top of the scale.
        int decimals = Math.Clamp(2 - (int)Math.Floor(Math.Log10(Most)), 0, 9);
        yield return Text(new(left, LineHeight), Unit);
        foreach (var (band, color) in Colors.Index())
        {
            yield return Invariant($"<rect x=\"{left:0.#}\" y=\"{YOf(band + 1):0.#}\" ")
                + Invariant($"width=\"{SwatchWidth}\" height=\"{step:0.#}\" fill=\"{color}\"/>\n");
        }

        for (int band = 0; band <= Colors.Length; band++)
        {
            Vec2 beside = new(left + SwatchWidth + Margin / 2, YOf(band) + Margin / 2);
            yield return Text(beside, Values.Text(Math.Round(LevelOf(band), decimals)));
        }
    }
}

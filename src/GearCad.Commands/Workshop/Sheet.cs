namespace GearCad.Commands;

/// <summary>
/// Writes on the paper that lies under a pencil's drawing, in mm from its lower left corner.
/// </summary>
internal sealed class Sheet(Pencil pencil, Paper paper)
{
    /// <summary>The smallest lettering of ISO 3098, in mm.</summary>
    public const double SmallestText = 1.8;

    private const double LineSpacing = 1.65;

    /// <summary>
    /// The notes, numbered and broken into lines as large as will fit an area; null if they cannot
    /// fit.
    /// </summary>
    public static (double Height, List<string> Lines)? Fit(IReadOnlyList<string> notes, Area area)
    {
        foreach (double height in new[] { area.Lettering, SmallestText })
        {
            int room = (int)(area.Size.X / Pencil.Width(" ", height));
            List<string> lines = [];
            foreach (var (i, note) in notes.Index())
            {
                lines.Add(Invariant($"{i + 1}."));
                foreach (
                    string word in note.Split(' ')
                        .SelectMany(word => word.Chunk(room - 4))
                        .Select(letters => new string(letters))
                )
                {
                    lines.AddRange(lines[^1].Length + word.Length < room ? [] : [""]);
                    lines[^1] = $"{lines[^1]} {word}".TrimStart();
                }
            }

            if (lines.Count * LineSpacing * height <= area.Size.Y)
            {
                return (height, lines);
            }
        }

        return null;
    }

    public void Line(Layer layer, Vec2 from, Vec2 to) => pencil.Line(layer, At(from), At(to));

    /// <summary>A text within a width: smaller if it must be, and in the end cut short.</summary>
    public void Text(Vec2 position, double height, string text, double width)
    {
        if (text.Length > 0)
        {
            double most = width / Pencil.Width(" ", SmallestText);
            text = text.Length > most ? text[..((int)most - 3)] + "..." : text;
            pencil.Drawing.Add(
                new Label(
                    Lines.Notes,
                    At(position),
                    paper.Unit * Math.Min(height, width / Pencil.Width(text, 1)),
                    text
                )
            );
        }
    }

    /// <summary>Draws a frame, with each of its names in braces filled in.</summary>
    public void Draw(Frame frame, IReadOnlyDictionary<string, string> fields)
    {
        foreach (var (layer, points) in frame.Strokes)
        {
            if (points is [var from, var to])
            {
                Line(layer, from, to);
            }
            else
            {
                pencil.Polygon(layer, [.. points.Select(At)]);
            }
        }

        frame.Fields.ForEach(field =>
            Text(
                field.Position,
                field.Height,
                fields.GetValueOrDefault(field.Text, field.Text),
                field.Width
            )
        );
    }

    /// <summary>Writes lines so that the last stands at the foot of an area.</summary>
    public void Draw(Area area, (double Height, List<string> Lines) notes)
    {
        foreach (var (i, line) in notes.Lines.Index())
        {
            Text(
                area.Least
                    + new Vec2(0, (notes.Lines.Count - i - 0.6) * LineSpacing * notes.Height),
                notes.Height,
                line,
                area.Size.X
            );
        }
    }

    private Vec2 At(Vec2 point) => paper.Least + paper.Unit * point;
}

namespace GearCad.Commands;

/// <summary>
/// Writes on the paper that lies under a pencil's drawing, in mm from its lower left corner.
/// </summary>
internal sealed class Sheet(Pencil pencil, Paper paper)
{
    /// <summary>The smallest lettering of ISO 3098, in mm.</summary>
    public const double SmallestText = 1.8;

    private const string Ellipsis = "...";

    // A note's baseline stands this share of the line spacing below the top of its line.
    private const double BaselineDrop = 0.6;

    // The height of a table's row in letter heights: where there is space, and at the least.
    private const double UsualRowHeight = 2.1;
    private const double LeastRowHeight = 1.6;

    // The labels' share of a table's width.
    private const double LabelShare = 0.62;

    // The space before a value, and that on every other side of a cell's text, in mm.
    private const double ValueIndent = 2;
    private const double CellMargin = 1.5;

    /// <summary>Draws a frame, with each of its names in braces filled in.</summary>
    public void DrawFrame(Frame frame, IReadOnlyDictionary<string, string> fields)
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

        foreach (var field in frame.Fields)
        {
            string text = fields.GetValueOrDefault(field.Text, field.Text);
            Text(field.Position, field.Height, text, field.Width);
        }
    }

    /// <summary>Writes notes so that the last line stands at the foot of an area.</summary>
    public void DrawNotes(Area area, NoteBlock notes)
    {
        foreach (var (i, line) in notes.Lines.Index())
        {
            double linesUp = notes.Lines.Count - i - BaselineDrop;
            Vec2 rise = new(0, linesUp * NoteBlock.LineSpacing * notes.Height);
            Text(area.Least + rise, notes.Height, line, area.Size.X);
        }
    }

    /// <summary>
    /// Draws rows down from the top of an area, closer together if there are many.
    /// </summary>
    public void DrawTable(Area area, List<DataRow> rows)
    {
        double rowHeight = Math.Min(UsualRowHeight * area.Lettering, area.Size.Y / rows.Count);
        double height = Math.Min(area.Lettering, rowHeight / LeastRowHeight);
        double left = area.Least.X;
        double right = left + area.Size.X;
        double middle = left + LabelShare * area.Size.X;
        double top = area.Least.Y + area.Size.Y;
        double labelWidth = middle - left - 2 * CellMargin;
        double valueWidth = right - middle - (ValueIndent + CellMargin);
        foreach (var (i, row) in rows.Index())
        {
            double bottom = top - (i + 1) * rowHeight;
            double baseline = bottom + (rowHeight - height) / 2;
            bool wideRule = row.Value is null || i == rows.Count - 1;
            Line(wideRule ? Lines.Section : Lines.Notes, new(left, bottom), new(right, bottom));
            Text(new(left + CellMargin, baseline), height, row.Caption, labelWidth);
            if (row.Value is { } value)
            {
                Line(Lines.Notes, new(middle, bottom), new(middle, bottom + rowHeight));
                Text(new(middle + ValueIndent, baseline), height, value, valueWidth);
            }
        }

        Line(Lines.Section, new(left, top), new(left, top - rows.Count * rowHeight));
    }

    private Vec2 At(Vec2 point) => paper.Least + paper.Unit * point;

    private void Line(Layer layer, Vec2 from, Vec2 to) => pencil.Line(layer, At(from), At(to));

    // A text within a width: smaller if it must be, and in the end cut short.
    private void Text(Vec2 position, double height, string text, double width)
    {
        if (text.Length == 0)
        {
            return;
        }

        int capacity = Pencil.Capacity(width, SmallestText);
        if (text.Length > capacity)
        {
            text = text[..(capacity - Ellipsis.Length)] + Ellipsis;
        }

        double fitted = Math.Min(height, width / Pencil.Width(text, 1));
        pencil.Drawing.Add(new TextLabel(Lines.Notes, At(position), paper.Unit * fitted, text));
    }
}

namespace GearCad.Commands;

/// <summary>A data table for each part, in a row to the right of the section.</summary>
internal sealed class AutoCadTables
{
    // So that a table of the usual two dozen rows is about as high as the section.
    private const double LettersPerSection = 45;

    // In letter heights.
    private const double RowHeightInLetters = 1.9;

    // Only the section's size is needed, so its fit can be coarse.
    private const double TolerancesPerModule = 20;

    private readonly Drawing drawing;
    private readonly double top;
    private readonly double textHeight;

    private AutoCadTables(Drawing drawing, double top, double textHeight)
    {
        this.drawing = drawing;
        this.top = top;
        this.textHeight = textHeight;
    }

    private double RowHeight => RowHeightInLetters * textHeight;

    public static Drawing Of(Outcome outcome, bool inches)
    {
        double tolerance = outcome.Parts[0].Part.Module / TolerancesPerModule;
        DrawingOptions coarse = new(tolerance, CurveStyle.Lines, inches, IsDxf: true);
        var (least, most) = LispFormat.Draw(outcome.Parts, coarse).Extents();

        Drawing drawing = new() { Inches = inches };
        AutoCadTables tables = new(drawing, most.Y, (most.Y - least.Y) / LettersPerSection);
        double left = most.X + 2 * tables.RowHeight;
        foreach (var placed in outcome.Parts)
        {
            List<DataRow> rows = [new(placed.Name), .. DataTable.Of(outcome, placed, inches)];
            left = tables.DrawTable(rows, left) + tables.RowHeight;
        }

        return drawing;
    }

    // Returns the table's right edge.
    private double DrawTable(List<DataRow> rows, double left)
    {
        double middle = left + textHeight * (rows.Max(row => row.Label.Length) + 1);
        double right = middle + textHeight * (rows.Max(row => row.Value?.Length ?? 0) + 2);
        Line(new(left, top), new(right, top));
        foreach (var (i, row) in rows.Index())
        {
            double bottom = top - (i + 1) * RowHeight;
            Line(new(left, bottom), new(right, bottom));
            Cell(left, bottom, row.Caption);
            if (row.Value is { } value)
            {
                Line(new(middle, bottom), new(middle, bottom + RowHeight));
                Cell(middle, bottom, value);
            }
        }

        double foot = top - rows.Count * RowHeight;
        Line(new(left, top), new(left, foot));
        Line(new(right, top), new(right, foot));
        return right;
    }

    private void Line(Vec2 from, Vec2 to) => drawing.Add(Layer.Notes, from, to);

    private void Cell(double left, double bottom, string text)
    {
        Vec2 start = new(left + textHeight / 2, bottom + (RowHeight - textHeight) / 2);
        drawing.Add(new TextLabel(Layer.Notes, start, textHeight, text));
    }
}

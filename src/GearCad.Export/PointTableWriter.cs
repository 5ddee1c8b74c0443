namespace GearCad.Export;

/// <summary>
/// Writes points of profiles as CSV, in mm. Every table starts with the columns x, y, nx, ny,
/// curvature and zone.
/// </summary>
public static class PointTableWriter
{
    // At a cusp the curvature is unbounded. A figure beyond this depends on it, and stays empty.
    private const double LargestFigure = 1e6;

    private const int FigureDecimals = 12;

    /// <summary>Writes the table, and leaves the stream open.</summary>
    /// <param name="stream">Where it goes.</param>
    /// <param name="headings">The names of the rows' labels, and then of their figures.</param>
    /// <param name="rows">The rows, which are read one at a time.</param>
    public static void Write(
        Stream stream,
        IReadOnlyList<string> headings,
        IEnumerable<PointRow> rows
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(headings);
        ArgumentNullException.ThrowIfNull(rows);
        using TextSink sink = new(stream);
        sink.Text("x,y,nx,ny,curvature,zone");
        WriteLabels(sink, headings);
        sink.Text('\n');
        foreach (var row in rows)
        {
            WritePoint(sink, row.Point);
            WriteLabels(sink, row.Labels);
            for (int i = 0; i < row.Figures?.Count; i++)
            {
                WriteFigure(sink, row.Figures[i]);
            }

            sink.Text('\n');
        }
    }

    private static void WritePoint(TextSink sink, ProfilePoint point)
    {
        sink.Number(point.Position.X).Text(',').Number(point.Position.Y);
        WriteFigure(sink, point.Normal.X);
        WriteFigure(sink, point.Normal.Y);
        WriteFigure(sink, point.Curvature);
        sink.Text(',').Text(NameOf(point.Zone));
    }

    // Quoted as RFC 4180 has it, where that is needed.
    private static void WriteLabels(TextSink sink, IReadOnlyList<string> labels)
    {
        for (int i = 0; i < labels.Count; i++)
        {
            string label = labels[i];
            bool plain = label.AsSpan().IndexOfAny(",\"\r\n") < 0;
            sink.Text(',').Text(plain ? label : $"\"{label.Replace("\"", "\"\"")}\"");
        }
    }

    private static void WriteFigure(TextSink sink, double figure)
    {
        sink.Text(',');
        if (Math.Abs(figure) < LargestFigure)
        {
            sink.Number(figure, FigureDecimals);
        }
    }

    private static string NameOf(Zone zone) =>
        zone switch
        {
            Zone.Root => "root",
            Zone.Fillet => "fillet",
            Zone.Flank => "flank",
            _ => "tip",
        };
}

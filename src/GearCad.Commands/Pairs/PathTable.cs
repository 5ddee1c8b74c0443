namespace GearCad.Commands;

/// <summary>
/// A pair's point table, which can hold the path of contact instead of the teeth.
/// </summary>
internal static class PathTable
{
    private const string Path = "path";

    public static readonly Parameter Points = OutputParameters.Points with
    {
        Words = [.. OutputParameters.Points.Words, Path],
        Help = "Whether a point table holds one tooth, all of them, or the path of contact.",
        Group = "Output",
    };

    /// <summary>The formats of parts, with this table in place of theirs.</summary>
    public static OutputFormat[] Formats =>
        [
            .. PartFormats.All.Select(format =>
                format == PointTable.Format ? format with { Prepare = Prepare } : format
            ),
        ];

    private static Action<Stream> Prepare(OutputRequest request)
    {
        if (request.Inputs.Choice(Points) != Path)
        {
            return PointTable.Format.Prepare(request);
        }

        var mesh = ((PairOutcome)request.Outcome).Pair.Mesh;
        return stream => Write(stream, [.. mesh.Samples.Select(MeshReport.Row)]);
    }

    // The columns are those of the JSON's path. A sample has no name, and what has no bound stays
    // empty.
    private static void Write(Stream stream, Report[] rows)
    {
        static IEnumerable<Entry> Columns(Report row) =>
            row.Entries.Where(entry => entry.Key != "point");
        static string Cell(Entry entry) =>
            entry.Value switch
            {
                double number when double.IsFinite(number) => Values.Text(number),
                string word => word,
                _ => "",
            };

        using StreamWriter csv = new(stream, leaveOpen: true);
        csv.Write(string.Join(',', Columns(rows[0]).Select(entry => entry.Key)) + "\n");
        foreach (var row in rows)
        {
            csv.Write(string.Join(',', Columns(row).Select(Cell)) + "\n");
        }
    }
}

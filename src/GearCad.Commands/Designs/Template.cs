namespace GearCad.Commands;

/// <summary>A commented design to start from.</summary>
/// <param name="Name">Its file's name without the extension.</param>
/// <param name="Text">The design file.</param>
public sealed record Template(string Name, string Text)
{
    /// <summary>Its first line, which is a comment.</summary>
    public string Summary => Text[..Text.IndexOf('\n')].TrimStart('#', ' ');

    public Design Design => DesignReader.FromToml(Text, Name).Design;

    /// <summary>The files that it reads, such as a rack's table.</summary>
    public IEnumerable<(string Name, string Text)> Companions =>
        Design.Sources.Select(source => (source.Path, Templates.Read(source.Path)));

    /// <summary>The design as a table for a batch, with one row to copy.</summary>
    public string ToTable()
    {
        var design = Design;
        string outputs = string.Join(' ', design.Outputs);
        return Row([PartColumns.Command, .. design.Values.Keys, PartColumns.Output])
            + Row([design.Command.Name, .. design.Values.Values, outputs]);
    }

    private static string Row(string[] cells) => string.Join(',', cells.Select(Cell)) + "\n";

    private static string Cell(string text) =>
        text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
}

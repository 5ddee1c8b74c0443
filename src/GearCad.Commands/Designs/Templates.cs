namespace GearCad.Commands;

/// <summary>A commented design to start from.</summary>
/// <param name="Name">Its file's name without the extension.</param>
/// <param name="Text">The design file.</param>
internal sealed record Template(string Name, string Text)
{
    /// <summary>Its first line, which is a comment.</summary>
    public string Summary => Text[..Text.IndexOf('\n')].TrimStart('#', ' ');

    public Design Design => DesignReader.FromToml(Text, Name).Design;

    /// <summary>The design as a table for a batch, with one row to copy.</summary>
    public string ToTable()
    {
        var design = Design;
        static string Row(IEnumerable<string> cells) =>
            string.Join(
                ',',
                cells.Select(cell =>
                    cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell
                )
            ) + "\n";
        return Row([PartColumns.Command, .. design.Values.Keys, PartColumns.Output])
            + Row([design.Command.Name, .. design.Values.Values, string.Join(' ', design.Outputs)]);
    }

    /// <summary>The files that it reads, such as a rack's table.</summary>
    public IEnumerable<(string Name, string Text)> Companions =>
        Design.Sources.Select(source => (source.Path, Templates.Read(source.Path)));
}

/// <summary>The files of the templates folder, which are compiled into the program.</summary>
internal static class Templates
{
    public static IEnumerable<Template> All() =>
        typeof(Templates)
            .Assembly.GetManifestResourceNames()
            .Where(DesignWriter.IsDesignFile)
            .Select(file => new Template(Path.GetFileNameWithoutExtension(file), Read(file)))
            .OrderBy(template => template.Name, StringComparer.Ordinal);

    /// <exception cref="Refusal">There is none of that name.</exception>
    public static Template Find(string name) =>
        All()
            .FirstOrDefault(template =>
                Names.Normal(name) is var typed
                && (typed == template.Name || typed == template.Name + DesignWriter.Extension)
            )
        ?? throw new Refusal(
            $"{name} is not a template. The nearest is {Names.Nearest(name, All().Select(t => t.Name))}; gearcad new lists them."
        );

    public static string Read(string file)
    {
        using var stream = typeof(Templates).Assembly.GetManifestResourceStream(file)
            ?? throw new InvalidOperationException($"{file} is not compiled in.");
        return TextFile.Decode(TextFile.Bytes(stream)).Text;
    }

    /// <summary>
    /// The template under a new name, as a design file or else a table, and its companions beside
    /// it. No file that exists is replaced.
    /// </summary>
    /// <exception cref="Refusal">A different file is in the way.</exception>
    public static List<PlannedFile> Plan(Template template, string path)
    {
        List<PlannedFile> files = [];
        var companions = template.Companions.Select(file =>
            (Path: Path.Combine(Path.GetDirectoryName(path) ?? "", file.Name), file.Text)
        );
        foreach (
            var (target, text) in companions.Prepend(
                (path, DesignWriter.IsDesignFile(path) ? template.Text : template.ToTable())
            )
        )
        {
            byte[] bytes = System.Text.Encoding.UTF8.GetBytes(text);
            if (!File.Exists(target))
            {
                files.Add(new(target, stream => stream.Write(bytes)));
            }
            else if (
                target == path
                || !Refusal
                    .Reading(target, () => TextFile.Bytes(target))
                    .AsSpan()
                    .SequenceEqual(bytes)
            )
            {
                throw new Refusal(
                    $"{target} exists already. Move it away, or give another {(target == path ? "name" : "folder")} with -o."
                );
            }
        }

        return files;
    }
}

namespace GearCad.Commands;

/// <summary>
/// A design that was read from a design file or an export, and where each of its values stood.
/// </summary>
/// <param name="Name">
/// What messages call the file; empty where the caller says where a fault is.
/// </param>
/// <param name="Design">The design.</param>
public sealed record StoredDesign(string Name, Design Design)
{
    /// <summary>The line of each key; empty for an export.</summary>
    public IReadOnlyDictionary<string, int> Lines { get; init; } = new Dictionary<string, int>();

    public bool IsExport { get; init; }

    /// <summary>What the reading had to assume.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The start of a message about a file or one of its lines.</summary>
    public static string Place(string name, int? line)
    {
        if (name.Length == 0)
        {
            return "";
        }

        return line is null ? $"{name}: " : Invariant($"{name} line {line}: ");
    }

    /// <summary>
    /// Reads a design file or an export. The design's paths then start from the same folder as the
    /// file's own.
    /// </summary>
    /// <exception cref="Refusal">The file cannot be read, or holds no design.</exception>
    public static StoredDesign Read(string path, string folder)
    {
        var stored = Refusal.Reading(path, () =>
            TextFile.Open(Path.Combine(folder, path), stream => Read(stream, path))
        );
        var design = stored.Design.MapPaths(named => stored.Locate(named, folder));
        return stored with { Design = design with { Folder = folder } };
    }

    /// <summary>
    /// Reads what a host was handed. The name's extension says what it is, and paths stay as they
    /// are written.
    /// </summary>
    public static StoredDesign Read(Stream stream, string name) =>
        Refusal.Reading(name, () => Decode(stream, name));

    /// <summary>
    /// Plans the design with some values changed. A stored value that the changes leave without
    /// effect is left out, with a warning unless it is only a setting of some kind of file. A
    /// changed value without effect is refused, and so is a stored one that never had any.
    /// </summary>
    /// <param name="changes">Text by parameter name, as for <see cref="Overrides.Apply"/>.</param>
    /// <param name="outputs">If there are any, they replace the stored ones.</param>
    /// <param name="context">The host's.</param>
    public Job Plan(
        IReadOnlyDictionary<string, string> changes,
        IReadOnlyList<string> outputs,
        RunContext context
    ) => new Rebuild(this, changes, outputs, context).Plan();

    /// <summary>The start of a message about one of the design's keys.</summary>
    public string PlaceOf(string key) =>
        Place(Name, Lines.TryGetValue(key, out int line) ? line : null);

    private static StoredDesign Decode(Stream stream, string name)
    {
        if (EmbeddedDesign.Find(stream, Path.GetExtension(name)) is { } embedded)
        {
            return DesignReader.FromEmbedded(embedded, name);
        }

        var file = TextFile.Decode(TextFile.Bytes(stream));
        var stored = DesignReader.FromToml(file.Text, name);
        string? doubt = stored.Design.Texts.Select(file.Doubt).OfType<string>().FirstOrDefault();
        return doubt is null ? stored : stored with { Warnings = [Place(name, null) + doubt] };
    }

    // A path in the design starts from the file's folder, unless nothing is there and it makes
    // sense as it is written.
    private string Locate(string path, string folder)
    {
        bool Exists(string candidate) => File.Exists(Path.Combine(folder, candidate));
        string beside = Path.Combine(Path.GetDirectoryName(Name) ?? "", path);

        // An export may have been moved away from its rack's file. A bare word that names no file
        // is a misspelt word.
        bool standsAsWritten = IsExport ? Exists(path) : !path.AsSpan().ContainsAny("./");
        return standsAsWritten && !Exists(beside) ? path : beside;
    }
}

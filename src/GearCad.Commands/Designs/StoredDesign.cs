namespace GearCad.Commands;

/// <summary>
/// A design that was read from a design file or an export, and where each of its values stood.
/// </summary>
/// <param name="Name">
/// What messages call the file; empty where the caller says where a fault is.
/// </param>
/// <param name="Design">The design.</param>
internal sealed record StoredDesign(string Name, Design Design)
{
    /// <summary>The line of each key; empty for an export.</summary>
    public IReadOnlyDictionary<string, int> Lines { get; init; } = new Dictionary<string, int>();

    public bool IsExport { get; init; }

    /// <summary>What the reading had to assume.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The start of a message about a file or one of its lines.</summary>
    public static string Place(string name, int? line) =>
        name.Length == 0 ? ""
        : line is null ? $"{name}: "
        : Invariant($"{name} line {line}: ");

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
        string Locate(string other)
        {
            // An export may have been moved away from its rack's file. A bare word that names no
            // file is a misspelt word.
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", other);
            bool stays = stored.IsExport
                ? File.Exists(Path.Combine(folder, other))
                : !other.AsSpan().ContainsAny("./");
            return stays && !File.Exists(Path.Combine(folder, beside)) ? other : beside;
        }

        return stored with
        {
            Design = stored.Design.MapPaths(Locate) with { Folder = folder },
        };
    }

    /// <summary>
    /// Reads what a host was handed. The name's extension says what it is, and paths stay as they
    /// are written.
    /// </summary>
    public static StoredDesign Read(Stream stream, string name) => Refusal.Reading(name, () =>
        {
            if (EmbeddedDesign.Find(stream, Path.GetExtension(name)) is { } embedded)
            {
                return DesignReader.FromEmbedded(embedded, name);
            }

            var file = TextFile.Decode(TextFile.Bytes(stream));
            var stored = DesignReader.FromToml(file.Text, name);
            return stored with
            {
                Warnings =
                [
                    .. stored
                        .Design.Texts.Select(file.Doubt)
                        .OfType<string>()
                        .Take(1)
                        .Select(doubt => Place(name, null) + doubt),
                ],
            };
        });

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
    )
    {
        var design = Overrides.Apply(Design, changes) with
        {
            Outputs = outputs.Count > 0 ? outputs : Design.Outputs,
        };
        bool IsStored(string name) =>
            name == "output"
                ? outputs.Count == 0
                : design.Values.ContainsKey(name) && !changes.ContainsKey(name);
        List<string> warnings = [.. Warnings];
        try
        {
            Job job;
            try
            {
                job = Runner.Plan(design, context);
            }
            catch (Refusal refusal) when (refusal.Idle.Count > 0)
            {
                var before = changes.Count > 0 ? IdleAsStored(context) : refusal.Idle;
                bool otherFiles = outputs.Count > 0 || Design.Outputs.Count == 0;
                bool IsSpare(Parameter p) =>
                    IsExport || !before.Contains(p) || (otherFiles && design.Command.IsSetting(p));
                Parameter[] spare = [.. refusal.Idle.Where(p => IsStored(p.Name) && IsSpare(p))];
                warnings.AddRange(
                    spare
                        .Where(p => !design.Command.IsSetting(p))
                        .Select(p =>
                            $"{PlaceOf(p.Name)}{p.Name} = {design.Values[p.Name]} has no effect with these flags, and is left out."
                        )
                );
                job = Runner.Plan(design.Without(spare.Select(p => p.Name)), context);
            }

            warnings.AddRange(
                design
                    .Sources.Where(source => IsExport && IsStored(source.Name))
                    .Select(source =>
                        $"{Name} holds only the name of its {source.Name} file. {source.Path} was read: check that it is the same one."
                    )
            );
            job.Outcome.Warnings.InsertRange(0, warnings);
            return job;
        }
        catch (Refusal refusal)
            when (refusal.Parameter is { } name
                && !changes.ContainsKey(name)
                && (name != "output" || outputs.Count == 0)
            )
        {
            throw refusal.After(PlaceOf(name));
        }
    }

    private string PlaceOf(string key) =>
        Place(Name, Lines.TryGetValue(key, out int line) ? line : null);

    // A design that cannot be built without the changes shows nothing about its values.
    private IReadOnlyList<Parameter> IdleAsStored(RunContext context)
    {
        Inputs inputs = new(Design, context with { IsTrial = true, Progress = null });
        try
        {
            Runner.Attempt(inputs);
            return [.. inputs.Unread];
        }
        catch (Exception fault) when (fault is DesignException or Refusal)
        {
            return [];
        }
    }
}

namespace GearCad.Commands;

/// <summary>
/// Runs designs. Every host comes through here, so all refuse the same things in the same words.
/// </summary>
public static class Runner
{
    private const string PartToken = "{part}";

    /// <summary>Works the design out and checks its outputs, without writing anything.</summary>
    /// <exception cref="Refusal">It cannot be built.</exception>
    public static Job Plan(Design design, RunContext context)
    {
        if (
            design.Values.Keys.FirstOrDefault(name => design.Command.Find(name) is null) is
            { } unknown
        )
        {
            throw Unknown(design.Command, unknown);
        }

        Inputs inputs = new(design, context);
        var job = Explained(inputs);
        foreach (var source in design.Sources)
        {
            Protect(job, Path.Combine(design.Folder, source.Path));
        }

        Parameter[] idle = [.. inputs.Unread];
        return idle.Length == 0 ? job : throw Idle(design, idle);
    }

    /// <summary>
    /// One try, which lets values without effect pass, and refuses or warns with advice.
    /// </summary>
    /// <exception cref="Refusal">It cannot be built.</exception>
    public static Job Explained(Inputs inputs)
    {
        Job job;
        try
        {
            job = Attempt(inputs);
        }
        catch (DesignException fault)
        {
            throw InputDoubts.Before(Advice.Explain(inputs, fault), inputs);
        }

        if (job.Outcome.Findings.Count > 0)
        {
            Advice.AddCures(inputs, job.Outcome);
        }

        foreach (var doubt in InputDoubts.Of(inputs))
        {
            job.Outcome.Warn(doubt);
        }

        return job;
    }

    /// <summary>
    /// The refusal of a name that the command does not have, with a near one that it does.
    /// </summary>
    public static Refusal Unknown(Command command, string name)
    {
        string[] others =
        [
            .. CommandList
                .All.Where(other => other.Find(name) is not null)
                .Select(other => other.Name),
        ];
        string hint = Names.Hint(name, [.. command.Parameters.Select(p => p.Name), "output"], "--");
        string advice = hint.Length > 0 ? hint : $" gearcad {command.Name} --help lists them.";
        string message =
            others.Length > 0
                ? $"--{name} has no effect on {command.Name}: "
                    + $"it applies only to {Names.List(others, "and")}. Leave it out."
                : $"--{name} is not a parameter of {command.Name}.{advice}";
        return new(message) { Parameter = name };
    }

    /// <summary>One try, which refuses with the bare <see cref="DesignException"/>.</summary>
    public static Job Attempt(Inputs inputs)
    {
        var design = inputs.Design;
        var formats = design.Outputs.Select(path => FormatOf(design.Command, path)).ToArray();
        bool inches = OutputParameters.InInches(inputs);
        var outcome = design.Command.Run(inputs);
        AddShared(outcome, inputs);
        if (inches)
        {
            outcome.WarnInInches();
        }

        HashSet<string> readByCommand = [.. inputs.Read];
        List<PlannedFile> files = [];
        foreach (var (output, format) in design.Outputs.Zip(formats))
        {
            foreach (var (name, parts) in FilesOf(output, design, outcome))
            {
                string path = Path.Combine(design.Folder, name);
                string? part = parts.Length < outcome.Parts.Count ? parts[0].Name : null;
                string Memory() =>
                    DesignWriter.ToEmbedded(
                        Behind(format, inputs, readByCommand) with
                        {
                            Part = part,
                        }
                    );
                OutputRequest request = new(outcome, parts, inputs)
                {
                    Path = path,
                    Memory = Memory,
                };
                files.Add(new(path, format.Prepare(request)));
            }
        }

        return new(outcome, files, inches);
    }

    /// <summary>Refuses a job that would write over a file that it was read from.</summary>
    public static void Protect(Job job, string source)
    {
        bool IsSource(PlannedFile file) =>
            OutputFiles.PathComparer.Equals(
                OutputFiles.Identity(file.Path),
                OutputFiles.Identity(source)
            );
        if (job.Files.FirstOrDefault(IsSource) is { } clash)
        {
            throw new Refusal(
                $"--output {clash.Path} would replace a file that the design is read from. "
                    + "Choose another name."
            )
            {
                Parameter = "output",
            };
        }
    }

    // The figures that no command has to add for itself.
    private static void AddShared(Outcome outcome, Inputs inputs)
    {
        outcome.Warn(inputs.FileWarnings);
        if (outcome.Drive is { } drive)
        {
            outcome.Report.AddParts(drive);
        }

        bool hasTolerance = inputs.Design.Command.Find(OutputParameters.Tolerance.Name) is not null;
        if (hasTolerance && inputs.Optional(OutputParameters.Tolerance) is { } tolerance)
        {
            outcome.Report.Add("tolerance", "Tolerance", tolerance, Units.Millimetres);
        }
    }

    // One file for each part where the name asks for that. Otherwise one, of the design's own part
    // or of all.
    private static IEnumerable<(string Name, PlacedPart[] Parts)> FilesOf(
        string output,
        Design design,
        Outcome outcome
    )
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (output.Contains(PartToken, AnyCase) && outcome.Parts.Count > 0)
        {
            return outcome.Parts.Select(part =>
                (output.Replace(PartToken, part.Name, AnyCase), new[] { part })
            );
        }

        var only = outcome.Parts.Find(part => part.Name == design.Part);
        return [(output, only is null ? [.. outcome.Parts] : [only])];
    }

    // What the command read itself and what the format read, so that a file does not depend on the
    // others that are written with it.
    private static Design Behind(OutputFormat format, Inputs inputs, HashSet<string> readByCommand)
    {
        var command = inputs.Design.Command;
        bool Shapes(Parameter parameter)
        {
            bool mayBeFormats = format.Reads(parameter) || !command.IsSetting(parameter);
            return readByCommand.Contains(parameter.Name)
                || (mayBeFormats && inputs.Read.Contains(parameter.Name));
        }

        return inputs.Design.Without(command.Parameters.Where(p => !Shapes(p)).Select(p => p.Name));
    }

    private static OutputFormat FormatOf(Command command, string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        var found = command.Formats.FirstOrDefault(format => format.Extensions.Contains(extension));
        if (found is not null && !path.Contains('\0'))
        {
            return found;
        }

        string[] known = [.. command.Formats.SelectMany(format => format.Extensions)];
        string?[] likely = [TradeWords.Extension(extension), .. Names.Near(extension, known)];
        string example =
            command.Name + (Array.Find(likely, other => known.Contains(other)) ?? known[0]);
        throw new Refusal(
            $"--output {path}: the name must end in {Names.List(known, "or")}, such as {example}."
        )
        {
            Parameter = "output",
        };
    }

    private static Refusal Idle(Design design, Parameter[] idle)
    {
        var parameter = idle[0];
        string only = string.Join(", ", Conditions(design.Command, parameter));
        string reason = only.Length > 0 ? $": it applies only {only}" : "";
        return new($"{parameter.Flag} has no effect here{reason}. Leave it out.")
        {
            Parameter = parameter.Name,
            Idle = idle,
        };
    }

    // When a parameter has an effect, as clauses that follow "it applies only".
    private static IEnumerable<string> Conditions(Command command, Parameter parameter)
    {
        var formats = command.Formats.Where(format => format.Reads(parameter)).ToList();
        if (formats.Count > 0)
        {
            yield return $"to {Names.List(formats.Select(f => f.Extensions[0]), "and")} files";
        }

        if (parameter.Profiles.Count > 0)
        {
            yield return $"to --profile {Names.List(parameter.Profiles, "or")}";
        }

        if (parameter.Only is { } only)
        {
            yield return only;
        }
    }
}

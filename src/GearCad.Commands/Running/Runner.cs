namespace GearCad.Commands;

/// <summary>A file that has passed every check and only needs writing.</summary>
internal sealed record PlannedFile(string Path, Action<Stream> Write);

/// <summary>A design that can be built: its figures, and its files not yet written.</summary>
internal sealed record Job(Outcome Outcome, IReadOnlyList<PlannedFile> Files, bool Inches);

/// <summary>
/// Runs designs. Every host comes through here, so all refuse the same things in the same words.
/// </summary>
internal static class Runner
{
    private const string PartToken = "{part}";

    /// <summary>Works the design out and checks its outputs, without writing anything.</summary>
    /// <exception cref="Refusal">It cannot be built.</exception>
    public static Job Plan(Design design, RunContext context)
    {
        foreach (string name in design.Values.Keys.Where(name => design.Command.Find(name) is null))
        {
            throw Unknown(design.Command, name);
        }

        Inputs inputs = new(design, context);
        Job job;
        try
        {
            job = Attempt(inputs);
        }
        catch (DesignException fault)
        {
            throw Remedies.Explain(inputs, fault);
        }

        foreach (var source in design.Sources)
        {
            Protect(job, Path.Combine(design.Folder, source.Path));
        }

        return inputs.Unread.ToArray() is [_, ..] idle ? throw Idle(design, idle) : job;
    }

    /// <summary>
    /// The refusal of a name that the command does not have, with the nearest that it does.
    /// </summary>
    public static Refusal Unknown(Command command, string name)
    {
        string[] others =
        [
            .. CommandList
                .All.Where(other => other.Find(name) is not null)
                .Select(other => other.Name),
        ];
        return new(
            others.Length > 0
                ? $"--{name} has no effect on {command.Name}: it applies only to {Names.List(others, "and")}. Leave it out."
                : $"--{name} is not a parameter of {command.Name}. The nearest is --{Names.Nearest(name, [.. command.Parameters.Select(p => p.Name), "output"])}."
        )
        {
            Parameter = name,
        };
    }

    /// <summary>One try, which refuses with the bare <see cref="DesignException"/>.</summary>
    public static Job Attempt(Inputs inputs)
    {
        var design = inputs.Design;
        var formats = design.Outputs.Select(path => FormatOf(design.Command, path)).ToArray();
        bool inches = OutputParameters.InInches(inputs);
        var outcome = design.Command.Run(inputs);
        if (
            design.Command.Find(OutputParameters.Tolerance.Name) is not null
            && inputs.Optional(OutputParameters.Tolerance) is { } tolerance
        )
        {
            outcome.Report.Add("tolerance", "Tolerance", tolerance, Units.Millimetres);
        }

        HashSet<string> own = [.. inputs.Read];
        List<PlannedFile> files = [];
        foreach (var (path, format) in design.Outputs.Zip(formats))
        {
            bool each =
                path.Contains(PartToken, StringComparison.OrdinalIgnoreCase)
                && outcome.Parts.Count > 0;
            PlacedPart[] together = outcome.Parts.Find(part => part.Name == design.Part) is { } only
                ? [only]
                : [.. outcome.Parts];
            foreach (PlacedPart[] parts in each ? outcome.Parts.Chunk(1) : [together])
            {
                string name = Path.Combine(
                    design.Folder,
                    each
                        ? path.Replace(PartToken, parts[0].Name, StringComparison.OrdinalIgnoreCase)
                        : path
                );
                string? part = parts.Length < outcome.Parts.Count ? parts[0].Name : null;
                string Memory() =>
                    DesignWriter.ToEmbedded(Behind(format, inputs, own) with { Part = part });
                files.Add(
                    new(
                        name,
                        format.Prepare(new(outcome, parts, inputs) { Path = name, Memory = Memory })
                    )
                );
            }
        }

        return new(outcome, files, inches);
    }

    /// <summary>Refuses a job that would write over a file that it was read from.</summary>
    public static void Protect(Job job, string source)
    {
        if (
            job.Files.FirstOrDefault(file =>
                OutputFiles.PathComparer.Equals(
                    OutputFiles.Identity(file.Path),
                    OutputFiles.Identity(source)
                )
            ) is
            { } file
        )
        {
            throw new Refusal(
                $"--output {file.Path} would replace a file that the design is read from. Choose another name."
            )
            {
                Parameter = "output",
            };
        }
    }

    // What the command read itself and what the format read, so that a file does not depend on the
    // others that are written with it.
    private static Design Behind(OutputFormat format, Inputs inputs, HashSet<string> own) =>
        inputs.Design.Without(
            inputs
                .Design.Command.Parameters.Where(p =>
                    !own.Contains(p.Name)
                    && !(
                        inputs.Read.Contains(p.Name)
                        && (format.Reads(p) || !inputs.Design.Command.IsSetting(p))
                    )
                )
                .Select(p => p.Name)
        );

    private static OutputFormat FormatOf(Command command, string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (
            !path.Contains('\0')
            && command.Formats.FirstOrDefault(format => format.Extensions.Contains(extension))
                is { } found
        )
        {
            return found;
        }

        string[] known = [.. command.Formats.SelectMany(format => format.Extensions)];
        throw new Refusal(
            $"--output {path}: the name must end in {Names.List(known, "or")}, such as {command.Name}{Names.Nearest(extension, known)}."
        )
        {
            Parameter = "output",
        };
    }

    private static Refusal Idle(Design design, Parameter[] idle)
    {
        var parameter = idle[0];
        string[] formats =
        [
            .. design.Command.Formats.Where(f => f.Reads(parameter)).Select(f => f.Extensions[0]),
        ];
        string? profiles =
            parameter.Profiles.Count > 0
                ? $"to --profile {Names.List(parameter.Profiles, "or")}"
                : null;
        string files = formats.Length > 0 ? $"to {Names.List(formats, "and")} files" : "";
        string only = string.Join(
            ", ",
            new[] { files, profiles, parameter.Only }.Where(clause => !string.IsNullOrEmpty(clause))
        );
        return new(
            $"{parameter.Flag} has no effect here{(only.Length > 0 ? ": it applies only " + only : "")}. Leave it out."
        )
        {
            Parameter = parameter.Name,
            Idle = idle,
        };
    }
}

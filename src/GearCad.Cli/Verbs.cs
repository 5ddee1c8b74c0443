namespace GearCad.Cli;

/// <summary>Everything that the program can be asked to do.</summary>
internal static class Verbs
{
    public static IEnumerable<Verb> All()
    {
        foreach (var command in CommandList.All)
        {
            yield return Of(command);
        }

        yield return DesignVerbs.New;
        yield return DesignVerbs.Build;
        yield return BatchVerb.Verb;
        yield return AddinVerb.Verb;
        yield return new(
            "schema",
            "Every command and parameter as JSON, for programs that build forms.",
            PrintSchema
        )
        {
            Examples = ["schema"],
        };
        yield return StudioVerb.Verb;
    }

    public static Verb? Find(string name) =>
        CommandList.Find(name) is { } command
            ? Of(command)
            : All().FirstOrDefault(verb => verb.Name == Names.Normal(name));

    /// <summary>Writes a design's files, and prints its warnings and its result.</summary>
    public static int Finish(Command command, Job job, Invocation call)
    {
        var terminal = call.Terminal;
        OutputFiles.Commit(job.Files);
        job.Outcome.Warnings.ForEach(warning => terminal.Say("warning", warning));
        if (call.Json)
        {
            terminal.Out.Write(Json.Of(job.Outcome) + "\n");
            return ExitCode.Success;
        }

        terminal.Out.Write(ReportTable.Render(job.Outcome.Report, job.Inches));
        foreach (var file in job.Files)
        {
            terminal.Wrote(file.Path);
        }

        if (job.Files.Count == 0)
        {
            terminal.Out.Write(HowToGetAFile(command));
        }

        return ExitCode.Success;
    }

    private static string HowToGetAFile(Command command)
    {
        string[] kinds = [.. command.Formats.Select(format => format.Extensions[0])];
        string others =
            kinds.Length > 1 ? $", or a name that ends in {Names.List(kinds[1..], "or")}" : "";
        return $"\nNo file was written. For one, add -o {command.Name}{kinds[0]}{others}.\n";
    }

    private static Verb Of(Command command)
    {
        int Run(Invocation call)
        {
            Design design = new(command, call.Values, call.Outputs)
            {
                Folder = call.Terminal.Folder,
            };
            return Finish(command, Runner.Plan(design, call.Terminal.Context), call);
        }

        return new(command.Name, command.Summary, Run)
        {
            Parameters = command.Parameters,
            Formats = command.Formats,
            HasJson = true,
            Examples = command.Examples,
        };
    }

    private static int PrintSchema(Invocation call)
    {
        call.Terminal.Out.Write(Schema.ToJson() + "\n");
        return ExitCode.Success;
    }
}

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

    /// <summary>
    /// Builds a design, writes its files, and prints its warnings and its result.
    /// </summary>
    public static int Build(Design design, Invocation call) =>
        Finish(Runner.Plan(design, call.Terminal.Context), call);

    /// <summary>The same for a design that has been planned.</summary>
    public static int Finish(Job job, Invocation call)
    {
        OutputFiles.Commit(job.Files);
        job.Outcome.Warnings.ForEach(warning => call.Terminal.Say("warning", warning));
        call.Terminal.Out.Write(
            call.Json
                ? Json.Of(job.Outcome) + "\n"
                : ReportTable.Render(job.Outcome.Report, job.Inches)
                    + string.Concat(
                        job.Files.Select(file => $"Wrote {Terminal.Plain(file.Path)}\n")
                    )
        );
        return 0;
    }

    private static Verb Of(Command command) =>
        new(command.Name, command.Summary, call =>
            Build(new(command, call.Values, call.Outputs) { Folder = call.Terminal.Folder }, call)
        )
        {
            Parameters = command.Parameters,
            Formats = command.Formats,
            HasJson = true,
            Examples = command.Examples,
        };

    private static int PrintSchema(Invocation call)
    {
        call.Terminal.Out.Write(Schema.ToJson() + "\n");
        return 0;
    }
}

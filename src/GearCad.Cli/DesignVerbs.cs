namespace GearCad.Cli;

/// <summary><c>gearcad new</c> and <c>gearcad build</c>.</summary>
internal static class DesignVerbs
{
    public static Verb New =>
        new(
            "new",
            "Lists the templates, or writes one out as a design file to edit and build.",
            RunNew
        )
        {
            Words = ["[NAME]"],
            Output =
                "The design file to write, or a .csv table for gearcad batch. Default: "
                + "NAME.toml. A file that exists is never replaced.",
            Examples = ["new", "new laser-gear", "new laser-gear -o wheel.toml"],
        };

    public static Verb Build =>
        new(
            "build",
            "Builds a design file, or the design that a DXF, SVG, "
                + "STEP or 3MF from GearCad remembers.",
            RunBuild
        )
        {
            Words = ["FILE"],
            AnyFlag =
                $"Any flag of the design's command overrides the stored value. "
                + $"The value {Overrides.Default} takes it away.",
            Output =
                "A file to write instead of those that the design names; give it once for each.",
            HasJson = true,
            Examples =
            [
                "gear -m 2 -z 20 -o gear.dxf -o design.toml",
                "build design.toml",
                "build design.toml --bore 8 -o gear.stl",
                "build gear.dxf -z 24 -o new.dxf",
            ],
        };

    private static int RunBuild(Invocation call)
    {
        var stored = StoredDesign.Read(call.Words[0], call.Terminal.Folder);
        string Identity(string path) =>
            OutputFiles.Identity(Path.Combine(call.Terminal.Folder, path));

        // A design that is saved over itself keeps its outputs, and they are brought up to date
        // with it.
        bool inPlace =
            call.Outputs is [var only]
            && !stored.IsExport
            && DesignWriter.IsDesignFile(only)
            && Identity(only) == Identity(call.Words[0]);
        var job = stored.Plan(
            call.Values,
            inPlace ? [.. stored.Design.Outputs, .. call.Outputs] : call.Outputs,
            call.Terminal.Context
        );
        if (call.Outputs.Count == 0)
        {
            Runner.Protect(job, Path.Combine(call.Terminal.Folder, call.Words[0]));
        }

        if (stored.IsExport && job.Files.Count == 0 && call.Values.Count > 0 && !call.Json)
        {
            job.Outcome.Warn(
                $"{stored.Name} is not changed, and nothing was written. Name a file with -o."
            );
        }

        return Verbs.Finish(stored.Design.Command, job, call);
    }

    private static int RunNew(Invocation call)
    {
        if (call.Words is not [var name])
        {
            return ListTemplates(call);
        }

        var chosen = Templates.Find(name);
        string path = call.Outputs switch
        {
            [] => chosen.Name + DesignWriter.Extension,
            [var one] when IsDesignOrTable(one) => one,
            _ => throw new Refusal(
                $"--output: new writes one design file or table, such as -o {chosen.Name}.toml."
            ),
        };
        var files = Templates.Plan(chosen, Path.Combine(call.Terminal.Folder, path));
        OutputFiles.Commit(files);
        files.ForEach(file => call.Terminal.Wrote(file.Path));
        return ExitCode.Success;
    }

    private static bool IsDesignOrTable(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is DesignWriter.Extension or ".csv";

    private static int ListTemplates(Invocation call)
    {
        if (call.Outputs.Count > 0)
        {
            throw new Refusal("-o needs a template's NAME. gearcad new lists them.");
        }

        Template[] all = [.. Templates.All()];
        int width = all.Max(template => template.Name.Length);
        foreach (var template in all)
        {
            call.Terminal.Out.Write($"{template.Name.PadRight(width)}  {template.Summary}\n");
        }

        call.Terminal.Out.Write(
            "\ngearcad new NAME writes NAME.toml, and gearcad build NAME.toml builds it.\n"
        );
        return ExitCode.Success;
    }
}

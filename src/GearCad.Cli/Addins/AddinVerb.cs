using System.Text;

namespace GearCad.Cli;

/// <summary><c>gearcad addin</c>.</summary>
internal static class AddinVerb
{
    private const string Folder = "folder";

    public static Verb Verb =>
        new(
            "addin",
            "Installs, removes or lists the add-ins for freecad, inkscape and autocad.",
            call => Run(call, Machine.This)
        )
        {
            Words = ["install|remove|list", "[HOST]"],
            Parameters =
            [
                new(
                    Folder,
                    ValueKind.File,
                    "The folder from which the host loads add-ins, "
                        + "for a portable or sandboxed host."
                )
                {
                    Otherwise = "the usual one for this user",
                    Example = "Mod",
                },
            ],
            Examples =
            [
                "addin list",
                "addin install freecad --folder Mod",
                "addin remove freecad --folder Mod",
            ],
        };

    public static int Run(Invocation call, Machine machine)
    {
        string action = Names.Normal(call.Words[0]);
        string? word = call.Words.ElementAtOrDefault(1);
        string? folder = call.Values.GetValueOrDefault(Folder);
        if (action is "answer-json" or "answer-lisp" && word is not null && folder is null)
        {
            return action == "answer-json"
                ? AnswerInJson(word, call.Terminal)
                : AnswerInLisp(word, call.Terminal);
        }

        if (action is not ("install" or "remove" or "list"))
        {
            throw new Refusal(
                $"{call.Words[0]} is not install, remove or list. For example: "
                    + $"gearcad addin install freecad"
            );
        }

        bool listsAll = action == "list" && word is null && folder is null;
        foreach (var addin in listsAll ? Addin.All : [Named(word, action)])
        {
            var homes = folder is null
                ? addin.HostFolders(machine)
                : [Path.GetFullPath(Path.Combine(call.Terminal.Folder, folder, "."))];
            foreach (string home in homes)
            {
                Installation place = new(Path.Combine(home, addin.FolderName));
                string state = Act(action, addin, place, machine);
                call.Terminal.Out.Write(Terminal.Plain($"{addin.Name}: {state} {place.Folder}\n"));
            }

            if (action == "install")
            {
                call.Terminal.Out.Write(addin.Start + "\n");
            }
        }

        return ExitCode.Success;
    }

    private static Addin Named(string? host, string action)
    {
        string hosts = Names.List(Addin.All.Select(addin => addin.Name), "or");
        if (host is null)
        {
            throw new Refusal(
                $"HOST is missing: it is {hosts}. For example: gearcad addin {action} freecad"
            );
        }

        return Addin.All.FirstOrDefault(addin => addin.Name == Names.Normal(host))
            ?? throw new Refusal($"{host} is not a host: it must be {hosts}.");
    }

    // Returns what was done or found, in words that the folder's name completes.
    private static string Act(string action, Addin addin, Installation place, Machine machine)
    {
        if (action == "install")
        {
            place.Install(
                addin.Files(Machine.Program),
                Machine.Program,
                machine.Folder("DOTNET_ROOT")
            );
        }

        if (action == "remove" && place.Remove())
        {
            return "removed from";
        }

        return place.Version is { } version ? $"{version} is installed in" : "not installed in";
    }

    private static int AnswerInJson(string path, Terminal terminal)
    {
        var answer = Answer.Plan(StoredDesign.Read(path, terminal.Folder).Design, terminal.Context);
        OutputFiles.Commit(answer.Job.Files);
        terminal.Out.Write(answer.ToJson() + "\n");
        return ExitCode.Success;
    }

    // AutoLISP cannot read a program's output, so the answer goes into a file beside the design,
    // even when it is a refusal.
    private static int AnswerInLisp(string path, Terminal terminal)
    {
        void Write(string text) =>
            OutputFiles.Commit([
                new(Path.Combine(terminal.Folder, path + ".answer"), stream =>
                    stream.Write(Encoding.ASCII.GetBytes(text))
                ),
            ]);
        try
        {
            Write(
                AutoCadAnswer.Of(StoredDesign.Read(path, terminal.Folder).Design, terminal.Context)
            );
            return ExitCode.Success;
        }
        catch (Exception fault)
        {
            Write(AutoCadAnswer.Error(fault.Message));
            throw;
        }
    }
}

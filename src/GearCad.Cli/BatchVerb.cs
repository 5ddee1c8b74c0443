using static System.FormattableString;

namespace GearCad.Cli;

/// <summary><c>gearcad batch</c>.</summary>
internal static class BatchVerb
{
    public static Verb Verb =>
        new("batch", "Builds a table of parts, one to a row, on all cores.", Run)
        {
            Words = ["FILE.csv"],
            AnyFlag = "Any flag of the rows' commands overrides its column in every row.",
            Output = "A CSV file for the results: each row's status, message and main sizes.",
            HasJson = true,
            Examples =
            [
                "new laser-gear -o parts.csv",
                "batch parts.csv",
                "batch parts.csv --backlash 0.1 -o results.csv",
            ],
        };

    private static int Run(Invocation call)
    {
        var terminal = call.Terminal;
        string name = call.Words[0];
        string path = Path.Combine(terminal.Folder, name);
        var table = Refusal.Reading(name, () => new PartTable(TextFile.Read(path)));
        var changes = call.Values.ToDictionary(
            change => change.Key,
            change => Anchored(change.Key, change.Value, terminal)
        );
        Batch batch = new(table, Path.GetDirectoryName(path) ?? "") { Changes = changes };
        batch.Reserve(path, "the table of parts");
        return call.Outputs.Count == 0 ? Show(batch, call, null) : ShowAndSave(batch, call);
    }

    private static int ShowAndSave(Batch batch, Invocation call)
    {
        if (
            call.Outputs is not [var name]
            || !Path.GetExtension(name).Equals(".csv", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new Refusal(
                "--output: batch writes its results to one CSV file, such as -o results.csv. "
                    + "The parts' files go in the column output."
            );
        }

        string results = Path.Combine(call.Terminal.Folder, name);
        batch.Reserve(results, "the table of results");
        int exit = ExitCode.Success;
        void Write(Stream stream)
        {
            using StreamWriter csv = new(stream, leaveOpen: true);
            csv.Write(BatchResults.CsvHeader);
            exit = Show(batch, call, csv);
        }

        OutputFiles.Commit([new(results, Write)]);
        if (!call.Json)
        {
            call.Terminal.Wrote(results);
        }

        return exit;
    }

    // A typed path starts from the working folder, not from the table's.
    private static string Anchored(string name, string value, Terminal terminal)
    {
        var file = CommandList
            .All.Select(command => command.Find(name))
            .FirstOrDefault(parameter => parameter?.Kind == ValueKind.File);
        bool isPath =
            file is not null && Values.Word(file, value) is null && !Overrides.Removes(value);
        return isPath ? Path.GetFullPath(Path.Combine(terminal.Folder, value)) : value;
    }

    private static int Show(Batch batch, Invocation call, TextWriter? csv)
    {
        var terminal = call.Terminal;
        int rows = 0;
        int built = 0;
        bool refused = false;
        terminal.Out.Write(call.Json ? "[" : Line("Line", "Status", "Command", "Files"));
        foreach (var row in batch.Run(terminal.Context))
        {
            csv?.Write(BatchResults.ToCsv(row));
            terminal.Interject(() => ShowRow(row, call, isFirst: rows == 0));
            rows++;
            built += row.Fault is null ? 1 : 0;
            refused |= row.Fault is Refusal;
        }

        terminal.Out.Write(call.Json ? "\n]\n" : Invariant($"\nBuilt {built} of {rows} rows.\n"));
        if (refused)
        {
            return ExitCode.Refused;
        }

        return built < rows ? ExitCode.Failure : ExitCode.Success;
    }

    private static void ShowRow(RowResult row, Invocation call, bool isFirst)
    {
        var terminal = call.Terminal;
        if (call.Json)
        {
            terminal.Out.Write((isFirst ? "\n" : ",\n") + BatchResults.ToJson(row));
        }
        else
        {
            string name = row.Name.Length > 0 ? $" ({row.Name})" : "";
            string files = (string.Join(", ", row.Files) + name).Trim();
            terminal.Out.Write(Line(row.Line, row.Status, row.Command, files));
        }

        string place = StoredDesign.Place(call.Words[0], row.Line);
        foreach (string message in row.Fault is null ? row.Warnings : [row.Message])
        {
            terminal.Say(row.Status, place + message);
        }
    }

    private static string Line(object line, string status, string command, string files)
    {
        string columns = Invariant($"{line, 6}  {status, -7}  {command, -9}  {files}");
        return Terminal.Plain(columns.ReplaceLineEndings(" ")).TrimEnd() + "\n";
    }
}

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
        string name = call.Words[0];
        string path = Path.Combine(call.Terminal.Folder, name);
        string home = Path.GetDirectoryName(path) ?? "";
        var table = Refusal.Reading(name, () => new PartTable(TextFile.Read(path)));
        Batch batch = new(table, home)
        {
            Changes = call.Values.ToDictionary(
                value => value.Key,
                value => Anchored(value.Key, value.Value, call.Terminal)
            ),
        };
        batch.Reserve(path, "the table of parts");
        if (call.Outputs.Count == 0)
        {
            return Show(batch, call, null);
        }

        string results =
            call.Outputs is [var one]
            && Path.GetExtension(one).Equals(".csv", StringComparison.OrdinalIgnoreCase)
                ? Path.Combine(call.Terminal.Folder, one)
                : throw new Refusal(
                    "--output: batch writes its results to one CSV file, such as -o results.csv. The parts' files go in the column output."
                );
        batch.Reserve(results, "the table of results");
        int exit = 0;
        OutputFiles.Commit([new(results, stream =>
            {
                using StreamWriter csv = new(stream, leaveOpen: true);
                csv.Write(BatchResults.CsvHeader);
                exit = Show(batch, call, csv);
            })]);
        call.Terminal.Out.Write(call.Json ? "" : $"Wrote {Terminal.Plain(results)}\n");
        return exit;
    }

    // A typed path starts from the working folder, not from the table's.
    private static string Anchored(string name, string value, Terminal terminal) =>
        CommandList
            .All.Select(command => command.Find(name))
            .FirstOrDefault(p => p?.Kind == ValueKind.File)
            is { } parameter
        && Values.Word(parameter, value) is null
        && !Overrides.Removes(value)
            ? Path.GetFullPath(Path.Combine(terminal.Folder, value))
            : value;

    private static int Show(Batch batch, Invocation call, TextWriter? csv)
    {
        var terminal = call.Terminal;
        int rows = 0;
        int refused = 0;
        int failed = 0;
        terminal.Out.Write(call.Json ? "[" : Line("Line", "Status", "Command", "Files"));
        foreach (var row in batch.Run(terminal.Context))
        {
            csv?.Write(BatchResults.ToCsv(row));
            terminal.Interject(() =>
            {
                string place = StoredDesign.Place(call.Words[0], row.Line);
                string files =
                    string.Join(", ", row.Files) + (row.Name.Length > 0 ? $" ({row.Name})" : "");
                terminal.Out.Write(
                    call.Json
                        ? (rows > 0 ? ",\n" : "\n") + BatchResults.ToJson(row)
                        : Line(row.Line, row.Status, row.Command, files.Trim())
                );
                foreach (string message in row.Fault is null ? row.Warnings : [row.Message])
                {
                    terminal.Say(row.Status, place + message);
                }
            });
            (rows, refused, failed) = (
                rows + 1,
                refused + (row.Fault is Refusal ? 1 : 0),
                failed + (row.Fault is null ? 0 : 1)
            );
        }

        terminal.Out.Write(
            call.Json
                ? "\n]\n"
                : FormattableString.Invariant($"\nBuilt {rows - failed} of {rows} rows.\n")
        );
        return refused > 0 ? 2
            : failed > 0 ? 1
            : 0;
    }

    private static string Line(object line, string status, string command, string files) =>
        Terminal
            .Plain(
                FormattableString
                    .Invariant($"{line, 6}  {status, -7}  {command, -9}  {files}")
                    .ReplaceLineEndings(" ")
            )
            .TrimEnd() + "\n";
}

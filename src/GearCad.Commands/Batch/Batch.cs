namespace GearCad.Commands;

/// <summary>What became of one row.</summary>
/// <param name="Line">Its line in the table.</param>
/// <param name="Name">What its name column says.</param>
internal sealed record RowResult(int Line, string Name)
{
    public string Command { get; init; } = "";

    /// <summary>Why it was not built: a <see cref="Refusal"/>, or a failure to write.</summary>
    public Exception? Fault { get; init; }

    public Report Report { get; init; } = new();

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The files that were written, as the table would name them.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public string Status =>
        Fault is not null ? "error"
        : Warnings.Count > 0 ? "warning"
        : "ok";

    public string Message => Fault?.Message ?? string.Join(' ', Warnings);
}

/// <summary>
/// Builds the rows of a table on all cores. Only a few rows are in hand at a time, and they lay
/// claim to their files in the table's order, so neither the results nor the files depend on which
/// core was faster.
/// </summary>
/// <param name="table">The rows.</param>
/// <param name="home">The table's folder, from which its paths start.</param>
internal sealed class Batch(PartTable table, string home)
{
    private const int RowsPerCore = 4;

    private readonly Dictionary<string, int> claims = new(OutputFiles.PathComparer);
    private readonly Dictionary<string, string> reserved = new(OutputFiles.PathComparer);

    /// <summary>
    /// Values that override those of every row. A path among them starts from the table's folder
    /// too.
    /// </summary>
    public IReadOnlyDictionary<string, string> Changes { get; init; } =
        new Dictionary<string, string>();

    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Keeps every row from writing to a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="what">What it is, for the message.</param>
    /// <exception cref="Refusal">It is already kept for something else.</exception>
    public void Reserve(string path, string what)
    {
        if (!reserved.TryAdd(OutputFiles.Identity(path), what))
        {
            throw new Refusal(
                $"--output {path} is {reserved[OutputFiles.Identity(path)]}. Choose another name."
            );
        }
    }

    /// <summary>
    /// Builds the rows as their results are asked for, and gives those in the table's order. A bad
    /// row stops no other.
    /// </summary>
    public IEnumerable<RowResult> Run(RunContext context)
    {
        TaskFactory workers = new(
            new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Cores).ConcurrentScheduler
        );
        var quiet = context with { Progress = null };
        Queue<Task<RowResult>> running = new();
        Task turn = Task.CompletedTask;
        int done = 0;
        RowResult Next()
        {
            var result = running.Dequeue().GetAwaiter().GetResult();
            context.Progress?.Invoke((double)++done / table.Count);
            return result;
        }

        try
        {
            foreach (var row in table.Rows)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                TaskCompletionSource claimed = new(
                    TaskCreationOptions.RunContinuationsAsynchronously
                );
                var before = turn;
                running.Enqueue(
                    workers.StartNew(() => Build(row, quiet, before, claimed)).Unwrap()
                );
                turn = claimed.Task;
                if (running.Count >= RowsPerCore * Cores)
                {
                    yield return Next();
                }
            }

            while (running.Count > 0)
            {
                yield return Next();
            }
        }
        finally
        {
            // A caller that gives up must not be left with rows that are still writing.
            Task.WhenAny(Task.WhenAll(running)).Wait();
        }
    }

    private async Task<RowResult> Build(
        TableRow row,
        RunContext context,
        Task turn,
        TaskCompletionSource claimed
    )
    {
        RowResult result = new(row.Line, table.Cell(row, PartColumns.Name));
        try
        {
            Job job;
            try
            {
                var stored = table.Read(row);
                result = result with { Command = stored.Design.Command.Name };
                job = (stored with { Design = stored.Design with { Folder = home } }).Plan(
                    Changes,
                    [],
                    context
                );
                await turn;
                Claim(job, row.Line);
            }
            finally
            {
                await turn;
                claimed.SetResult();
            }

            OutputFiles.Commit(job.Files);
            return result with
            {
                Report = job.Outcome.Report,
                Warnings = job.Outcome.Warnings,
                Files = [.. job.Files.Select(file => Shown(file.Path))],
            };
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return result with { Fault = fault };
        }
    }

    private void Claim(Job job, int line)
    {
        var files = job
            .Files.Select(file =>
                (Name: Shown(file.Path), Identity: OutputFiles.Identity(file.Path))
            )
            .ToList();
        foreach (var (name, identity) in files)
        {
            if (
                (
                    claims.TryGetValue(identity, out int first)
                        ? Invariant($"already written by line {first}")
                        : reserved.GetValueOrDefault(identity)
                ) is
                { } use
            )
            {
                throw new Refusal($"--output {name} is {use}. Give each row a name of its own.")
                {
                    Parameter = "output",
                };
            }
        }

        files.ForEach(file => claims[file.Identity] = line);
    }

    private string Shown(string path) =>
        Path.GetRelativePath(home.Length > 0 ? home : ".", path)
            .Replace(Path.DirectorySeparatorChar, '/');
}

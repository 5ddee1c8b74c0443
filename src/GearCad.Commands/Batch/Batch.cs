namespace GearCad.Commands;

/// <summary>
/// Builds the rows of a table on all cores. Only a few rows are in hand at a time, and they lay
/// claim to their files in the table's order, so neither the results nor the files depend on which
/// core was faster.
/// </summary>
/// <param name="table">The rows.</param>
/// <param name="home">The table's folder, from which its paths start.</param>
public sealed class Batch(PartTable table, string home)
{
    /// <summary>
    /// The rows in hand: enough that a slow one leaves no core idle, and few enough to bound the
    /// memory.
    /// </summary>
    private const int RowsPerCore = 4;

    // By a file's identity: the line that writes it, or what else it is kept for.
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
        string identity = OutputFiles.Identity(path);
        if (!reserved.TryAdd(identity, what))
        {
            throw new Refusal($"--output {path} is {reserved[identity]}. Choose another name.");
        }
    }

    /// <summary>
    /// Builds the rows as their results are asked for, and gives those in the table's order. A bad
    /// row stops no other.
    /// </summary>
    public IEnumerable<RowResult> Run(RunContext context)
    {
        ConcurrentExclusiveSchedulerPair schedulers = new(TaskScheduler.Default, Cores);
        TaskFactory workers = new(schedulers.ConcurrentScheduler);
        var quiet = context with { Progress = null };
        Queue<Task<RowResult>> running = new();
        Task previousClaim = Task.CompletedTask;
        int done = 0;
        RowResult Next()
        {
            var result = running.Dequeue().GetAwaiter().GetResult();
            done++;
            context.Progress?.Invoke((double)done / table.Count);
            return result;
        }

        try
        {
            foreach (var row in table.Rows)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                Turn turn = new(previousClaim);
                running.Enqueue(workers.StartNew(() => Build(row, quiet, turn)).Unwrap());
                previousClaim = turn.Ended;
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

    private async Task<RowResult> Build(TableRow row, RunContext context, Turn turn)
    {
        RowResult result = new(row.Line, table.Cell(row, PartColumns.Name));
        try
        {
            Job job;
            try
            {
                var stored = table.Read(row);
                result = result with { Command = stored.Design.Command.Name };
                var located = stored with { Design = stored.Design with { Folder = home } };
                job = located.Plan(Changes, [], context);
                await turn.Begun;
                Claim(job, row.Line);
            }
            finally
            {
                // A row that failed must pass the turn on too, and not before it has had it.
                await turn.Begun;
                turn.End();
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

    // A row gets all of its files, or none.
    private void Claim(Job job, int line)
    {
        List<string> identities = [];
        foreach (var file in job.Files)
        {
            string identity = OutputFiles.Identity(file.Path);
            if (OtherUse(identity) is { } use)
            {
                string name = Shown(file.Path);
                throw new Refusal($"--output {name} is {use}. Give each row a name of its own.")
                {
                    Parameter = "output",
                };
            }

            identities.Add(identity);
        }

        foreach (string identity in identities)
        {
            claims[identity] = line;
        }
    }

    private string? OtherUse(string identity) =>
        claims.TryGetValue(identity, out int line)
            ? Invariant($"already written by line {line}")
            : reserved.GetValueOrDefault(identity);

    // A path as the table would name it.
    private string Shown(string path) =>
        Path.GetRelativePath(home.Length > 0 ? home : ".", path)
            .Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>A row's turn to claim its files, which begins when the row before has.</summary>
    private sealed class Turn(Task previous)
    {
        private readonly TaskCompletionSource end = new(
            TaskCreationOptions.RunContinuationsAsynchronously
        );

        public Task Begun => previous;

        public Task Ended => end.Task;

        public void End() => end.SetResult();
    }
}

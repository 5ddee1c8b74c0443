namespace GearCad.Benchmarks;

/// <summary>One spur pair with all its figures, and a search that analyses many.</summary>
[MemoryDiagnoser]
public class PairBenchmarks
{
    private static readonly SearchSpec Search = new(
        new(2.5) { CenterDistance = 80, Width = 25 },
        100
    );

    private Design pair = null!;
    private Rack[] racks = [];

    [Params("involute", "sine", "convex-concave")]
    public string Profile { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        Dictionary<string, string> values = new()
        {
            ["module"] = "2",
            ["teeth"] = "20",
            ["mate-teeth"] = "40",
            ["torque"] = "100",
            ["profile"] = Profile,
        };
        pair = new(PairCommand.Command, values, []);
        racks = [RackInput.Read(new(pair, new()), new(1, 0, 0))];
        Console.WriteLine($"// Each search analyses {SearchOnOneCore()} pairs.");
    }

    [Benchmark]
    public object Pair() => Runner.Plan(pair, new());

    [Benchmark]
    public int SearchOnOneCore() =>
        PinionSweep.All(Search, racks, new() { MaxDegreeOfParallelism = 1 }).Analysed;

    [Benchmark]
    public int SearchOnAllCores() => PinionSweep.All(Search, racks, new()).Analysed;
}

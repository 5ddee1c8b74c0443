namespace GearCad.Benchmarks;

/// <summary>
/// A misaligned helical pair under load, from its spec and with both teeth's elastic solves. The
/// aim for <see cref="Loaded"/> is 0.3 s.
/// </summary>
[MemoryDiagnoser]
public class LoadedContactBenchmarks
{
    private readonly PairSpec spec = new(Rack.Involute(), 2, 20, 40)
    {
        HelixAngle = 20,
        Load = new() { Torque = 100, Misalignment = 0.02 },
    };

    [Benchmark]
    public double Loaded() => GearPair.Design(spec).Mesh.Loaded!.PeakPressure;

    [Benchmark]
    public int WithProposals() => GearPair.Design(spec).Proposals.Count;
}

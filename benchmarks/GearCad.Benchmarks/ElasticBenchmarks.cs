namespace GearCad.Benchmarks;

/// <summary>
/// One gear's elastic root stress, with its check of convergence. The target is 50 ms and 50 MB.
/// </summary>
[MemoryDiagnoser]
public class ElasticBenchmarks
{
    private PairSpec spec = null!;

    [Params(RackProfile.Involute, RackProfile.Sine, RackProfile.Cycloid)]
    public RackProfile Profile { get; set; }

    [Params(20, 150)]
    public int Teeth { get; set; }

    [GlobalSetup]
    public void Prepare() =>
        spec = new(Rack.Generate(new(Profile)), 2, Teeth, 40) { Load = new() { Torque = 100 } };

    [Benchmark]
    public double RootStress() => GearPair.Design(spec).Mesh.Strength.PinionRoot.Elastic!.Stress;

    [Benchmark]
    public StressMap Map() => GearPair.Design(spec).Mesh.Strength.PinionRoot.Elastic!.Map;
}

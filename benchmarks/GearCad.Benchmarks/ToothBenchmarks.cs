namespace GearCad.Benchmarks;

/// <summary>One undercut tooth, from the rack's parameters to splines at 1 µm.</summary>
[MemoryDiagnoser]
public class ToothBenchmarks
{
    [Params("involute", "sine", "hyperbolic", "convex-concave", "cycloid")]
    public string Profile { get; set; } = "";

    [Benchmark]
    public object UndercutTooth()
    {
        var rack = Profile switch
        {
            "involute" => Rack.Involute(),
            "sine" => Rack.Sine(),
            "hyperbolic" => Rack.Hyperbolic(),
            "convex-concave" => Rack.ConvexConcave(),
            _ => Rack.Cycloid(),
        };
        return FittedTooth.Of(
            Gear.Generate(new(rack, 2, 8) { Shift = -0.4 }).Tooth,
            0.001,
            new CubicModel()
        );
    }
}

namespace GearCad.Benchmarks;

/// <summary>One life: a 16B sprocket of 20 teeth, from its parameters to the wear limit.</summary>
[MemoryDiagnoser]
public class WearBenchmarks
{
    [Params("iso606", "ansi", "evolute")]
    public string Form { get; set; } = "";

    [Benchmark]
    public double OneLife()
    {
        ToothForm form = Form switch
        {
            "iso606" => new IsoForm(),
            "ansi" => new AnsiForm(),
            _ => new EvoluteForm(-10),
        };
        var sprocket = Sprocket.Generate(new(new(25.4, 15.88, 17.02), 20, form));
        return WearHistory
            .Of(sprocket, 16, new(500, 300, new DrozdovFriction()), 0.762, WearGrid.Usual)[^1]
            .Exposure;
    }
}

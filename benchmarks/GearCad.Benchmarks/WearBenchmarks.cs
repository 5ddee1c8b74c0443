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
        SprocketForm form = Form switch
        {
            "iso606" => new Iso606Form(),
            "ansi" => new AnsiB29Form(),
            _ => new EvoluteForm { Variety = -10 },
        };
        var sprocket = Sprocket.Generate(new(new(25.4, 15.88), 20) { Form = form });
        WearModel model = new(sprocket, 16, new(500, 300, new DrozdovFriction()));
        return model.History(0.762)[^1].Exposure;
    }
}

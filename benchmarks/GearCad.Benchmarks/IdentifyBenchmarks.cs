namespace GearCad.Benchmarks;

/// <summary>Identifying a gear, which must take under 50 ms.</summary>
[MemoryDiagnoser]
public class IdentifyBenchmarks
{
    private readonly GearMeasurements tips = new(40) { TipDiameter = 21 };

    // Odd counts, a helix and a mate multiply the hypotheses.
    private readonly GearMeasurements everything = new(15)
    {
        TipDiameter = 14.3,
        RootDiameter = 10.7,
        Span = 3.72,
        SpanTeeth = 2,
        SecondSpan = 6.08,
        MateTeeth = 41,
        CenterDistance = 23.84,
        MateTipDiameter = 36.45,
        HelixAngle = 20,
    };

    [Benchmark]
    public object TipsAlone() => Identification.Of(tips).Warnings;

    [Benchmark]
    public object Everything() => Identification.Of(everything).Warnings;
}

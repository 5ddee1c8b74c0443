namespace GearCad.Benchmarks;

/// <summary>Identifying a gear, which must take under 50 ms.</summary>
[MemoryDiagnoser]
public class IdentifyBenchmarks
{
    private static readonly GearMeasurements Tips = new(40) { TipDiameter = 21 };

    // Odd counts, a helix and a mate multiply the hypotheses, and a misfit prunes none of them.
    private static readonly GearMeasurements Misfit = new(15)
    {
        TipDiameter = 14,
        RootDiameter = 6,
        Span = 3.8,
        SpanTeeth = 2,
        SecondSpan = 6.2,
        MateTeeth = 41,
        CenterDistance = 24,
        MateTipDiameter = 36,
        HelixAngle = 20,
    };

    [Benchmark]
    public object TipsAlone() => Identification.Of(Tips).Warnings;

    [Benchmark]
    public object Everything() =>
        Identification
            .Of(
                Misfit with
                {
                    TipDiameter = 14.3,
                    RootDiameter = 10.7,
                    Span = 3.72,
                    SecondSpan = 6.08,
                    CenterDistance = 23.84,
                    MateTipDiameter = 36.45,
                }
            )
            .Warnings;

    [Benchmark]
    public object EverythingAndNoFit() => Identification.Of(Misfit).Warnings;
}

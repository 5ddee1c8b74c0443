namespace GearCad.Benchmarks;

/// <summary>
/// A table of 1,000 different spur gears, each to a DXF of its own, on all cores.
/// </summary>
[MemoryDiagnoser]
public class BatchBenchmarks
{
    private const int Rows = 1000;

    private readonly TextFile table = new(
        "module,teeth,bore,output\n"
            + string.Concat(
                Enumerable
                    .Range(0, Rows)
                    .Select(i =>
                        FormattableString.Invariant(
                            $"{1 + i / 50 * 0.25},{17 + i % 50},6,{i}.dxf\n"
                        )
                    )
            )
    );

    private string folder = "";

    [GlobalSetup]
    public void MakeFolder() =>
        folder = Directory.CreateTempSubdirectory("gearcad-benchmark-").FullName;

    [GlobalCleanup]
    public void RemoveFolder() => Directory.Delete(folder, recursive: true);

    [Benchmark(OperationsPerInvoke = Rows)]
    public int SpurGearToDxf() =>
        new Batch(new(table), folder)
            .Run(new())
            .Sum(row => row.Fault is null ? row.Files.Count : throw row.Fault);
}

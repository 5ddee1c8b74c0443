using System.Globalization;

namespace GearCad.Benchmarks;

/// <summary>
/// <c>gearcad inverse</c> on a DXF of 10 MB, with neither module nor teeth. The target is 3 s.
/// </summary>
public class DrawingBenchmarks
{
    private const int Bytes = 10 << 20;
    private const int Teeth = 40;

    private readonly string folder = Directory.CreateTempSubdirectory("gearcad-drawing-").FullName;
    private int runs;

    /// <summary>
    /// Whether the bulk is small triangles round a plain gear, or the gear's own chords.
    /// </summary>
    [Params(false, true)]
    public bool Cluttered { get; set; }

    private string Drawing => Path.Combine(folder, "gear.dxf");

    [GlobalSetup]
    public void Draw()
    {
        using StreamWriter file = new(Drawing);
        void Polygon(Vec2[] points)
        {
            foreach (var (from, to) in points.Zip(points.Skip(1).Append(points[0])))
            {
                file.Write(
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"0\nLINE\n10\n{from.X:F8}\n20\n{from.Y:F8}\n11\n{to.X:F8}\n21\n{to.Y:F8}\n"
                    )
                );
            }
        }

        file.Write("0\nSECTION\n2\nENTITIES\n");
        Polygon(Outline(Cluttered ? 20 : 1900));
        for (int i = 0; file.BaseStream.Length < Bytes; i++)
        {
            Vec2 corner = new(60 + 2 * (i % 300), 2 * (i / 300));
            Polygon([corner, corner + new Vec2(1, 0), corner + new Vec2(0, 1)]);
        }

        file.Write("0\nENDSEC\n0\nEOF\n");
    }

    // A drawing that has been read is kept, so each run gets a copy of its own.
    [Benchmark]
    public int Inverse()
    {
        string copy = $"{runs++}.dxf";
        File.Copy(Drawing, Path.Combine(folder, copy));
        TextFile table = new($"command,flank,output\ninverse,{copy},rack.dxf\n");
        return new Batch(new(table), folder)
            .Run(new())
            .Sum(row => row.Fault is null ? row.Files.Count : throw row.Fault);
    }

    [GlobalCleanup]
    public void Clear() => Directory.Delete(folder, recursive: true);

    // Module 2 at 20°, away from the origin, with so many chords to a flank.
    private static Vec2[] Outline(int chords)
    {
        static double Inv(double angle) => Math.Tan(angle) - angle;

        double baseRadius = Teeth * Math.Cos(Math.PI / 9);
        double Half(double radius) =>
            Math.PI / 2 / Teeth
            + Inv(Math.PI / 9)
            - Inv(Math.Acos(Math.Min(1, baseRadius / radius)));
        double[] radii =
        [
            .. Enumerable.Range(0, chords + 1).Select(i => Teeth - 2.5 + 4.5 * i / chords),
        ];
        IEnumerable<Vec2> Tooth(double middle) =>
            radii
                .Select(radius => Vec2.Polar(radius, middle - Half(radius)))
                .Concat(
                    Enumerable
                        .Reverse(radii)
                        .Select(radius => Vec2.Polar(radius, middle + Half(radius)))
                );

        return
        [
            .. Enumerable
                .Range(0, Teeth)
                .SelectMany(i => Tooth(i * Math.Tau / Teeth))
                .Select(point => point + new Vec2(5, 7)),
        ];
    }
}

namespace GearCad.Kernel;

/// <summary>A chord. It can allow for what a mesh does to it afterwards.</summary>
/// <param name="twist">
/// The angle in radians through which the chord turns between two layers of a mesh, which warps its
/// facets.
/// </param>
/// <param name="inset">
/// The depth to which the polygon will be offset, which magnifies the error at each vertex.
/// </param>
/// <param name="cornerLength">A chord this short is a corner, which an offset mitres.</param>
internal sealed class ChordModel(double twist = 0, double inset = 0, double cornerLength = 0)
    : SpanModel
{
    public override double Order => 2;

    // A chord's error has one broad peak, which the samples all but hit.
    public override double Margin => 0.97;

    public override bool Keeps(ICurve curve) => curve is Line && twist == 0;

    public override double Error(ReadOnlySpan<CurvePoint> samples)
    {
        Vec2 start = samples[0].Position;
        Vec2 chord = samples[^1].Position - start;
        Vec2 along = chord.Unit;
        double sag = 0;

        // 1 − cos θ, for the greatest angle θ between the curve and the chord.
        double slant = 0;
        foreach (ref readonly var sample in samples)
        {
            sag = Math.Max(sag, Math.Abs(along.Cross(sample.Position - start)));
            slant = Math.Max(slant, 1 - along.Dot(sample.Tangent));
        }

        // A warped quadrilateral leaves its two facets by a quarter of the warp. A mitred vertex
        // overshoots by inset·(1/cos θ − 1), which is bounded here without a division.
        double warp = chord.Length * twist / 4;
        double mitre = chord.Length > cornerLength ? inset * slant * (1 + 2 * slant) : 0;
        return sag + warp + mitre;
    }

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments) =>
        segments.Add(new Line(samples[0].Position, samples[^1].Position));
}

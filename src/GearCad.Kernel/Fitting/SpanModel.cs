namespace GearCad.Kernel;

/// <summary>
/// A way to stand in for one stretch of an exact curve. <see cref="Fitter"/> chooses the stretches.
/// </summary>
internal abstract class SpanModel
{
    /// <summary>The power of a span's length by which its error grows.</summary>
    public abstract double Order { get; }

    /// <summary>
    /// The share of the tolerance that the samples may show. The rest covers peaks between them.
    /// </summary>
    public abstract double Margin { get; }

    /// <summary>
    /// Whether a spline ends where the curvature jumps, instead of going on with a knot there.
    /// </summary>
    public bool BreaksAtBends { get; init; }

    public static SpanModel For(CurveStyle style) =>
        style switch
        {
            CurveStyle.Splines => new CubicModel(),
            CurveStyle.Arcs => new BiarcModel(),
            CurveStyle.Lines => new ChordModel(),
            _ => throw new ArgumentOutOfRangeException(nameof(style)),
        };

    /// <summary>Whether the curve is written as it stands.</summary>
    public virtual bool Keeps(ICurve curve) => curve is Line or Arc;

    /// <summary>
    /// The greatest distance between the samples and the stand-in from the first to the last.
    /// </summary>
    public abstract double Error(ReadOnlySpan<CurvePoint> samples);

    /// <summary>Adds the stand-in for the samples.</summary>
    public abstract void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments);
}

/// <summary>A chord. It can allow for what a mesh does to it afterwards.</summary>
/// <param name="twist">
/// The angle through which the chord turns between two layers of a mesh, which warps its facets.
/// </param>
/// <param name="inset">
/// The depth to which the polygon will be offset, which magnifies the error at each vertex.
/// </param>
/// <param name="speck">A chord this short is a corner, which an offset mitres.</param>
internal sealed class ChordModel(double twist = 0, double inset = 0, double speck = 0) : SpanModel
{
    public override double Order => 2;

    public override double Margin => 0.97;

    public override bool Keeps(ICurve curve) => curve is Line && twist == 0;

    public override double Error(ReadOnlySpan<CurvePoint> samples)
    {
        Vec2 start = samples[0].Position;
        Vec2 chord = samples[^1].Position - start;
        Vec2 along = chord.Unit;
        double sag = 0;
        double slant = 0;
        foreach (ref readonly var sample in samples)
        {
            sag = Math.Max(sag, Math.Abs(along.Cross(sample.Position - start)));
            slant = Math.Max(slant, 1 - along.Dot(sample.Tangent));
        }

        return sag
            + chord.Length * twist / 4
            + (chord.Length > speck ? inset * slant * (1 + 2 * slant) : 0);
    }

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments) =>
        segments.Add(new Line(samples[0].Position, samples[^1].Position));
}

/// <summary>Two arcs, tangent to each other and to the curve at both ends.</summary>
internal sealed class BiarcModel : SpanModel
{
    public override double Order => 3;

    public override double Margin => 0.96;

    // Where the joint may lie along the span. Off the middle suits a curve whose bend grows
    // quickly.
    private static ReadOnlySpan<double> Joints => [0.5, 0.4, 0.6, 0.3, 0.7];

    public override double Error(ReadOnlySpan<CurvePoint> samples) =>
        Math.Abs(samples[0].Tangent.AngleTo(samples[^1].Tangent)) < 2.5
            ? Best(samples).Error
            : double.PositiveInfinity;

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments)
    {
        var (first, second, _) = Best(samples);
        segments.Add(first);
        segments.Add(second);
    }

    private static (Segment First, Segment Second, double Error) Best(
        ReadOnlySpan<CurvePoint> samples
    )
    {
        // Every joint that keeps both tangents lies on the arc that turns as much as the curve
        // does.
        CurvePoint from = samples[0];
        CurvePoint to = samples[^1];
        var chord = to.Position - from.Position;
        double half = (chord.AngleTo(to.Tangent) - chord.AngleTo(from.Tangent)) / 2;
        (Segment, Segment, double Error)? best = null;
        foreach (double share in Joints)
        {
            var joint =
                from.Position
                + (half == 0 ? share : Math.Sin(share * half) / Math.Sin(half))
                    * chord.Rotated((share - 1) * half);
            var first = Arc.Between(
                from.Position,
                joint,
                2 * from.Tangent.AngleTo(joint - from.Position)
            );
            var second = Arc.Between(
                joint,
                to.Position,
                2 * (to.Position - joint).AngleTo(to.Tangent)
            );
            double error = Error(samples, first, second);
            best = best is null || error < best.Value.Error ? (first, second, error) : best;
        }

        return best!.Value;
    }

    private static double Error(ReadOnlySpan<CurvePoint> samples, Segment first, Segment second)
    {
        var divide = first.At(1).Tangent;
        double error = 0;
        foreach (ref readonly var sample in samples)
        {
            var point = sample.Position;
            var near = (point - first.End).Dot(divide) < 0 ? first : second;
            double distance = near is Arc arc
                ? point.DistanceTo(arc.Center) - arc.Radius
                : near.At(0).Tangent.Cross(point - near.Start);
            error = Math.Max(error, Math.Abs(distance));
        }

        return error;
    }
}

/// <summary>
/// A cubic with the curve's tangents at both ends. Its two handles are equal, so a spline of such
/// spans keeps an even pace, which CAD programs need to integrate and mesh it well.
/// </summary>
/// <param name="keeps">Which curves to leave as they are, when not every line and arc.</param>
internal sealed class CubicModel(Func<ICurve, bool>? keeps = null) : SpanModel
{
    public override double Order => 4.5;

    // Accuracy is cheap in a cubic, so most of the tolerance is left for the reader's own
    // approximations.
    public override double Margin => 0.35;

    public override bool Keeps(ICurve curve) => base.Keeps(curve) && keeps?.Invoke(curve) != false;

    public override double Error(ReadOnlySpan<CurvePoint> samples) => Best(samples).Error;

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments) =>
        segments.Add(Best(samples).Cubic);

    // Handles of a third of the length, and then of the length that least squares along the
    // samples' normals gives.
    private static (Bezier Cubic, double Error) Best(ReadOnlySpan<CurvePoint> samples)
    {
        CurvePoint from = samples[0];
        CurvePoint to = samples[^1];
        Span<double> places = stackalloc double[samples.Length];
        for (int i = 1; i < samples.Length; i++)
        {
            places[i] = places[i - 1] + samples[i].Position.DistanceTo(samples[i - 1].Position);
        }

        double length = places[^1];
        double handle = length / 3;
        foreach (ref double place in places)
        {
            place /= length;
        }

        (Bezier Cubic, double Error) best = (default, double.PositiveInfinity);
        for (int round = 0; round < 2; round++)
        {
            Bezier cubic = new(
                from.Position,
                from.Position + handle * from.Tangent,
                to.Position - handle * to.Tangent,
                to.Position
            );
            double error = 0;
            double weight = 1e-20;
            double pull = 0;
            for (int i = 1; i < samples.Length - 1; i++)
            {
                ref readonly var sample = ref samples[i];
                double s = places[i] = Opposite(cubic, sample, places[i]);
                var miss = sample.Position - cubic.At(s);
                double effect =
                    3 * s * (1 - s) * sample.Normal.Dot((1 - s) * from.Tangent - s * to.Tangent);
                (weight, pull) = (
                    weight + effect * effect,
                    pull + effect * miss.Dot(sample.Normal)
                );
                error = Math.Max(error, miss.Dot(miss));
            }

            best = round == 0 || Math.Sqrt(error) < best.Error ? (cubic, Math.Sqrt(error)) : best;
            handle = Math.Clamp(handle + pull / weight, 0.27 * length, 0.4 * length);
        }

        return best;
    }

    // The place on the cubic that lies on the sample's normal, by Newton's method from a near one.
    private static double Opposite(in Bezier cubic, in CurvePoint sample, double s)
    {
        for (int step = 0; step < 5; step++)
        {
            double rate = cubic.Derivative(s).Dot(sample.Tangent);
            double change =
                rate > 0 ? (sample.Position - cubic.At(s)).Dot(sample.Tangent) / rate : 0;
            s = Math.Clamp(s + change, 0, 1);
            if (Math.Abs(change) < 1e-5)
            {
                break;
            }
        }

        return s;
    }
}

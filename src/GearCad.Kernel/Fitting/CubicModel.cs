namespace GearCad.Kernel;

/// <summary>
/// A cubic with the curve's tangents at both ends. Its two handles are equal, so a spline of such
/// spans keeps an even pace, which CAD programs need to integrate and mesh it well.
/// </summary>
/// <param name="keeps">Which curves to leave as they are, when not every line and arc.</param>
internal sealed class CubicModel(Func<ICurve, bool>? keeps = null) : SpanModel
{
    // As shares of the span's length. Handles far from a third of it would make the pace uneven.
    private const double ShortestHandle = 0.27;
    private const double LongestHandle = 0.4;

    // Keeps the least-squares step finite on a straight span, where the handles have no effect.
    private const double LeastWeight = 1e-20;

    // Newton's method starts close, and doubles its digits: after a step this small, it is done.
    private const double SettledStep = 1e-5;
    private const int MostNewtonSteps = 5;

    // Between the fourth power of fixed handles and the sixth of two free ones.
    public override double Order => 4.5;

    // Accuracy is cheap in a cubic, so most of the tolerance is left for the reader's own
    // approximations.
    public override double Margin => 0.35;

    public override bool Keeps(ICurve curve) =>
        base.Keeps(curve) && (keeps is null || keeps(curve));

    public override double Error(ReadOnlySpan<CurvePoint> samples) => Best(samples).Error;

    public override void Add(ReadOnlySpan<CurvePoint> samples, SegmentList segments) =>
        segments.Add(Best(samples).Cubic);

    // The better of two trials: handles of a third of the length, and those that least squares
    // then suggests.
    private static Trial Best(ReadOnlySpan<CurvePoint> samples)
    {
        Span<double> places = stackalloc double[samples.Length];
        double length = PlaceByLength(samples, places);
        var first = Try(length / 3, samples, places);
        double handle = Math.Clamp(
            first.SuggestedHandle,
            ShortestHandle * length,
            LongestHandle * length
        );
        var second = Try(handle, samples, places);
        return second.Error < first.Error ? second : first;
    }

    // Gives each sample its share of the polygon's length as a first place on the cubic, and
    // returns that length.
    private static double PlaceByLength(ReadOnlySpan<CurvePoint> samples, Span<double> places)
    {
        for (int i = 1; i < samples.Length; i++)
        {
            places[i] = places[i - 1] + samples[i].Position.DistanceTo(samples[i - 1].Position);
        }

        double length = places[^1];
        foreach (ref double place in places)
        {
            place /= length;
        }

        return length;
    }

    // Measures the cubic with one length of handle, and moves the places onto the samples' normals.
    private static Trial Try(double handle, ReadOnlySpan<CurvePoint> samples, Span<double> places)
    {
        CurvePoint from = samples[0];
        CurvePoint to = samples[^1];
        Bezier cubic = new(
            from.Position,
            from.Position + handle * from.Tangent,
            to.Position - handle * to.Tangent,
            to.Position
        );
        double worstSquare = 0;
        double weight = LeastWeight;
        double pull = 0;
        for (int i = 1; i < samples.Length - 1; i++)
        {
            ref readonly var sample = ref samples[i];
            double s = PlaceOnNormal(cubic, sample, places[i]);
            places[i] = s;
            Vec2 miss = sample.Position - cubic.At(s);
            worstSquare = Math.Max(worstSquare, miss.Dot(miss));

            // How far the cubic moves along the sample's normal, for each mm more of handle.
            Vec2 handles = (1 - s) * from.Tangent - s * to.Tangent;
            double effect = 3 * s * (1 - s) * sample.Normal.Dot(handles);
            weight += effect * effect;
            pull += effect * miss.Dot(sample.Normal);
        }

        return new(cubic, Math.Sqrt(worstSquare), handle + pull / weight);
    }

    // The place on the cubic that lies on the sample's normal, by Newton's method from a near one.
    private static double PlaceOnNormal(in Bezier cubic, in CurvePoint sample, double s)
    {
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            double rate = cubic.Derivative(s).Dot(sample.Tangent);
            double ahead = (sample.Position - cubic.At(s)).Dot(sample.Tangent);
            double change = rate > 0 ? ahead / rate : 0;
            s = Math.Clamp(s + change, 0, 1);
            if (Math.Abs(change) < SettledStep)
            {
                break;
            }
        }

        return s;
    }

    private readonly record struct Trial(Bezier Cubic, double Error, double SuggestedHandle);
}

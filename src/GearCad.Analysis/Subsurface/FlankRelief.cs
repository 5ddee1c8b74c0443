using MathNet.Numerics.Interpolation;

namespace GearCad.Analysis;

/// <summary>
/// How far a flank falls away from its tangent at one point, against the distance along that
/// tangent.
/// </summary>
internal sealed class FlankRelief
{
    // On each side. With their slopes, so many points give the curve to far less than a load
    // flattens it.
    private const int Intervals = 24;

    // The cosine of 60°. A flank that has turned further from the tangent, as a fillet does, cannot
    // touch.
    private const double LeastAlignment = 0.5;

    private readonly CubicSpline curve;

    /// <param name="flank">The flank.</param>
    /// <param name="radial">Where it touches.</param>
    /// <param name="reach">How far to follow it each way, in mm.</param>
    public FlankRelief(Flank flank, double radial, double reach)
    {
        var origin = flank.At(radial);
        var below = Outward(flank, origin, radial, Math.Max(flank.Bottom, radial - reach));
        var above = Outward(flank, origin, radial, Math.Min(flank.Top, radial + reach));
        CurvePoint[] points = [.. below.Reverse(), origin, .. above];
        double[] along =
        [
            .. points.Select(point => (point.Position - origin.Position).Dot(origin.Tangent)),
        ];
        double[] drops =
        [
            .. points.Select(point => (origin.Position - point.Position).Dot(origin.Normal)),
        ];
        double[] slopes =
        [
            .. points.Select(point =>
                -point.Tangent.Dot(origin.Normal) / point.Tangent.Dot(origin.Tangent)
            ),
        ];
        curve = CubicSpline.InterpolateHermiteSorted(along, drops, slopes);
        Extent = new(along[0], along[^1]);
    }

    /// <summary>The distances along the tangent, positive toward the tip, that it covers.</summary>
    public Interval Extent { get; }

    public double At(double along) => curve.Interpolate(along);

    private static IEnumerable<CurvePoint> Outward(
        Flank flank,
        CurvePoint origin,
        double from,
        double to
    )
    {
        // At the very end of a flank there is nothing on one side.
        const double LeastSpan = 1e-9;
        return Enumerable
            .Range(1, Math.Abs(to - from) > LeastSpan ? Intervals : 0)
            .Select(i => flank.At(from + (to - from) * i / Intervals))
            .TakeWhile(point => point.Tangent.Dot(origin.Tangent) > LeastAlignment);
    }
}

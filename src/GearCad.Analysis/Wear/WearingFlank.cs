using MathNet.Numerics.Interpolation;

namespace GearCad.Analysis;

/// <summary>
/// A working flank as points that recede square to its first chord, so that they keep their order
/// however sharp the tip was. One of them is the pole, P, on the pitch circle: nothing slides
/// there, so it stays, and the two sides wear each on its own.
/// </summary>
internal sealed class WearingFlank
{
    private readonly Stations stations;

    // Each point's distance from the chord, into the tooth.
    private readonly double[] y;
    private readonly double[] depths;

    private WearingFlank(Stations stations, double[] y, double[] depths)
    {
        this.stations = stations;
        this.y = y;
        this.depths = depths;
    }

    public int Count => y.Length;

    public Vec2 Pole => Position(stations.Pole);

    /// <summary>The unit vector along the first chord, from foot to tip.</summary>
    public Vec2 Chord => stations.Frame.Turn;

    /// <summary>How far each point has worn along its normal, in mm.</summary>
    public IReadOnlyList<double> Depths => depths;

    /// <summary>The deepest wear, in mm.</summary>
    public double Depth => depths.Max();

    /// <summary>The points, from foot to tip, on the right flank of the tooth on +X.</summary>
    public IEnumerable<Vec2> Points => Enumerable.Range(0, Count).Select(Position);

    /// <summary>A new flank, with each of its pieces in a number of intervals.</summary>
    public static WearingFlank Of(WorkingFlank flank, int intervals)
    {
        Vec2[] points =
        [
            .. flank.Sample(intervals, count: intervals).Select(point => point.Position),
            flank.Tip,
        ];
        PlaneMotion frame = new((points[^1] - points[0]).Unit, points[0]);
        var local = Array.ConvertAll(points, frame.Inverse.Apply);
        Stations stations = new(
            frame,
            X: Array.ConvertAll(local, point => point.X),
            Pole: flank.BelowPole.Length * intervals,
            FootCurvature: MeanCurvature(flank.BelowPole),
            TipCurvature: MeanCurvature(flank.AbovePole)
        );
        return new(stations, Array.ConvertAll(local, point => point.Y), new double[points.Length]);
    }

    /// <summary>
    /// A point with the tangent and curvature of the parabola through it and its neighbours. An end
    /// is a corner, which has no curvature of its own: it keeps the mean of its side of the new
    /// flank.
    /// </summary>
    public CurvePoint At(int index)
    {
        double[] x = stations.X;
        int i = Math.Clamp(index, 1, Count - 2);
        var (before, after) = NeighbourWeights(i);
        double secondDerivative = before * (y[i - 1] - y[i]) + after * (y[i + 1] - y[i]);
        double chordSlope = (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
        double chordMiddle = (x[i - 1] + x[i]) / 2;
        Vec2 along = new(1, chordSlope + secondDerivative * (x[index] - chordMiddle));
        double length = along.Length;
        double curvature =
            index == i ? secondDerivative / (length * length * length) : EndCurvature(index);
        CurvePoint local = new(new(x[index], y[index]), along / length, 1, curvature);
        return local.Moved(stations.Frame);
    }

    /// <summary>The weights of an inner point's two neighbours in the second derivative.</summary>
    public (double Before, double After) NeighbourWeights(int i)
    {
        double[] x = stations.X;
        double span = x[i + 1] - x[i - 1];
        return (2 / ((x[i] - x[i - 1]) * span), 2 / ((x[i + 1] - x[i]) * span));
    }

    /// <summary>The flank with its points moved into the tooth, square to the chord.</summary>
    /// <param name="shifts">How far each moves, in mm.</param>
    /// <param name="cosines">The share of each shift that lies along the point's normal.</param>
    public WearingFlank Receded(double[] shifts, double[] cosines)
    {
        double[] moved = new double[Count];
        double[] worn = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            moved[i] = y[i] + shifts[i];
            worn[i] = depths[i] + shifts[i] * cosines[i];
        }

        return new(stations, moved, worn);
    }

    /// <summary>
    /// Cubic splines through the points, from the foot to the pole and from there to the tip.
    /// </summary>
    public IEnumerable<ICurve> Curves()
    {
        if (stations.Pole > 0)
        {
            yield return SplineThrough(..(stations.Pole + 1));
        }

        yield return SplineThrough(stations.Pole..);
    }

    private static double MeanCurvature(ICurve[] side)
    {
        if (side.Length == 0)
        {
            return 0;
        }

        double turn = side[0].At(0).Tangent.AngleTo(side[^1].At(1).Tangent);
        return turn / side.Sum(piece => piece.RoughLength());
    }

    private Curve SplineThrough(Range side)
    {
        double[] x = stations.X[side];
        var spline = CubicSpline.InterpolateNaturalSorted(x, y[side]);
        double length = x[^1] - x[0];
        CurvePoint Point(double at) =>
            CurvePoint.FromDerivatives(
                new(at, spline.Interpolate(at)),
                new(1, spline.Differentiate(at)),
                new(0, spline.Differentiate2(at))
            );
        return new Curve(t => Point(x[0] + t * length).Moved(stations.Frame).Paced(length));
    }

    private double EndCurvature(int index) =>
        index == 0 ? stations.FootCurvature : stations.TipCurvature;

    private Vec2 Position(int i) => stations.Frame.Apply(new Vec2(stations.X[i], y[i]));

    /// <summary>What stays the same as a flank wears.</summary>
    /// <param name="Frame">From the chord's coordinates to the sprocket's.</param>
    /// <param name="X">Each point's distance along the chord, from the foot.</param>
    /// <param name="Pole">The index of P.</param>
    /// <param name="FootCurvature">The mean curvature of the new flank below P.</param>
    /// <param name="TipCurvature">The same above P.</param>
    private sealed record Stations(
        PlaneMotion Frame,
        double[] X,
        int Pole,
        double FootCurvature,
        double TipCurvature
    );
}

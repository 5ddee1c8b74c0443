using MathNet.Numerics.Interpolation;

namespace GearCad.Analysis;

/// <summary>
/// A working flank as points that recede square to its first chord, so that they keep their order
/// however sharp the tip was. One of them is the pole, P, on the pitch circle: nothing slides
/// there, so it stays, and the two sides wear each on its own.
/// </summary>
internal sealed class WearingFlank
{
    private readonly PlaneMotion frame;
    private readonly int pole;
    private readonly (double Foot, double Tip) endCurvatures;

    // In the frame, x runs along the chord from the foot and y into the tooth.
    private readonly double[] x;
    private readonly double[] y;
    private readonly double[] depths;

    private WearingFlank(
        PlaneMotion frame,
        int pole,
        (double, double) endCurvatures,
        double[] x,
        double[] y,
        double[] depths
    ) =>
        (this.frame, this.pole, this.endCurvatures, this.x, this.y, this.depths) = (
            frame,
            pole,
            endCurvatures,
            x,
            y,
            depths
        );

    public int Count => x.Length;

    public Vec2 Pole => Position(pole);

    /// <summary>How far each point has worn along its normal, in mm.</summary>
    public IReadOnlyList<double> Depths => depths;

    /// <summary>The points, from foot to tip, on the right flank of the tooth on +X.</summary>
    public IEnumerable<Vec2> Points => Enumerable.Range(0, Count).Select(Position);

    /// <summary>
    /// The new flank of a sprocket, with each smooth piece below and above the pole in a number of
    /// intervals.
    /// </summary>
    public static WearingFlank Of(Sprocket sprocket, int intervals)
    {
        static double MeanCurvature(ICurve[] side) =>
            side.Length == 0
                ? 0
                : side[0].At(0).Tangent.AngleTo(side[^1].At(1).Tangent)
                    / side.Sum(piece => piece.RoughLength());
        var (below, above) = Sides(sprocket);
        Vec2[] all =
        [
            .. below
                .Concat(above)
                .SelectMany(piece =>
                    Enumerable
                        .Range(0, intervals)
                        .Select(i => piece.At((double)i / intervals).Position)
                ),
            above[^1].At(1).Position,
        ];
        PlaneMotion frame = new((all[^1] - all[0]).Unit, all[0]);
        var local = Array.ConvertAll(all, frame.Inverse.Apply);
        return new(
            frame,
            below.Length * intervals,
            (MeanCurvature(below), MeanCurvature(above)),
            Array.ConvertAll(local, p => p.X),
            Array.ConvertAll(local, p => p.Y),
            new double[all.Length]
        );
    }

    /// <summary>
    /// The exact pieces of a new working flank, below and above the pole, without specks.
    /// </summary>
    public static (ICurve[] Below, ICurve[] Above) Sides(Sprocket sprocket)
    {
        var (whole, radius) = (sprocket.Tooth.Right, sprocket.Spec.PitchRadius);
        ICurve[] Working(double from, double to) =>
            [
                .. whole
                    .Between(from, to)
                    .Pieces.Where(piece => piece.Zone == Zone.Flank)
                    .Select(piece => piece.Curve)
                    .Where(curve => curve.RoughLength() > 1e-4 * sprocket.Spec.Chain.Pitch),
            ];
        return (Working(whole.Bottom, radius), Working(radius, whole.Top));
    }

    /// <summary>
    /// A point with the tangent and curvature of the parabola through it and its neighbours. An end
    /// is a corner, which has no curvature of its own: it keeps the mean of its side of the new
    /// flank.
    /// </summary>
    public CurvePoint At(int index)
    {
        int i = Math.Clamp(index, 1, Count - 2);
        var (before, after) = SecondDifference(i);
        double bend = before * (y[i - 1] - y[i]) + after * (y[i + 1] - y[i]);
        Vec2 along = new(
            1,
            (y[i] - y[i - 1]) / (x[i] - x[i - 1]) + bend * (x[index] - (x[i - 1] + x[i]) / 2)
        );
        double length = along.Length;
        double curvature =
            index == i ? bend / (length * length * length)
            : index == 0 ? endCurvatures.Foot
            : endCurvatures.Tip;
        return new CurvePoint(new(x[index], y[index]), along / length, 1, curvature).Moved(frame);
    }

    /// <summary>
    /// Cubic splines through the points, from the foot to the pole and from there to the tip.
    /// </summary>
    public IEnumerable<ICurve> Curves() =>
        new[] { 0..(pole + 1), pole..Count }
            .Where(side => x[side].Length > 1)
            .Select(side =>
            {
                var spline = CubicSpline.InterpolateNaturalSorted(x[side], y[side]);
                double from = x[side][0];
                double length = x[side][^1] - from;
                CurvePoint Point(double at) =>
                    CurvePoint.FromDerivatives(
                        new(at, spline.Interpolate(at)),
                        new(1, spline.Differentiate(at)),
                        new(0, spline.Differentiate2(at))
                    );
                return new Curve(t => Point(from + t * length).Moved(frame).Paced(length));
            });

    /// <summary>
    /// The flank after any exposure, when each point recedes along its normal at <c>ease ×
    /// (curvature + bush)</c>. A bump wears faster than its neighbours, as heat spreads, so the
    /// curvature is that at the end of the step: any step is then stable.
    /// </summary>
    /// <param name="ease">The factor for each point.</param>
    /// <param name="bush">The bush's curvature, in 1/mm.</param>
    public Func<double, WearingFlank> Wear(double[] ease, double bush)
    {
        int last = Count - 1;
        double[] cosines = new double[Count];
        double[] free = new double[Count];
        double[] lower = new double[Count];
        double[] upper = new double[Count];
        for (int i = 0; i <= last; i++)
        {
            var point = At(i);
            cosines[i] = point.Tangent.Dot(frame.Turn);
            var (before, after) = i == 0 || i == last ? default : SecondDifference(i);
            double spread = ease[i] * cosines[i] * cosines[i];
            (free[i], lower[i], upper[i]) = (
                ease[i] * (point.Curvature + bush) / cosines[i],
                spread * before,
                spread * after
            );
        }

        return exposure =>
        {
            // The tridiagonal system, by elimination: each shift is carry × the next shift + a
            // rest.
            double[] carry = new double[Count];
            double[] shifts = new double[Count];
            shifts[0] = exposure * free[0];
            for (int i = 1; i <= last; i++)
            {
                double pivot = 1 + exposure * (lower[i] * (1 - carry[i - 1]) + upper[i]);
                (carry[i], shifts[i]) = (
                    exposure * upper[i] / pivot,
                    exposure * (free[i] + lower[i] * shifts[i - 1]) / pivot
                );
            }

            double[] heights = new double[Count];
            double[] worn = new double[Count];
            for (int i = last; i >= 0; i--)
            {
                shifts[i] += i < last ? carry[i] * shifts[i + 1] : 0;
                (heights[i], worn[i]) = (y[i] + shifts[i], depths[i] + shifts[i] * cosines[i]);
            }

            return new(frame, pole, endCurvatures, x, heights, worn);
        };
    }

    private Vec2 Position(int i) => frame.Apply(new Vec2(x[i], y[i]));

    // The weights of the two neighbours in the second derivative.
    private (double Before, double After) SecondDifference(int i) =>
        (
            2 / ((x[i] - x[i - 1]) * (x[i + 1] - x[i - 1])),
            2 / ((x[i + 1] - x[i]) * (x[i + 1] - x[i - 1]))
        );
}

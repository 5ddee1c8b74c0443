namespace GearCad.Kernel;

/// <summary>
/// How a contour moves as it rises from Z = 0: not at all, along a helix, or on a slant.
/// </summary>
/// <param name="Frame">What an advance means; null for a straight sweep.</param>
/// <param name="Height">The Z at which the sweep ends.</param>
/// <param name="Rate">The advance per mm of height.</param>
/// <param name="Herringbone">Whether it turns back at half the height.</param>
internal sealed record Sweep(
    ToothFrame? Frame,
    double Height,
    double Rate = 0,
    bool Herringbone = false
)
{
    /// <summary>
    /// The turn about the axis per mm of height; zero for a straight or slanted sweep.
    /// </summary>
    public double TurnRate => Frame is null || Frame.Advance(1).Shift != default ? 0 : Rate;

    public PlaneMotion At(double z) =>
        Frame is null || Rate == 0
            ? PlaneMotion.None
            : Frame.Advance(Rate * (Herringbone ? Math.Min(z, Height - z) : z));

    /// <summary>
    /// Heights from one to the other, no farther apart than a step, with one where a herringbone
    /// turns back.
    /// </summary>
    public List<double> Stations(double from, double to, double step)
    {
        if (Herringbone && from < Height / 2 && to > Height / 2)
        {
            return [.. Stations(from, Height / 2, step), .. Stations(Height / 2, to, step).Skip(1)];
        }

        int count = Math.Max(1, (int)Math.Ceiling((to - from) / step - 1e-9));
        return
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i => i == count ? to : from + (to - from) * i / count),
        ];
    }

    /// <summary>
    /// The largest turn in one span of a <see cref="Rail"/> that keeps a point at a radius within
    /// 0.1 nm of its helix.
    /// </summary>
    public static double RailTurn(double radius) => Math.Pow(46080 * 1e-7 / radius, 1.0 / 6);

    /// <summary>
    /// The B-spline along which every point within a radius moves between two neighbouring
    /// stations.
    /// </summary>
    public Rail Rail(double from, double to, double radius)
    {
        if (TurnRate == 0)
        {
            return new(1, [0, 0, 1, 1], [(At(from), from), (At(to), to)]);
        }

        // Quintic spans that match position, slope and curvature at each knot: three rows of
        // control points to a knot.
        double turn = TurnRate * (to - from) * (Herringbone && from + to > Height ? -1 : 1);
        int spans = (int)Math.Ceiling(Math.Abs(turn) / RailTurn(radius));
        List<double> knots = [0, 0, 0];
        List<(PlaneMotion, double)> rows = [];
        for (int i = 0; i <= spans; i++)
        {
            double t = (double)i / spans;
            double z = i == spans ? to : from + (to - from) * t;
            double back = i == 0 ? 0 : -1.0 / spans;
            double on = i == spans ? 0 : 1.0 / spans;
            knots.AddRange([t, t, t]);
            foreach (var (a, b) in new[] { (back, back), (back, on), (on, on) })
            {
                Vec2 factor = new(1 - turn * turn * a * b / 20, turn * (a + b) / 5);
                rows.Add(
                    (
                        new PlaneMotion(At(z).Turn.Times(factor), default),
                        z + (to - from) * (a + b) / 5
                    )
                );
            }
        }

        return new(5, [.. knots, 1, 1, 1], rows);
    }
}

/// <summary>
/// A B-spline of motions: applied to a point of the contour, its rows are the control points of
/// that point's path.
/// </summary>
internal sealed record Rail(
    int Degree,
    IReadOnlyList<double> Knots,
    IReadOnlyList<(PlaneMotion Motion, double Z)> Rows
);

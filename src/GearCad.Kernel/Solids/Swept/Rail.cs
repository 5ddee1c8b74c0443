namespace GearCad.Kernel;

/// <summary>
/// A B-spline of motions between two neighbouring stations of a sweep. Applied to a point of the
/// section, its rows are the control points of that point's path.
/// </summary>
internal sealed class Rail
{
    /// <summary>
    /// A helix takes quintic spans, which have three rows of control points each.
    /// </summary>
    public const int RowsPerSpan = 3;

    private const int HelixDegree = 5;

    // In mm: a tenth of the distance at which a CAD program tells points apart, so that the edge of
    // a tip land lies on its cylinder.
    private const double HelixError = 1e-7;

    // A quintic Hermite span through an angle a misses the unit circle by a⁶ / (6! · 2⁶).
    private const double HermiteErrorDivisor = 46080;

    private readonly List<(PlaneMotion Motion, double Z)> rows = [];

    /// <summary>The rail for every point within a radius of the axis.</summary>
    public Rail(Sweep sweep, double from, double to, double radius)
    {
        if (sweep.TurnRate == 0)
        {
            rows.AddRange([(sweep.At(from), from), (sweep.At(to), to)]);
            Basis = new(1, [0, 0, 1, 1]);
            return;
        }

        bool turnsBack = sweep.Herringbone && from + to > sweep.Height;
        double turn = sweep.TurnRate * (to - from) * (turnsBack ? -1 : 1);
        int spans = (int)Math.Ceiling(Math.Abs(turn) / LargestTurn(radius));
        List<double> knots = [0, 0, 0];
        for (int i = 0; i <= spans; i++)
        {
            double t = (double)i / spans;
            double z = i == spans ? to : from + (to - from) * t;
            double before = i == 0 ? 0 : -1.0 / spans;
            double after = i == spans ? 0 : 1.0 / spans;
            knots.AddRange([t, t, t]);
            AddRow(z, before, before);
            AddRow(z, before, after);
            AddRow(z, after, after);
        }

        Basis = new(HelixDegree, [.. knots, 1, 1, 1]);

        // The blossom of the helix's Taylor polynomial at a knot, with two of its five arguments
        // moved by a and b. The spline so matches position, slope and curvature there.
        void AddRow(double z, double a, double b)
        {
            const int PairsOfArguments = HelixDegree * (HelixDegree - 1);
            double radial = 1 - turn * turn * a * b / PairsOfArguments;
            double tangential = turn * (a + b) / HelixDegree;
            PlaneMotion motion = new(sweep.At(z).Turn.Times(new(radial, tangential)), default);
            rows.Add((motion, z + (to - from) * (a + b) / HelixDegree));
        }
    }

    public SplineBasis Basis { get; }

    /// <summary>The largest turn in one span that keeps a point at a radius on its helix.</summary>
    public static double LargestTurn(double radius) =>
        Math.Pow(HermiteErrorDivisor * HelixError / radius, 1.0 / (HelixDegree + 1));

    /// <summary>The path of a point of the section.</summary>
    public EdgeCurve PathOf(Vec2 point) =>
        Basis.Degree == 1 ? new LineCurve(Rise(point)) : new SplineCurve(Basis, Net([point.At(0)]));

    /// <summary>The vector from the start of a point's path to its end.</summary>
    public Vec3 Rise(Vec2 point) => Place(point, rows.Count - 1) - Place(point, 0);

    /// <summary>
    /// The surface that a spline of the section sweeps, with the rail along u. Open CASCADE counts
    /// the points for a volume integral from v alone; with the section along u, its volumes are up
    /// to 1.2 % off.
    /// </summary>
    public SplineSurface SurfaceOf(SplineCurve section) =>
        new(Basis, section.Basis, Net(section.ControlPoints));

    private Vec3 Place(Vec2 point, int row) => rows[row].Motion.Apply(point).At(rows[row].Z);

    private Vec3[] Net(ReadOnlySpan<Vec3> section)
    {
        var net = new Vec3[rows.Count * section.Length];
        for (int i = 0; i < net.Length; i++)
        {
            net[i] = Place(section[i % section.Length].Plan, i / section.Length);
        }

        return net;
    }
}

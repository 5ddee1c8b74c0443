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

    // The sixth derivative of a turn θ(t) has the term 15·θ″³, so the bend counts as a turn of
    // 15^(1/6)·√θ″. That covers the mixed terms too.
    private const double TurnPerRootOfBend = 1.571;

    private readonly List<(PlaneMotion Motion, double Z)> rows = [];

    /// <summary>The rail for every point within a radius of the axis.</summary>
    public Rail(Sweep sweep, double from, double to, double radius)
    {
        if (sweep.TurnRate == 0 && sweep.Relief == 0)
        {
            rows.AddRange([(sweep.At(from), from), (sweep.At(to), to)]);
            Basis = new(1, [0, 0, 1, 1]);
        }
        else
        {
            Basis = sweep.IsRound
                ? AddHelix(sweep, from, to, radius)
                : AddParabola(sweep, from, to);
        }
    }

    public SplineBasis Basis { get; }

    /// <summary>The spans, not yet rounded up, that keep a point at a radius on its path.</summary>
    /// <param name="turn">The turn θ along the whole rail, in radians.</param>
    /// <param name="bend">θ″, for a parameter that runs from 0 to 1.</param>
    /// <param name="radius">In mm.</param>
    public static double Spans(double turn, double bend, double radius)
    {
        double largest = Math.Pow(
            HermiteErrorDivisor * HelixError / radius,
            1.0 / (HelixDegree + 1)
        );
        double steepest = Math.Abs(turn) + Math.Abs(bend) / 2;
        return (steepest + TurnPerRootOfBend * Math.Sqrt(Math.Abs(bend))) / largest;
    }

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

    // A crowned rack's flank slides by a parabola, which one quadratic span holds exactly.
    private SplineBasis AddParabola(Sweep sweep, double from, double to)
    {
        double middle = (from + to) / 2;
        var onChord = sweep.At(from).Shift.Toward(sweep.At(to).Shift, 0.5);
        var control = PlaneMotion.Translation(2 * sweep.At(middle).Shift - onChord);
        rows.AddRange([(sweep.At(from), from), (control, middle), (sweep.At(to), to)]);
        return new(2, [0, 0, 0, 1, 1, 1]);
    }

    // The section turns by θ(t) for t from 0 to 1. The turn is θ's whole change, and the bend is
    // θ″, which only crowning gives.
    private SplineBasis AddHelix(Sweep sweep, double from, double to, double radius)
    {
        bool turnsBack = sweep.Herringbone && from + to > sweep.Height;
        double first = sweep.ReliefAt(from);
        double last = sweep.ReliefAt(to);
        double turn = sweep.TurnRate * (to - from) * (turnsBack ? -1 : 1) + (last - first);
        double bend = 4 * (first + last - 2 * sweep.ReliefAt((from + to) / 2));
        int spans = Math.Max(1, (int)Math.Ceiling(Spans(turn, bend, radius)));
        List<double> knots = [0, 0, 0];
        for (int i = 0; i <= spans; i++)
        {
            double t = (double)i / spans;
            double z = i == spans ? to : from + (to - from) * t;
            double before = i == 0 ? 0 : -1.0 / spans;
            double after = i == spans ? 0 : 1.0 / spans;
            knots.AddRange([t, t, t]);
            double slope = turn + bend * (t - 0.5);
            AddRow(z, slope, before, before);
            AddRow(z, slope, before, after);
            AddRow(z, slope, after, after);
        }

        return new(HelixDegree, [.. knots, 1, 1, 1]);

        // The blossom of the helix's Taylor polynomial at a knot, with two of its five arguments
        // moved by a and b. The spline so matches position, slope and curvature there.
        void AddRow(double z, double slope, double a, double b)
        {
            const int PairsOfArguments = HelixDegree * (HelixDegree - 1);
            double radial = 1 - slope * slope * a * b / PairsOfArguments;
            double tangential = slope * (a + b) / HelixDegree + bend * a * b / PairsOfArguments;
            PlaneMotion motion = new(sweep.At(z).Turn.Times(new(radial, tangential)), default);
            rows.Add((motion, z + (to - from) * (a + b) / HelixDegree));
        }
    }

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

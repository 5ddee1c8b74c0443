namespace GearCad.Kernel;

/// <summary>
/// Finds the corners among points: the places that turn more than the scatter and the curvature on
/// either side can explain. The candidates are the vertices of a polygon near the points, and chord
/// i runs from vertex i to the next.
/// </summary>
internal sealed class Corners
{
    // No flank has more. Points that seem to are out of order, or are noise.
    private const int MostCorners = 40;

    // In radians. No curve is sampled in steps of more than 35°.
    private const double CertainTurn = 0.61;

    // In radians. A chord with no point within it may always lean by this much on its curve.
    private const double SlightLean = 0.003;

    // Scatter can move a point from the chord through two others by up to this many tolerances.
    private const double ScatterTolerances = 3;

    // A curve may lean on a chord by this much more than a parabola with the same sag.
    private const double SagMargin = 1.3;

    // An arc would lean on a chord by the chord's share of the turn at its far end. A curve that
    // tightens may lean by this many times that.
    private const double TurnMargin = 4;

    // A corner makes this share of its turn between the nearest points, and a tight bend does not.
    private const double AbruptShare = 0.8;

    // So few steps between two corners say nothing of a curve, and are taken for lines.
    private const int FewSteps = 3;

    // A point that stands for a chord's sag is kept this share of the chord from its ends.
    private const double EndShare = 0.001;

    private readonly Vec2[] points;
    private readonly double tolerance;
    private readonly List<int> vertices;
    private readonly double[] turns;
    private readonly bool[] isCorner;

    private Corners(Vec2[] points, double tolerance, List<int> vertices)
    {
        this.points = points;
        this.tolerance = tolerance;
        this.vertices = vertices;
        turns = new double[vertices.Count];
        isCorner = new bool[vertices.Count];
        isCorner[0] = true;
        isCorner[^1] = true;
        for (int i = 1; i < vertices.Count - 1; i++)
        {
            turns[i] = Chord(i - 1).AngleTo(Chord(i));
            isCorner[i] = Math.Abs(turns[i]) > CertainTurn;
        }
    }

    /// <summary>
    /// The indices of the corners and of both ends, in order; null where there are too many for a
    /// flank.
    /// </summary>
    public static List<int>? Of(Vec2[] points, double tolerance) =>
        DouglasPeucker.Vertices(points, tolerance) is { } vertices
            ? new Corners(points, tolerance, vertices).Find()
            : null;

    private List<int>? Find()
    {
        MarkCorners();
        List<int> corners = [.. vertices.Where((_, i) => isCorner[i])];
        if (corners.Count > MostCorners)
        {
            return null;
        }

        var inShortRuns = corners
            .Zip(corners.Skip(1))
            .Where(run => run.Second - run.First <= FewSteps)
            .SelectMany(run => vertices.Where(i => i > run.First && i < run.Second));
        return [.. corners.Concat(inShortRuns).Order()];
    }

    // A vertex that proves to be a corner no longer explains its neighbours' turns, so they are
    // looked at again.
    private void MarkCorners()
    {
        int[] found;
        do
        {
            found = [.. Enumerable.Range(0, vertices.Count).Where(IsNewCorner)];
            foreach (int vertex in found)
            {
                isCorner[vertex] = true;
            }
        } while (found.Length > 0 && isCorner.Count(flag => flag) <= MostCorners);
    }

    private bool IsNewCorner(int vertex)
    {
        if (isCorner[vertex])
        {
            return false;
        }

        double leanBefore = MostLean(vertex - 1, vertex, vertex - 1);
        double leanAfter = MostLean(vertex, vertex, vertex + 1);
        return Math.Abs(turns[vertex]) > leanBefore + leanAfter && IsAbrupt(vertex);
    }

    private Vec2 Chord(int i) => points[vertices[i + 1]] - points[vertices[i]];

    // The angle that a smooth curve could make with a chord at its near end: from the sag of a
    // point within it, or else from the turn at its far end.
    private double MostLean(int chord, int near, int far)
    {
        if (vertices[chord + 1] - vertices[chord] > 1)
        {
            return SagMargin * ParabolaLean(vertices[chord], vertices[chord + 1]);
        }

        double length = Chord(chord).Length;
        double fromScatter = SlightLean + ScatterTolerances * tolerance / length;
        if (isCorner[far] || turns[far] * turns[near] < 0)
        {
            return fromScatter;
        }

        double lengthAtFarEnd = Chord(far - 1).Length + Chord(far).Length;
        return fromScatter + TurnMargin * Math.Abs(turns[far]) * length / lengthAtFarEnd;
    }

    // The slope at the ends of the parabola through the point nearest the middle, were all three
    // points off by the tolerance.
    private double ParabolaLean(int from, int to)
    {
        Vec2 start = points[from];
        Vec2 middle = start.Toward(points[to], 0.5);
        Vec2 along = (points[to] - start).Unit;
        Vec2 inner = points[(from + 1)..to].MinBy(middle.DistanceTo) - start;
        double length = start.DistanceTo(points[to]);
        double x = Math.Clamp(inner.Dot(along), EndShare * length, (1 - EndShare) * length);
        double sag = Math.Abs(along.Cross(inner)) + ScatterTolerances * tolerance;
        return sag * length / (x * (length - x));
    }

    // Also true where the nearest points are too close to tell.
    private bool IsAbrupt(int vertex)
    {
        int index = vertices[vertex];
        Vec2 before = points[index] - points[index - 1];
        Vec2 after = points[index + 1] - points[index];
        double error = 2 * tolerance * (1 / before.Length + 1 / after.Length);
        return Math.Abs(before.AngleTo(after)) + error > AbruptShare * Math.Abs(turns[vertex]);
    }
}

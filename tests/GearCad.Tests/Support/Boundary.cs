namespace GearCad.Tests;

/// <summary>
/// A fine polygon with material on its left, for measuring distances by search alone.
/// </summary>
internal sealed class Boundary
{
    private readonly Vec2[] points;
    private readonly Node root;

    /// <param name="points">The corners. For a closed polygon, the last repeats the first.</param>
    public Boundary(IEnumerable<Vec2> points)
    {
        List<Vec2> distinct = [];
        foreach (var point in points)
        {
            double rounding = 1e-11 * (1 + Numbers.NotNaN(point.Length));
            if (distinct.Count == 0 || point.DistanceTo(distinct[^1]) > rounding)
            {
                distinct.Add(point);
            }
        }

        this.points = [.. distinct];
        root = Build(0, this.points.Length - 1);
    }

    /// <summary>The polygon through evenly spaced points of each curve.</summary>
    public static Boundary Of(IEnumerable<ICurve> curves, int perCurve = 1000) =>
        new(curves.SelectMany(curve => Shapes.Points(curve, perCurve)));

    /// <summary>
    /// Three pitches of a tooth's outline, with the first tooth in the middle, on chords within a
    /// tolerance.
    /// </summary>
    public static Boundary Around(Tooth tooth, double tolerance)
    {
        Vec2[] pitch =
        [
            .. tooth
                .Period()
                .SelectMany(piece =>
                    Fitter
                        .Stations(piece.Curve, tolerance, new ChordModel())
                        .Select(t => piece.Curve.At(t).Position)
                ),
        ];
        return new(
            Enumerable.Range(-1, 3).SelectMany(i => pitch.Select(tooth.Frame.Step(i).Apply))
        );
    }

    /// <summary>
    /// The distance to the polygon: positive outside the material, negative inside.
    /// </summary>
    public double Signed(Vec2 point)
    {
        Numbers.NotNaN(point.X + point.Y);
        (double Distance, int Edge, double Share) best = (double.PositiveInfinity, 0, 0);
        Search(root, point, ref best);
        var normal =
            Normal(best.Edge)
            + best.Share switch
            {
                0 => Normal(best.Edge - 1),
                1 => Normal(best.Edge + 1),
                _ => default,
            };
        return Math.CopySign(
            best.Distance,
            normal.Dot(point - points[best.Edge].Toward(points[best.Edge + 1], best.Share))
        );
    }

    private static (double Distance, double Share) ToChord(Vec2 point, Vec2 from, Vec2 to)
    {
        var chord = to - from;
        double share =
            chord == default ? 0 : Math.Clamp((point - from).Dot(chord) / chord.Dot(chord), 0, 1);
        return (point.DistanceTo(from.Toward(to, share)), share);
    }

    private Vec2 Normal(int edge)
    {
        int count = points.Length - 1;
        edge =
            points[0].DistanceTo(points[^1]) < 1e-9
                ? (edge + count) % count
                : Math.Clamp(edge, 0, count - 1);
        return (points[edge + 1] - points[edge]).Unit.Right;
    }

    private Node Build(int from, int to)
    {
        if (to - from == 1)
        {
            return new(from, to, 0, null, null);
        }

        Node first = Build(from, (from + to) / 2);
        Node second = Build(first.To, to);
        return new(
            from,
            to,
            Math.Max(first.Bulge, second.Bulge)
                + ToChord(points[first.To], points[from], points[to]).Distance,
            first,
            second
        );
    }

    private void Search(Node node, Vec2 point, ref (double Distance, int Edge, double Share) best)
    {
        if (node is not { First: { } first, Second: { } second })
        {
            var (distance, share) = ToChord(point, points[node.From], points[node.To]);
            best = distance < best.Distance ? (distance, node.From, share) : best;
            return;
        }

        double a = ToChord(point, points[first.From], points[first.To]).Distance - first.Bulge;
        double b = ToChord(point, points[second.From], points[second.To]).Distance - second.Bulge;
        if (Math.Min(a, b) < best.Distance)
        {
            Search(a <= b ? first : second, point, ref best);
        }

        if (Math.Max(a, b) < best.Distance)
        {
            Search(a <= b ? second : first, point, ref best);
        }
    }

    // A run of edges, all within its bulge of its chord.
    private sealed record Node(int From, int To, double Bulge, Node? First, Node? Second);
}

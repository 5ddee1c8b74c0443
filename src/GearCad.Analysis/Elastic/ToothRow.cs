namespace GearCad.Analysis;

/// <summary>
/// The outline of a few teeth in their <see cref="NormalSection"/>, from +X to −X, as a function of
/// the distance along it. Tooth 0 is the loaded one, and tooth 1 faces its right flank.
/// </summary>
internal sealed class ToothRow
{
    // In radians and modules. A cubic through marks this close strays by under 1e-6 modules.
    private const double GreatestTurn = 0.08;
    private const double GreatestStep = 0.15;

    // A piece is halved at least once, lest it turn and turn back, and at most this many times.
    private const int MostHalvings = 12;

    // In modules. Marks closer than this are one point, at which two pieces join.
    private const double LeastStep = 1e-7;

    private readonly double[] distances;

    public ToothRow(NormalSection section)
    {
        Section = section;
        var right = SideOf(section.Tooth.Right);
        var left = section.Tooth.IsSymmetric ? right : SideOf(section.Tooth.Left);
        var down = Enumerable
            .Reverse(left)
            .Select(mark => mark with { Point = mark.Point.Opposite });
        Mark[] period = [.. right, .. down];
        int first = section.Teeth / 2;
        Marks = [.. Enumerable.Range(0, section.Teeth).SelectMany(i => Placed(period, first - i))];
        distances = new double[Marks.Length];
        for (int i = 1; i < Marks.Length; i++)
        {
            distances[i] = distances[i - 1] + ArcBetween(Marks[i - 1].Point, Marks[i].Point);
        }
    }

    public NormalSection Section { get; }

    /// <summary>Points of the exact outline. Where two pieces join, each has its own.</summary>
    public Mark[] Marks { get; }

    public double Length => distances[^1];

    public double DistanceOf(int mark) => distances[mark];

    /// <summary>Whether a mark starts a new piece, at the place of the one before.</summary>
    public bool IsJoint(int mark) => mark > 0 && distances[mark] - distances[mark - 1] < LeastStep;

    /// <summary>The angle by which the outline turns toward the material, up to a mark.</summary>
    public double TurnBefore(int mark) =>
        mark == 0 ? 0 : Marks[mark - 1].Point.Tangent.AngleTo(Marks[mark].Point.Tangent);

    /// <summary>The mark that ends the step in which a distance lies.</summary>
    public int MarkAfter(double distance)
    {
        int found = Array.BinarySearch(distances, distance);
        return Math.Clamp(found < 0 ? ~found : found, 1, Marks.Length - 1);
    }

    /// <summary>The point at a distance, by Hermite's cubic between two marks.</summary>
    public Vec2 At(double distance)
    {
        int mark = MarkAfter(distance);
        var (from, to) = (Marks[mark - 1].Point, Marks[mark].Point);
        if (IsJoint(mark))
        {
            return to.Position;
        }

        double step = distances[mark] - distances[mark - 1];
        double t = (distance - distances[mark - 1]) / step;
        var bulge = step * t * (1 - t) * ((1 - t) * from.Tangent - t * to.Tangent);
        return from.Position.Toward(to.Position, t * t * (3 - 2 * t)) + bulge;
    }

    /// <summary>The distance of a point that lies on the outline.</summary>
    public double DistanceOf(Vec2 point)
    {
        double Detour(int mark)
        {
            var (from, to) = (Marks[mark - 1].Point.Position, Marks[mark].Point.Position);
            return from.DistanceTo(point) + point.DistanceTo(to) - from.DistanceTo(to);
        }

        int before = Enumerable.Range(1, Marks.Length - 1).MinBy(Detour) - 1;
        return distances[before] + Marks[before].Point.Position.DistanceTo(point);
    }

    // The length of the circular arc between two points, to the second order in its turn.
    private static double ArcBetween(OutlinePoint from, OutlinePoint to)
    {
        var turn = to.Tangent - from.Tangent;
        return from.Position.DistanceTo(to.Position) * (1 + turn.Dot(turn) / 24);
    }

    private IEnumerable<Mark> Placed(Mark[] period, int tooth)
    {
        var motion = Section.Moved(tooth * Section.Pitch);
        return period.Select(mark => new Mark(mark.Point.Moved(motion), mark.Zone, tooth));
    }

    // From the middle of the root land to the middle of the tip land.
    private List<Mark> SideOf(Flank flank)
    {
        List<Mark> marks = [];
        var tooth = Section.Tooth;
        foreach (
            var piece in tooth.RootHalf(flank).Concat(flank.Pieces).Concat(tooth.TipHalf(flank))
        )
        {
            marks.Add(new(Section.Map(piece.Curve.At(0)), piece.Zone, 0));
            AddUpTo(piece, 0, 1, 0, marks);
        }

        return marks;
    }

    private void AddUpTo(Piece piece, double from, double to, int halvings, List<Mark> marks)
    {
        var start = marks[^1].Point;
        var end = Section.Map(piece.Curve.At(to));
        bool isClose =
            start.Position.DistanceTo(end.Position) < GreatestStep
            && start.Tangent.DistanceTo(end.Tangent) < GreatestTurn;
        if ((isClose && halvings > 0) || halvings == MostHalvings)
        {
            marks.Add(new(end, piece.Zone, 0));
            return;
        }

        AddUpTo(piece, from, (from + to) / 2, halvings + 1, marks);
        AddUpTo(piece, (from + to) / 2, to, halvings + 1, marks);
    }

    /// <param name="Point">The point.</param>
    /// <param name="Zone">The part of the tooth that it is on.</param>
    /// <param name="Tooth">The tooth.</param>
    internal readonly record struct Mark(OutlinePoint Point, Zone Zone, int Tooth);
}

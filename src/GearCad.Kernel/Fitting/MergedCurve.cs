namespace GearCad.Kernel;

/// <summary>
/// A curve together with neighbours that are too short to be segments of their own. Each takes a
/// share of t in proportion to its length.
/// </summary>
internal sealed class MergedCurve : ICurve
{
    // In radians. A short curve that meets the main one at a greater angle lies beyond a corner.
    private const double LeastCorner = 0.01;

    private readonly Member[] members;
    private readonly int longest;
    private readonly double length;

    private MergedCurve(Member[] members)
    {
        this.members = members;
        length = members.Sum(member => member.Length);
        longest = Array.IndexOf(members, members.MaxBy(member => member.Length));
    }

    /// <summary>
    /// The same path, with each curve under the given length taken into the next one (at the end,
    /// the one before).
    /// </summary>
    public static List<ICurve> AbsorbShort(IEnumerable<ICurve> path, double shortest)
    {
        List<List<Member>> groups = [];
        List<Member> waiting = [];
        foreach (var curve in path)
        {
            double length = curve.RoughLength();
            waiting.Add(new(curve, length));
            if (length >= shortest)
            {
                groups.Add(waiting);
                waiting = [];
            }
        }

        if (groups.Count == 0)
        {
            return [Merge(waiting)];
        }

        groups[^1].AddRange(waiting);
        return groups.ConvertAll(Merge);
    }

    public CurvePoint At(double t)
    {
        int index = 0;
        double along = t * length;
        while (index < members.Length - 1 && along > members[index].Length)
        {
            along -= members[index].Length;
            index++;
        }

        var member = members[index];
        double memberT = t == 1 ? 1 : Math.Min(along / member.Length, 1);
        var point = member.Curve.At(memberT).Paced(length / member.Length);
        return index == longest ? point : WithoutCorner(point, index);
    }

    private static ICurve Merge(List<Member> group) =>
        group.Count == 1
            ? group[0].Curve
            : new MergedCurve([.. group.Where(member => member.Length > 0)]);

    // A short curve beyond a corner lends its position but not its direction, which would bend the
    // whole neighbouring span.
    private CurvePoint WithoutCorner(CurvePoint point, int index)
    {
        bool comesBefore = index < longest;
        Vec2 mainTangent = members[longest].Curve.At(comesBefore ? 0 : 1).Tangent;
        Vec2 ownTangent = members[index].Curve.At(comesBefore ? 1 : 0).Tangent;
        bool smooth = Math.Abs(ownTangent.AngleTo(mainTangent)) < LeastCorner;
        return smooth ? point : point with { Tangent = mainTangent };
    }

    private readonly record struct Member(ICurve Curve, double Length);
}

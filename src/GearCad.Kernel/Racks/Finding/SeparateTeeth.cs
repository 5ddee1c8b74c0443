namespace GearCad.Kernel;

/// <summary>
/// Strings together teeth that were drawn once and copied round a circle or along a line, without
/// the lands that would join them.
/// </summary>
internal static class SeparateTeeth
{
    private const int LeastTeeth = 3;

    // A tooth has two flanks and a tip.
    private const int LeastPoints = 4;

    // Copies agree in length to this share.
    private const double SameShare = 1e-3;

    /// <summary>A path through each set of equal open paths that has no teeth of its own.</summary>
    public static IEnumerable<DrawnPath> Among(List<DrawnPath> paths) =>
        paths
            .Where(path => !path.IsClosed && path.Run is null && path.Marks.Length >= LeastPoints)
            .GroupBy(path => path.Marks.Length)
            .Select(alike =>
                alike
                    .Where(path => Math.Abs(path.Length / alike.First().Length - 1) < SameShare)
                    .ToList()
            )
            .Where(copies => copies.Count >= LeastTeeth && copies.Count <= Limits.Teeth.Most)
            .Select(Strung);

    // The row grows at whichever end has the nearest tooth left.
    private static DrawnPath Strung(List<DrawnPath> copies)
    {
        List<Mark[]> left = copies.ConvertAll(path => path.Marks);
        List<Mark[]> row = [left[0]];
        left.RemoveAt(0);
        while (left.Count > 0)
        {
            Vec2 first = row[0][0].At;
            Vec2 last = row[^1][^1].At;
            static double Gap(Mark[] tooth, Vec2 end) =>
                Math.Min(tooth[0].At.DistanceTo(end), tooth[^1].At.DistanceTo(end));

            var next = left.MinBy(tooth => Math.Min(Gap(tooth, first), Gap(tooth, last)))!;
            left.Remove(next);
            bool comesLast = Gap(next, last) <= Gap(next, first);
            Vec2 joint = comesLast ? last : first;
            bool startsAtJoint = next[0].At.DistanceTo(joint) <= next[^1].At.DistanceTo(joint);
            row.Insert(
                comesLast ? row.Count : 0,
                startsAtJoint == comesLast ? next : Reversed(next)
            );
        }

        return new(
            [
                .. row.SelectMany(tooth =>
                    tooth.Skip(1).Prepend(tooth[0] with { EndsLine = false, FollowsGap = true })
                ),
            ],
            copies.Max(path => path.Rounding)
        );
    }

    private static Mark[] Reversed(Mark[] marks) =>
        [
            .. Enumerable
                .Range(0, marks.Length)
                .Reverse()
                .Select(i =>
                    marks[i] with
                    {
                        EndsLine = i + 1 < marks.Length && marks[i + 1].EndsLine,
                    }
                ),
        ];
}

namespace GearCad.Kernel;

/// <summary>Picks the paths that may be a profile in a drawing where no tooth repeats.</summary>
internal static class LoneProfile
{
    // Each candidate is fitted in turn, and a sheet of lettering has thousands.
    private const int MostCandidates = 12;

    // An end this near to another path's, as a share of its path's length, was meant to meet it.
    private const double GapShare = 0.05;

    /// <summary>Open paths come before closed ones, and long before short.</summary>
    /// <exception cref="InvalidDataException">
    /// The likeliest stops just short of another.
    /// </exception>
    public static List<DrawnPath> Among(List<DrawnPath> paths)
    {
        List<DrawnPath> candidates =
        [
            .. paths
                .Where(path => !path.IsLoneLine && !path.IsCircle)
                .OrderBy(path => path.IsClosed)
                .ThenByDescending(path => path.Length)
                .Take(MostCandidates),
        ];
        if (candidates.Count == 0)
        {
            return paths is [{ IsLoneLine: true }]
                ? paths
                : throw new InvalidDataException(
                    "it has only circles and lone lines, and no teeth"
                );
        }

        CheckGaps(candidates.FindAll(path => !path.IsClosed));
        return candidates;
    }

    private static Mark[] Ends(DrawnPath path) => [path.Marks[0], path.Marks[^1]];

    private static void CheckGaps(List<DrawnPath> open)
    {
        if (open.Count < 2)
        {
            return;
        }

        var (end, next) = Ends(open[0])
            .SelectMany(own => open.Skip(1).SelectMany(Ends).Select(other => (own, other)))
            .MinBy(pair => pair.own.At.DistanceTo(pair.other.At));
        double gap = end.At.DistanceTo(next.At);
        if (gap < GapShare * open[0].Length)
        {
            Sentence cause =
                $"the curve that ends at ({end.At.X:0.####}, {end.At.Y:0.####}) "
                + $"is {gap:0.####} from the next, on line {next.Line}; "
                + $"close the gap, or put one profile alone on the layer OUTLINE";
            throw end.Fault(cause.ToString());
        }
    }
}

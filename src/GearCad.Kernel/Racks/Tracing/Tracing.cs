namespace GearCad.Kernel;

/// <summary>A point of a file, and the line that gave it.</summary>
internal readonly record struct Mark(Vec2 At, int Line);

/// <summary>
/// An outline as the points that a file gives of it, in order. What cannot be made of them is an
/// <see cref="InvalidDataException"/> whose message is a clause, for the caller to put after the
/// file's name.
/// </summary>
internal sealed class Tracing
{
    /// <param name="marks">The points. Repeats are dropped.</param>
    /// <param name="rounding">
    /// How far the file's number format alone can put a point from its curve.
    /// </param>
    public Tracing(IEnumerable<Mark> marks, double rounding)
    {
        List<Mark> distinct = [];
        distinct.AddRange(
            marks.Where(mark =>
                distinct.Count == 0
                || mark.At.DistanceTo(distinct[^1].At) > 1e-8 + 1e-12 * mark.At.Length
            )
        );
        if (distinct.FindIndex(mark => !(mark.At.Length < 1e7)) is >= 0 and var far)
        {
            throw Fault(distinct[far], $"the point is too far from the origin");
        }

        Marks =
            distinct.Count >= 2
                ? [.. distinct]
                : throw new InvalidDataException("it has fewer than two different points");
        Scatter = Math.Max(rounding, Measured(Marks));
    }

    public Mark[] Marks { get; }

    /// <summary>
    /// How far a point may be from its curve: by rounding, or by what the points themselves show.
    /// </summary>
    public double Scatter { get; }

    public static InvalidDataException Fault(Mark mark, FormattableString cause) =>
        new(
            FormattableString.Invariant($"line {mark.Line}: ") + FormattableString.Invariant(cause)
        );

    /// <summary>
    /// The tolerance of a fit to a tooth of this depth. Short numbers in a short table are more
    /// likely exact than rounded.
    /// </summary>
    public double Tolerance(double depth) =>
        Math.Clamp(Scatter, 4e-7 * depth, (Marks.Length > 24 ? 3e-3 : 2e-4) * depth);

    /// <summary>The fitted path through some of the points.</summary>
    public static List<ICurve> Fit(Mark[] marks, double tolerance) =>
        PointFit.Path(Array.ConvertAll(marks, mark => mark.At), tolerance)
        ?? throw Fault(
            marks[0],
            $"the flank that starts here is too ragged, with more than 40 corners; are its points in order?"
        );

    // Each point's distance from the cubic through its four neighbours. Scatter makes those
    // alternate in sign, and a coarse sampling does not.
    private static double Measured(Mark[] marks)
    {
        List<double> misses = [];
        for (int i = 2; i < Math.Min(marks.Length - 2, 20_000); i++)
        {
            var back = (marks[i + 2].At - marks[i - 2].At).Unit.Mirrored;
            Vec2[] near =
            [
                .. marks[(i - 2)..(i + 3)]
                    .Where((_, k) => k != 2)
                    .Select(mark => (mark.At - marks[i].At).Times(back)),
            ];
            double[] shares =
            [
                .. near.Select(
                    (p, k) =>
                        near.Where((_, other) => other != k)
                            .Aggregate(1.0, (share, q) => share * q.X / (q.X - p.X))
                ),
            ];
            misses.Add(
                near.Zip(shares, (p, share) => p.Y * share).Sum()
                    / Math.Sqrt(1 + shares.Sum(share => share * share))
            );
        }

        misses.RemoveAll(miss => !(Math.Abs(miss) > 1e-12));
        bool alternate =
            misses.Count >= 30
            && misses.Zip(misses.Skip(1)).Count(pair => pair.First * pair.Second < 0)
                > 0.6 * misses.Count;

        // The median of a normal scatter's size is 0.6745 σ, and 4 σ holds nearly all of it.
        return alternate
            ? 4 / 0.6745 * misses.Select(Math.Abs).Order().ElementAt(misses.Count / 2)
            : 0;
    }
}

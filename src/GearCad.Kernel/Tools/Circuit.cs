namespace GearCad.Kernel;

/// <summary>
/// Once round a contour: from a point off the path, onto it along a tangent arc, round, and back to
/// that point the same way.
/// </summary>
/// <param name="Entry">Where the cutter plunges, the wire is threaded or the beam pierces.</param>
/// <param name="Moves">Connected lines and arcs, from the entry to the entry.</param>
internal sealed record Circuit(Vec2 Entry, IReadOnlyList<Segment> Moves)
{
    private const double SmallestLead = 0.005;

    /// <param name="path">The path of the cutter's centre, with the material on its left.</param>
    /// <param name="merit">
    /// The cutter joins the path in the middle of the segment for which this is greatest.
    /// </param>
    /// <param name="lead">
    /// The radius of the arcs. It is halved until their whole circle lies on the free side of the
    /// path.
    /// </param>
    /// <param name="reversed">Whether to go round with the material on the right.</param>
    public static Circuit Round(
        Contour path,
        Func<Segment, double> merit,
        double lead,
        bool reversed
    )
    {
        var segments = path.Segments;
        int first = Enumerable
            .Range(0, segments.Count)
            .MaxBy(i => Math.Round(merit(segments[i]), 6));
        var join = segments[first].At(0.5);
        Gauge gauge = new(segments);
        while (
            lead >= SmallestLead && gauge.Distance(join.Position + lead * join.Normal) < lead - 1e-7
        )
        {
            lead /= 2;
        }

        Segment Half(double from) => (Segment)segments[first].Trimmed(from, from + 0.5);
        List<Segment> moves =
        [
            Half(0.5),
            .. segments.Skip(first + 1),
            .. segments.Take(first),
            Half(0),
        ];
        var entry = join.Position;
        if (lead >= SmallestLead)
        {
            entry += lead * join.Normal;
            Vec2 before = entry - lead * join.Tangent;
            Vec2 after = entry + lead * join.Tangent;
            moves.InsertRange(
                0,
                [new Line(entry, before), new Arc(before, join.Position, entry, lead, -Math.PI / 2)]
            );
            moves.AddRange([
                new Arc(join.Position, after, entry, lead, -Math.PI / 2),
                new Line(after, entry),
            ]);
        }

        return new(entry, reversed ? [.. moves.Select(move => move.Reversed()).Reverse()] : moves);
    }
}

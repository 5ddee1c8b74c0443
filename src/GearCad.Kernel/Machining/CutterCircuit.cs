namespace GearCad.Kernel;

/// <summary>
/// Once round a contour: from a point off the path, onto it along a tangent arc, round, and back to
/// that point the same way.
/// </summary>
/// <param name="Entry">Where the cutter plunges, the wire is threaded or the beam pierces.</param>
/// <param name="Moves">Connected lines and arcs, from the entry to the entry.</param>
internal sealed record CutterCircuit(Vec2 Entry, IReadOnlyList<Segment> Moves)
{
    // In mm. Controllers take a smaller arc for a point, so the cutter then enters on the path.
    private const double SmallestLead = 0.005;

    // Merits that agree to this many decimals are equal, so that the first tooth wins among equals.
    private const int MeritDecimals = 6;

    // In mm: the lead's circle touches the path, and rounding must not count as crossing it.
    private const double Rounding = 1e-7;

    /// <param name="path">The path of the cutter's centre, with the material on its left.</param>
    /// <param name="merit">
    /// The cutter joins the path in the middle of the segment for which this is greatest.
    /// </param>
    /// <param name="leadRadius">
    /// The radius of the arcs. It is halved until their whole circle lies on the free side of the
    /// path.
    /// </param>
    public static CutterCircuit Round(Contour path, Func<Segment, double> merit, double leadRadius)
    {
        var segments = path.Segments;
        int first = Enumerable
            .Range(0, segments.Count)
            .MaxBy(i => Math.Round(merit(segments[i]), MeritDecimals));
        var join = segments[first].At(0.5);
        Segment[] round =
        [
            (Segment)segments[first].Trimmed(0.5, 1),
            .. segments.Skip(first + 1),
            .. segments.Take(first),
            (Segment)segments[first].Trimmed(0, 0.5),
        ];
        double lead = FittingLead(path, join, leadRadius);
        return lead < SmallestLead ? new(join.Position, round) : WithLeads(round, join, lead);
    }

    /// <summary>The same way backward, with the material on the right.</summary>
    public CutterCircuit Reversed() =>
        new(Entry, [.. Moves.Select(move => move.Reversed()).Reverse()]);

    private static double FittingLead(Contour path, CurvePoint join, double wanted)
    {
        PathGauge gauge = new(path.Segments);
        bool Crosses(double radius) =>
            gauge.Distance(join.Position + radius * join.Normal) < radius - Rounding;
        double lead = wanted;
        while (lead >= SmallestLead && Crosses(lead))
        {
            lead /= 2;
        }

        return lead;
    }

    // The entry is the centre of two quarter circles that touch the path at the join.
    private static CutterCircuit WithLeads(Segment[] round, CurvePoint join, double lead)
    {
        Vec2 entry = join.Position + lead * join.Normal;
        Vec2 before = entry - lead * join.Tangent;
        Vec2 after = entry + lead * join.Tangent;
        Segment[] moves =
        [
            new Line(entry, before),
            new Arc(before, join.Position, entry, lead, -Math.PI / 2),
            .. round,
            new Arc(join.Position, after, entry, lead, -Math.PI / 2),
            new Line(after, entry),
        ];
        return new(entry, moves);
    }
}

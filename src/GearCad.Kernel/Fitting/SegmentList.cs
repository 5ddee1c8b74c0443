namespace GearCad.Kernel;

/// <summary>
/// Collects the pieces of one connected path, joining smooth runs of cubics into splines and
/// straight runs into lines.
/// </summary>
internal sealed class SegmentList
{
    // In radians. Lines that differ by less than this continue each other, but for rounding.
    private const double SameDirection = 1e-10;

    private readonly List<Segment> segments = [];
    private readonly List<Bezier> run = [];

    /// <summary>
    /// Whether a line that continues the one before it replaces it. A twisted mesh needs its chords
    /// kept short.
    /// </summary>
    public bool JoinsLines { get; init; }

    public void Add(Bezier cubic)
    {
        if (run.Count > 0 && HasCorner(run[^1], cubic))
        {
            EndRun();
        }

        run.Add(cubic);
    }

    public void Add(Segment segment)
    {
        EndRun();
        if (JoinsLines && segments is [.., Line last] && Continues(last, segment))
        {
            segments[^1] = new Line(last.Start, segment.End);
        }
        else
        {
            segments.Add(segment);
        }
    }

    /// <summary>The segments, each starting exactly where the one before it ends.</summary>
    public List<Segment> ToList()
    {
        EndRun();
        for (int i = 1; i < segments.Count; i++)
        {
            // An arc's ends follow from its centre, so its neighbour gives way.
            var joint = segments[i - 1] is Arc ? segments[i - 1].End : segments[i].Start;
            segments[i - 1] = segments[i - 1].WithEnds(segments[i - 1].Start, joint);
            segments[i] = segments[i].WithEnds(joint, segments[i].End);
        }

        return segments;
    }

    /// <summary>Ends the spline that is being collected, if there is one.</summary>
    public void EndRun()
    {
        if (run.Count > 0)
        {
            segments.Add(Spline.Joining(run));
            run.Clear();
        }
    }

    private static bool HasCorner(Bezier before, Bezier after) =>
        Math.Abs((before.P3 - before.P2).AngleTo(after.P1 - after.P0)) > Curves.SmoothJoint;

    private static bool Continues(Line line, Segment next) =>
        next is Line && Math.Abs(line.At(1).Tangent.AngleTo(next.At(0).Tangent)) < SameDirection;
}

namespace GearCad.Kernel;

/// <summary>
/// A stretch of a path along which one tooth repeats, round a centre or along a line. Lengths are
/// in the drawing's unit.
/// </summary>
internal sealed class ToothedRun
{
    // Two tips and the root between them show a pitch. Lettering repeats that often too, but
    // seldom as often as three teeth do.
    private const int LeastBends = 3;
    private const int LeastSureBends = 5;

    // Like bends of two teeth agree in their turns, in radians, and in their spacing, as a share.
    private const double MostTurnError = 0.35;
    private const double MostSpacingError = 0.05;

    // A step has a heading if it is so many times the scatter, or else between these shares of the
    // path's length.
    private const double StepScatters = 10;
    private const double LeastStepShare = 2e-6;
    private const double MostStepShare = 2e-3;

    // The error of a pitch angle is this many misfits over the spread of the teeth that gave it.
    private const double AngleMisfits = 2;

    // The origin is the centre if it fits nearly as well as any point, or within this share of the
    // teeth's spread.
    private const double OriginMisfitRatio = 1.5;
    private const double OriginShare = 1e-7;

    private readonly Bend[] bends;
    private readonly Vec2[] points;

    // The pitches by which teeth are moved onto others. Half of them all gives most leverage.
    private readonly int stride;

    private ToothedRun(DrawnPath path, Vec2[] points, Bend[] repeating)
    {
        Path = path;
        this.points = points;
        int lap = path.Marks.Length - 1;
        IsWhole = path.IsClosed && repeating[^1].From - repeating[0].To >= lap;
        bends = IsWhole
            ? Array.FindAll(repeating, bend => bend.From <= repeating[0].Apex + lap)
            : repeating;
        stride = Math.Max(1, (bends.Length - 1) / 4);
    }

    public DrawnPath Path { get; }

    /// <summary>Whether the teeth go all the way round a closed path.</summary>
    public bool IsWhole { get; }

    /// <summary>The tips and the roots.</summary>
    public int BendCount => bends.Length;

    /// <summary>Whether it repeats too often to be anything but teeth.</summary>
    public bool IsSure => bends.Length >= LeastSureBends;

    /// <summary>From the first tip or root to the last, without whatever closes the path.</summary>
    public Mark[] Marks =>
        field ??= IsWhole
            ? Path.Marks
            :
            [
                .. Enumerable
                    .Range(bends[0].Apex, bends[^1].Apex - bends[0].Apex + 1)
                    .Select(MarkAt),
            ];

    /// <summary>The angle between two teeth, in radians; about zero on a rack.</summary>
    public double PitchAngle => Math.Abs(Fit.Angle) / stride;

    public double PitchAngleError => AngleMisfits * Fit.Misfit / Fit.Overlay.Spread / stride;

    /// <summary>The mean distance between teeth that are laid on each other.</summary>
    public double Misfit => Fit.Misfit;

    public bool IsStraight => PitchAngle <= PitchAngleError + Math.PI / Limits.Teeth.Most;

    private Repeat Fit => field ??= BestRepeat();

    /// <summary>The longest run of a path; null if it has none.</summary>
    public static ToothedRun? In(DrawnPath path)
    {
        // A closed path may start among its teeth, so it is followed round twice.
        var once = Array.ConvertAll(path.Marks, mark => mark.At);
        Vec2[] points = path.IsClosed ? [.. once, .. once.AsSpan(1)] : once;
        double scatter = Math.Max(path.Rounding, PointScatter.Of(path.Marks));
        double step = Math.Clamp(
            StepScatters * scatter,
            LeastStepShare * path.Length,
            MostStepShare * path.Length
        );
        var repeating = LongestRepeat(Bend.All(points, step));
        return repeating.Length >= LeastBends ? new(path, points, repeating) : null;
    }

    /// <summary>From one tooth of a rack to the next.</summary>
    public Vec2 Step() => Refined(0).Shift / stride;

    /// <summary>The point about which the teeth repeat, if they are an angle apart.</summary>
    public Vec2 Center(double pitchAngle)
    {
        double angle = Math.CopySign(stride * pitchAngle, Fit.Angle);
        var motion = Refined(angle);
        double allowed =
            OriginMisfitRatio * Fit.Overlay.Misfit(motion) + OriginShare * Fit.Overlay.Spread;
        bool isOrigin = Fit.Overlay.Misfit(PlaneMotion.Rotation(angle)) <= allowed;

        // The fixed point of the motion.
        return isOrigin ? default : (motion.Shift + motion.Shift.Left / Math.Tan(angle / 2)) / 2;
    }

    private static Bend[] LongestRepeat(List<Bend> all)
    {
        double Span(int from, int to) => all[from].Center.DistanceTo(all[to].Center);
        bool SpansAgree(int last, int bends) =>
            Math.Abs(Span(last - bends, last) - Span(last - bends - 2, last - 2))
            <= MostSpacingError * Span(last - 2, last);

        int start = 0;
        Range longest = 0..0;
        for (int i = 2; i < all.Count; i++)
        {
            if (Math.Abs(all[i].Turn - all[i - 2].Turn) > MostTurnError)
            {
                start = i - 1;
            }
            else if (i - start >= 3 && !SpansAgree(i, 1))
            {
                start = i - 2;
            }
            else if (i - start >= 4 && !SpansAgree(i, 2))
            {
                start = i - 3;
            }

            if (i + 1 - start > longest.End.Value - longest.Start.Value)
            {
                longest = start..(i + 1);
            }
        }

        return all.ToArray()[longest];
    }

    private Mark MarkAt(int index) =>
        Path.Marks[index < Path.Marks.Length ? index : index - Path.Marks.Length + 1];

    private PlaneMotion Refined(double angle) =>
        Fit.Overlay.Refined(Fit.Overlay.WithTurn(Fit.Motion, angle), mayTurn: false);

    private Repeat BestRepeat()
    {
        Bend[] from = bends[..^(2 * stride)];
        Bend[] to = bends[(2 * stride)..];
        Range source = IsSure ? from[0].Apex..(from[^1].Apex + 1) : from[0].From..(from[^1].To + 1);
        Overlay overlay = new(points[source], points[to[0].From..(to[^1].To + 1)]);

        double byHeadings = from.Zip(to).Average(pair => pair.Second.Heading - pair.First.Heading);
        var motion = overlay.Refined(RoughMotion(from, to, byHeadings), mayTurn: true);
        double angle = byHeadings + Math.IEEERemainder(motion.Turn.Angle - byHeadings, Math.Tau);
        return new(overlay, motion, angle, overlay.Misfit(motion));
    }

    // The motion that takes the centres of some bends nearest to those of others.
    private static PlaneMotion RoughMotion(Bend[] from, Bend[] to, double turnOfOne)
    {
        static Vec2 Mean(Bend[] some) =>
            new(some.Average(bend => bend.Center.X), some.Average(bend => bend.Center.Y));

        Vec2 start = Mean(from);
        Vec2 end = Mean(to);
        Vec2 turn = from.Zip(to, (one, other) =>
                (other.Center - end).Times((one.Center - start).Mirrored)
            )
            .Aggregate((sum, next) => sum + next);
        var rotation = PlaneMotion.Rotation(from.Length > 1 ? turn.Angle : turnOfOne);
        return rotation with { Shift = end - rotation.Apply(start) };
    }

    private sealed record Repeat(Overlay Overlay, PlaneMotion Motion, double Angle, double Misfit);
}

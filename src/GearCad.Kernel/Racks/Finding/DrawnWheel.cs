namespace GearCad.Kernel;

/// <summary>Teeth that a drawing shows about a centre, in the drawing's unit.</summary>
internal sealed class DrawnWheel
{
    // A pitch angle is that of a whole count if it is within this share of it, beside its error.
    private const double PitchAngleShare = 2e-3;

    // Teeth that miss each other by more than this share of their depth are not the same.
    private const double MostMisfitShare = 0.02;

    // A path that leaves the teeth's band by this share of their depth has more in it than teeth.
    private const double BandShare = 0.01;

    // The ends of a line across a land differ in radius by less than this share of its length.
    private const double LandShare = 0.01;

    // A star or a cross repeats too, but has fewer points or another depth in modules.
    private const int LeastUsualTeeth = 6;
    private static readonly Interval UsualDepth = new(0.9, 3.4);

    // No tooth reaches so near to the axis, as a share of its tip radius.
    private const double LeastRootShare = 0.05;

    // A path shows one whole pitch if its angle gives a count to within this.
    private const double CountError = 0.02;

    private readonly Dictionary<(double Unit, int Teeth), GivenTooth> fitted = [];

    private DrawnWheel(DrawnPath path, Mark[] marks, Vec2 center)
    {
        Path = path;
        Center = center;
        Marks = marks;
        Radii = DrawnPath.Radii(marks, center);
    }

    public DrawnPath Path { get; }

    /// <summary>The toothed part of the path, in its own order.</summary>
    public Mark[] Marks { get; }

    public Vec2 Center { get; }

    public Interval Radii { get; }

    public double Depth => Radii.Most - Radii.Least;

    /// <summary>The count that the drawing shows; null for less than a pitch.</summary>
    public int? Teeth { get; private init; }

    /// <summary>
    /// The repeat that gave the centre and the count; null if the centre was assumed.
    /// </summary>
    public ToothedRun? Run { get; private init; }

    /// <summary>2 for what is surely a gear, 1 for other repeats, and 0 for a short one.</summary>
    public int Likelihood
    {
        get
        {
            if (Run is not { IsSure: true } || Teeth is not { } teeth)
            {
                return 0;
            }

            double depth = Depth * teeth / (Radii.Least + Radii.Most);
            return teeth >= LeastUsualTeeth && depth >= UsualDepth.Least && depth <= UsualDepth.Most
                ? 2
                : 1;
        }
    }

    /// <summary>The gear that a run is part of; null if it is part of none.</summary>
    /// <param name="run">The run.</param>
    /// <param name="expected">The count to take if the drawing is too rough to deny it.</param>
    public static DrawnWheel? Of(ToothedRun run, int? expected = null)
    {
        double count = Math.Round(Math.Tau / run.PitchAngle);
        if (run.IsStraight || !(count >= Limits.Teeth.Least && count <= Limits.Teeth.Most))
        {
            return null;
        }

        int teeth = expected is { } given && Allows(run, given, 0) ? given : (int)count;
        bool isWholeCount = Allows(run, teeth, PitchAngleShare);
        Vec2 center = run.Center(isWholeCount ? Math.Tau / teeth : run.PitchAngle);
        DrawnWheel wheel = new(run.Path, ToothedPart(run, center), center)
        {
            Teeth = teeth,
            Run = run,
        };
        return (isWholeCount || run.IsSure) && run.Misfit <= MostMisfitShare * wheel.Depth
            ? wheel
            : null;
    }

    /// <summary>A path that is taken for a tooth, or a part of one, about a given centre.</summary>
    public static DrawnWheel About(DrawnPath path, Vec2 center)
    {
        var marks = WithoutSpokes(path, center);
        return new(path, marks, center) { Teeth = CountOfOnePitch(marks, center) };
    }

    /// <summary>Whether the drawing's pitch angle may be that of a count.</summary>
    public bool MayHave(int teeth) => Run is null || Teeth == teeth || Allows(Run, teeth, 0);

    /// <summary>The points about the origin, in a unit.</summary>
    public Mark[] Placed(double unit) =>
        Array.ConvertAll(Marks, mark => mark with { At = unit * (mark.At - Center) });

    /// <exception cref="InvalidDataException">The points are not a tooth.</exception>
    public GivenTooth Tooth(double unit, int teeth)
    {
        lock (fitted)
        {
            if (!fitted.TryGetValue((unit, teeth), out var tooth))
            {
                tooth = GivenTooth.Of(
                    new(WithoutFillOnLands(Placed(unit)), unit * Path.Rounding),
                    teeth
                );
                fitted[(unit, teeth)] = tooth;
            }

            return tooth;
        }
    }

    private static bool Allows(ToothedRun run, int teeth, double share) =>
        Math.Abs(Math.Tau / teeth - run.PitchAngle) <= run.PitchAngleError + share * run.PitchAngle;

    private static Mark[] ToothedPart(ToothedRun run, Vec2 center)
    {
        var band = DrawnPath.Radii(run.Marks, center);
        var all = run.Path.RadiiAbout(center);
        double beyond = Math.Max(band.Least - all.Least, all.Most - band.Most);
        bool isAllTeeth = !run.Path.IsClosed && beyond <= BandShare * (band.Most - band.Least);
        return isAllTeeth ? run.Path.Marks : run.Marks;
    }

    // A sector of one tooth is closed by two lines that meet on the axis.
    private static Mark[] WithoutSpokes(DrawnPath path, Vec2 center)
    {
        double near = LeastRootShare * path.RadiiAbout(center).Most;
        int apex = Array.FindIndex(path.Marks, mark =>
            center.DistanceTo(mark.At) < near && !mark.IsFill
        );
        if (!path.IsClosed || apex < 0)
        {
            return path.Marks;
        }

        Mark[] rest = [.. path.Marks[(apex + 1)..], .. path.Marks[1..Math.Max(apex, 1)]];
        bool IsOfTooth(Mark mark) => !mark.IsFill && center.DistanceTo(mark.At) >= near;
        int first = Array.FindIndex(rest, IsOfTooth);
        return first < 0 ? path.Marks : rest[first..(Array.FindLastIndex(rest, IsOfTooth) + 1)];
    }

    // A whole pitch ends as it starts, at the same radius.
    private static int? CountOfOnePitch(Mark[] marks, Vec2 center)
    {
        var radii = DrawnPath.Radii(marks, center);
        double Radius(Index index) => center.DistanceTo(marks[index].At);
        double count = Math.Tau / Math.Abs(DrawnPath.Sweep(marks, center));
        bool endsAlike = Math.Abs(Radius(0) - Radius(^1)) <= BandShare * (radii.Most - radii.Least);
        bool isWhole = Math.Abs(count - Math.Round(count)) <= CountError;
        bool isInRange = count > Limits.Teeth.Least - 1 && count <= Limits.Teeth.Most;
        return endsAlike && isWhole && isInRange ? (int)Math.Round(count) : null;
    }

    // A land that is drawn as one chord dips below its circle, which its ends lie on.
    private static IEnumerable<Mark> WithoutFillOnLands(Mark[] marks)
    {
        int start = 0;
        for (int end = 0; end < marks.Length; end++)
        {
            if (marks[end].IsFill)
            {
                continue;
            }

            Vec2 from = marks[start].At;
            Vec2 to = marks[end].At;
            bool isLand = Math.Abs(to.Length - from.Length) <= LandShare * from.DistanceTo(to);
            for (int i = isLand ? end : start + 1; i <= end; i++)
            {
                yield return marks[i];
            }

            start = end;
        }
    }
}

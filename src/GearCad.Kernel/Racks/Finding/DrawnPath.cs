namespace GearCad.Kernel;

/// <summary>One path of a drawing, in the drawing's own unit.</summary>
internal sealed class DrawnPath
{
    // Ends that are this share of the length apart meet.
    private const double MeetingShare = 1e-7;

    // The points of a circle are at one distance from its centre, to within this share.
    private const double RoundShare = 0.01;

    // Fewer points on a circle are a polygon.
    private const int LeastRoundPoints = 8;

    public DrawnPath(TracedPath path)
        : this(PathMarks.Of(path), path.Rounding) =>
        IsLoneLine = path.Points is [_, { EndsLine: true }];

    public DrawnPath(Mark[] marks, double rounding)
    {
        Marks = marks;
        Rounding = rounding;
        for (int i = 1; i < Marks.Length; i++)
        {
            Length += Marks[i].At.DistanceTo(Marks[i - 1].At);
        }

        IsClosed = Length > 0 && Marks[0].At.DistanceTo(Marks[^1].At) <= MeetingShare * Length;
        Run = Length > 0 && double.IsFinite(Length) ? ToothedRun.In(this) : null;
    }

    public Mark[] Marks { get; }

    /// <summary>See <see cref="TracedPath.Rounding"/>.</summary>
    public double Rounding { get; }

    public double Length { get; }

    public bool IsClosed { get; }

    public bool IsLoneLine { get; }

    /// <summary>Its longest stretch of equal teeth; null if nothing in it repeats.</summary>
    public ToothedRun? Run { get; }

    public bool IsCircle
    {
        get
        {
            if (!IsClosed || Marks.Length <= LeastRoundPoints)
            {
                return false;
            }

            Vec2 least = new(Marks.Min(mark => mark.At.X), Marks.Min(mark => mark.At.Y));
            Vec2 most = new(Marks.Max(mark => mark.At.X), Marks.Max(mark => mark.At.Y));
            var (inner, outer) = RadiiAbout(least.Toward(most, 0.5));
            return outer - inner <= RoundShare * outer;
        }
    }

    /// <summary>The least and the greatest distance of some drawn points from a centre.</summary>
    public static Interval Radii(Mark[] marks, Vec2 center)
    {
        double least = double.PositiveInfinity;
        double most = 0;
        foreach (var mark in marks.Where(mark => !mark.IsFill))
        {
            least = Math.Min(least, center.DistanceTo(mark.At));
            most = Math.Max(most, center.DistanceTo(mark.At));
        }

        return new(least, most);
    }

    /// <summary>The angle through which some points go round a centre, anticlockwise.</summary>
    public static double Sweep(Mark[] marks, Vec2 center) =>
        marks
            .Zip(marks.Skip(1))
            .Sum(step => (step.First.At - center).AngleTo(step.Second.At - center));

    public Interval RadiiAbout(Vec2 center) => Radii(Marks, center);

    public bool Encloses(Vec2 point) => IsClosed && Math.Abs(Sweep(Marks, point)) > Math.PI;
}

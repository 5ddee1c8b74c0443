namespace GearCad.Analysis;

/// <summary>
/// The path along which one pair of teeth touches, from A at the pinion's root to E at its tip. A
/// <em>place</em> on it is a number that rises from <see cref="Start"/> to <see cref="End"/>. Where
/// a cutter has taken a stretch out of a flank, the path breaks off and goes on later.
/// </summary>
internal sealed class ContactPath
{
    // In pitches. A shorter break is only the error with which the ends of two stretches are found.
    private const double LeastBreak = 1e-5;

    // Near the middle of a stretch, but not at it, where a cycloid may have its pitch point.
    private const double OffMiddle = 0.47;

    // Specific sliding has at most one dip between two of this many samples.
    private const int SlidingSamples = 6;

    private readonly Func<double, Contact> at;
    private readonly Extreme first;
    private readonly Extreme last;

    // NaN until they are asked for. Threads that race for them write the same value.
    private double placeOfB = double.NaN;
    private double placeOfD = double.NaN;

    /// <param name="gearing">The pair.</param>
    /// <param name="at">The contact at a place; between the stretches, one on an edge.</param>
    /// <param name="touching">
    /// The stretches of places in which the flanks touch, in order. There is at least one.
    /// </param>
    public ContactPath(Gearing gearing, Func<double, Contact> at, IReadOnlyList<Interval> touching)
    {
        Gearing = gearing;
        this.at = at;
        Touching = touching;
        Start = touching[0].Least;
        End = touching[^1].Most;
        A = at(Start);
        E = at(End);
        first = ExtremeNear(touching[0], Start, A);
        last = ExtremeNear(touching[^1], End, E);
        TurnsBack = first.Place != Start || last.Place != End;
        if (touching.Count > 1)
        {
            // A later stretch of the flanks may touch at an earlier roll, so every end counts.
            Extreme[][] ends = [.. touching.Select(ExtremesOf)];
            first = ends.SelectMany(both => both).MinBy(end => end.Roll);
            last = ends.SelectMany(both => both).MaxBy(end => end.Roll);
            Breaks = Stretches.Gaps([.. ends.Select(RollsBetween)], LeastBreak * gearing.Pitch);
        }

        double pitch = gearing.Pitch;
        RollOfB = last.Roll - pitch;
        RollOfD = first.Roll + pitch;
        ContactRatio = Span;
        foreach (var (from, to) in Breaks)
        {
            // A pair also carries alone while the one ahead of it, or behind it, is in a break.
            if (to - pitch > first.Roll)
            {
                RollOfB = Math.Min(RollOfB, from - pitch);
            }

            if (from + pitch < last.Roll)
            {
                RollOfD = Math.Max(RollOfD, to + pitch);
            }

            ContactRatio -= (to - from) / pitch;
        }
    }

    public Gearing Gearing { get; }

    public double Start { get; }

    public double End { get; }

    /// <summary>The contact nearest the pinion's root.</summary>
    public Contact A { get; }

    /// <summary>The contact nearest the pinion's tip.</summary>
    public Contact E { get; }

    /// <summary>The roll at which the teeth meet.</summary>
    public double FirstRoll => first.Roll;

    /// <summary>The roll at which they part.</summary>
    public double LastRoll => last.Roll;

    /// <summary>
    /// Whether the roll turns back near an end. The flanks osculate there, and beyond it they touch
    /// in two points at once.
    /// </summary>
    public bool TurnsBack { get; }

    /// <summary>The stretches of places in which the flanks touch.</summary>
    public IReadOnlyList<Interval> Touching { get; }

    /// <summary>
    /// The ranges of roll, between meeting and parting, in which the flanks do not touch.
    /// </summary>
    public Interval[] Breaks { get; } = [];

    /// <summary>The roll from meeting to parting, in pitches.</summary>
    public double Span => (last.Roll - first.Roll) / Gearing.Pitch;

    /// <summary>
    /// εα, the transverse contact ratio: the <see cref="Span"/> without its breaks.
    /// </summary>
    public double ContactRatio { get; }

    /// <summary>The first roll at which the pair ahead does not touch.</summary>
    public double RollOfB { get; }

    /// <summary>The last roll at which the next pair does not touch.</summary>
    public double RollOfD { get; }

    /// <summary>The place of B, where the pair ahead parts; A if it has parted already.</summary>
    public double PlaceOfB => Remembered(ref placeOfB, RollOfB);

    /// <summary>The place of D, where the next pair meets; E if it has not yet.</summary>
    public double PlaceOfD => Remembered(ref placeOfD, RollOfD);

    /// <summary>
    /// An ordinary place at which the flanks touch: near the middle of the longest stretch, but
    /// clear of a cycloid's pitch point.
    /// </summary>
    public double Inside =>
        Within(
            Touching.Count == 1
                ? Touching[0]
                : Touching.MaxBy(stretch => stretch.Most - stretch.Least)
        );

    /// <summary>The place of the pitch point C, or null where the path does not reach it.</summary>
    public double? PlaceOfC =>
        A.Pinion.Radial < Gearing.PinionRadius && E.Pinion.Radial > Gearing.PinionRadius
            ? Roots.Between(place => at(place).Pinion.Radial - Gearing.PinionRadius, Start, End)
            : null;

    public Contact At(double place) => at(place);

    /// <summary>
    /// The place at which the teeth touch at a roll; the nearer end for a roll at which they do
    /// not.
    /// </summary>
    public double PlaceAt(double roll)
    {
        if (roll <= first.Roll)
        {
            return Start;
        }

        if (roll >= last.Roll)
        {
            return End;
        }

        return Roots.Between(place => at(place).Roll - roll, first.Place, last.Place);
    }

    /// <summary>
    /// The greatest size of the specific sliding on either flank. On a curved path it need not be
    /// at an end.
    /// </summary>
    public double WorstSliding()
    {
        static double Least(Contact contact) =>
            contact.OnEdge ? 0 : Math.Min(contact.PinionSliding, contact.MateSliding);
        return Touching.Max(stretch =>
            -Roots
                .Least(place => Least(at(place)), stretch.Least, stretch.Most, SlidingSamples)
                .Value
        );
    }

    /// <summary>Evenly spaced places from A to E.</summary>
    public IEnumerable<double> Places(int intervals) => Evenly(new(Start, End), intervals);

    /// <summary>
    /// Points of the path in the pitch frame, evenly spaced in place, for each stretch in which the
    /// flanks touch.
    /// </summary>
    public IEnumerable<Vec2[]> Lines(int intervals) =>
        Touching.Select(stretch =>
            Evenly(stretch, intervals).Select(place => at(place).Position).ToArray()
        );

    private static IEnumerable<double> Evenly(Interval stretch, int intervals) =>
        Enumerable
            .Range(0, intervals + 1)
            .Select(i => stretch.Least + (stretch.Most - stretch.Least) * i / intervals);

    private static double Within(Interval stretch) =>
        stretch.Least + OffMiddle * (stretch.Most - stretch.Least);

    private static Interval RollsBetween(Extreme[] ends) =>
        new(ends.Min(end => end.Roll), ends.Max(end => end.Roll));

    private double Remembered(ref double place, double roll)
    {
        if (double.IsNaN(place))
        {
            place = PlaceAt(roll);
        }

        return place;
    }

    private Extreme[] ExtremesOf(Interval stretch) =>
        [
            ExtremeNear(stretch, stretch.Least, at(stretch.Least)),
            ExtremeNear(stretch, stretch.Most, at(stretch.Most)),
        ];

    // The farthest roll toward an end of a stretch: at that end, unless the path turns back first.
    private Extreme ExtremeNear(Interval stretch, double end, Contact atEnd)
    {
        double inside = Within(stretch);
        bool turnsBack = atEnd.RollRate < 0 && !(at(inside).RollRate < 0);
        if (!turnsBack)
        {
            return new(end, atEnd.Roll);
        }

        double turn = Roots.Between(place => at(place).RollRate, inside, end);
        return new(turn, at(turn).Roll);
    }

    private readonly record struct Extreme(double Place, double Roll);
}

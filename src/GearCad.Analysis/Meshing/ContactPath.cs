namespace GearCad.Analysis;

/// <summary>
/// The path along which one pair of teeth touches, from A at the pinion's root to E at its tip. A
/// <em>place</em> on it is a number that rises from <see cref="Start"/> to <see cref="End"/>. Where
/// a cutter has taken a stretch out of a flank, the path breaks off and goes on later.
/// </summary>
internal sealed class ContactPath
{
    private readonly Func<double, Contact> at;
    private readonly (double Place, double Roll) first;
    private readonly (double Place, double Roll) last;
    private double? placeOfB;
    private double? placeOfD;

    /// <param name="gearing">The pair.</param>
    /// <param name="at">The contact at a place; between the stretches, one on an edge.</param>
    /// <param name="touching">
    /// The stretches of places in which the flanks touch, in order. There is at least one.
    /// </param>
    public ContactPath(Gearing gearing, Func<double, Contact> at, IReadOnlyList<Interval> touching)
    {
        (Gearing, this.at, Touching, Start, End) = (
            gearing,
            at,
            touching,
            touching[0].Least,
            touching[^1].Most
        );
        (A, E) = (at(Start), at(End));
        (first, last) = (Extreme(touching[0], Start, A), Extreme(touching[^1], End, E));
        TurnsBack = first.Place != Start || last.Place != End;
        if (touching.Count > 1)
        {
            // A later stretch of the flanks may touch at an earlier roll, so every end counts.
            (double Place, double Roll)[][] ends =
            [
                .. touching.Select(one =>
                    new[]
                    {
                        Extreme(one, one.Least, at(one.Least)),
                        Extreme(one, one.Most, at(one.Most)),
                    }
                ),
            ];
            (first, last) = (
                ends.SelectMany(end => end).MinBy(end => end.Roll),
                ends.SelectMany(end => end).MaxBy(end => end.Roll)
            );
            Breaks = Stretches.Gaps(
                [
                    .. ends.Select(two => new Interval(
                        two.Min(end => end.Roll),
                        two.Max(end => end.Roll)
                    )),
                ],
                1e-5 * gearing.Pitch
            );
        }

        (RollOfB, RollOfD, ContactRatio) = (
            last.Roll - gearing.Pitch,
            first.Roll + gearing.Pitch,
            Span
        );
        foreach (var (from, to) in Breaks)
        {
            RollOfB =
                to - gearing.Pitch > first.Roll ? Math.Min(RollOfB, from - gearing.Pitch) : RollOfB;
            RollOfD =
                from + gearing.Pitch < last.Roll ? Math.Max(RollOfD, to + gearing.Pitch) : RollOfD;
            ContactRatio -= (to - from) / gearing.Pitch;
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
    public double PlaceOfB => placeOfB ??= PlaceAt(RollOfB);

    /// <summary>The place of D, where the next pair meets; E if it has not yet.</summary>
    public double PlaceOfD => placeOfD ??= PlaceAt(RollOfD);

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
    public double PlaceAt(double roll) =>
        roll <= first.Roll ? Start
        : roll >= last.Roll ? End
        : Roots.Between(place => at(place).Roll - roll, first.Place, last.Place);

    /// <summary>
    /// The greatest size of the specific sliding on either flank. On a curved path it need not be
    /// at an end.
    /// </summary>
    public double WorstSliding()
    {
        static double Least(Contact contact) =>
            contact.OnEdge ? 0 : Math.Min(contact.PinionSliding, contact.MateSliding);
        return Touching.Max(stretch =>
            -Roots.Least(place => Least(at(place)), stretch.Least, stretch.Most, 6).Value
        );
    }

    /// <summary>Evenly spaced places from A to E.</summary>
    public IEnumerable<double> Places(int intervals) =>
        Enumerable.Range(0, intervals + 1).Select(i => Start + (End - Start) * i / intervals);

    /// <summary>
    /// Points of the path in the pitch frame, evenly spaced in place, for each stretch in which the
    /// flanks touch.
    /// </summary>
    public IEnumerable<Vec2[]> Lines(int intervals) =>
        Touching.Select(stretch =>
            Enumerable
                .Range(0, intervals + 1)
                .Select(i =>
                    at(stretch.Least + (stretch.Most - stretch.Least) * i / intervals).Position
                )
                .ToArray()
        );

    private static double Within(Interval stretch) =>
        stretch.Least + 0.47 * (stretch.Most - stretch.Least);

    private (double Place, double Roll) Extreme(Interval stretch, double end, Contact contact)
    {
        double inside = Within(stretch);
        if (!(contact.RollRate < 0) || at(inside).RollRate < 0)
        {
            return (end, contact.Roll);
        }

        double place = Roots.Between(p => at(p).RollRate, inside, end);
        return (place, at(place).Roll);
    }
}

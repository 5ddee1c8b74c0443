namespace GearCad.Analysis;

/// <summary>
/// How the teeth in contact share the load. A pair is half as stiff at the ends of its path as in
/// the middle, which gives spur gears the usual ramps from one third to two thirds. A helical gear
/// is a stack of thin spur gears, each a little ahead of the last. Positions along the path are in
/// pitches from the start of contact.
/// </summary>
internal sealed class LoadSharing
{
    // The positions of a helical mesh, within one pitch, among which the least stiff is looked for.
    private const int Phases = 24;

    // With less overlap to spare a gear is a spur gear, and dividing by it would lose digits.
    private const double LeastOverlap = 1e-6;

    // Keeps a ramp's slope finite at a contact ratio of 1 or less.
    private const double ShortestRamp = 1e-9;

    // The ends of a break in the path still touch, whatever the rounding.
    private const double Rounding = 1e-12;

    // Far enough past the end of a contact to be clear of that rounding.
    private const double JustAfter = 1000 * Rounding;

    private readonly double firstRoll;
    private readonly double pitch;
    private readonly double length;
    private readonly double overlap;
    private readonly double ramp;
    private readonly bool conjugate;
    private readonly bool sharesAsSpur;
    private readonly Interval[] breaks;

    /// <param name="path">The path of contact.</param>
    /// <param name="overlapRatio">εβ.</param>
    public LoadSharing(ContactPath path, double overlapRatio)
    {
        firstRoll = path.FirstRoll;
        pitch = path.Gearing.Pitch;
        length = path.Span;
        overlap = overlapRatio;
        ramp = Math.Clamp(length - 1, ShortestRamp, 1);
        conjugate = path.Gearing.Conjugate;
        breaks = path.Breaks is [] ? [] : [.. path.Breaks.Select(InPitches)];

        // A helix too slight to bridge a lapse would leave the load to a sliver of the face, with
        // no bound. An edge drives then, as on a spur gear.
        sharesAsSpur = overlap - LongestLapse() < LeastOverlap;
    }

    /// <summary>
    /// The load per unit of width at a roll, as a share of the whole load over the whole width. On
    /// a helical gear it is the greatest that any slice meets. Rigid flanks that are not conjugate
    /// carry one pair at a time.
    /// </summary>
    public double At(double roll)
    {
        if (!conjugate)
        {
            return 1;
        }

        double along = Math.Clamp(InPitches(roll), 0, length);
        double own = Stiffness(along);
        if (sharesAsSpur)
        {
            return own / Math.Max(SpurMeshStiffness(along), own);
        }

        double total = LeastHelicalMeshStiffness(along);
        return total > 0 ? own / total : 1;
    }

    private double InPitches(double roll) => (roll - firstRoll) / pitch;

    private Interval InPitches(Interval rolls) =>
        new(InPitches(rolls.Least), InPitches(rolls.Most));

    // Of one pair of teeth: 1 at the ends of the path, and 2 between the ramps.
    private double Stiffness(double along)
    {
        double fromNearerEnd = Math.Min(along, length - along);
        return 1 + Math.Min(1, fromNearerEnd / ramp);
    }

    // Of all the pairs that touch while one of them is at a position.
    private double SpurMeshStiffness(double along)
    {
        double total = 0;
        for (double other = along - Math.Floor(along); other <= length; other++)
        {
            total += Touches(other) ? Stiffness(other) : 0;
        }

        return total;
    }

    // The longest time for which no pair of one slice touches.
    private double LongestLapse()
    {
        double longest = LapseAfter(length);
        foreach (var (from, _) in breaks)
        {
            longest = Math.Max(longest, LapseAfter(from));
        }

        return longest;
    }

    // From where one pair parts until any pair meets; zero if another pair goes on.
    private double LapseAfter(double parting)
    {
        if (SpurMeshStiffness(parting + JustAfter) > 0)
        {
            return 0;
        }

        double Until(double meeting) => meeting - parting - Math.Floor(meeting - parting);
        double lapse = Until(0);
        foreach (var (_, to) in breaks)
        {
            lapse = Math.Min(lapse, Until(to));
        }

        return lapse;
    }

    // Any slice of the face may be the one that is at the position.
    private double LeastHelicalMeshStiffness(double along)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i <= Phases; i++)
        {
            double lastSlice = along - Math.Min(overlap, 1) * i / Phases;
            least = Math.Min(least, HelicalMeshStiffness(lastSlice));
        }

        return least;
    }

    // The mean over the face. Each whole pitch of overlap holds the whole path once, and the rest
    // of the face holds a piece of it for each pair of teeth.
    private double HelicalMeshStiffness(double lastSlice)
    {
        double wholePitches = Math.Floor(overlap);
        double rest = overlap - wholePitches;
        double sum = wholePitches * Integral(length);
        double beforeStart = lastSlice - (Math.Floor(lastSlice) + 1);
        for (double from = beforeStart; from < length; from++)
        {
            sum += Integral(from + rest) - Integral(from);
        }

        return sum / overlap;
    }

    private bool Touches(double along)
    {
        foreach (var (from, to) in breaks)
        {
            if (along > from + Rounding && along < to - Rounding)
            {
                return false;
            }
        }

        return true;
    }

    // Of the stiffness, from the start of contact, wherever the flanks touch.
    private double Integral(double along)
    {
        double sum = UnbrokenIntegral(along);
        foreach (var (from, to) in breaks)
        {
            sum -= UnbrokenIntegral(Math.Clamp(along, from, to)) - UnbrokenIntegral(from);
        }

        return sum;
    }

    // The stiffness is symmetric about the middle of the path.
    private double UnbrokenIntegral(double along)
    {
        double FromEnd(double x) => x < ramp ? x + x * x / (2 * ramp) : 2 * x - ramp / 2;
        along = Math.Clamp(along, 0, length);
        return along <= length / 2
            ? FromEnd(along)
            : 2 * FromEnd(length / 2) - FromEnd(length - along);
    }
}

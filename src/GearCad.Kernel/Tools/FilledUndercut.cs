namespace GearCad.Kernel;

/// <summary>
/// An external tooth with its undercut filled. A disc cannot reach behind an overhang, so a stock
/// form cutter takes the flank straight down the radius from there, until it meets the fillet.
/// </summary>
internal sealed class FilledUndercut
{
    // On each curve of a flank. Its slope against the radius changes sign once or twice.
    private const int SlopeIntervals = 16;

    // In radians about the axis. A shallower hollow is rounding.
    private const double LeastHollow = 1e-9;

    private FilledUndercut(Tooth tooth, Interval radii)
    {
        Tooth = tooth;
        Radii = radii;
    }

    /// <summary>The tooth with radial flanks.</summary>
    public Tooth Tooth { get; }

    /// <summary>The radii beyond which both flanks are as they were.</summary>
    public Interval Radii { get; }

    /// <summary>Null unless a flank falls back behind the radius through a higher point.</summary>
    public static FilledUndercut? Of(Gear gear)
    {
        if (gear.Spec.Internal)
        {
            return null;
        }

        var frame = gear.Tooth.Frame;
        List<Interval> hollows = [];
        Flank Filled(Flank flank)
        {
            while (HighestHollow(flank) is { } hollow)
            {
                hollows.Add(hollow);
                flank = Bridged(frame, flank, hollow);
            }

            return flank;
        }

        var tooth = gear.Tooth.Map(Filled);
        return tooth is null || hollows.Count == 0
            ? null
            : new(tooth, new(hollows.Min(one => one.Least), hollows.Max(one => one.Most)));
    }

    // The radii between which the flank lies behind the radial line from the upper one.
    private static Interval? HighestHollow(Flank flank)
    {
        double[] turns = [.. TurningRadii(flank).OrderDescending()];
        double peak = flank.Top;
        double Behind(double radius) => flank.Across(peak) - flank.Across(radius);
        bool inHollow = false;
        for (int i = 1; i < turns.Length; i++)
        {
            double behind = Behind(turns[i]);
            if (inHollow && behind <= 0)
            {
                return new(Roots.Between(Behind, turns[i], turns[i - 1]), peak);
            }

            inHollow |= behind > LeastHollow;
            peak = inHollow ? peak : turns[i];
        }

        return inHollow ? new(flank.Bottom, peak) : null;
    }

    // The ends of the flank's curves, and where they run along a radius. Between two of these the
    // tooth only widens or only narrows.
    private static IEnumerable<double> TurningRadii(Flank flank)
    {
        yield return flank.Top;
        foreach (var branch in flank.Branches)
        {
            var curve = branch.Piece.Curve;
            double Slope(double t)
            {
                var point = curve.At(t);
                return point.Position.Cross(point.Tangent);
            }

            yield return branch.Bottom;
            foreach (double t in Roots.All(Slope, 0, 1, SlopeIntervals))
            {
                yield return curve.At(t).Position.Length;
            }
        }
    }

    private static Flank Bridged(ToothFrame frame, Flank flank, Interval hollow)
    {
        IEnumerable<Piece> Part(double from, double to) =>
            flank
                .Branches.Where(branch => branch.Overlaps(from, to))
                .Select(branch => branch.Between(from, to).Piece);

        var head = flank.At(hollow.Most).Position;
        Line radial = new(hollow.Least * head.Unit, head);
        return Flank.Of(
            frame,
            [
                .. Part(flank.Bottom, hollow.Least),
                new(radial, Zone.Fillet),
                .. Part(hollow.Most, flank.Top),
            ]
        );
    }
}

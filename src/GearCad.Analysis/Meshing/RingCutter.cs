namespace GearCad.Analysis;

/// <summary>
/// Chooses the shaper for the ring of a pair. The usual one serves most pairs. A shaper that is a
/// copy of the pinion, fillet and all, cuts away whatever the pinion would strike, but its longer
/// teeth may come to a point short of the root.
/// </summary>
internal static class RingCutter
{
    /// <summary>
    /// The ring, cut by the first shaper that leaves whole flanks, a full, rounded root and no
    /// interference; failing that, by the one that leaves no interference, the deepest root, the
    /// longest contact and the largest round, in that order.
    /// </summary>
    /// <exception cref="DesignException">No shaper can cut the ring.</exception>
    public static Gear For(Member pinion, GearSpec ring, double distance)
    {
        double slack = 1e-6 * ring.Module;
        (Gear Ring, (bool Free, double Depth, double Contact, double Round) Merit)? best = null;
        DesignException? refusal = null;
        foreach (var spec in Shapers(pinion.Spec, ring).Distinct())
        {
            try
            {
                var gear = Gear.Generate(spec);
                ContactAnalysis play = new(new(pinion, Member.Of(gear), distance));
                bool free =
                    play.Gearing.PinionClearance > 0
                    && play.Interference() is null
                    && play.BacklashAtExactRatio > -Math.Max(slack, slack - play.FlankBacklash);
                double depth = Math.Round(
                    (gear.RootDiameter / 2 - Shaper.RootRadius(ring)) / ring.Module,
                    5
                );
                bool rounded = gear.Shaper!.TipRadius >= (ring.Rack.ToolRadius ?? 0) / 2;
                if (
                    (free || !play.Gearing.Conjugate)
                    && depth == 0
                    && rounded
                    && gear.Tooth.Right.Working?.Most > gear.Tooth.TipRadial - slack
                )
                {
                    return gear;
                }

                var merit = (
                    free,
                    depth,
                    Math.Round(play.Path?.ContactRatio ?? 0, 4),
                    gear.Shaper.TipRadius
                );
                best = best is null || merit.CompareTo(best.Value.Merit) > 0 ? (gear, merit) : best;
            }
            catch (DesignException fault)
            {
                refusal ??= fault;
            }
        }

        return best?.Ring ?? throw refusal!;
    }

    private static IEnumerable<GearSpec> Shapers(GearSpec pinion, GearSpec ring)
    {
        var copy = ring with { ShaperTeeth = pinion.Teeth, ShaperFillet = true };
        yield return ring;
        if (
            Spacing.IsInvolute(ring)
            && ring.Rack.Left == ring.Rack.Right
            && Math.Abs(pinion.Shift + ring.Shift) > 1e-9
        )
        {
            yield return copy with
            {
                ShaperShift = pinion.Shift,
            };
            yield return ring with
            {
                ShaperShift = 0,
            };
        }

        yield return copy;
        yield return ring with
        {
            ShaperFillet = true,
        };
    }
}

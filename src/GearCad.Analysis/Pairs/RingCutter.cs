namespace GearCad.Analysis;

/// <summary>
/// Cuts the ring of a drive, and chooses its shaper unless one is given. The usual one serves most
/// pairs. A shaper that is a copy of the pinion, fillet and all, cuts away whatever the pinion
/// would strike, but its longer teeth may come to a point short of the root.
/// </summary>
internal static class RingCutter
{
    // Depths in modules, and contact ratios, that agree to so many decimals count as a tie.
    private const int DepthDecimals = 5;
    private const int ContactRatioDecimals = 4;

    // Shifts whose sum is less than this cancel.
    private const double LeastShiftSum = 1e-9;

    /// <summary>
    /// The ring, cut by the given shaper. Without one, by the first that leaves whole flanks, a
    /// full, rounded root and no interference; failing that, by the one that leaves no
    /// interference, the deepest root, the longest contact and the largest round, in that order.
    /// </summary>
    /// <exception cref="DesignException">No shaper can cut the ring.</exception>
    public static Gear Cut(GearSpec ring, RingShaper? shaper, Member pinion, double distance)
    {
        if (shaper is null)
        {
            return CutByBest(ring, pinion, distance);
        }

        return Gear.Generate(
            ring with
            {
                ShaperTeeth = shaper.Teeth,
                ShaperShift = shaper.Shift,
                ShaperFillet = shaper.Fillet,
            }
        );
    }

    private static Gear CutByBest(GearSpec ring, Member pinion, double distance)
    {
        List<Trial> trials = [];
        DesignException? firstRefusal = null;
        foreach (var spec in WithEachShaper(ring, pinion.Spec).Distinct())
        {
            try
            {
                Trial trial = new(Gear.Generate(spec), pinion, distance);
                if (trial.IsFlawless)
                {
                    return trial.Ring;
                }

                trials.Add(trial);
            }
            catch (DesignException fault)
            {
                firstRefusal ??= fault;
            }
        }

        var ranked = trials
            .OrderByDescending(trial => trial.RunsFree)
            .ThenByDescending(trial => trial.ExtraDepth)
            .ThenByDescending(trial => trial.ContactRatio)
            .ThenByDescending(trial => trial.RootRound);
        return ranked.FirstOrDefault()?.Ring ?? throw firstRefusal!;
    }

    private static IEnumerable<GearSpec> WithEachShaper(GearSpec ring, GearSpec pinion)
    {
        var byCopyOfPinion = ring with { ShaperTeeth = pinion.Teeth, ShaperFillet = true };
        yield return ring;

        // Only a symmetric involute shaper can have a shift of its own.
        bool takesShift = ring.Rack.IsInvolute && ring.Rack.IsSymmetric;
        if (takesShift && Math.Abs(pinion.Shift + ring.Shift) > LeastShiftSum)
        {
            yield return byCopyOfPinion with
            {
                ShaperShift = pinion.Shift,
            };
            yield return ring with
            {
                ShaperShift = 0,
            };
        }

        yield return byCopyOfPinion;
        yield return ring with
        {
            ShaperFillet = true,
        };
    }

    // The ring that one shaper leaves, in mesh with the pinion.
    private sealed class Trial
    {
        private readonly ContactAnalysis analysis;
        private readonly double slack;

        public Trial(Gear ring, Member pinion, double distance)
        {
            Ring = ring;
            analysis = new(new(pinion, Member.Of(ring), distance));
            slack = Gearing.Slack * ring.Spec.Module;
            RunsFree =
                analysis.Gearing.PinionClearance > 0
                && analysis.Interference() is null
                && analysis.BacklashAtExactRatio > -Math.Max(slack, slack - analysis.FlankBacklash);
        }

        public Gear Ring { get; }

        public bool RunsFree { get; }

        // Beyond the rack's dedendum, in modules: negative where a pointed shaper stops short.
        public double ExtraDepth
        {
            get
            {
                double extra = Ring.RootDiameter / 2 - Shaper.RootRadius(Ring.Spec);
                return Math.Round(extra / Ring.Spec.Module, DepthDecimals);
            }
        }

        public double ContactRatio =>
            Math.Round(analysis.Path?.ContactRatio ?? 0, ContactRatioDecimals);

        public double RootRound => Ring.Shaper!.TipRound;

        // No shaper frees flanks that are not conjugate: the gears are drawn apart for that.
        public bool IsFlawless =>
            (RunsFree || !analysis.Gearing.Conjugate)
            && ExtraDepth == 0
            && RootRound >= (Ring.Spec.Rack.ToolRadius ?? 0) / 2
            && Ring.Tooth.Right.Working?.Most > Ring.Tooth.TipRadial - slack;
    }
}

namespace GearCad.Analysis;

/// <summary>
/// Finds the crowning and tip relief for a pair's duty. Each relief is cut into real teeth and
/// loaded, so what is promised is what the flags give.
/// </summary>
internal sealed class FlankProposals(PairSpec spec, LoadedContact given)
{
    // A trial needs only the peak, which has positions of its own.
    private const int TrialPositions = 8;

    // Golden sections. They leave a twentieth of the range, over which the peak is all but level.
    private const int CrowningSections = 6;
    private const double GoldenShare = 0.381966;

    // To be worth making, a change must lower the peak to the first share, or else the edge load
    // or the error to the second.
    private const double WorthPeak = 0.98;
    private const double WorthRelief = 0.8;

    // A relief makes the teeth give more, so it is sized a second time on relieved teeth.
    private const int ReliefRounds = 2;

    // No shop holds a third.
    private const int Digits = 2;
    private const int MostDecimals = 15;

    // The long reliefs that are tried, as shares of the most that a slice gives. The quietest is
    // less than all, since a loaded tooth takes its neighbour along and other slices give less.
    private static readonly double[] QuietShares = [0.6, 0.75, 0.9];

    public IReadOnlyList<FlankProposal> All()
    {
        if (Crowned() is not { } crowned)
        {
            return [];
        }

        var plain = spec.Rack.Spec is { Profile: RackProfile.Involute } rack
            ? Recut(rack with { TipRelief = null, TipReliefLength = null }, crowned)
            : null;
        if (plain is null)
        {
            return [new(ProposalAim.Strength, crowned)];
        }

        var path = plain.Cycle.Teeth.Path;
        var eased = ClearingTips(plain, ReliefRamp.Short(path));
        bool helps =
            eased?.EdgeLoad < WorthRelief * plain.EdgeLoad
            || eased?.PeakPressure < WorthPeak * plain.PeakPressure;
        var strong = helps ? eased! : plain;

        // A whole overlap levels the error by itself.
        bool isLevel = plain.Cycle.Teeth.Duty.OverlapRatio(path.Gearing.Pinion.Spec) >= 1;
        var quiet = isLevel ? null : Quietest(plain, ReliefRamp.Long(path));
        double leastError = Math.Min(plain.TransmissionError, strong.TransmissionError);
        return quiet?.TransmissionError < WorthRelief * leastError
            ? [new(ProposalAim.Strength, strong), new(ProposalAim.Quietness, quiet)]
            : [new(ProposalAim.Strength, strong)];
    }

    private static double Rounded(double value)
    {
        int decimals = Digits - 1 - (int)Math.Floor(Math.Log10(value));
        return Math.Round(value, Math.Clamp(decimals, 0, MostDecimals));
    }

    private static double LeastAt(Func<double, double> f, double low, double high)
    {
        double best = double.Lerp(low, high, GoldenShare);
        double least = f(best);
        for (int i = 0; i < CrowningSections; i++)
        {
            double trial = low + high - best;
            double value = f(trial);
            double worse = value < least ? best : trial;
            best = value < least ? trial : best;
            least = Math.Min(least, value);
            low = worse < best ? worse : low;
            high = worse < best ? high : worse;
        }

        return best;
    }

    private LoadedContact? Crowned()
    {
        var (table, gap) = (given.Cycle.Table, given.Cycle.Gap);
        double Peak(double crowning) =>
            MeshCycle.Solve(table, gap.Crowned(crowning), TrialPositions)?.PeakPressure
            ?? double.PositiveInfinity;
        LoadedContact? With(double crowning) =>
            crowning == gap.Pinion.Crowning
                ? given
                : LoadedContact.Of(MeshCycle.Solve(table, gap.Crowned(crowning)));

        // More than this lifts both ends clear, and only narrows the contact.
        double most =
            Math.Abs(gap.Misalignment) + table.Teeth.NominalLineLoad * table.LeastCompliance;
        var straight = With(0);
        var crowned = With(Rounded(LeastAt(Peak, 0, most)));
        bool isWorthIt = crowned?.PeakPressure < WorthPeak * straight?.PeakPressure;
        return isWorthIt || straight is null ? crowned : straight;
    }

    private LoadedContact? ClearingTips(LoadedContact plain, ReliefRamp? ramp)
    {
        var contact = ramp is null ? null : plain;
        for (int round = 0; round < ReliefRounds && contact is not null; round++)
        {
            contact = Relieved(plain, ramp!, contact.Cycle.GreatestApproach);
        }

        return contact;
    }

    private LoadedContact? Quietest(LoadedContact plain, ReliefRamp? ramp)
    {
        if (ramp is null)
        {
            return null;
        }

        double approach = plain.Cycle.GreatestApproach;
        return QuietShares
            .Select(share => Relieved(plain, ramp, share * approach))
            .MinBy(contact => contact?.TransmissionError);
    }

    private LoadedContact? Relieved(LoadedContact plain, ReliefRamp ramp, double gapAtTip)
    {
        double relief = Rounded(ramp.ReliefFor(gapAtTip));
        return Recut(
            spec.Rack.Spec! with
            {
                TipRelief = relief,
                TipReliefLength = ramp.Length,
            },
            plain
        );
    }

    // A contact on the teeth that another rack cuts; null if it cannot cut them.
    private LoadedContact? Recut(RackSpec rack, LoadedContact like)
    {
        var teeth = like.Cycle.Teeth;
        if (rack == teeth.Gearing.Pinion.Spec.Rack.Spec)
        {
            return like;
        }

        try
        {
            var gears = PairGears.Cut(spec with { Rack = Rack.Generate(rack) });
            PairTable table = new(teeth.Along(gears.Analysis.Path!));
            return LoadedContact.Of(MeshCycle.Solve(table, like.Cycle.Gap));
        }
        catch (DesignException)
        {
            return null;
        }
    }
}

namespace GearCad.Kernel;

/// <summary>
/// The loop remover behind <see cref="Flank.Trim"/>. It splits raw curves into branches that climb,
/// keeps the deepest cut at each height, and follows those cuts up for as long as they connect.
/// </summary>
internal readonly struct FlankTrimming(ToothFrame frame, double bottom, double top, bool adding)
{
    // A length is negligible below this share of the tooth's height, plus some of the frame's
    // roundings.
    private const double NegligibleShare = 1e-9;
    private const double NegligibleRoundings = 10;

    // In negligible lengths for each unit of t. A slower curve stands still.
    private const double StandstillSpeed = 10;

    // In negligible lengths. Dropped slivers and a crossing's error leave less of a gap than this.
    private const double WidestJoint = 100;

    // Two smooth branches cross once or twice, and Roots.All searches the dips between samples.
    private const int CrossingIntervals = 12;

    private readonly double negligible =
        NegligibleShare * (top - bottom) + NegligibleRoundings * frame.Rounding;

    /// <summary>The stretches of the raw curves that bound the tooth, from the root up.</summary>
    public List<Branch> Trim(IEnumerable<Piece> raw) => Connected(DeepestCuts(Candidates(raw)));

    private List<Branch> Candidates(IEnumerable<Piece> raw)
    {
        List<Branch> candidates = [];
        foreach (var piece in raw)
        {
            foreach (var branch in Branch.Of(frame, piece, StandstillSpeed * negligible))
            {
                if (branch.Overlaps(bottom, top))
                {
                    candidates.Add(branch.Between(bottom, top));
                }
            }
        }

        return candidates;
    }

    // Between two changeovers one branch cuts deepest throughout, so their middle tells which.
    private List<Cut> DeepestCuts(List<Branch> candidates)
    {
        var changeovers = Changeovers(candidates);
        List<Cut> cuts = [];
        for (int i = 1; i < changeovers.Count; i++)
        {
            double from = changeovers[i - 1];
            double to = changeovers[i];
            bool hasHeight = to - from > 2 * frame.Rounding;
            var deepest = hasHeight ? DeepestAt((from + to) / 2, candidates, adding) : null;
            if (deepest is null)
            {
                continue;
            }

            if (cuts.Count > 0 && cuts[^1].Branch == deepest)
            {
                cuts[^1] = cuts[^1] with { Top = to };
            }
            else
            {
                cuts.Add(new(deepest, from, to));
            }
        }

        return cuts;
    }

    private static Branch? DeepestAt(double radial, List<Branch> candidates, bool adding)
    {
        var present = candidates.FindAll(branch => branch.Bottom < radial && radial < branch.Top);
        if (present.Count < 2)
        {
            return present.FirstOrDefault();
        }

        double sign = adding ? -1 : 1;
        return present.MinBy(branch => sign * branch.Across(radial));
    }

    // Where the deepest branch can change: where one begins or ends, and where two cross.
    private List<double> Changeovers(List<Branch> branches)
    {
        List<double> radials = [];
        for (int i = 0; i < branches.Count; i++)
        {
            radials.Add(branches[i].Bottom);
            radials.Add(branches[i].Top);
            for (int j = i + 1; j < branches.Count; j++)
            {
                double from = Math.Max(branches[i].Bottom, branches[j].Bottom);
                double to = Math.Min(branches[i].Top, branches[j].Top);
                if (to - from > 4 * frame.Rounding)
                {
                    radials.AddRange(Crossings(branches[i], branches[j], from, to));
                }
            }
        }

        radials.Sort();
        return radials;
    }

    private static List<double> Crossings(Branch one, Branch other, double from, double to) =>
        Roots.All(radial => one.Across(radial) - other.Across(radial), from, to, CrossingIntervals);

    // The cuts up to the first gap, without slivers.
    private List<Branch> Connected(List<Cut> cuts)
    {
        List<Branch> kept = [];
        foreach (var cut in cuts)
        {
            var branch = cut.Branch.Between(cut.Bottom, cut.Top);
            Vec2 start = branch.At(branch.Bottom).Position;
            double gap = kept.Count == 0 ? branch.Bottom - bottom : start.DistanceTo(End(kept[^1]));
            if (gap > WidestJoint * negligible)
            {
                break;
            }

            if (start.DistanceTo(End(branch)) > negligible)
            {
                kept.Add(branch);
            }
        }

        return kept;
    }

    private static Vec2 End(Branch branch) => branch.At(branch.Top).Position;

    private readonly record struct Cut(Branch Branch, double Bottom, double Top);
}

namespace GearCad.Kernel;

/// <summary>
/// One side of a tooth from root to tip, fillet included, drawn as a right flank: at positive <see cref="Chart.Across"/>, with
/// the material on its left. It meets each level once.
/// </summary>
internal sealed class Flank
{
    private readonly Chart chart;

    private Flank(Chart chart, IReadOnlyList<Branch> branches)
    {
        this.chart = chart;
        Branches = branches;
        Pieces = [.. branches.Select(branch => branch.Piece)];
    }

    /// <summary>The smooth stretches with their ranges of level, from the root up.</summary>
    public IReadOnlyList<Branch> Branches { get; }

    /// <summary>The same stretches as curves with t from 0 to 1.</summary>
    public IReadOnlyList<Piece> Pieces { get; }

    public double Bottom => Branches[0].Bottom;

    public double Top => Branches[^1].Top;

    public CurvePoint Foot => Pieces[0].Curve.At(0);

    public CurvePoint Head => Pieces[^1].Curve.At(1);

    /// <summary>The levels between which contact can be carried, or null where nothing of the flank proper is left.</summary>
    public Interval? Working =>
        Branches.FirstOrDefault(b => b.Zone == Zone.Flank) is { } first
            ? new(first.Bottom, Branches.Last(b => b.Zone == Zone.Flank).Top)
            : null;

    /// <summary>A flank from connected pieces that already run forward and climb.</summary>
    public static Flank Of(Chart chart, IEnumerable<Piece> pieces) =>
        new(chart, [.. pieces.Select(piece => new Branch(chart, piece, 0, 1))]);

    /// <summary>
    /// What is left between two levels when raw curves, with their cusps and loops, cut into a tooth: at each level, the curve
    /// that is least across. Curves change over at their true crossings. The flank ends early where no curve goes on,
    /// and is null where none starts.
    /// </summary>
    /// <param name="chart">The tooth's chart.</param>
    /// <param name="raw">Curves in any order. Every point of them must lie on or beyond the finished surface.</param>
    /// <param name="bottom">The root's level.</param>
    /// <param name="top">The tip's level.</param>
    /// <param name="adding">True when the curves add material instead, so that the one farthest across wins.</param>
    public static Flank? Trim(
        Chart chart,
        IEnumerable<Piece> raw,
        double bottom,
        double top,
        bool adding = false
    )
    {
        double speck = 1e-9 * (top - bottom) + 10 * chart.Rounding;
        List<Branch> candidates =
        [
            .. raw.SelectMany(piece => Branch.Of(chart, piece, 10 * speck))
                .Where(b => b.Top > bottom + chart.Rounding && b.Bottom < top - chart.Rounding)
                .Select(b => b.Between(bottom, top)),
        ];
        var levels = Changeovers(chart, candidates);
        List<(Branch Branch, double Bottom, double Top)> runs = [];
        for (int i = 1; i < levels.Count; i++)
        {
            double middle = (levels[i - 1] + levels[i]) / 2;
            if (levels[i] - levels[i - 1] <= 2 * chart.Rounding)
            {
                continue;
            }

            var open = candidates.FindAll(b => b.Bottom < middle && middle < b.Top);
            var best =
                open.Count < 2
                    ? open.FirstOrDefault()
                    : open.MinBy(b => adding ? -b.Across(middle) : b.Across(middle));
            if (best is not null && runs.Count > 0 && runs[^1].Branch == best)
            {
                runs[^1] = runs[^1] with { Top = levels[i] };
            }
            else if (best is not null)
            {
                runs.Add((best, levels[i - 1], levels[i]));
            }
        }

        List<Branch> kept = [];
        foreach (var branch in runs.Select(run => run.Branch.Between(run.Bottom, run.Top)))
        {
            var start = branch.At(branch.Bottom).Position;
            double gap =
                kept.Count == 0
                    ? branch.Bottom - bottom
                    : start.DistanceTo(kept[^1].At(kept[^1].Top).Position);
            if (gap > 100 * speck)
            {
                break;
            }

            if (start.DistanceTo(branch.At(branch.Top).Position) > speck)
            {
                kept.Add(branch);
            }
        }

        return kept.Count > 0 ? new(chart, kept) : null;
    }

    /// <summary>The stretch that holds a level; the first or last for a level beyond the flank.</summary>
    public Branch BranchAt(double level)
    {
        int i = 0;
        while (i < Branches.Count - 1 && level > Branches[i].Top)
        {
            i++;
        }

        return Branches[i];
    }

    public CurvePoint At(double level) => BranchAt(level).At(level);

    public double Across(double level) => BranchAt(level).Across(level);

    /// <summary>The part between two levels.</summary>
    public Flank Between(double bottom, double top) =>
        bottom <= Bottom && top >= Top
            ? this
            : new(
                chart,
                [
                    .. Branches
                        .Where(b =>
                            b.Top > bottom + chart.Rounding && b.Bottom < top - chart.Rounding
                        )
                        .Select(b => b.Between(bottom, top)),
                ]
            );

    /// <summary>The flank up to a level, finished by another curve.</summary>
    public Flank Capped(double level, ICurve cap) =>
        new(chart, [.. Between(Bottom, level).Branches, new(chart, new(cap, Zone.Tip), 0, 1)]);

    /// <summary>The pieces with a fan at every corner, those against the root and tip lands included.</summary>
    public List<Piece> WithFans() =>
        Piece.WithFans(Pieces, chart.Up(Foot.Position).Left, chart.Up(Head.Position).Left);

    /// <summary>The parallel flank at a distance out of the material, with its loops removed.</summary>
    public Flank? Offset(double distance) =>
        Trim(
            chart,
            WithFans().Select(piece => piece.Map(curve => curve.Offset(distance))),
            Bottom + distance,
            Top + distance,
            distance > 0
        );

    // The levels at which the winning branch can change: where one begins or ends, and where two cross.
    private static List<double> Changeovers(Chart chart, List<Branch> branches)
    {
        List<double> levels = [];
        for (int i = 0; i < branches.Count; i++)
        {
            var one = branches[i];
            levels.AddRange([one.Bottom, one.Top]);
            foreach (var other in branches.Skip(i + 1))
            {
                double from = Math.Max(one.Bottom, other.Bottom),
                    to = Math.Min(one.Top, other.Top);
                if (to - from > 4 * chart.Rounding)
                {
                    levels.AddRange(
                        Roots.All(level => one.Across(level) - other.Across(level), from, to, 12)
                    );
                }
            }
        }

        levels.Sort();
        return levels;
    }
}

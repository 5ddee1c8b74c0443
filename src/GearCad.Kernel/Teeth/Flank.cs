namespace GearCad.Kernel;

/// <summary>
/// One side of a tooth from root to tip, fillet included, drawn as a right flank: at positive
/// <see cref="ToothFrame.Across"/>, with the material on its left. It meets each level once.
/// </summary>
internal sealed class Flank
{
    // In radians. Pieces that meet smoothly differ by rounding, which is far less than this.
    private const double LeastKink = 0.001;

    private readonly ToothFrame frame;

    private Flank(ToothFrame frame, IReadOnlyList<Branch> branches)
    {
        this.frame = frame;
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

    /// <summary>
    /// The levels between which contact can be carried, or null where nothing of the flank proper
    /// is left.
    /// </summary>
    public Interval? Working =>
        Branches.FirstOrDefault(b => b.Zone == Zone.Flank) is { } first
            ? new(first.Bottom, Branches.Last(b => b.Zone == Zone.Flank).Top)
            : null;

    /// <summary>A flank from connected pieces that already run forward and climb.</summary>
    public static Flank Of(ToothFrame frame, IEnumerable<Piece> pieces) =>
        new(frame, [.. pieces.Select(piece => new Branch(frame, piece, 0, 1))]);

    /// <summary>
    /// What is left between two levels when raw curves, with their cusps and loops, cut into a
    /// tooth: at each level, the curve that is least across. Curves change over at their true
    /// crossings. The flank ends early where no curve goes on, and is null where none starts.
    /// </summary>
    /// <param name="frame">The tooth's chart.</param>
    /// <param name="raw">
    /// Curves in any order. Every point of them must lie on or beyond the finished surface.
    /// </param>
    /// <param name="bottom">The root's level.</param>
    /// <param name="top">The tip's level.</param>
    /// <param name="adding">
    /// True when the curves add material instead, so that the one farthest across wins.
    /// </param>
    public static Flank? Trim(
        ToothFrame frame,
        IEnumerable<Piece> raw,
        double bottom,
        double top,
        bool adding = false
    )
    {
        double speck = 1e-9 * (top - bottom) + 10 * frame.Rounding;
        List<Branch> candidates =
        [
            .. raw.SelectMany(piece => Branch.Of(frame, piece, 10 * speck))
                .Where(b => b.Top > bottom + frame.Rounding && b.Bottom < top - frame.Rounding)
                .Select(b => b.Between(bottom, top)),
        ];
        var radials = Changeovers(frame, candidates);
        List<(Branch Branch, double Bottom, double Top)> runs = [];
        for (int i = 1; i < radials.Count; i++)
        {
            double middle = (radials[i - 1] + radials[i]) / 2;
            if (radials[i] - radials[i - 1] <= 2 * frame.Rounding)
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
                runs[^1] = runs[^1] with { Top = radials[i] };
            }
            else if (best is not null)
            {
                runs.Add((best, radials[i - 1], radials[i]));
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

        return kept.Count > 0 ? new(frame, kept) : null;
    }

    /// <summary>
    /// The stretch that holds a level; the first or last for a level beyond the flank.
    /// </summary>
    public Branch BranchAt(double radial)
    {
        int i = 0;
        while (i < Branches.Count - 1 && radial > Branches[i].Top)
        {
            i++;
        }

        return Branches[i];
    }

    /// <summary>
    /// The points at which the working flank breaks off, from the root up: at a corner, or before a
    /// stretch of fillet. A shifted rack with a sharp bend, such as the cycloid's at its pitch
    /// line, leaves them where it cuts away what it has generated.
    /// </summary>
    public IEnumerable<Vec2> Edges()
    {
        int below = -1;
        for (int i = 0; i < Pieces.Count; i++)
        {
            if (Pieces[i].Zone != Zone.Flank)
            {
                continue;
            }

            if (below >= 0)
            {
                var end = Pieces[below].Curve.At(1);
                double kink = Math.Abs(end.Tangent.AngleTo(Pieces[i].Curve.At(0).Tangent));
                if (below < i - 1 || kink > LeastKink)
                {
                    yield return end.Position;
                }
            }

            below = i;
        }
    }

    public CurvePoint At(double radial) => BranchAt(radial).At(radial);

    public double Across(double radial) => BranchAt(radial).Across(radial);

    /// <summary>The part between two levels.</summary>
    public Flank Between(double bottom, double top) =>
        bottom <= Bottom && top >= Top
            ? this
            : new(
                frame,
                [
                    .. Branches
                        .Where(b =>
                            b.Top > bottom + frame.Rounding && b.Bottom < top - frame.Rounding
                        )
                        .Select(b => b.Between(bottom, top)),
                ]
            );

    /// <summary>The flank up to a level, finished by another curve.</summary>
    public Flank Capped(double radial, ICurve cap) =>
        new(frame, [.. Between(Bottom, radial).Branches, new(frame, new(cap, Zone.Tip), 0, 1)]);

    /// <summary>
    /// The pieces with a fan at every corner, those against the root and tip lands included.
    /// </summary>
    public List<Piece> WithFans() =>
        Piece.WithFans(Pieces, frame.Up(Foot.Position).Left, frame.Up(Head.Position).Left);

    /// <summary>
    /// The parallel flank at a distance out of the material, with its loops removed.
    /// </summary>
    public Flank? Offset(double distance) =>
        Trim(
            frame,
            WithFans().Select(piece => piece.Map(curve => curve.Offset(distance))),
            Bottom + distance,
            Top + distance,
            distance > 0
        );

    // The levels at which the winning branch can change: where one begins or ends, and where two
    // cross.
    private static List<double> Changeovers(ToothFrame frame, List<Branch> branches)
    {
        List<double> radials = [];
        for (int i = 0; i < branches.Count; i++)
        {
            var one = branches[i];
            radials.AddRange([one.Bottom, one.Top]);
            foreach (var other in branches.Skip(i + 1))
            {
                double from = Math.Max(one.Bottom, other.Bottom);
                double to = Math.Min(one.Top, other.Top);
                if (to - from > 4 * frame.Rounding)
                {
                    radials.AddRange(
                        Roots.All(radial => one.Across(radial) - other.Across(radial), from, to, 12)
                    );
                }
            }
        }

        radials.Sort();
        return radials;
    }
}

namespace GearCad.Kernel;

/// <summary>
/// One side of a tooth from root to tip, fillet included, drawn as a right flank: at positive
/// <see cref="ToothFrame.Across"/>, with the material on its left. It climbs throughout, so it
/// meets each radial coordinate once.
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

    /// <summary>The smooth stretches with their radial ranges, from the root up.</summary>
    public IReadOnlyList<Branch> Branches { get; }

    /// <summary>The same stretches as curves with t from 0 to 1.</summary>
    public IReadOnlyList<Piece> Pieces { get; }

    /// <summary>The radial coordinate of its foot.</summary>
    public double Bottom => Branches[0].Bottom;

    /// <summary>The radial coordinate of its head.</summary>
    public double Top => Branches[^1].Top;

    /// <summary>Where it leaves the root land.</summary>
    public CurvePoint Foot => Pieces[0].Curve.At(0);

    /// <summary>Where it meets the tip land.</summary>
    public CurvePoint Head => Pieces[^1].Curve.At(1);

    /// <summary>
    /// The radial coordinates between which contact can be carried, or null where nothing of the
    /// flank proper is left.
    /// </summary>
    public Interval? Working =>
        Branches.FirstOrDefault(b => b.Zone == Zone.Flank) is { } first
            ? new(first.Bottom, Branches.Last(b => b.Zone == Zone.Flank).Top)
            : null;

    /// <summary>A flank from connected pieces that already run forward and climb.</summary>
    public static Flank Of(ToothFrame frame, IEnumerable<Piece> pieces) =>
        new(frame, [.. pieces.Select(piece => new Branch(frame, piece, 0, 1))]);

    /// <summary>
    /// What is left between the root and the tip when raw curves, with their cusps and loops, cut
    /// into a tooth: at each height, the curve that is least across. Curves change over at their
    /// true crossings. The flank ends early where no curve goes on, and is null where none starts.
    /// </summary>
    /// <param name="frame">The tooth's frame.</param>
    /// <param name="raw">
    /// Curves in any order. Every point of them must lie on or beyond the finished surface.
    /// </param>
    /// <param name="bottom">The root's radial coordinate.</param>
    /// <param name="top">The tip's radial coordinate.</param>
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
        var kept = new FlankTrimming(frame, bottom, top, adding).Trim(raw);
        return kept.Count > 0 ? new(frame, kept) : null;
    }

    /// <summary>
    /// The stretch that holds a radial coordinate; the first or last for one beyond the flank.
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

    /// <summary>The part between two radial coordinates.</summary>
    public Flank Between(double bottom, double top)
    {
        if (bottom <= Bottom && top >= Top)
        {
            return this;
        }

        var within = Branches.Where(branch => branch.Overlaps(bottom, top));
        return new(frame, [.. within.Select(branch => branch.Between(bottom, top))]);
    }

    /// <summary>The flank up to a radial coordinate, finished by another curve.</summary>
    public Flank Capped(double radial, ICurve cap)
    {
        Branch finish = new(frame, new(cap, Zone.Tip), 0, 1);
        return new(frame, [.. Between(Bottom, radial).Branches, finish]);
    }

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
            adding: distance > 0
        );
}

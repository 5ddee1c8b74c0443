namespace GearCad.Kernel;

/// <summary>
/// How each piece of a wall's pattern moves as it rises. Without crowning all move as one. With it,
/// each flank has a sweep of its own, and a land stays on its cylinder or plane between them.
/// </summary>
internal sealed class PatternSweep
{
    private readonly Crowning? crowning;

    // For each piece, the flank with which its start moves; null without crowning.
    private readonly FlankSide[]? sides;

    /// <summary>All pieces move as one.</summary>
    public PatternSweep(Sweep sweep) => Whole = sweep;

    /// <param name="part">The part.</param>
    /// <param name="section">
    /// The pattern of its teeth, without relief. With crowning, the flanks must be its only
    /// splines.
    /// </param>
    public PatternSweep(SweptPart part, SectionEdge?[] section)
    {
        Whole = part.Sweep;
        crowning = part.Crowning;
        sides = crowning is null ? null : SidesOf(section, part.Tooth);
    }

    /// <summary>The sweep without relief, which the lands and a rack's back follow.</summary>
    public Sweep Whole { get; }

    /// <summary>
    /// The flank with which a piece starts. One past the last is the first again.
    /// </summary>
    public FlankSide SideAt(int piece) => sides?[piece % sides.Length] ?? FlankSide.Neither;

    /// <summary>The sweep of the points that move with a flank.</summary>
    public Sweep Of(FlankSide side) =>
        crowning is null ? Whole : Whole with { Relief = crowning.AdvanceOf(side) };

    /// <summary>A section of the pattern at a height, with the relief that it has there.</summary>
    public WallRing Ring(SectionEdge?[] section, double z)
    {
        if (crowning is null)
        {
            return new(section, z, Whole.At(z));
        }

        var relieved = section.Select(
            (edge, piece) => edge is null ? null : Relieved(edge, crowning.At(SideAt(piece), z))
        );
        return new([.. relieved], z, Whole.At(z));
    }

    private static SectionEdge Relieved(SectionEdge edge, PlaneMotion motion) =>
        edge with
        {
            Start = motion.Apply(edge.Start),
            Curve = edge.Curve is SplineCurve flank ? flank.Moved(new(motion)) : edge.Curve,
        };

    // A right flank follows each root land, and a left flank each tip land. A piece without an
    // edge is the side of a chamfer's mitre, which belongs to its flank.
    private static FlankSide[] SidesOf(SectionEdge?[] section, Tooth tooth)
    {
        double halfway = (tooth.RootRadial + tooth.TipRadial) / 2;
        var ofPieces = new FlankSide[section.Length];
        var flank = FlankSide.Right;
        for (int piece = 0; piece < section.Length; piece++)
        {
            if (section[piece] is { Curve: not SplineCurve } land)
            {
                flank = tooth.Frame.Radial(land.Start) > halfway ? FlankSide.Left : FlankSide.Right;
            }
            else
            {
                ofPieces[piece] = flank;
            }
        }

        // A land starts where the piece before it ends.
        FlankSide[] before = [ofPieces[^1], .. ofPieces[..^1]];
        return [.. ofPieces.Zip(before, (own, last) => own == FlankSide.Neither ? last : own)];
    }
}

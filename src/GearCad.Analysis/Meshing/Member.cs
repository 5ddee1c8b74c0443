namespace GearCad.Analysis;

/// <summary>A gear, ring or rack as one side of a mesh.</summary>
/// <param name="Spec">Its toothing.</param>
/// <param name="Tooth">Its tooth, with any round or chamfer on the tip.</param>
/// <param name="Kind">How its teeth are arranged.</param>
internal sealed record Member(GearSpec Spec, Tooth Tooth, PartKind Kind)
{
    /// <summary>
    /// The level at which the tooth ends. A search lowers it to shorten the tip without cutting the
    /// tooth again.
    /// </summary>
    public double TipRadial { get; init; } = Tooth.TipRadial;

    /// <summary>The level of the reference circle, or of the line that rolls.</summary>
    public double ReferenceRadial =>
        Kind switch
        {
            PartKind.Wheel => Spec.Radius,
            PartKind.Ring => -Spec.Radius,
            _ => 0,
        };

    /// <summary>
    /// Whether the cutter has taken a stretch out of the working flank, as a shifted cycloid's
    /// does. Contact breaks off there.
    /// </summary>
    public bool HasEdge { get; } = IsBroken(Tooth.Right.Pieces);

    public static Member Of(Gear gear) =>
        new(gear.Spec, gear.Tooth, gear.Spec.Internal ? PartKind.Ring : PartKind.Wheel);

    public static Member Of(RackBar bar) => new(bar.Spec, bar.Tooth, PartKind.Bar);

    /// <summary>
    /// The member with a body's tip round or chamfer. An allowance only makes up for the process,
    /// so it is left out.
    /// </summary>
    public Member Finished(Body body) =>
        new(Spec, ToothFinish.Apply(Tooth, body with { Allowance = 0, EndChamfer = 0 }), Kind);

    /// <summary>The member turned over, so that its left flank drives.</summary>
    public Member Reversed() =>
        Tooth.Left == Tooth.Right
            ? this
            : new(Spec, Tooth.Of(Tooth.Frame, Tooth.Left, Tooth.Right) ?? Tooth, Kind)
            {
                TipRadial = TipRadial,
            };

    private static bool IsBroken(IReadOnlyList<Piece> pieces)
    {
        for (int i = 0, before = -1; i < pieces.Count; i++)
        {
            if (pieces[i].Zone != Zone.Flank)
            {
                continue;
            }

            if (
                before >= 0
                && (
                    before < i - 1
                    || Math.Abs(
                        pieces[before].Curve.At(1).Tangent.Cross(pieces[i].Curve.At(0).Tangent)
                    ) > 0.001
                )
            )
            {
                return true;
            }

            before = i;
        }

        return false;
    }
}

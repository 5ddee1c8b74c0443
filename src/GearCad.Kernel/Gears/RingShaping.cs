namespace GearCad.Kernel;

/// <summary>Cuts a ring's tooth with a shaper.</summary>
internal static class RingShaping
{
    /// <summary>The tooth that the shaper leaves, or a refusal.</summary>
    public static Tooth Cut(GearSpec ring, Shaper shaper)
    {
        double root = shaper.CenterDistance + shaper.Tooth.TipRadial;
        double tip = ring.TipRadius;
        CheckOpening(ring, shaper, root);
        var frame = ToothFrame.Internal(ring.Teeth, ring.Radius);
        Flank? CutBy(Flank cutter)
        {
            var envelopes = cutter.WithFans().SelectMany(piece => Envelopes(piece, shaper, ring));
            return Flank.Trim(frame, envelopes, -root, -tip);
        }

        var right = CutBy(shaper.Tooth.Right);
        var left = shaper.Tooth.IsSymmetric ? right : CutBy(shaper.Tooth.Left);
        return ToothChecks.Whole(Tooth.Of(frame, right, left), -tip, ring);
    }

    private static void CheckOpening(GearSpec ring, Shaper shaper, double rootRadius)
    {
        double opening = ring.TipRadius;
        if (opening > rootRadius - Hobbing.LeastToothHeight * ring.Module)
        {
            throw new DesignException(
                "tip-diameter",
                $"a ring's opening must be smaller than its root diameter "
                    + $"of {2 * rootRadius:0.####} mm"
            );
        }

        double sweptByRoot = shaper.CenterDistance + shaper.Tooth.RootRadial;
        if (opening <= sweptByRoot)
        {
            throw new DesignException(
                ring.TipDiameter is null ? "addendum" : "tip-diameter",
                $"the shaper's root cuts the ring's opening to a diameter "
                    + $"of {2 * sweptByRoot:0.####} mm",
                "tip-diameter"
            );
        }

        if (shaper.Tooth.TipRadial - shaper.CenterDistance >= opening)
        {
            throw new DesignException(
                "shaper-teeth",
                $"a shaper with {shaper.Teeth} teeth strikes the far side of the ring",
                "teeth"
            );
        }
    }

    // The shaper's tip cuts the ring's fillet. Its own fillet, and its tooth swinging clear, can
    // only trim the ring's tip.
    private static Piece[] Envelopes(Piece piece, Shaper shaper, GearSpec ring)
    {
        var (meshing, passing) = Envelope.OfShaper(
            piece.Curve,
            shaper.Teeth,
            ring.Teeth,
            shaper.CenterDistance
        );
        var zone = piece.Zone switch
        {
            Zone.Tip => Zone.Fillet,
            Zone.Flank => Zone.Flank,
            _ => Zone.Tip,
        };
        return
        [
            piece with
            {
                Curve = meshing,
                Zone = zone,
            },
            piece with
            {
                Curve = passing,
                Zone = Zone.Tip,
            },
        ];
    }
}

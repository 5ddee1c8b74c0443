namespace GearCad.Kernel;

/// <summary>
/// The pinion-shaped cutter of a ring. The rack cuts it, and the rack's tip round goes on its tips.
/// </summary>
/// <param name="Spec">
/// The shaper as a gear. Its backlash is minus the ring's, which makes its teeth thicker.
/// </param>
/// <param name="Tooth">Its tooth.</param>
/// <param name="CenterDistance">Its distance from the ring's axis at full depth, in mm.</param>
/// <param name="TipRadius">
/// The round on its tips, in modules: the rack's, or the largest that fits.
/// </param>
internal sealed record Shaper(GearSpec Spec, Tooth Tooth, double CenterDistance, double TipRadius)
{
    // In modules. A tooth that levels out at its crest, as a sine's does, often comes to its point
    // a hair early.
    private const double MostShortfall = 0.05;

    /// <summary>The shaper for a ring, or a refusal.</summary>
    public static Shaper For(GearSpec ring)
    {
        int teeth = TeethFor(ring);
        if (teeth < Limits.Teeth.Least || teeth >= ring.Teeth)
        {
            string blame = ring.ShaperTeeth is null ? "teeth" : "shaper-teeth";
            throw new DesignException(
                blame,
                $"the shaper needs at least 3 teeth, and fewer than the ring",
                "teeth"
            );
        }

        GearSpec spec = new(ring.Rack, ring.Module, teeth)
        {
            Shift = Limits.Shift.Check("shaper-shift", ring.ShaperShift) ?? -ring.Shift,
            Backlash = -ring.Backlash,
            HelixAngle = ring.HelixAngle,
        };
        double distance = Distance(ring, spec);
        double tip = RootRadius(ring) - distance;
        var tooth =
            Hobbing.RootRadius(spec) > 0.02 * ring.Module
            && tip > Hobbing.RootRadius(spec) + 0.1 * ring.Module
                ? Hobbing.Cut(spec, tip, flank =>
                    ring.ShaperFillet ? WithFillet(flank) : flank.Plain
                )
                : null;
        if (tooth is null || tooth.Severed)
        {
            throw new DesignException(
                "shaper-teeth",
                $"a shaper with {teeth} teeth is cut right through",
                "teeth",
                "shift",
                "shaper-shift"
            );
        }

        if (tooth.TipRadial < tip - MostShortfall * ring.Module)
        {
            double dedendum = ring.Rack.Dedendum;
            double depth = dedendum - (tip - tooth.TipRadial) / ring.Module;
            throw new DesignException(
                "shaper-teeth",
                $"the shaper's teeth come to a point at a depth of {depth:0.####} modules, short of the dedendum of {dedendum:0.####}",
                "pressure-angle",
                "shaper-shift",
                "shift",
                "dedendum",
                "teeth"
            );
        }

        double round = tooth.LargestRound(ring.Module * (ring.Rack.ToolRadius ?? 0));
        return tooth.Rounded(round) is { } rounded
            ? new(spec, rounded, distance, round / ring.Module)
            : new(spec, tooth, distance, 0);
    }

    public static int TeethFor(GearSpec ring) =>
        ring.ShaperTeeth ?? (int)Math.Round(ring.Teeth * 2 / 3.0);

    /// <summary>The radius of a ring's root at the rack's full dedendum.</summary>
    public static double RootRadius(GearSpec ring) =>
        ring.Radius + ring.Module * (ring.Rack.Dedendum - ring.Shift);

    /// <summary>The ring's tooth that this shaper leaves, or a refusal.</summary>
    public Tooth Cut(GearSpec ring)
    {
        double root = CenterDistance + Tooth.TipRadial;
        double tip = ring.TipRadius;
        if (tip > root - 0.05 * ring.Module)
        {
            throw new DesignException(
                "tip-diameter",
                $"a ring's opening must be smaller than its root diameter of {2 * root:0.####} mm"
            );
        }

        if (tip <= CenterDistance + Tooth.RootRadial)
        {
            throw new DesignException(
                ring.TipDiameter is null ? "addendum" : "tip-diameter",
                $"the shaper's root cuts the ring's opening to a diameter of {2 * (CenterDistance + Tooth.RootRadial):0.####} mm",
                "tip-diameter"
            );
        }

        if (Tooth.TipRadial - CenterDistance >= tip)
        {
            throw new DesignException(
                "shaper-teeth",
                $"a shaper with {Spec.Teeth} teeth strikes the far side of the ring",
                "teeth"
            );
        }

        var frame = ToothFrame.Internal(ring.Teeth, ring.Radius);
        Flank? Side(Flank flank) =>
            Flank.Trim(
                frame,
                flank.WithFans().SelectMany(piece => Raw(piece, ring.Teeth)),
                -root,
                -tip
            );
        var right = Side(Tooth.Right);
        return Hobbing.Whole(
            Tooth.Of(frame, right, Tooth.Left == Tooth.Right ? right : Side(Tooth.Left)),
            -tip,
            ring
        );
    }

    private static Piece[] WithFillet(RackFlank flank) =>
        flank.ToolRadius is null || flank.Relieved ? [.. flank.Plain] : [.. flank.Pieces];

    // With opposite shifts the reference circles roll on each other. Otherwise only involutes mesh,
    // at the working angle αw.
    private static double Distance(GearSpec ring, GearSpec shaper)
    {
        if (Math.Abs(ring.Shift + shaper.Shift) < CenterDistances.ShiftRounding)
        {
            return CenterDistances.Reference(shaper, ring);
        }

        var flank = ring.Rack.Right;
        if (!flank.Straight || ring.Rack.Left != flank)
        {
            throw new DesignException(
                "shaper-shift",
                $"only a symmetric involute shaper can have a shift other than minus the ring's"
            )
            {
                Near = -ring.Shift,
            };
        }

        return CenterDistances.Working(shaper, ring)
            ?? throw new DesignException(
                "shaper-shift",
                $"the shaper's teeth are too thick for the ring's spaces at any centre distance"
            );
    }

    // The shaper's tip cuts the ring's fillet. Its own fillet, and its tooth swinging clear, can
    // only trim the ring's tip.
    private Piece[] Raw(Piece piece, int ringTeeth)
    {
        var (meshing, passing) = Envelope.OfShaper(
            piece.Curve,
            Spec.Teeth,
            ringTeeth,
            CenterDistance
        );
        return
        [
            new(
                meshing,
                piece.Zone switch
                {
                    Zone.Tip => Zone.Fillet,
                    Zone.Flank => Zone.Flank,
                    _ => Zone.Tip,
                }
            ),
            new(passing, Zone.Tip),
        ];
    }
}

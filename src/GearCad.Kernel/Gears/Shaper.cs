namespace GearCad.Kernel;

/// <summary>
/// The pinion-shaped cutter of a ring. The rack cuts it, and the rack's tip round goes on its tips.
/// </summary>
public sealed class Shaper
{
    // In modules. A tooth that levels out at its crest, as a sine's does, often comes to its point
    // a little early.
    private const double MostShortfall = 0.05;

    // In modules, from root to tip. A lower tooth could not cut one of the least height.
    private const double LeastToothHeight = 0.1;

    private Shaper(GearSpec spec, Tooth tooth, double centerDistance, double tipRound)
    {
        Spec = spec;
        Tooth = tooth;
        CenterDistance = centerDistance;
        TipRound = tipRound;
    }

    /// <summary>z0, its number of teeth.</summary>
    public int Teeth => Spec.Teeth;

    /// <summary>x0, its profile shift in modules.</summary>
    public double Shift => Spec.Shift;

    /// <summary>a0, its distance from the ring's axis at full depth, in mm.</summary>
    public double CenterDistance { get; }

    /// <summary>
    /// ρa0, the radius of the round on its tips, in modules: the rack's, or the largest that fits.
    /// </summary>
    public double TipRound { get; }

    /// <summary>
    /// The shaper as a gear. Its backlash is minus the ring's, which makes its teeth thicker.
    /// </summary>
    internal GearSpec Spec { get; }

    internal Tooth Tooth { get; }

    /// <summary>Insists on the rack's tool radius, where a smaller round will not do.</summary>
    /// <exception cref="DesignException">That round does not fit the shaper's tips.</exception>
    public void RequireFullRound()
    {
        if (TipRound < Spec.Rack.ToolRadius - RackFlank.RoundSlack)
        {
            throw new DesignException(
                "tool-radius",
                $"the largest round that fits the shaper's tip is {TipRound:0.######} modules"
            )
            {
                Near = TipRound,
            };
        }
    }

    /// <summary>The shaper for a ring, or a refusal.</summary>
    internal static Shaper For(GearSpec ring)
    {
        var spec = SpecFor(ring);
        double distance = CenterDistanceOf(ring, spec);
        double tipRadius = RootRadius(ring) - distance;
        var sharp = SharpTooth(spec, tipRadius, ring.ShaperFillet);
        CheckDepth(ring, tipRadius, sharp);
        double round = sharp.LargestRound(ring.Module * (ring.Rack.ToolRadius ?? 0));
        return sharp.Rounded(round) is { } rounded
            ? new(spec, rounded, distance, round / ring.Module)
            : new(spec, sharp, distance, 0);
    }

    /// <summary>The radius of a ring's root at the rack's full dedendum.</summary>
    internal static double RootRadius(GearSpec ring) =>
        ring.Radius + ring.Module * (ring.Rack.Dedendum - ring.Shift);

    private static GearSpec SpecFor(GearSpec ring)
    {
        int teeth = ring.ShaperTeeth ?? ring.UsualShaperTeeth;
        if (teeth < Limits.Teeth.Least || teeth >= ring.Teeth)
        {
            throw new DesignException(
                ring.ShaperTeeth is null ? "teeth" : "shaper-teeth",
                $"the shaper needs at least 3 teeth, and fewer than the ring",
                "teeth"
            );
        }

        return new(ring.Rack, ring.Module, teeth)
        {
            Shift = Limits.Shift.Check("shaper-shift", ring.ShaperShift) ?? -ring.Shift,
            Backlash = -ring.Backlash,
            HelixAngle = ring.HelixAngle,
        };
    }

    // With opposite shifts the reference circles roll on each other. Otherwise only involutes mesh,
    // at the working angle αw.
    private static double CenterDistanceOf(GearSpec ring, GearSpec shaper)
    {
        if (Math.Abs(ring.Shift + shaper.Shift) < CenterDistances.ShiftRounding)
        {
            return CenterDistances.Reference(shaper, ring);
        }

        if (!ring.Rack.IsInvolute || !ring.Rack.IsSymmetric)
        {
            throw new DesignException(
                "shaper-shift",
                $"only a symmetric involute shaper can have a shift other than minus the ring's"
            )
            {
                Near = -ring.Shift,
            };
        }

        return CenterDistances.OfShaper(shaper, ring)
            ?? throw new DesignException(
                "shaper-shift",
                $"the shaper's teeth are too thick for the ring's spaces at any centre distance"
            );
    }

    // The tooth before its tips are rounded, or a refusal.
    private static Tooth SharpTooth(GearSpec spec, double tipRadius, bool withFillet)
    {
        IReadOnlyList<Piece> Profile(RackFlank side) =>
            withFillet && side.ToolRadius is not null && !side.Relieved ? side.Pieces : side.Plain;

        double root = Hobbing.RootRadius(spec);
        bool hasBlank =
            root > Hobbing.LeastRootRadius * spec.Module
            && tipRadius > root + LeastToothHeight * spec.Module;
        var tooth = hasBlank ? Hobbing.Cut(spec, tipRadius, Profile) : null;
        if (tooth is null || tooth.Severed)
        {
            throw new DesignException(
                "shaper-teeth",
                $"a shaper with {spec.Teeth} teeth is cut right through",
                "teeth",
                "shift",
                "shaper-shift"
            );
        }

        return tooth;
    }

    private static void CheckDepth(GearSpec ring, double tipRadius, Tooth tooth)
    {
        if (tooth.TipRadial < tipRadius - MostShortfall * ring.Module)
        {
            double dedendum = ring.Rack.Dedendum;
            double depth = dedendum - (tipRadius - tooth.TipRadial) / ring.Module;
            throw new DesignException(
                "shaper-teeth",
                $"the shaper's teeth come to a point at a depth of {depth:0.####} modules, "
                    + $"short of the dedendum of {dedendum:0.####}",
                "pressure-angle",
                "shaper-shift",
                "shift",
                "dedendum",
                "teeth"
            );
        }
    }
}

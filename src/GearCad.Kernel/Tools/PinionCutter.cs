namespace GearCad.Kernel;

/// <summary>The pinion-shaped cutter of a gear or ring, in the transverse section.</summary>
/// <param name="Spec">Its teeth, shift and helix.</param>
/// <param name="Tooth">Its tooth.</param>
/// <param name="CenterDistance">Its distance from the work's axis at full depth, in mm.</param>
/// <param name="Shaped">The tooth that it leaves.</param>
internal sealed record PinionCutter(GearSpec Spec, Tooth Tooth, double CenterDistance, Tooth Shaped)
{
    /// <summary>The cutter that a ring is defined by.</summary>
    public static PinionCutter OfRing(Gear ring) =>
        new(ring.Shaper!.Spec, ring.Shaper.Tooth, ring.Shaper.CenterDistance, ring.Tooth);

    /// <summary>
    /// The fullest cutter that never cuts into an external gear: what the gear itself, with taller
    /// teeth for clearance, leaves of a blank. Being round, it may not reach all of the fillet that
    /// a rack cuts.
    /// </summary>
    public static PinionCutter For(Gear gear, int teeth, double shift)
    {
        var work = gear.Spec;
        GearSpec spec = new(work.Rack, work.Module, teeth)
        {
            Shift = shift,
            HelixAngle = 0 - work.HelixAngle,
        };
        double distance = Distance(work, spec);
        double depth = gear.Tooth.TipRadial - gear.Tooth.RootRadial;
        var taller = Hobbing.Cut(work, work.TipRadius + RackSections.Clearance(work), flank =>
            flank.Pieces
        ) ?? gear.Tooth;
        var tooth =
            distance - taller.TipRadial > 0.5 * work.Module
                ? Mate(taller, work.Teeth, spec, distance, distance - gear.Tooth.RootRadial)
                : null;
        var shaped = tooth is { Severed: false }
            ? Mate(tooth, teeth, work, distance, work.TipRadius)
            : null;
        return
            shaped is not null
            && shaped.RootRadial < gear.Tooth.RootRadial + depth / 9
            && shaped.TipRadial > gear.Tooth.TipRadial - 1e-7 * work.Module
            ? new(spec, tooth!, distance, shaped)
            : throw new DesignException(
                "shaper-teeth",
                $"a shaper with {teeth} teeth and this shift has no tooth left at the gear's depth",
                "shaper-shift"
            );
    }

    /// <summary>What it leaves on the gear that was wanted.</summary>
    public Leftover Stock(Gear gear) =>
        Shaped == gear.Tooth
            ? default
            : Leftover.On(gear.Tooth, Gauge.Of(Shaped, 1e-6 * Spec.Module).Distance);

    // Involutes mesh without play at the working angle αw, which gives the cutter the tooth
    // thickness that its shift stands for.
    private static double Distance(GearSpec work, GearSpec cutter)
    {
        var flank = work.Rack.Right;
        if (!flank.Straight || work.Rack.Left != flank)
        {
            return CenterDistances.OnCommonRack(work, cutter);
        }

        return CenterDistances.Working(work, cutter)
            ?? throw new DesignException(
                "shaper-shift",
                $"the shaper's teeth are too thin for the gear's spaces at any centre distance"
            );
    }

    // What one external tooth leaves of another gear's blank.
    private static Tooth? Mate(
        Tooth tool,
        int toolTeeth,
        GearSpec mate,
        double distance,
        double blank
    )
    {
        var frame = ToothFrame.External(mate.Teeth, mate.Radius);
        Piece Raw(Piece piece) =>
            new(
                Envelope.OfPinion(piece.Curve, toolTeeth, mate.Teeth, distance),
                piece.Zone switch
                {
                    Zone.Tip => Zone.Fillet,
                    Zone.Flank => Zone.Flank,
                    _ => Zone.Tip,
                }
            );
        Flank? Side(Flank flank) =>
            Flank.Trim(frame, flank.WithFans().Select(Raw), distance - tool.TipRadial, blank);
        var right = Side(tool.Right);
        return Tooth.Of(frame, right, tool.Left == tool.Right ? right : Side(tool.Left));
    }
}

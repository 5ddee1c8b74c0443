namespace GearCad.Kernel;

/// <summary>The pinion-shaped cutter of a gear or ring, in the transverse section.</summary>
/// <param name="Spec">Its teeth, shift and helix.</param>
/// <param name="Tooth">Its tooth.</param>
/// <param name="CenterDistance">Its distance from the work's axis at full depth, in mm.</param>
/// <param name="Shaped">The tooth that it leaves.</param>
internal sealed record PinionCutter(GearSpec Spec, Tooth Tooth, double CenterDistance, Tooth Shaped)
{
    // In modules. With less than this between its axis and its roots, a cutter has no body.
    private const double LeastRootRadius = 0.5;

    // A standard clearance is a ninth of the whole depth. A root that is higher by as much would
    // meet the mate's tips.
    private const double DepthPerClearance = 9;

    // In modules: rounding, in the height of the tooth that is cut.
    private const double TipRounding = 1e-7;

    // In modules. The stock is measured far finer than any tolerance that it is held against.
    private const double GaugeTolerance = 1e-6;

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
            HelixAngle = 0 - work.HelixAngle, // Never a negative zero.
        };
        double distance = Distance(work, spec);
        if (CutterTooth(gear, spec, distance) is { Severed: false } tooth)
        {
            var shaped = Conjugate(tooth, teeth, work, distance, work.TipRadius);
            if (shaped is not null && HasFullDepth(shaped, gear))
            {
                return new(spec, tooth, distance, shaped);
            }
        }

        throw new DesignException(
            "shaper-teeth",
            $"a shaper with {teeth} teeth and this shift has no tooth left at the gear's depth",
            "shaper-shift"
        );
    }

    /// <summary>What it leaves on the gear that was wanted.</summary>
    public StockLeft Stock(Gear gear)
    {
        if (Shaped == gear.Tooth)
        {
            return default;
        }

        var gauge = PathGauge.Of(Shaped, GaugeTolerance * Spec.Module);
        return StockLeft.On(gear.Tooth, gauge.Distance);
    }

    // Involutes mesh without backlash at the working angle αw, which gives the cutter the tooth
    // thickness that its shift stands for.
    private static double Distance(GearSpec work, GearSpec cutter)
    {
        var flank = work.Rack.Right;
        if (!flank.Straight || work.Rack.Left != flank)
        {
            return CenterDistances.OnCommonRack(work, cutter);
        }

        return CenterDistances.OfShaper(work, cutter)
            ?? throw new DesignException(
                "shaper-shift",
                $"the shaper's teeth are too thin for the gear's spaces at any centre distance"
            );
    }

    private static Tooth? CutterTooth(Gear gear, GearSpec cutter, double distance)
    {
        var work = gear.Spec;
        double tallTip = work.TipRadius + RackSections.Clearance(work);
        var tall = Hobbing.Cut(work, tallTip, flank => flank.Pieces) ?? gear.Tooth;
        double rootRadius = distance - tall.TipRadial;
        double tipRadius = distance - gear.Tooth.RootRadial;
        return rootRadius > LeastRootRadius * work.Module
            ? Conjugate(tall, work.Teeth, cutter, distance, tipRadius)
            : null;
    }

    private static bool HasFullDepth(Tooth shaped, Gear gear)
    {
        var wanted = gear.Tooth;
        double depth = wanted.TipRadial - wanted.RootRadial;
        return shaped.RootRadial < wanted.RootRadial + depth / DepthPerClearance
            && shaped.TipRadial > wanted.TipRadial - TipRounding * gear.Spec.Module;
    }

    // What one external tooth leaves of another gear's blank.
    private static Tooth? Conjugate(
        Tooth tool,
        int toolTeeth,
        GearSpec mate,
        double distance,
        double blankRadius
    )
    {
        var frame = ToothFrame.External(mate.Teeth, mate.Radius);
        double rootRadius = distance - tool.TipRadial;
        Piece Swept(Piece piece) =>
            new(
                Envelope.OfPinion(piece.Curve, toolTeeth, mate.Teeth, distance),
                ToolZones.Opposite(piece.Zone)
            )
            {
                IsDrawn = piece.IsDrawn,
            };
        Flank? Side(Flank flank) =>
            Flank.Trim(frame, flank.WithFans().Select(Swept), rootRadius, blankRadius);
        var right = Side(tool.Right);
        var left = tool.Left == tool.Right ? right : Side(tool.Left);
        return Tooth.Of(frame, right, left);
    }
}

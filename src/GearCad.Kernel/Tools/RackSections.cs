namespace GearCad.Kernel;

/// <summary>
/// The rack as a tool, in mm. Its tooth points toward −Y between x = 0 and the pitch, and its zones
/// are its own: the round that cuts the gear's fillet is its tip.
/// </summary>
internal static class RackSections
{
    // In modules: enough that the tool's root does not rub on the blank.
    private const double LeastClearance = 0.1;

    /// <summary>The normal section, with its pitch line on y = 0.</summary>
    /// <param name="spec">The gear.</param>
    /// <param name="stock">
    /// What the tool is to leave on flank, fillet and root, along their normal.
    /// </param>
    public static Tooth Normal(GearSpec spec, double stock)
    {
        // Each of the four flanks in a mesh gives up a quarter of the backlash.
        Vec2 thickening = new(-spec.Backlash / 4 * spec.Module / spec.TransverseModule, 0);
        ICurve Scaled(ICurve curve) => curve.Stretched(spec.Module, spec.Module, thickening);
        var full = Section(spec, spec.Module, pitchLine: 0, Scaled);
        double halfAddendum = full.TipRadial / 2;
        var thinned = stock < halfAddendum ? full.Offset(-stock) : null;
        if (thinned is { Severed: false } && thinned.TipRadial > halfAddendum)
        {
            return thinned;
        }

        throw new DesignException("stock", $"it takes over half of the tool's depth away");
    }

    /// <summary>The transverse section, with the line that rolls on y = 0.</summary>
    public static Tooth Transverse(GearSpec spec) =>
        Section(spec, spec.TransverseModule, spec.Shift * spec.Module, spec.Cutting);

    /// <summary>The clearance to leave between the blank and a tool's root, in mm.</summary>
    public static double Clearance(GearSpec spec) =>
        spec.Module * Math.Max(LeastClearance, spec.Rack.Dedendum - spec.Rack.Addendum);

    /// <param name="spec">The gear.</param>
    /// <param name="module">The module in the section's plane.</param>
    /// <param name="pitchLine">The y of the rack's pitch line.</param>
    /// <param name="place">Takes a curve of the basic rack into that plane, in mm.</param>
    private static Tooth Section(
        GearSpec spec,
        double module,
        double pitchLine,
        Func<ICurve, ICurve> place
    )
    {
        var frame = ToothFrame.Straight(Math.PI * module);
        double root = -ToolDedendum(spec) - pitchLine;
        double tip = spec.Rack.Dedendum * spec.Module - pitchLine;
        Piece OfTool(Piece piece) =>
            new(place(piece.Curve).Reversed(), ToolZones.Opposite(piece.Zone));
        var (right, left) = spec.Rack.Sides(side =>
            Flank.Trim(frame, side.Pieces.Select(OfTool), root, tip)
        );
        return Tooth.Of(frame, right, left)
            ?? throw new DesignException(
                "backlash",
                $"it leaves no space between the tool's teeth"
            );
    }

    // From the pitch line to the tool's root, which clears the blank if the profile goes that far.
    private static double ToolDedendum(GearSpec spec)
    {
        var (rightCrest, leftCrest) = spec.Rack.Sides(side =>
            side.Pieces[^1].Curve.At(1).Position.Y * spec.Module
        );
        double blank = spec.TipRadius - spec.Radius - spec.Shift * spec.Module;
        double clear = Math.Max(blank, spec.Rack.Addendum * spec.Module) + Clearance(spec);
        return Math.Min(clear, Math.Min(rightCrest, leftCrest));
    }
}

namespace GearCad.Kernel;

/// <summary>
/// The rack as a tool, in mm. Its tooth points toward −Y between x = 0 and the pitch, and its zones
/// are its own: the round that cuts the gear's fillet is its tip.
/// </summary>
internal static class RackSections
{
    /// <summary>The least room between the blank and the tool's root, in modules.</summary>
    private const double LeastClearance = 0.1;

    /// <summary>The normal section, with its pitch line on y = 0.</summary>
    /// <param name="spec">The gear.</param>
    /// <param name="stock">
    /// What the tool is to leave on flank, fillet and root, along their normal.
    /// </param>
    public static Tooth Normal(GearSpec spec, double stock)
    {
        Vec2 backlash = new(-spec.Backlash / 4 * spec.Module / spec.TransverseModule, 0);
        var full = Of(spec, spec.Module, 0, curve =>
            curve.Stretched(spec.Module, spec.Module, backlash)
        );
        return
            (stock < full.TipRadial / 2 ? full.Offset(-stock) : null) is { Severed: false } thinned
            && thinned.TipRadial > full.TipRadial / 2
            ? thinned
            : throw new DesignException("stock", $"it takes over half of the tool's depth away");
    }

    /// <summary>The transverse section, with the line that rolls on y = 0.</summary>
    public static Tooth Transverse(GearSpec spec) =>
        Of(spec, spec.TransverseModule, spec.Shift * spec.Module, spec.Cutting);

    /// <summary>The room to leave between the blank and a tool's root, in mm.</summary>
    public static double Clearance(GearSpec spec) =>
        spec.Module * Math.Max(LeastClearance, spec.Rack.Dedendum - spec.Rack.Addendum);

    private static Tooth Of(
        GearSpec spec,
        double module,
        double pitchLine,
        Func<ICurve, ICurve> place
    )
    {
        var frame = ToothFrame.Straight(Math.PI * module);
        var (rightCrest, leftCrest) = spec.Rack.Sides(side =>
            side.Pieces[^1].Curve.At(1).Position.Y * spec.Module
        );
        double blank = spec.TipRadius - spec.Radius - spec.Shift * spec.Module;
        double height = Math.Min(
            Math.Max(blank, spec.Rack.Addendum * spec.Module) + Clearance(spec),
            Math.Min(rightCrest, leftCrest)
        );
        Piece Own(Piece piece) =>
            new(
                place(piece.Curve).Reversed(),
                piece.Zone switch
                {
                    Zone.Flank => Zone.Flank,
                    Zone.Tip => Zone.Fillet,
                    _ => Zone.Tip,
                }
            );
        var (right, left) = spec.Rack.Sides(side =>
            Flank.Trim(
                frame,
                side.Pieces.Select(Own),
                -height - pitchLine,
                spec.Rack.Dedendum * spec.Module - pitchLine
            )
        );
        return Tooth.Of(frame, right, left)
            ?? throw new DesignException(
                "backlash",
                $"it leaves no space between the tool's teeth"
            );
    }
}

namespace GearCad.Kernel;

/// <summary>
/// A toothed bar: the gear of infinite radius. It runs along +X from the middle of one gap to the
/// middle of another, with its pitch line on y = 0 and its body on the +Y side. Lengths are in mm.
/// </summary>
public sealed class RackBar
{
    private RackBar(GearSpec spec, Tooth tooth)
    {
        Spec = spec;
        Tooth = tooth;
    }

    /// <summary>What the bar was generated from.</summary>
    public GearSpec Spec { get; }

    /// <summary>pt, the transverse pitch: the travel for one tooth of the pinion.</summary>
    public double Pitch => Math.PI * Spec.TransverseModule;

    /// <summary>The length of all its teeth.</summary>
    public double Length => Pitch * Spec.Teeth;

    /// <summary>ha, the height of the tips above the pitch line.</summary>
    public double TipHeight => Tooth.TipRadial;

    /// <summary>sa, the length of the tip land in the normal section.</summary>
    public double TipThickness => Tooth.TipThickness * Spec.Module / Spec.TransverseModule;

    /// <summary>
    /// The <see cref="Body.PitchHeight"/> that leaves three modules behind the root.
    /// </summary>
    public double UsualPitchHeight => UsualSizes.PitchHeight(-Tooth.RootRadial, Spec.Module);

    /// <summary>What a designer must know about these teeth.</summary>
    public IReadOnlyList<DesignWarning> Warnings => field ??= WarningsAs("rack");

    internal Tooth Tooth { get; }

    /// <summary>
    /// Cuts the teeth. A shift moves them away from the body. The spec's tip diameter, and what it
    /// says of a ring, do not apply.
    /// </summary>
    /// <exception cref="DesignException">
    /// A value is out of range, or the tooth is pointed.
    /// </exception>
    public static RackBar Generate(GearSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        spec.Check();
        double tip = spec.Module * (spec.Rack.Addendum + spec.Shift);
        var tooth = Cut(spec, tip);
        if (tooth is null || ToothChecks.IsPointed(tooth, tip, spec.Module))
        {
            Sentence cause = $"the rack's tooth comes to a point below its tip";
            throw ToothChecks.HasLargeBacklash(spec)
                ? new DesignException("backlash", cause, "addendum")
                : new DesignException("addendum", cause, "backlash");
        }

        return new(spec, tooth);
    }

    /// <summary>The solid part with these teeth.</summary>
    /// <exception cref="DesignException">
    /// A feature of the body is out of range, or collides with the root.
    /// </exception>
    public Part ToPart(Body body)
    {
        ArgumentNullException.ThrowIfNull(body);
        double slideRate = Math.Tan(Angles.Radians(Spec.HelixAngle));
        return new BarPart(
            Tooth,
            Spec.Teeth,
            Spec.Module,
            slideRate,
            body,
            PressureAngles.Of(Spec)
        );
    }

    /// <summary>The warnings, with the name that the bar has in a drive.</summary>
    internal IReadOnlyList<DesignWarning> WarningsAs(string name) => ToothWarnings.Of(this, name);

    // The bar is the cutter's tooth space, turned so that its teeth point toward −Y.
    private static Tooth? Cut(GearSpec spec, double tip)
    {
        var frame = ToothFrame.Straight(Math.PI * spec.TransverseModule);
        double root = spec.Module * (spec.Shift - spec.Rack.Dedendum);
        var down = PlaneMotion.HalfTurn(new(frame.Pitch / 4, 0));
        Piece Placed(Piece piece) => piece.Map(curve => spec.Cutting(curve).Moved(down));
        var (right, left) = spec.Rack.Sides(side =>
            Flank.Trim(frame, side.Pieces.Select(Placed), root, tip)
        );
        return Tooth.Of(frame, right, left);
    }
}

namespace GearCad.Kernel;

/// <summary>
/// A toothed bar: the gear of infinite radius. It runs along +X from the middle of one gap to the
/// middle of another, with its pitch line on y = 0 and its body on the +Y side.
/// </summary>
internal sealed class RackBar
{
    private RackBar(GearSpec spec, Tooth tooth) => (Spec, Tooth) = (spec, tooth);

    public GearSpec Spec { get; }

    public Tooth Tooth { get; }

    /// <summary>The transverse pitch: the travel for one tooth of the pinion.</summary>
    public double Pitch => Math.PI * Spec.TransverseModule;

    public double Length => Pitch * Spec.Teeth;

    /// <summary>The length of the tip land in the normal section.</summary>
    public double TipThickness => Tooth.TipThickness * Spec.Module / Spec.TransverseModule;

    /// <summary>
    /// The bar with the rack, module, tooth count, backlash and helix angle of the specification.
    /// </summary>
    public static RackBar Generate(GearSpec spec)
    {
        spec.Check();
        var frame = ToothFrame.Straight(Math.PI * spec.TransverseModule);
        double tip = spec.Module * (spec.Rack.Addendum + spec.Shift);
        double root = spec.Module * (spec.Shift - spec.Rack.Dedendum);
        var down = PlaneMotion.HalfTurn(new(frame.Pitch / 4, 0));
        var (right, left) = spec.Rack.Sides(side =>
            Flank.Trim(
                frame,
                side.Pieces.Select(piece => piece.Map(curve => spec.Cutting(curve).Moved(down))),
                root,
                tip
            )
        );
        if (
            Tooth.Of(frame, right, left) is not { } tooth
            || tooth.TipRadial < tip - 1e-7 * spec.Module
            || tooth.TipThickness < Limits.Shortest
        )
        {
            string[] blame =
                spec.Backlash > spec.Module / 2
                    ? ["backlash", "addendum"]
                    : ["addendum", "backlash"];
            throw new DesignException(
                blame[0],
                $"the rack's tooth comes to a point below its tip",
                blame[1..]
            );
        }

        return new(spec, tooth);
    }

    public Part ToPart(Body body) =>
        new BarPart(
            Tooth,
            Spec.Teeth,
            Spec.Module,
            Math.Tan(Angles.Radians(Spec.HelixAngle)),
            body
        );
}

namespace GearCad.Analysis;

/// <summary>
/// A gear, ring or rack as one side of a mesh. It answers for whatever differs between the three.
/// Places on it are given by the radial coordinate of its <see cref="ToothFrame"/>.
/// </summary>
/// <param name="Spec">Its toothing.</param>
/// <param name="Tooth">Its tooth, with any round or chamfer on the tip.</param>
internal abstract record Member(GearSpec Spec, Tooth Tooth)
{
    /// <summary>
    /// Where the tooth ends. A search lowers it to shorten the tip without cutting the tooth again.
    /// </summary>
    public double TipRadial { get; init; } = Tooth.TipRadial;

    /// <summary>The signed radius of the reference circle; zero for a rack's pitch line.</summary>
    public abstract double ReferenceRadial { get; }

    /// <summary>
    /// The curvature of the reference circle: positive on an external gear, negative on a ring and
    /// zero on a rack.
    /// </summary>
    public double ReferenceCurvature => CurvatureAt(ReferenceRadial);

    /// <summary>
    /// Whether the cutter has taken a stretch out of the driving flank, as a shifted cycloid's
    /// does. Contact breaks off there.
    /// </summary>
    public bool DrivesOverEdge { get; } = Tooth.Right.Edges().Any();

    /// <summary>Whether either flank has such an edge.</summary>
    public bool HasEdge => DrivesOverEdge || (!IsSymmetric && Tooth.Left.Edges().Any());

    /// <summary>Whether the two flanks are mirror images.</summary>
    public bool IsSymmetric => Tooth.IsSymmetric;

    /// <summary>
    /// +1 if a greater centre distance draws it out of mesh, and −1 if, as a ring, it goes deeper.
    /// </summary>
    public abstract int Side { get; }

    public static Member Of(Gear gear) => Of(gear.Spec, gear.Tooth);

    /// <summary>A gear or ring with a tooth that has been cut already.</summary>
    public static Member Of(GearSpec spec, Tooth tooth) => new WheelMember(spec, tooth);

    public static Member Of(RackBar bar) => new RackMember(bar.Spec, bar.Tooth);

    /// <summary>
    /// The member with a body's tip round or chamfer. An allowance only makes up for the process,
    /// so it is left out.
    /// </summary>
    public Member Finished(Body body) =>
        WithTooth(ToothFinish.Apply(Tooth, body with { Allowance = 0, EndChamfer = 0 }));

    /// <summary>The member turned over, so that its left flank drives.</summary>
    public Member Reversed()
    {
        if (IsSymmetric)
        {
            return this;
        }

        var turned = WithTooth(Tooth.Of(Tooth.Frame, Tooth.Left, Tooth.Right) ?? Tooth);
        return turned with { TipRadial = TipRadial };
    }

    /// <summary>The signed curvature of the circle, or line, at a radial coordinate.</summary>
    public abstract double CurvatureAt(double radial);

    /// <summary>The diameter at a radial coordinate; null on a rack.</summary>
    public abstract double? DiameterAt(double radial);

    /// <summary>rw₁ / r₁: how much a pinion's pitch circle grows at a centre distance.</summary>
    public abstract double PitchScale(GearSpec pinion, double centerDistance);

    /// <summary>Whether it and a pinion roll as they did on their common rack.</summary>
    public abstract bool SharesRack(GearSpec pinion, double centerDistance);

    /// <summary>As the mate of a mesh: see <see cref="Gearing.MateRate"/>.</summary>
    public abstract double RateIn(Gearing mesh);

    /// <summary>As the mate of a mesh: its motion during one turn of the pinion.</summary>
    public abstract MotionLaw MotionIn(Gearing mesh);

    /// <summary>As the mate of a mesh: see <see cref="Gearing.MatePlacement"/>.</summary>
    public abstract PlaneMotion PlacementIn(Gearing mesh, double turn, double setback);

    /// <summary>As the mate of a mesh: see <see cref="Gearing.PitchPlacement"/>.</summary>
    public abstract PlaneMotion PitchPlacementIn(Gearing mesh);

    /// <summary>Whether a length is nothing beside the module.</summary>
    protected bool IsNegligible(double length) => Math.Abs(length) < Gearing.Slack * Spec.Module;

    protected abstract Member WithTooth(Tooth tooth);
}

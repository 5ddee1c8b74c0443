namespace GearCad.Analysis;

/// <summary>What a pinion meshes with.</summary>
public enum MateKind
{
    /// <summary>An external gear.</summary>
    External,

    /// <summary>A ring, with its teeth pointing inward.</summary>
    Ring,

    /// <summary>A rack.</summary>
    Rack,
}

/// <summary>
/// A pinion and its mate, for <see cref="GearPair.Design(PairSpec)"/>. Lengths are in mm, and what
/// is null is worked out. Give any of the two shifts and the centre distance, and the others
/// follow.
/// </summary>
/// <param name="Rack">The pinion's cutter. The mate's follows from it.</param>
/// <param name="Module">m, the normal module.</param>
/// <param name="Teeth">z₁, the pinion's teeth.</param>
/// <param name="MateTeeth">z₂, the mate's teeth; positive for a ring too.</param>
public sealed record PairSpec(Rack Rack, double Module, int Teeth, int MateTeeth)
{
    // What a drilled or printed housing may be out by, and a fifth of the usual clearance.
    private const double UsualCenterErrorModules = 0.05;

    /// <summary>The range of <see cref="CenterError"/>.</summary>
    public static Interval CenterErrorRange => new(-100, 100);

    /// <summary>What the mate is.</summary>
    public MateKind MateKind { get; init; }

    /// <summary>x₁, or null for what the centre distance needs; without one, for 0.</summary>
    public ProfileShift? Shift { get; init; }

    /// <summary>
    /// x₂, or null for what the centre distance needs. Without one, null is 0 for an involute and
    /// minus the pinion's for any other profile. A rack has none.
    /// </summary>
    public ProfileShift? MateShift { get; init; }

    /// <summary>aw, the distance between the axes, or to a rack's pitch line.</summary>
    public double? CenterDistance { get; init; }

    /// <summary>jt, the backlash at the reference circle. Each tooth is thinner by half.</summary>
    public double Backlash { get; init; }

    /// <summary>β of the pinion in degrees; positive is right hand.</summary>
    public double HelixAngle { get; init; }

    /// <summary>da₁, or null for the usual one, shortened to keep the clearance.</summary>
    public double? TipDiameter { get; init; }

    /// <summary>da₂, or a ring's opening, likewise. A rack has none.</summary>
    public double? MateTipDiameter { get; init; }

    /// <summary>A ring's cutter, or null for one that suits the pinion.</summary>
    public RingShaper? Shaper { get; init; }

    /// <summary>The pinion's body, or null for a plain one of the usual width.</summary>
    public Body? Body { get; init; }

    /// <summary>
    /// The mate's body, or null for a plain one with the pinion's width and finish.
    /// </summary>
    public Body? MateBody { get; init; }

    /// <summary>The torque on the pinion, and the materials.</summary>
    public LoadSpec Load { get; init; } = new();

    /// <summary>n₁, the pinion's speed in rpm. Sliding speeds and the power need it.</summary>
    public double? Speed { get; init; }

    /// <summary>
    /// How far the gears may stand apart from their place, or null for 0.05 modules. Negative is
    /// too close. See <see cref="GearPair.Misplaced"/>.
    /// </summary>
    public double? CenterError { get; init; }

    /// <summary>The gauges with which the pinion is to be checked; null to choose them.</summary>
    public Gauges? Gauges { get; init; }

    /// <summary>The <see cref="CenterError"/> that is taken unless one is given.</summary>
    public double UsualCenterError => UsualCenterErrorModules * Module;

    internal Body BodyOrUsual => Body ?? new(UsualSizes.FaceWidth(Module));

    internal Body MateBodyOrUsual => MateBody ?? CommonFace.Matching(BodyOrUsual);

    /// <summary>The spec without whatever leaves the teeth as they are.</summary>
    internal PairSpec TeethOnly =>
        this with
        {
            Body = CommonFace.TipsOnly(BodyOrUsual),
            MateBody = CommonFace.TipsOnly(MateBodyOrUsual),
            Load = new(),
            Speed = null,
            CenterError = null,
            Gauges = null,
        };

    /// <summary>Refuses a mate that cannot be. The pinion is checked as a gear.</summary>
    internal void CheckMate()
    {
        Limits.Teeth.Check("mate-teeth", MateTeeth);
        if (MateKind is not (MateKind.External or MateKind.Ring or MateKind.Rack))
        {
            throw new DesignException("internal", $"the mate is a gear, a ring or a rack");
        }

        if (MateKind == MateKind.Ring && MateTeeth <= Teeth)
        {
            throw new DesignException("mate-teeth", $"a ring needs more teeth than its pinion")
            {
                Near = Teeth + 1,
            };
        }

        if (MateKind != MateKind.Ring && Shaper is not null)
        {
            throw new DesignException("internal", $"only a ring is cut by a shaper");
        }

        if (MateKind == MateKind.Rack && (MateShift is not null || MateTipDiameter is not null))
        {
            string blame = MateShift is null ? "mate-tip-diameter" : "mate-shift";
            throw new DesignException(blame, $"a rack has no shift and no tip diameter");
        }
    }
}

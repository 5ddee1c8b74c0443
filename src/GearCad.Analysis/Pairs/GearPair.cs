namespace GearCad.Analysis;

/// <summary>
/// A pinion in mesh with a gear, ring or rack: both parts, how they run together, and their nominal
/// stresses. Lengths are in mm.
/// </summary>
/// <example>
/// <code>
/// var pair = GearPair.Design(new PairSpec(Rack.Involute(), Module: 2, Teeth: 20, MateTeeth: 40));
/// Console.WriteLine(pair.Mesh.ContactRatio);
/// var assembly = pair.Drive.ToAssembly(0.001);
/// </code>
/// </example>
public sealed class GearPair
{
    private readonly PairGears gears;
    private readonly Lazy<MeshKinematics?> misplaced;
    private readonly Lazy<InspectionSizes> inspection;

    private GearPair(PairSpec spec, PairGears gears)
    {
        Spec = spec;
        this.gears = gears;
        var face = CommonFace.Of(spec.BodyOrUsual, spec.MateBodyOrUsual);
        Mesh = new(
            gears.Analysis,
            new("pinion", MateName, face, spec.Load)
            {
                Speed = spec.Speed,
                MateBacking = Backing.Of(gears.Analysis.Gearing.Mate, spec.MateBodyOrUsual),
            }
        );
        misplaced = new(Misplace);
        inspection = new(() => Inspection.Of(Pinion, spec.Gauges, spec.BodyOrUsual));

        // A figure that was asked for is worked out now, since it can be refused.
        if (spec.CenterError is not null && Misplaced is null)
        {
            throw new DesignException(
                "center-error",
                $"the teeth would fall out of mesh, or strike the other gear's root"
            );
        }

        PinionPart = Pinion.ToPart(spec.BodyOrUsual);
        if (spec.Gauges is { } gauges && gauges != new Gauges())
        {
            _ = inspection.Value;
        }

        MatePart = MakeMatePart(spec.MateBodyOrUsual);
        Drive = Assemble();
    }

    /// <summary>What the pair was designed from.</summary>
    public PairSpec Spec { get; }

    /// <summary>The pinion.</summary>
    public Gear Pinion => gears.Pinion;

    /// <summary>The mate, if it is a gear or a ring.</summary>
    public Gear? Mate => gears.Mate;

    /// <summary>The mate, if it is a rack.</summary>
    public RackBar? MateRack => gears.MateRack;

    /// <summary>The pinion with its body.</summary>
    public Part PinionPart { get; }

    /// <summary>The mate with its body.</summary>
    public Part MatePart { get; }

    /// <summary>
    /// Both parts in mesh, named <c>pinion</c> and <c>mate</c>, <c>ring</c> or <c>rack</c>. A
    /// gear's axis lies on +X and a ring's on −X; a rack lies along X, on the +Y side.
    /// </summary>
    public Drive Drive { get; }

    /// <summary>Where the pitch point is in the drive's section.</summary>
    public Vec2 PitchPoint => Mesh.Gearing.PitchPlacement.Shift;

    /// <summary>The geometry, contact, backlash and strength of the mesh.</summary>
    public GearMesh Mesh { get; }

    /// <summary>
    /// How far the gears stand apart from their place in <see cref="Misplaced"/>.
    /// </summary>
    public double CenterError => Spec.CenterError ?? Spec.UsualCenterError;

    /// <summary>
    /// How the same gears run at a wrong centre distance; null if the usual error takes them out of
    /// mesh.
    /// </summary>
    public MeshKinematics? Misplaced => misplaced.Value;

    /// <summary>
    /// The crowning and tip relief that suit the torque and the misalignment, with
    /// <see cref="ProposalAim.Strength"/> first. They take a few tenths of a second, and there are
    /// none without <see cref="GearMesh.Loaded"/>. Only an involute rack has a tip relief.
    /// </summary>
    public IReadOnlyList<FlankProposal> Proposals =>
        field ??= Mesh.Loaded is { } loaded ? new FlankProposals(Spec, loaded).All() : [];

    /// <summary>The pinion's sizes over <see cref="PairSpec.Gauges"/>.</summary>
    public InspectionSizes PinionInspection => inspection.Value;

    /// <summary>v, the speed of the reference circles in m/s; null without a speed.</summary>
    public double? PitchLineSpeed => Rotation.PerSecond(Spec.Speed * Pinion.Spec.Radius);

    /// <summary>P, in kW; null without both a torque and a speed.</summary>
    public double? Power => Rotation.PerSecond(Spec.Load.Torque * Spec.Speed);

    /// <summary>A rack's travel for one turn of the pinion; null for any other mate.</summary>
    public double? TravelPerTurn => MateRack is null ? null : Math.PI * Pinion.ReferenceDiameter;

    /// <summary>From the pinion's axis to a rack's back; null for any other mate.</summary>
    public double? MountingDistance =>
        Mesh.CenterDistance + (MatePart.Body.PitchHeight ?? MateRack?.UsualPitchHeight);

    /// <summary>The warnings of both gears, of the mesh and of its strength.</summary>
    public IReadOnlyList<DesignWarning> Warnings =>
        field ??= MeshWarnings.Distinct([
            .. Pinion.WarningsAs("pinion", ""),
            .. PinionPart.WarningsAs("pinion", ""),
            .. PinionInspection.Warnings,
            .. MateRack?.WarningsAs(MateName) ?? Mate!.WarningsAs(MateName, "mate-"),
            .. MatePart.WarningsAs(MateName, "mate-"),
            .. Mesh.Warnings,
            .. Mesh.Strength.Warnings,
        ]);

    private string MateName =>
        Spec.MateKind switch
        {
            MateKind.Ring => "ring",
            MateKind.Rack => "rack",
            _ => "mate",
        };

    /// <summary>
    /// Designs a pair. Interference is only a warning here, so that it can be studied: call
    /// <see cref="CheckTurns"/> before the parts are made.
    /// </summary>
    /// <exception cref="DesignException">
    /// A value is out of range, a part cannot be made, or the teeth jam or miss each other.
    /// </exception>
    public static GearPair Design(PairSpec spec) => Design(spec, PairGears.Cut(spec));

    /// <summary>The same, with gears that have been cut already.</summary>
    /// <exception cref="ArgumentException">The gears were cut for other teeth.</exception>
    /// <exception cref="DesignException">
    /// A value is out of range, or a part cannot be made.
    /// </exception>
    public static GearPair Design(PairSpec spec, PairGears gears)
    {
        ArgumentNullException.ThrowIfNull(spec);
        ArgumentNullException.ThrowIfNull(gears);
        if (!gears.Suits(spec))
        {
            throw new ArgumentException("The gears were cut for other teeth.", nameof(gears));
        }

        spec.Load.Check();
        LoadLimits.Speed.Check("speed", spec.Speed);
        PairSpec.CenterErrorRange.Check("center-error", spec.CenterError);
        return new(spec, gears);
    }

    /// <summary>Refuses parts that would collide as they turn.</summary>
    /// <exception cref="DesignException">
    /// The interference is more than the backlash can take up.
    /// </exception>
    public void CheckTurns() => MeshRefusals.CheckTurns(Mesh, BlameFor);

    private static string BlameFor(InterferenceSite site) =>
        site switch
        {
            InterferenceSite.PinionRoot => "mate-tip-diameter",
            InterferenceSite.MateRoot => "tip-diameter",
            _ => "mate-teeth",
        };

    private Part MakeMatePart(Body body) =>
        MateRack?.ToPart(body) ?? PartBlame.Mate.Make(() => Mate!.ToPart(body));

    private Drive Assemble()
    {
        var gearing = Mesh.Gearing;
        DrivePart pinion = new("pinion", PinionPart) { Motion = new() { Turns = 1 } };
        DrivePart mate = new(MateName, MatePart)
        {
            Placement = new(gearing.MatePlacement(0, Mesh.Analysis.CenteringSetback)),
            Motion = gearing.Mate.MotionIn(gearing),
        };
        return new("pair", [pinion, mate])
        {
            FindContacts = () => [.. ContactTrack.Of(Mesh.Path, pinion, meshAngle: 0, orbit: 0)],
        };
    }

    private MeshKinematics? Misplace()
    {
        var moved = Mesh.Gearing.Parted(CenterError);
        if (moved.CenterDistance <= 0 || moved.Clearance < 0)
        {
            return null;
        }

        ContactAnalysis analysis = new(moved);
        return analysis.Engaged ? new(analysis, Mesh.Path) : null;
    }
}

using System.Runtime.CompilerServices;

namespace GearCad.Analysis;

/// <summary>
/// The nominal stresses of one mesh. They leave out every load factor and are not compared with any
/// material's strength, so they are not a rating. Each figure is worked out when it is first read.
/// </summary>
public sealed class MeshStrength
{
    // Without a torque, the course of the pressure is that under b·m²/10 N·m, an ordinary load for
    // steel. Only the pressure at a cusp depends on it.
    private const double StandInTorqueDivisor = 10;

    private readonly Iso6336 iso;

    /// <param name="path">The path of contact.</param>
    /// <param name="width">b, the face width in mm.</param>
    /// <param name="herringbone">Whether the width is two helices.</param>
    /// <param name="load">The load, which has been checked; null for none.</param>
    internal MeshStrength(ContactPath path, double width, bool herringbone, LoadSpec? load)
    {
        Path = path;
        Load = load ?? new();
        DependsOnEdition = PinionSpec.HelixAngle != 0 || path.ContactRatio >= 2;
        Duty duty = new(Load.Torque ?? 0, width, Load.ContactModulus, herringbone);
        iso = new(path, duty, DependsOnEdition ? Load.Edition : IsoEdition.Of2006);
    }

    /// <summary>The torque on this mesh's pinion, and the materials.</summary>
    public LoadSpec Load { get; }

    /// <summary>
    /// Whether <see cref="LoadSpec.Edition"/> has an effect: on helical gears, and on spur gears
    /// with a contact ratio of 2 or more.
    /// </summary>
    public bool DependsOnEdition { get; }

    /// <summary>Ft, in N at the reference circle; null without a torque.</summary>
    public double? TangentialForce => IsLoaded ? iso.TangentialForce : null;

    /// <summary>σH0 of ISO 6336-2, in MPa; null unless involutes carry a torque.</summary>
    public double? NominalContactStress => IsLoadedInvolute ? iso.ContactStress : null;

    /// <summary>
    /// The factors of the nominal stresses; null unless involutes carry a torque.
    /// </summary>
    public Iso6336Factors? Factors => IsLoadedInvolute ? new(iso) : null;

    /// <summary>
    /// The contact with the greatest Hertz pressure along the path, for any rack; null without a
    /// torque.
    /// </summary>
    public HertzContact? PeakContact => IsLoaded ? Peak.Value : null;

    /// <summary>
    /// The contact at the pitch point; null without a torque, or if the path does not reach it.
    /// </summary>
    public HertzContact? PitchPointContact =>
        Path.PlaceOfC is { } place ? WorstAt(Path.At(place)) : null;

    /// <summary>The root of the pinion's teeth.</summary>
    public ToothRoot PinionRoot => field ??= RootOf(PinionSection, isPinion: true);

    /// <summary>The root of the mate's teeth.</summary>
    public ToothRoot MateRoot => field ??= RootOf(MateSection, isPinion: false);

    /// <summary>
    /// The stresses below B, C and D; none without a torque. A point is left out if its band of
    /// contact runs on to the edge of a tip.
    /// </summary>
    public IReadOnlyList<SubsurfaceStress> Subsurface => field ??= [.. FindSubsurface()];

    /// <summary>The least depths of a hardened layer.</summary>
    public Hardening Hardening => field ??= new(this, ConvexConcaveRadius);

    /// <summary>Where a stress comes from a formula outside its range.</summary>
    public IReadOnlyList<DesignWarning> Warnings => field ??= [.. FindWarnings()];

    /// <summary>
    /// Where a <see cref="ToothRoot.Elastic"/> is missing under a torque. Reading them solves both
    /// teeth, so no other list of warnings includes them.
    /// </summary>
    public IReadOnlyList<DesignWarning> ElasticWarnings =>
        [
            .. new[] { (Root: PinionRoot, Name: PinionName), (Root: MateRoot, Name: MateName) }
                .Where(gear => IsLoaded && gear.Root.Elastic is null)
                .Select(gear => ElasticRoot.NotConverged(gear.Name)),
        ];

    /// <summary>The greater of the two elastic root stresses; null without both.</summary>
    internal double? WorseElasticRootStress =>
        PinionRoot.Elastic is { } pinion && MateRoot.Elastic is { } mate
            ? Math.Max(pinion.Stress, mate.Stress)
            : null;

    /// <summary>What is behind the mate's teeth.</summary>
    internal Backing MateBacking { get; init; }

    internal ElasticMember ElasticPinion =>
        field ??= new(Path.Gearing.Pinion, Backing.Solid, Load.Material.Elasticity);

    internal ElasticMember ElasticMate =>
        field ??= new(
            Path.Gearing.Mate,
            MateBacking,
            (Load.MateMaterial ?? Load.Material).Elasticity
        );

    /// <summary>What the warnings call the pinion.</summary>
    internal string PinionName { get; init; } = "pinion";

    /// <summary>What the warnings call the mate.</summary>
    internal string MateName { get; init; } = "mate";

    /// <summary>The path radius in mm, if the rack is a convex-concave one.</summary>
    internal double? ConvexConcaveRadius { get; init; }

    internal ContactPath Path { get; }

    /// <summary>The standard's figures, those of geometry included.</summary>
    internal Iso6336 Iso => iso;

    private GearSpec PinionSpec => Path.Gearing.Pinion.Spec;

    private bool IsLoaded => Load.Torque is not null;

    private bool IsLoadedInvolute => IsLoaded && PinionSpec.Rack.IsInvolute;

    private ContactStress Pressures => field ??= new(Path, IsLoaded ? iso.Duty : StandInDuty());

    // Boxed, so that another thread never sees half of it.
    private StrongBox<HertzContact> Peak => field ??= new(Pressures.Peak().Contact);

    private RootSection PinionSection => field ??= new(Path.Gearing.Pinion);

    private RootSection MateSection => field ??= new(Path.Gearing.Mate);

    /// <summary>Hertz's contact at a point of the path; null without a torque.</summary>
    internal HertzContact? At(Contact contact) => IsLoaded ? Pressures.At(contact) : null;

    /// <summary>The same, with the greater load where that steps, as it does at B and D.</summary>
    internal HertzContact? WorstAt(Contact contact) => IsLoaded ? Pressures.Worst(contact) : null;

    /// <summary>The pressure at a point as a share of the peak, with or without a torque.</summary>
    internal double RelativePressureAt(Contact contact) =>
        Pressures.At(contact).Pressure / Peak.Value.Pressure;

    private Duty StandInDuty() =>
        iso.Duty with
        {
            Torque = iso.Duty.Width * Math.Pow(PinionSpec.Module, 2) / StandInTorqueDivisor,
            ContactModulus = Elasticity.Steel.Modulus,
        };

    private IEnumerable<SubsurfaceStress> FindSubsurface()
    {
        (string, double?)[] points =
        [
            ("B", Path.PlaceOfB),
            ("C", Path.PlaceOfC),
            ("D", Path.PlaceOfD),
        ];
        foreach (var (name, place) in points.Where(point => IsLoaded && point.Item2 is not null))
        {
            var contact = Path.At(place!.Value);
            var band = TrueContact.Band(
                Path.Gearing,
                contact,
                Pressures.Worst(contact),
                Load.ContactModulus
            );
            if (band is not null)
            {
                yield return new(name, band, Load.Material.Elasticity.PoissonRatio);
            }
        }
    }

    private ToothRoot RootOf(RootSection section, bool isPinion)
    {
        var member = isPinion ? Path.Gearing.Pinion : Path.Gearing.Mate;
        double radial = section.LoadedRadial(Path, isPinion);
        var tooth = section.At(radial);
        var body = isPinion ? ElasticPinion : ElasticMate;
        return new(() => IsLoaded ? body.RootUnder(radial, iso.SpecificRootLoad()) : null)
        {
            VirtualTeeth = member.ReferenceCurvature == 0 ? null : VirtualGear.Teeth(member.Spec),
            Chord = tooth.Chord,
            BendingArm = tooth.Arm,
            FilletRadius = tooth.FilletRadius,
            LoadAngle = Angles.Degrees(tooth.LoadAngle),
            FormFactor = iso.FormFactor(tooth),
            StressCorrection = tooth.StressCorrection,
            Stress = IsLoaded ? iso.RootStress(tooth) : null,
        };
    }

    private IEnumerable<DesignWarning> FindWarnings()
    {
        if (!IsLoaded)
        {
            return [];
        }

        var pair = Path.Gearing;
        DesignWarning?[] warnings =
        [
            StrengthWarnings.OfOsculation(Path),
            StrengthWarnings.OfCusp(Pressures),
            StrengthWarnings.OfNotch(PinionSection.At(pair.Pinion.TipRadial), PinionName),
            StrengthWarnings.OfNotch(MateSection.At(pair.Mate.TipRadial), MateName),
        ];
        return warnings.OfType<DesignWarning>();
    }
}

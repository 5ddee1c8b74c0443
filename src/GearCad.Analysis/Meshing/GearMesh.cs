namespace GearCad.Analysis;

/// <summary>
/// One mesh: an external gear, called the pinion, driving a gear, ring or rack. Its figures hold in
/// the transverse section, in mm and degrees. Costly ones are worked out when they are first read.
/// </summary>
public sealed class GearMesh
{
    /// <summary>The usual least total contact ratio. Below it, a mesh has a warning.</summary>
    public const double UsualLeastContactRatio = 1.2;

    // Enough for a chart to look smooth across a page.
    internal const int ChartIntervals = 240;

    // Chords of a sixty-fourth of a path fall short of it by about a hundred-thousandth.
    private const int PathIntervals = 64;

    // The share of the path by which samples stand off a point at which the load steps.
    private const double StepMargin = 1e-7;

    internal GearMesh(ContactAnalysis analysis, MeshSetting setting)
    {
        Analysis = analysis;
        Setting = setting;
        Kinematics = new(analysis, Path);
        Strength = new(Path, setting.Face.Width, setting.Face.Herringbone, setting.Load)
        {
            PinionName = setting.PinionName,
            MateName = setting.MateName,
            MateBacking = setting.MateBacking,
            ConvexConcaveRadius = ConvexConcaveRadius(),
        };
    }

    /// <summary>What the mesh means for the pinion.</summary>
    public MeshedGear Pinion => field ??= MeshedGear.PinionOf(Path);

    /// <summary>What the mesh means for the mate.</summary>
    public MeshedGear Mate => field ??= MeshedGear.MateOf(Path);

    /// <summary>aw, the distance between the axes, or to a rack's pitch line.</summary>
    public double CenterDistance => Gearing.CenterDistance;

    /// <summary>u = z₂/z₁, positive for a ring too; null for a rack.</summary>
    public double? Ratio =>
        Gearing.MateCurvature == 0 ? null : (double)Gearing.Mate.Spec.Teeth / Spec.Teeth;

    /// <summary>x₁ + x₂, in modules.</summary>
    public double ShiftSum => Spec.Shift + Gearing.Mate.Spec.Shift;

    /// <summary>αt, the pressure angle at the reference circle.</summary>
    public double TransversePressureAngle => Angles.Degrees(Strength.Iso.TransverseAngle);

    /// <summary>βb, signed like the pinion's helix; null unless the flanks are involutes.</summary>
    public double? BaseHelixAngle
    {
        get
        {
            double angle = Math.Acos(Math.Sqrt(VirtualGear.BaseHelixCosSquared(Spec)));
            return IsInvolute ? Math.CopySign(Angles.Degrees(angle), Spec.HelixAngle) : null;
        }
    }

    /// <summary>
    /// αwt, the pressure angle at the pitch point; null where shifted curved flanks do not touch
    /// there.
    /// </summary>
    public double? WorkingPressureAngle
    {
        get
        {
            if (IsInvolute || (IsConjugate && Spec.Shift == 0))
            {
                return Angles.Degrees(Strength.Iso.WorkingAngle);
            }

            return Path.PlaceOfC is { } place ? Angles.Degrees(Path.At(place).PressureAngle) : null;
        }
    }

    /// <summary>gα, the length of the path of contact, without its breaks.</summary>
    public double PathLength =>
        PathLines.Sum(line => line.Zip(line.Skip(1), (from, to) => from.DistanceTo(to)).Sum());

    /// <summary>εα, the transverse contact ratio of the flanks as they are cut.</summary>
    public double ContactRatio => Path.ContactRatio;

    /// <summary>εα when the other flanks drive.</summary>
    public double CoastContactRatio => Analysis.CoastPath!.ContactRatio;

    /// <summary>Whether the mesh is the same in both directions.</summary>
    public bool IsSymmetric => Analysis.CoastPath == Path;

    /// <summary>
    /// εα by the usual formula from the tip diameters, which knows no undercut; null unless the
    /// flanks are involutes.
    /// </summary>
    public double? TipContactRatio => IsInvolute ? Strength.Iso.TipContactRatio : null;

    /// <summary>εβ, the overlap ratio; for a herringbone, that of one helix.</summary>
    public double OverlapRatio => Strength.Iso.Duty.OverlapRatio(Spec);

    /// <summary>εγ = εα + εβ.</summary>
    public double TotalContactRatio => ContactRatio + OverlapRatio;

    /// <summary>Whether the flanks keep the ratio constant.</summary>
    public bool IsConjugate => Gearing.Conjugate;

    /// <summary>Whether the flanks have the same curvature near an end of the path.</summary>
    public bool Osculates => Path.TurnsBack;

    /// <summary>The greatest size of the specific sliding on either flank.</summary>
    public double WorstSliding => Path.WorstSliding();

    /// <summary>The backlash and transmission error of the real outlines.</summary>
    public MeshKinematics Kinematics { get; }

    /// <summary>
    /// What touches before the flanks do; null if nothing does, or if they are not conjugate.
    /// </summary>
    public Interference? Interference => Analysis.Interference();

    /// <summary>
    /// Whether the pinion can be pushed into its ring along the line of centres; null for any other
    /// mate.
    /// </summary>
    public bool? AssemblesRadially => RadialAssembly.IsPossible(Gearing);

    /// <summary>The nominal stresses.</summary>
    public MeshStrength Strength { get; }

    /// <summary>
    /// The contact of elastic teeth under the torque. It is solved when first read, in about a
    /// tenth of a second. It is null without a torque, or with one of the
    /// <see cref="LoadedWarnings"/>.
    /// </summary>
    public LoadedContact? Loaded => Solution.Contact;

    /// <summary>
    /// Why a mesh under a torque has no <see cref="Loaded"/>. Reading them solves it, so no other
    /// list of warnings includes them.
    /// </summary>
    public IReadOnlyList<DesignWarning> LoadedWarnings =>
        Solution.Warning is { } warning ? [warning] : [];

    /// <summary>
    /// The points A to E: where the teeth meet, where one pair begins to carry alone, the pitch
    /// point, where the next pair meets, and where the teeth part. C is left out if the path does
    /// not reach it.
    /// </summary>
    public IReadOnlyList<PathPoint> Points => field ??= [.. NamedPoints()];

    /// <summary>
    /// Points from A to E, close enough for a chart. They close in on B and D, where the load
    /// steps.
    /// </summary>
    public IReadOnlyList<PathPoint> Samples =>
        field ??= [.. SamplePlaces().Select(place => new PathPoint(this, place, null))];

    /// <summary>
    /// The path of contact as polylines, one for each stretch in which the flanks touch. The
    /// coordinates are those of <see cref="PathPoint.Position"/>.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Vec2>> PathLines => field ??= [.. Path.Lines(PathIntervals)];

    /// <summary>The faults in how the two run together. The strength has its own.</summary>
    public IReadOnlyList<DesignWarning> Warnings => field ??= MeshWarnings.Of(this);

    internal ContactAnalysis Analysis { get; }

    internal MeshSetting Setting { get; }

    internal Gearing Gearing => Analysis.Gearing;

    internal ContactPath Path => Analysis.Path!;

    private LoadedSolution Solution => field ??= LoadedSolution.Of(this);

    private GearSpec Spec => Gearing.Pinion.Spec;

    private bool IsInvolute => Spec.Rack.IsInvolute;

    private double? ConvexConcaveRadius() =>
        Spec.Rack.Spec is { Profile: RackProfile.ConvexConcave } rack
            ? rack.PathRadius * Spec.Module
            : null;

    private IEnumerable<PathPoint> NamedPoints()
    {
        yield return new(this, Path.Start, "A");
        yield return new(this, Path.PlaceOfB, "B");
        if (Path.PlaceOfC is { } pitchPoint)
        {
            yield return new(this, pitchPoint, "C");
        }

        yield return new(this, Path.PlaceOfD, "D");
        yield return new(this, Path.End, "E");
    }

    private IEnumerable<double> SamplePlaces()
    {
        double margin = StepMargin * (Path.End - Path.Start);
        var beside = Points.SelectMany(point =>
            new[] { point.Place - margin, point.Place + margin }
        );
        return Path.Places(ChartIntervals)
            .Concat(beside)
            .Where(place => place >= Path.Start && place <= Path.End)
            .Order();
    }
}

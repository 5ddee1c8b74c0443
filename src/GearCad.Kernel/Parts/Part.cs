namespace GearCad.Kernel;

/// <summary>
/// A solid with teeth, still exact. Its axis is Z, a tooth is centred on +X at Z = 0, and the face
/// runs from Z = 0 to the width. A tolerance is the greatest distance of the result from the true
/// surface, from 0.00001 to 10 mm.
/// </summary>
public abstract class Part
{
    // This gives 0.01 mm at module 2, which is finer than a printer resolves.
    private const double MeshTolerancesPerModule = 200;

    // A check is mostly followed by the same mesh, which then need not fit the tooth again.
    private MeshPlan? lastPlan;

    private protected Part(int teeth, double module, Body body)
    {
        Teeth = teeth;
        Module = module;
        Body = body;
    }

    /// <summary>The number of teeth.</summary>
    public int Teeth { get; }

    /// <summary>The size of the teeth in mm: the module, or a pitch over π.</summary>
    public double Module { get; }

    /// <summary>What the part was made with.</summary>
    public Body Body { get; }

    /// <summary>A box that holds the whole part, with its hub.</summary>
    public abstract BoundingBox Bounds { get; }

    /// <summary>
    /// The greatest distance of any point from the Z axis, in mm; for a rack, a bound on it.
    /// </summary>
    public abstract double Reach { get; }

    /// <summary>
    /// Whether the teeth have the same section at every Z, apart from an end chamfer and
    /// crowning. A helix has not.
    /// </summary>
    public abstract bool HasConstantSection { get; }

    /// <summary>The bore and the other holes, as exact lines and arcs.</summary>
    public IReadOnlyList<Contour> Holes => HoleContours;

    /// <summary>A ring's outer circle; null for any other part.</summary>
    public Contour? Rim => RimContour;

    /// <summary>The hub's circle; null for a part without a hub.</summary>
    public virtual Contour? Hub => null;

    /// <summary>The radius of the reference circle in mm; null on a rack.</summary>
    public abstract double? ReferenceRadius { get; }

    /// <summary>The reference circle, or a rack's pitch line from end to end.</summary>
    public abstract IReadOnlyList<Segment> ReferenceLine { get; }

    /// <summary>h, the depth of the finished tooth from tip to root, in mm.</summary>
    public abstract double ToothDepth { get; }

    /// <summary>
    /// A point halfway up a typical tooth at Z = 0, on which to centre a close-up.
    /// </summary>
    public abstract Vec2 ToothCenter { get; }

    /// <summary>
    /// The finished tooth on +X, from the middle of one gap to the middle of the next.
    /// </summary>
    public abstract ExactProfile ToothProfile { get; }

    /// <summary>The tolerance of a mesh unless told, in mm: the module over 200.</summary>
    public double UsualMeshTolerance => Module / MeshTolerancesPerModule;

    /// <summary>What a designer must know about the body. The teeth have their own.</summary>
    public IReadOnlyList<DesignWarning> Warnings => field ??= WarningsAs(null, "");

    /// <summary>
    /// How fast the section at Z = 0 turns about the axis, in radians per mm of Z.
    /// </summary>
    internal abstract double TurnRate { get; }

    /// <summary>How fast the section at Z = 0 slides along +X, in mm per mm of Z.</summary>
    internal abstract double SlideRate { get; }

    // Holes, Rim and Outline are not virtual themselves, since compiled callers may bind to them.
    private protected abstract IReadOnlyList<Contour> HoleContours { get; }

    private protected virtual Contour? RimContour => null;

    /// <summary>The motion from the first tooth to the one that many places on.</summary>
    public abstract PlaneMotion ToothStep(int teeth);

    /// <summary>
    /// The toothed contour of the section at Z = 0, without end chamfer or crowning.
    /// </summary>
    /// <exception cref="DesignException">The tolerance is out of range.</exception>
    public Contour Outline(double tolerance, CurveStyle style) => FitOutline(tolerance, style);

    /// <summary>
    /// The same contour for a picture, as runs that follow on from each other. Their size does not
    /// grow with the number of teeth.
    /// </summary>
    /// <param name="tolerance">Any positive distance, in mm.</param>
    /// <param name="style">The kind of segments.</param>
    public abstract IReadOnlyList<SegmentRun> OutlineRuns(double tolerance, CurveStyle style);

    /// <summary>The finished sizes, without any allowance.</summary>
    public abstract PartBlank ToBlank();

    /// <summary>
    /// The tolerance, tightened where a looser fit could make a contour cross itself or another.
    /// </summary>
    /// <exception cref="DesignException">The tolerance is out of range.</exception>
    public abstract double SafeTolerance(double tolerance);

    /// <summary>
    /// The part as a closed, manifold mesh, which stays so and within the tolerance when rounded to
    /// single precision.
    /// </summary>
    /// <exception cref="DesignException">
    /// The tolerance is out of range, finer than single precision, or needs over 20 million facets.
    /// </exception>
    public Mesh ToMesh(double tolerance) => ToMesh(tolerance, Placement.None);

    /// <summary>
    /// The mesh of the part in a place. Single precision holds less far from the origin.
    /// </summary>
    /// <exception cref="DesignException">As for <see cref="ToMesh(double)"/>.</exception>
    public Mesh ToMesh(double tolerance, Placement placement) =>
        CheckedPlan(tolerance, placement).Build();

    /// <summary>
    /// Refuses what <see cref="ToMesh(double, Placement)"/> would refuse, without making the mesh.
    /// </summary>
    /// <exception cref="DesignException">As for <see cref="ToMesh(double)"/>.</exception>
    public void CheckMesh(double tolerance, Placement placement) =>
        CheckedPlan(tolerance, placement);

    /// <summary>
    /// The part as faces on exact planes, cylinders and cones and on B-spline surfaces. In the rare
    /// case that the end chamfer cannot be given faces, <see cref="Solid.Warnings"/> says why.
    /// </summary>
    /// <exception cref="DesignException">
    /// The tolerance is out of range, or the faces would need over 5 million control points.
    /// </exception>
    public Solid ToSolid(double tolerance) => PlanSolid(tolerance)();

    /// <summary>
    /// Refuses what <see cref="ToSolid"/> would refuse, without making the solid.
    /// </summary>
    /// <exception cref="DesignException">As for <see cref="ToSolid"/>.</exception>
    public void CheckSolid(double tolerance) => PlanSolid(tolerance);

    /// <summary>The warnings, for a part that has a name in a drive.</summary>
    /// <param name="name">What the sentences call it, such as <c>pinion</c>.</param>
    /// <param name="prefix">What its own parameters begin with: <c>mate-</c>, say.</param>
    internal virtual IReadOnlyList<DesignWarning> WarningsAs(string? name, string prefix) => [];

    private protected abstract Contour FitOutline(double tolerance, CurveStyle style);

    /// <summary>Checks that the mesh can be made, and returns the work that makes it.</summary>
    private protected abstract Func<Mesh> PlanMesh(double tolerance, Placement placement);

    /// <summary>Checks that the solid can be made, and returns the work that makes it.</summary>
    private protected abstract Func<Solid> PlanSolid(double tolerance);

    private MeshPlan CheckedPlan(double tolerance, Placement placement)
    {
        ArgumentNullException.ThrowIfNull(placement);
        if (lastPlan is { } last && last.Tolerance == tolerance && last.Placement == placement)
        {
            return last;
        }

        MeshPlan plan = new(tolerance, placement, PlanMesh(tolerance, placement));
        lastPlan = plan;
        return plan;
    }

    private sealed record MeshPlan(double Tolerance, Placement Placement, Func<Mesh> Build);
}

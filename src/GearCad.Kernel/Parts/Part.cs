namespace GearCad.Kernel;

/// <summary>How a part's teeth are arranged.</summary>
internal enum PartKind
{
    /// <summary>Round the outside: a gear or a sprocket.</summary>
    Wheel,

    /// <summary>Round the inside.</summary>
    Ring,

    /// <summary>Along one side: a rack.</summary>
    Bar,
}

/// <summary>
/// A solid with teeth, still exact. Its axis is Z, a tooth is centred on +X at Z = 0, and the face
/// runs from Z = 0 to the width. A tolerance is the greatest distance of the result from the true
/// surface, from 0.00001 to 10 mm.
/// </summary>
public abstract class Part
{
    /// <param name="tooth">The generated tooth.</param>
    /// <param name="teeth">How many there are.</param>
    /// <param name="kind">How they are arranged.</param>
    /// <param name="module">
    /// The size of the teeth, for defaults: the module, or a pitch over π.
    /// </param>
    /// <param name="twistRate">
    /// How far the section advances (<see cref="ToothFrame.Advance"/>) per mm of width.
    /// </param>
    /// <param name="body">Everything else.</param>
    private protected Part(
        Tooth tooth,
        int teeth,
        PartKind kind,
        double module,
        double twistRate,
        Body body
    )
    {
        Limits.Size.Check("width", body.Width);
        if (body.Herringbone && twistRate == 0)
        {
            throw new DesignException("helix-angle", $"a herringbone needs a helix angle")
            {
                Near = 20,
            };
        }

        (Teeth, Kind, Module, Body) = (teeth, kind, module, body);
        Tooth = ToothFinish.Apply(tooth, body);
        Core = new(body, kind, module, tooth.RootRadial, Tooth.RootRadial - body.EndChamfer);
        Sweep = new(tooth.Frame, body.Width, twistRate, body.Herringbone);
    }

    /// <summary>The bore and the other holes, as exact lines and arcs.</summary>
    public IReadOnlyList<Contour> Holes => [.. Core.Holes.Select(hole => hole.Contour)];

    /// <summary>A ring's outer circle; null for any other part.</summary>
    public Contour? Rim => Kind == PartKind.Ring ? Contour.Disc(default, Core.Back) : null;

    /// <summary>The finished tooth: with its tip round or chamfer and the allowance.</summary>
    internal Tooth Tooth { get; }

    /// <summary>The number of teeth.</summary>
    public int Teeth { get; }

    internal PartKind Kind { get; }

    /// <summary>The size of the teeth in mm: the module, or a pitch over π.</summary>
    public double Module { get; }

    /// <summary>What the part was made with.</summary>
    public Body Body { get; }

    /// <summary>The radius of the reference circle in mm; null on a rack.</summary>
    public double? ReferenceRadius => Tooth.Frame.ReferenceRadius;

    /// <summary>
    /// The finished tooth on +X, from the middle of one gap to the middle of the next.
    /// </summary>
    public ExactProfile ToothProfile => new(Tooth.Period());

    /// <summary>The motion from the first tooth to the one that many places on.</summary>
    public PlaneMotion ToothStep(int teeth) => Tooth.Frame.Step(teeth);

    internal Core Core { get; }

    internal Sweep Sweep { get; }

    /// <summary>The hub's circle, if there is a hub.</summary>
    internal Contour? Hub => Core.HubRadius > 0 ? Contour.Disc(default, Core.HubRadius) : null;

    /// <summary>
    /// The greatest distance of any point from the Z axis; for a rack, a bound on it.
    /// </summary>
    internal double Reach =>
        Kind switch
        {
            PartKind.Wheel => Tooth.TipRadial,
            PartKind.Ring => Core.Back,
            _ => Tooth.Frame.Pitch * Teeth + Core.Back + Math.Abs(Sweep.Rate) * Body.Width,
        };

    /// <summary>The toothed contour of the section at Z = 0, without the end chamfer.</summary>
    /// <exception cref="DesignException">The tolerance is out of range.</exception>
    public Contour Outline(double tolerance, CurveStyle style) =>
        Outline(Tooth, 0, Safe(tolerance), SpanModel.For(style));

    /// <summary>
    /// The part as a closed, manifold mesh, which stays so and within the tolerance when rounded to
    /// single precision.
    /// </summary>
    /// <exception cref="DesignException">
    /// The tolerance is out of range, finer than single precision, or needs over 20 million facets.
    /// </exception>
    public Mesh ToMesh(double tolerance) => PartMesher.Plan(this, tolerance, PlaneMotion.None)();

    /// <summary>
    /// The part as faces on exact planes and cylinders and on B-spline surfaces, without the end
    /// chamfer.
    /// </summary>
    /// <exception cref="DesignException">
    /// The tolerance is out of range, or the faces would need over 5 million control points.
    /// </exception>
    public Solid ToSolid(double tolerance) => Solid.Plan(this, tolerance, PlaneMotion.None)();

    /// <summary>
    /// The tolerance, tightened where a looser fit could make a contour cross itself or another.
    /// </summary>
    internal double Safe(double tolerance) =>
        Math.Min(
            Limits.Tolerance.Check("tolerance", tolerance),
            Math.Min(Math.Min(Tooth.Neck(), Core.Thinnest) / 4, Module / 10)
        );

    /// <summary>
    /// The toothed contour, moved out of the material by a further distance along with
    /// <paramref name="tooth"/>.
    /// </summary>
    internal Contour Outline(Tooth tooth, double further, double tolerance, SpanModel model)
    {
        if (Kind == PartKind.Bar)
        {
            return BarOutline.Of(
                tooth,
                Teeth,
                Body.Allowance + further,
                Core.Back + further,
                tolerance,
                model
            );
        }

        var fitted = FittedTooth.Of(tooth, tolerance, model);
        Segment[] pitch = [.. fitted.Crown, .. fitted.Root(0, 1, tolerance, model)];
        return new(
            Enumerable
                .Range(0, Teeth)
                .Select(tooth.Frame.Step)
                .SelectMany(step => pitch.Select(segment => segment.Moved(step)))
        );
    }
}

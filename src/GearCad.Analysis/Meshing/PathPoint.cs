namespace GearCad.Analysis;

/// <summary>The shapes that meet at a point of contact.</summary>
public enum ContactKind
{
    /// <summary>Two convex flanks, or a convex and a straight one.</summary>
    ConvexConvex,

    /// <summary>A convex flank in a concave one.</summary>
    ConvexConcave,

    /// <summary>An edge, or a break in the path. Curvature and sliding are not numbers.</summary>
    Edge,
}

/// <summary>One point of a path of contact, in the transverse section.</summary>
public sealed class PathPoint
{
    // In 1/mm. What rounding leaves of a straight flank's curvature is less than this.
    private const double LeastCurvature = 1e-11;

    private readonly GearMesh mesh;
    private readonly Contact contact;

    internal PathPoint(GearMesh mesh, double place, string? name)
    {
        this.mesh = mesh;
        contact = mesh.Path.At(place);
        Place = place;
        Name = name;
    }

    /// <summary>A to E; null for a sample between them.</summary>
    public string? Name { get; }

    /// <summary>
    /// φ, the pinion's turn in degrees, from where a tooth points at the pitch point.
    /// </summary>
    public double Roll => Angles.Degrees(contact.Roll);

    /// <summary>
    /// In mm from the pitch point: X runs the way that both gears move, and Y away from the pinion.
    /// </summary>
    public Vec2 Position => contact.Position;

    /// <summary>α, the local pressure angle in degrees.</summary>
    public double PressureAngle => Angles.Degrees(contact.PressureAngle);

    /// <summary>ρ₁ in mm: negative on a concave flank, infinite on a straight one.</summary>
    public double PinionCurvatureRadius => RadiusOf(contact.Pinion.Curvature);

    /// <summary>ρ₂ in mm, likewise.</summary>
    public double MateCurvatureRadius => RadiusOf(contact.Mate.Curvature);

    /// <summary>ρ in mm, from 1/ρ = 1/ρ₁ + 1/ρ₂.</summary>
    public double ReducedRadius => RadiusOf(contact.ReducedCurvature);

    /// <summary>The shapes that meet.</summary>
    public ContactKind Kind =>
        contact switch
        {
            { OnEdge: true } => ContactKind.Edge,
            { Conformal: true } => ContactKind.ConvexConcave,
            _ => ContactKind.ConvexConvex,
        };

    /// <summary>ζ₁, the specific sliding on the pinion.</summary>
    public double PinionSliding => contact.PinionSliding;

    /// <summary>ζ₂, the specific sliding on the mate.</summary>
    public double MateSliding => contact.MateSliding;

    /// <summary>vg in m/s, negative in approach; null without a speed.</summary>
    public double? SlidingSpeed => Rotation.PerSecond(contact.Slide * mesh.Setting.Speed);

    /// <summary>
    /// Hertz's contact; null without a torque. A named point has the greater load where that steps.
    /// </summary>
    public HertzContact? Hertz =>
        Name is null ? mesh.Strength.At(contact) : mesh.Strength.WorstAt(contact);

    /// <summary>The pressure as a share of its peak. It needs no torque.</summary>
    public double RelativePressure => mesh.Strength.RelativePressureAt(contact);

    internal double Place { get; }

    private static double RadiusOf(double curvature) =>
        Math.Abs(curvature) < LeastCurvature ? double.PositiveInfinity : 1 / curvature;
}

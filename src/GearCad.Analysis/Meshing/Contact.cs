namespace GearCad.Analysis;

/// <summary>Two flanks at one point of their path of contact, in the transverse section.</summary>
/// <param name="Roll">φ, the pinion's turn at which they touch there.</param>
/// <param name="Position">The point, in the pitch frame.</param>
/// <param name="Normal">The common normal there, out of the pinion.</param>
/// <param name="Lever">
/// The normal's distance from the pinion's axis: the base radius, on an involute.
/// </param>
/// <param name="Pinion">The pinion's flank.</param>
/// <param name="Mate">The mate's flank.</param>
/// <param name="RollRate">
/// How fast the roll grows along the path, in the measure of the flanks' speeds. Negative where the
/// path turns back.
/// </param>
internal readonly record struct Contact(
    double Roll,
    Vec2 Position,
    Vec2 Normal,
    double Lever,
    FlankContact Pinion,
    FlankContact Mate,
    double RollRate
)
{
    // In units of one over the lever. A flank that is less concave is straight, but for rounding.
    private const double LeastConcavity = 1e-7;

    /// <summary>α, the local pressure angle in radians.</summary>
    public double PressureAngle => Normal.Angle;

    /// <summary>1/ρ = 1/ρ₁ + 1/ρ₂. It is zero where the flanks osculate.</summary>
    public double ReducedCurvature => Math.Max(Pinion.Curvature + Mate.Curvature, 0);

    /// <summary>Whether one of the flanks is concave.</summary>
    public bool Conformal => Math.Min(Pinion.Curvature, Mate.Curvature) * Lever < -LeastConcavity;

    /// <summary>Whether an edge touches here, so that there is no curvature.</summary>
    public bool OnEdge => double.IsNaN(Pinion.Curvature);

    /// <summary>g₁, the specific sliding on the pinion.</summary>
    public double PinionSliding => 1 - Mate.Speed / Pinion.Speed;

    /// <summary>g₂, the specific sliding on the mate.</summary>
    public double MateSliding => 1 - Pinion.Speed / Mate.Speed;

    /// <summary>
    /// How far the flanks slide on each other, in mm per radian of roll; negative in approach.
    /// </summary>
    public double Slide { get; init; }

    /// <summary>
    /// The same point where the flanks do not touch, so that it has no curvature and no sliding.
    /// </summary>
    public Contact Lost() =>
        this with
        {
            Pinion = new(Pinion.Radial, double.NaN, double.NaN),
            Mate = new(Mate.Radial, double.NaN, double.NaN),
        };
}

namespace GearCad.Kernel;

/// <summary>
/// The evolute flank of Andrienko, Ustinenko and Protasov (2015), on a tangent seat.
/// </summary>
public sealed record EvoluteForm : SprocketForm
{
    /// <summary>
    /// The flank ends short of its cusp, where its radius of curvature is this share of that at the
    /// pitch circle.
    /// </summary>
    private const double SharpestBend = 0.03;

    /// <summary>The varieties that are accepted, in mm.</summary>
    public static Interval Varieties => new(-5000, -0.01);

    /// <summary>The coefficients of friction that are accepted.</summary>
    public static Interval Frictions => new(0.01, 1);

    /// <summary>
    /// k, the variety coefficient, in mm. It is negative, and the farther from zero the flatter and
    /// taller the flank. Null takes the first of −0.05 p, −0.10 p, … −2 p whose tooth can be built
    /// to its full height, or else the one with the tallest tooth.
    /// </summary>
    public double? Variety { get; init; }

    /// <summary>f, the coefficient of friction for which the flank is shaped.</summary>
    public double Friction { get; init; } = 0.2;

    /// <summary>α₀, the angle between the normal and the pitch circle, in degrees.</summary>
    public double PressureAngle { get; init; } = 20;

    internal override string[] Parameters => ["pressure-angle", "variety", "friction"];

    internal override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        double seatRadius = Iso606Form.SmallestSeatRadius(spec.Chain);
        var flank = FromSeatToCusp(ConvexEvolute(spec), seatRadius, spec.NominalRootRadius);
        var foot = flank.At(0);
        var seatCenter = foot.Position + seatRadius * foot.Normal;
        double seatAngle = foot.Normal.AngleTo(seatCenter);

        // The seat's centre must lie in the middle of the gap, which fixes ψ, the tooth's half
        // angle at the pitch circle.
        double halfAngle = spec.HalfPitchAngle + seatCenter.Angle;
        bool fits = halfAngle > 0 && seatAngle > 0;
        if (!fits)
        {
            throw NoSeat($"no seat exists that leaves room for a tooth at the pitch circle");
        }

        return
        [
            new(spec.Seat(spec.NominalRootRadius, seatRadius, seatAngle), Zone.Fillet),
            new(flank.Moved(PlaneMotion.Rotation(-halfAngle)), Zone.Flank),
        ];
    }

    private Evolute ConvexEvolute(SprocketSpec spec)
    {
        double angle = Angles.Radians(Limits.PressureAngle.Check("pressure-angle", PressureAngle));
        double variety = Varieties.Check("variety", Variety ?? UsualVariety.For(spec));
        double friction = Frictions.Check("friction", Friction);
        Evolute curve = new(spec.PitchRadius, variety, friction, angle);
        if (angle <= curve.Asymptote)
        {
            throw NoSeat(
                $"no seat exists, because a flank of variety {variety:0.####} mm "
                    + $"is convex only above {Angles.Degrees(curve.Asymptote):0.###}°"
            );
        }

        return curve;
    }

    private ICurve FromSeatToCusp(Evolute curve, double seatRadius, double rootRadius)
    {
        DesignException OutOfReach() =>
            NoSeat($"no seat exists that touches both this flank and the root circle");

        double foot = curve.Descend(seatRadius, rootRadius + seatRadius) ?? throw OutOfReach();
        double radiusOnPitchCircle = curve.Radius(curve.PressureAngle, default);
        double head = curve.Climb(SharpestBend * radiusOnPitchCircle) ?? throw OutOfReach();
        return curve.Between(foot, head);
    }

    private DesignException NoSeat(Sentence cause) => new("pressure-angle", cause, Parameters);
}

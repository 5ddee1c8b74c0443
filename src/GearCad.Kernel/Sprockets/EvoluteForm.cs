namespace GearCad.Kernel;

/// <summary>An <see cref="Evolute"/> flank on a tangent seat.</summary>
/// <param name="Variety">
/// k, the variety coefficient, in mm. It is negative, and the farther from zero the flatter and
/// taller the flank.
/// </param>
/// <param name="Friction">f, the coefficient of friction for which the flank is shaped.</param>
/// <param name="PressureAngle">
/// α₀, the angle between the normal and the pitch circle, in degrees.
/// </param>
internal sealed record EvoluteForm(double Variety, double Friction = 0.2, double PressureAngle = 20)
    : ToothForm
{
    /// <summary>
    /// The flank ends short of its cusp, where its radius of curvature is this share of that at the
    /// pitch circle.
    /// </summary>
    private const double SharpestBend = 0.03;

    public static Interval Varieties => new(-5000, -0.01);

    public static Interval Frictions => new(0.01, 1);

    public override string[] Parameters => ["pressure-angle", "variety", "friction"];

    /// <summary>
    /// This form with the usual k: of the multiples of −p/20 down to −2p, the first whose tooth
    /// passes the checks and has its full height, or else the one with the tallest tooth.
    /// </summary>
    public EvoluteForm WithUsualVariety(SprocketSpec spec)
    {
        EvoluteForm Trial(int step) =>
            this with
            {
                Variety = Math.Round(-step * spec.Chain.Pitch / 20, 9),
            };
        double wanted = spec.TipDiameter ?? UsualTipDiameter(spec);
        (EvoluteForm Form, double Tip) best = (Trial(8), 0);
        for (int step = 1; step <= 40 && best.Tip < wanted - 1e-9; step++)
        {
            double tip = Sprocket
                .TryGenerate(spec with { Form = Trial(step), TipDiameter = null }, wanted)
                .Sprocket?.TipDiameter
                ?? 0;
            best = tip > best.Tip ? (Trial(step), tip) : best;
        }

        return best.Form;
    }

    public override IEnumerable<Piece> Flank(SprocketSpec spec)
    {
        double angle = Angles.Radians(Limits.PressureAngle.Check("pressure-angle", PressureAngle));
        Evolute curve = new(
            spec.PitchRadius,
            Varieties.Check("variety", Variety),
            Frictions.Check("friction", Friction),
            angle
        );
        double seatRadius = 0.505 * spec.Chain.RollerDiameter;
        double root = spec.PitchRadius - spec.Chain.RollerDiameter / 2;
        if (angle <= curve.Asymptote)
        {
            throw new DesignException(
                "pressure-angle",
                $"no seat exists, because a flank of variety {Variety:0.####} mm is convex only above {Angles.Degrees(curve.Asymptote):0.###}°",
                Parameters
            );
        }

        if (
            curve.Descend(seatRadius, root + seatRadius) is not { } foot
            || curve.Climb(SharpestBend * curve.Radius(angle, default)) is not { } head
        )
        {
            throw new DesignException(
                "pressure-angle",
                $"no seat exists that touches both this flank and the root circle",
                Parameters
            );
        }

        // The seat's centre must lie in the middle of the gap, which fixes ψ, the tooth's half
        // angle at the pitch circle.
        var flank = curve.Between(foot, head);
        var start = flank.At(0);
        var center = start.Position + seatRadius * start.Normal;
        double halfAngle = spec.HalfPitchAngle + center.Angle;
        double seatAngle = start.Normal.AngleTo(center);
        return halfAngle > 0 && seatAngle > 0
            ?
            [
                new(spec.Seat(root, seatRadius, seatAngle), Zone.Fillet),
                new(flank.Moved(PlaneMotion.Rotation(-halfAngle)), Zone.Flank),
            ]
            : throw new DesignException(
                "pressure-angle",
                $"no seat exists that leaves room for a tooth at the pitch circle",
                Parameters
            );
    }
}

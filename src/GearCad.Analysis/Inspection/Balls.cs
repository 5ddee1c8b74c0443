namespace GearCad.Analysis;

/// <summary>
/// What a micrometer reads over balls or pins in opposite tooth spaces, or between them in a ring,
/// in mm.
/// </summary>
/// <param name="Diameter">The diameter of each ball.</param>
/// <param name="Length">
/// Over two balls in one transverse plane. With an odd tooth count they are as nearly opposite as
/// can be.
/// </param>
/// <param name="OverPins">
/// Over pins: two on a spur gear, and three on a helical one with an odd count. Null in a helical
/// ring, which takes no pin.
/// </param>
/// <param name="Radial">From the axis over one ball.</param>
/// <param name="ContactDiameter">The diameter at which a ball touches the right flank.</param>
/// <param name="Proud">How far a ball stands beyond the tips.</param>
internal readonly record struct BallSize(
    double Diameter,
    double Length,
    double? OverPins,
    double Radial,
    double ContactDiameter,
    double Proud
);

/// <summary>
/// Seats a ball in a tooth space. Its centre lies where the surfaces parallel to the two flanks,
/// one radius away, meet.
/// </summary>
internal static class Balls
{
    /// <summary>
    /// The size over balls of a diameter, or over round-sized ones that touch mid-flank and stand
    /// proud; null where none does.
    /// </summary>
    /// <exception cref="DesignException">
    /// A ball of the given diameter does not rest on the flanks.
    /// </exception>
    public static BallSize? Over(Gear gear, double? diameter = null)
    {
        if (diameter is { } given)
        {
            return Seat(gear, Limits.Size.Check("ball-diameter", given))
                ?? throw new DesignException(
                    "ball-diameter",
                    $"the ball would rest on the tips or in the root, not on the flanks"
                );
        }

        if (Inspection.Working(gear.Tooth) is not { } working)
        {
            return null;
        }

        double ideal = Ideal(gear, Inspection.Middle(gear, working));
        double step = Math.Pow(10, Math.Floor(Math.Log10(ideal / 5)));
        step /= ideal < 20 * step ? 4 : 1;
        BallSize? best = null;
        for (int i = 0; i < 12 && !(best?.Proud > 0.02 * gear.Spec.Module); i++)
        {
            best = Seat(gear, Math.Round((Math.Round(ideal / step) + i) * step, 9)) ?? best;
        }

        return best;
    }

    // The diameter of the ball that touches the right flank at a level, were the space symmetric.
    private static double Ideal(Gear gear, double radial)
    {
        var (frame, contact, gap) = (
            gear.Tooth.Frame,
            gear.Tooth.Right.At(radial),
            gear.Tooth.Gap(radial)
        );
        double middle = frame.Across(contact.Position) + gap / 2 / frame.Scale(radial);
        return 2
            * Roots.Between(
                radius => frame.Across(Center(contact, radius, gear.TwistRate).Position) - middle,
                gap / 20,
                1.5 * gap
            );
    }

    private static BallSize? Seat(Gear gear, double diameter)
    {
        var (spec, tooth, radius) = (gear.Spec, gear.Tooth, diameter / 2);
        if (radius > 2 * Math.PI * spec.Module || tooth.Frame.Scale(tooth.TipRadial + radius) <= 0)
        {
            return null;
        }

        var parallel = tooth.Map(flank =>
            Flank.Trim(
                tooth.Frame,
                flank
                    .WithFans()
                    .Select(piece =>
                        piece.Map(curve => new Curve(t =>
                            Center(curve.At(t), radius, gear.TwistRate)
                        ))
                    ),
                flank.Bottom + radius,
                flank.Top + radius,
                adding: true
            )
        );
        if (
            parallel is null
            || parallel.RootGap > 1e-6 * spec.Module
            || parallel.Right.Pieces[0].Zone != Zone.Flank
            || parallel.Left.Pieces[0].Zone != Zone.Flank
        )
        {
            return null;
        }

        var center = parallel.Right.Foot;
        double orbit = Math.Abs(parallel.RootRadial);
        double beyond = spec.Internal ? -radius : radius;
        double length =
            2 * (orbit * (spec.Teeth % 2 == 0 ? 1 : Math.Cos(Math.PI / 2 / spec.Teeth)) + beyond);
        double contact = (
            center.Position - radius * Tilt(center, gear.TwistRate) * center.Normal
        ).Length;
        double? pins =
            gear.TwistRate == 0 ? length
            : spec.Internal ? null
            : 2 * (orbit + radius);
        return new(
            diameter,
            length,
            pins,
            orbit + beyond,
            2 * contact,
            parallel.RootRadial + radius - tooth.TipRadial
        );
    }

    // The cosine of the angle between a helicoid's normal and the transverse plane.
    private static double Tilt(CurvePoint point, double twistRate) =>
        1 / Math.Sqrt(1 + Math.Pow(twistRate * point.Position.Dot(point.Tangent), 2));

    // One radius along the helicoid's normal, and then along the helix back into the section at Z =
    // 0.
    private static CurvePoint Center(CurvePoint p, double radius, double twistRate)
    {
        double tilt = Tilt(p, twistRate);
        double height = p.Position.Dot(p.Normal);
        double turnPerLever = -radius * twistRate * twistRate * tilt;
        double spin = turnPerLever * tilt * tilt * (p.Speed - p.Turn * height);
        return new CurvePoint(
            p.Position + radius * tilt * p.Normal,
            p.Tangent,
            p.Speed + radius * tilt * p.Turn + spin * (height + radius * tilt),
            p.Turn + spin
        ).Moved(PlaneMotion.Rotation(turnPerLever * p.Position.Dot(p.Tangent)));
    }
}

namespace GearCad.Analysis;

/// <summary>
/// Seats a ball in a tooth space. Its centre lies where the surfaces parallel to the two flanks,
/// one radius away, meet.
/// </summary>
internal static class BallGauge
{
    // In modules. A flat anvil needs the ball to stand this far beyond the tips.
    private const double LeastProud = 0.02;

    // Round sizes are tried upward from the ideal one. Beyond this many, a ball is far from
    // mid-flank.
    private const int MostSizes = 12;

    // A multiple of a decimal step is rounded to this many decimals, to shed its binary error.
    private const int SizeDecimals = 9;

    // The ideal ball's radius is about half the space's width. These bracket it widely.
    private const double LeastRadiusDivisor = 20;
    private const double MostRadiusFactor = 1.5;

    // In modules. Parallel flanks that leave more of a land do not meet: the ball is in the root.
    private const double MostRootLand = 1e-6;

    /// <summary>
    /// The size over balls of a diameter, or over round-sized ones that touch mid-flank and stand
    /// proud; null where none does.
    /// </summary>
    /// <exception cref="DesignException">
    /// A ball of the given diameter does not rest on the flanks.
    /// </exception>
    public static BallSize? Measure(Gear gear, double? diameter)
    {
        if (diameter is not { } given)
        {
            return OverRoundSize(gear);
        }

        return Seat(gear, Limits.Size.Check("ball-diameter", given))
            ?? throw new DesignException(
                "ball-diameter",
                $"the ball would rest on the tips or in the root, not on the flanks"
            );
    }

    private static BallSize? OverRoundSize(Gear gear)
    {
        if (GaugeContact.Working(gear.Tooth) is not { } working)
        {
            return null;
        }

        double ideal = IdealDiameter(gear, GaugeContact.Middle(gear.Spec, working));
        double step = SizeStep(ideal);
        BallSize? largest = null;
        for (int i = 0; i < MostSizes; i++)
        {
            double diameter = Math.Round((Math.Round(ideal / step) + i) * step, SizeDecimals);
            largest = Seat(gear, diameter) ?? largest;
            if (largest?.Proud > LeastProud * gear.Spec.Module)
            {
                break;
            }
        }

        return largest;
    }

    // Sizes go by 0.025 mm from 0.5 mm, by 0.1 mm from 2 mm to 5 mm, and so in every decade.
    private static double SizeStep(double diameter)
    {
        double decimalStep = Math.Pow(10, Math.Floor(Math.Log10(diameter / 5)));
        return diameter < 20 * decimalStep ? decimalStep / 4 : decimalStep;
    }

    // The ball that touches the right flank at a radial coordinate, were the space symmetric.
    private static double IdealDiameter(Gear gear, double radial)
    {
        var frame = gear.Tooth.Frame;
        var contact = gear.Tooth.Right.At(radial);
        double gap = gear.Tooth.Gap(radial);
        double middle = frame.Across(contact.Position) + gap / 2 / frame.Scale(radial);
        double OffMiddle(double radius) =>
            frame.Across(Center(contact, radius, gear.TwistRate).Position) - middle;
        return 2 * Roots.Between(OffMiddle, gap / LeastRadiusDivisor, MostRadiusFactor * gap);
    }

    // Null where the ball does not rest on both working flanks.
    private static BallSize? Seat(Gear gear, double diameter)
    {
        double radius = diameter / 2;
        bool overTwoPitches = radius > 2 * Math.PI * gear.Spec.Module;
        bool fillsRing = gear.Tooth.Frame.Scale(gear.Tooth.TipRadial + radius) <= 0;
        if (overTwoPitches || fillsRing)
        {
            return null;
        }

        var centers = gear.Tooth.Map(flank => PathOfCenter(gear, flank, radius));
        bool seated =
            centers is not null
            && centers.RootGap <= MostRootLand * gear.Spec.Module
            && centers.Right.Pieces[0].Zone == Zone.Flank
            && centers.Left.Pieces[0].Zone == Zone.Flank;
        return seated ? Sizes(gear, centers!, radius) : null;
    }

    // Where the centre can be as the ball rolls over a flank.
    private static Flank? PathOfCenter(Gear gear, Flank flank, double radius)
    {
        double twistRate = gear.TwistRate;
        ICurve Parallel(ICurve curve) => new Curve(t => Center(curve.At(t), radius, twistRate));
        return Flank.Trim(
            gear.Tooth.Frame,
            flank.WithFans().Select(piece => piece.Map(Parallel)),
            flank.Bottom + radius,
            flank.Top + radius,
            adding: true
        );
    }

    // The ball's centre is at the root of the tooth that the paths of its centre make.
    private static BallSize Sizes(Gear gear, Tooth centers, double radius)
    {
        var spec = gear.Spec;
        double centerRadius = Math.Abs(centers.RootRadial);
        double beyondCenter = spec.Internal ? -radius : radius;
        double oddTeethFactor = spec.Teeth % 2 == 0 ? 1 : Math.Cos(Math.PI / 2 / spec.Teeth);
        double overBalls = 2 * (centerRadius * oddTeethFactor + beyondCenter);
        double? overHelicalPins = spec.Internal ? null : 2 * (centerRadius + radius);

        var center = centers.Right.Foot;
        double inSection = radius * Helicoid.Cosine(gear.TwistRate, center);
        Vec2 contact = center.Position - inSection * center.Normal;
        return new()
        {
            Diameter = 2 * radius,
            Length = overBalls,
            OverPins = gear.TwistRate == 0 ? overBalls : overHelicalPins,
            Radial = centerRadius + beyondCenter,
            ContactDiameter = 2 * contact.Length,
            Proud = centers.RootRadial + radius - gear.Tooth.TipRadial,
        };
    }

    // One radius along the helicoid's normal, and then along the helix back into the section at
    // Z = 0. That second move is a turn about the axis, whose rate along the curve is the spin.
    private static CurvePoint Center(CurvePoint contact, double radius, double twistRate)
    {
        double cos = Helicoid.Cosine(twistRate, contact);
        double lever = contact.Position.Dot(contact.Tangent);
        double height = contact.Position.Dot(contact.Normal);
        double turnPerLever = -radius * twistRate * twistRate * cos;
        double spin = turnPerLever * cos * cos * (contact.Speed - contact.Turn * height);
        CurvePoint center = new(
            contact.Position + radius * cos * contact.Normal,
            contact.Tangent,
            contact.Speed + radius * cos * contact.Turn + spin * (height + radius * cos),
            contact.Turn + spin
        );
        return center.Moved(PlaneMotion.Rotation(turnPerLever * lever));
    }
}

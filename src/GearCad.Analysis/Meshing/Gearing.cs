namespace GearCad.Analysis;

/// <summary>
/// A pinion and its mate at a centre distance. Contact is worked out in the <em>pitch frame</em>:
/// its origin is the pitch point, X runs the way that both move, and Y points away from the pinion.
/// A gear then differs from a ring or a rack only in the curvature of its pitch line. The
/// <em>roll</em> φ is the pinion's clockwise turn from where a tooth points at the pitch point; the
/// right flanks drive.
/// </summary>
internal sealed class Gearing
{
    /// <summary>
    /// In modules. Lengths closer than this count as equal: it is far above rounding, and far below
    /// what a machine can make.
    /// </summary>
    public const double Slack = 1e-6;

    /// <param name="pinion">An external gear.</param>
    /// <param name="mate">A gear, ring or rack.</param>
    /// <param name="centerDistance">a, in mm; for a rack, from the axis to its pitch line.</param>
    public Gearing(Member pinion, Member mate, double centerDistance)
    {
        Pinion = pinion;
        Mate = mate;
        CenterDistance = centerDistance;
        PinionRadius = pinion.Spec.Radius * mate.PitchScale(pinion.Spec, centerDistance);
        MatePitchRadial = mate.Side * centerDistance - PinionRadius;
        MateCurvature = mate.CurvatureAt(MatePitchRadial);
    }

    public Member Pinion { get; }

    public Member Mate { get; }

    public double CenterDistance { get; }

    /// <summary>rw₁, the radius of the pinion's working pitch circle.</summary>
    public double PinionRadius { get; }

    /// <summary>The radial coordinate of the pitch point on the mate.</summary>
    public double MatePitchRadial { get; }

    /// <summary>
    /// The curvature of the mate's pitch line: negative for a ring, zero for a rack.
    /// </summary>
    public double MateCurvature { get; }

    /// <summary>The roll from one tooth to the next.</summary>
    public double Pitch => Pinion.Tooth.Frame.Pitch;

    /// <summary>
    /// The mate's anticlockwise turn, or a rack's travel along +X in mm, per radian that the pinion
    /// turns anticlockwise.
    /// </summary>
    public double MateRate => Mate.RateIn(this);

    /// <summary>
    /// Whether the flanks keep the ratio constant: involutes at any distance, and other flanks
    /// where they share their rack.
    /// </summary>
    public bool Conjugate =>
        Pinion.Spec.Rack.IsInvolute || Mate.SharesRack(Pinion.Spec, CenterDistance);

    /// <summary>The gap between the pinion's tip and the mate's root.</summary>
    public double PinionClearance =>
        PinionRadius + MatePitchRadial - Pinion.TipRadial - Mate.Tooth.RootRadial;

    /// <summary>The gap between the mate's tip and the pinion's root.</summary>
    public double MateClearance =>
        PinionRadius + MatePitchRadial - Mate.TipRadial - Pinion.Tooth.RootRadial;

    /// <summary>The smaller of the two clearances.</summary>
    public double Clearance => Math.Min(PinionClearance, MateClearance);

    /// <summary>The same pair with the left flanks driving.</summary>
    public Gearing Reversed() =>
        Pinion.IsSymmetric && Mate.IsSymmetric
            ? this
            : new(Pinion.Reversed(), Mate.Reversed(), CenterDistance);

    /// <summary>The same gears with their teeth drawn apart by a distance.</summary>
    public Gearing Parted(double distance) =>
        new(Pinion, Mate, CenterDistance + Mate.Side * distance);

    /// <summary>From the pinion's own frame to the pitch frame.</summary>
    public PlaneMotion PinionAt(double roll) =>
        new(Vec2.Polar(1, -roll).Left, new(0, -PinionRadius));

    /// <summary>
    /// The mate's radial coordinate at a point of the pitch frame. The distance from its axis is
    /// written in terms of its curvature, so that it holds for a rack too.
    /// </summary>
    public double MateRadial(Vec2 point) =>
        MatePitchRadial
        + (MateCurvature * point.Dot(point) - 2 * point.Y) / (1 + MateUp(point).Length);

    /// <summary>
    /// The direction, not of unit length, in which the mate's radial coordinate rises.
    /// </summary>
    public Vec2 MateUp(Vec2 point) => new(MateCurvature * point.X, MateCurvature * point.Y - 1);

    /// <summary>
    /// How far the mate must be turned back, in mm on its pitch line, before a place on its driven
    /// flank reaches a point of the pitch frame.
    /// </summary>
    /// <param name="roll">Where the pinion is; the mate follows at the exact ratio.</param>
    /// <param name="point">The point.</param>
    /// <param name="across">
    /// The place on the mate's flank, at the point's radial coordinate.
    /// </param>
    public double Gap(double roll, Vec2 point, double across)
    {
        double toothCenter = PinionRadius * (roll + Pitch / 2);
        double flank = toothCenter - across * Mate.Tooth.Frame.Scale(MatePitchRadial);
        return flank - AlongMatePitchLine(point);
    }

    /// <summary>
    /// The sine of the angle between the two outlines, once the mate is turned back to a point of
    /// the pinion. It is positive where the gap widens toward the pinion's tip.
    /// </summary>
    /// <param name="point">The pinion's point, in the pitch frame.</param>
    /// <param name="tangent">Its tangent there.</param>
    /// <param name="mate">The mate's point at that radial coordinate, in its own frame.</param>
    public double Skew(Vec2 point, Vec2 tangent, CurvePoint mate) =>
        MateTangent(point, mate).Cross(-tangent);

    /// <summary>The mate's tangent in the pitch frame, with the same arguments.</summary>
    public Vec2 MateTangent(Vec2 point, CurvePoint mate)
    {
        var fromRadial = mate.Tangent.Times(Mate.Tooth.Frame.Up(mate.Position).Mirrored);
        return fromRadial.Times(MateUp(point).Unit);
    }

    /// <summary>
    /// The angle from the line of centres, seen from the pinion's axis, at which the two tip
    /// circles cross; π if they never part.
    /// </summary>
    public double TipCrossing()
    {
        double Beyond(double angle) =>
            MateRadial(PinionAt(angle).Apply(new Vec2(Pinion.TipRadial, 0))) - Mate.TipRadial;

        if (Beyond(0) >= 0)
        {
            return 0;
        }

        return Beyond(Math.PI) <= 0 ? Math.PI : Roots.Between(Beyond, 0, Math.PI);
    }

    /// <summary>
    /// Where the mate goes when the pinion's axis is the origin and it has turned anticlockwise by
    /// an angle.
    /// </summary>
    /// <param name="turn">The pinion's turn.</param>
    /// <param name="setback">
    /// How far the mate is turned back from its nominal place, in mm on its pitch line.
    /// </param>
    public PlaneMotion MatePlacement(double turn, double setback) =>
        Mate.PlacementIn(this, turn, setback);

    /// <summary>From the pitch frame to that of <see cref="MatePlacement"/>.</summary>
    public PlaneMotion PitchPlacement => Mate.PitchPlacementIn(this);

    // From the pitch point to where the mate's radius through a point crosses its pitch line.
    private double AlongMatePitchLine(Vec2 point) =>
        MateCurvature == 0
            ? point.X
            : Math.Atan2(MateCurvature * point.X, 1 - MateCurvature * point.Y) / MateCurvature;
}

namespace GearCad.Analysis;

/// <summary>
/// A pinion and its mate at a centre distance. Contact is worked out in the <em>pitch frame</em>:
/// its origin is the pitch point, X runs the way that both move, and Y points away from the pinion.
/// A mate then differs from a ring or a rack only in the curvature of its pitch line. The
/// <em>roll</em> φ is the pinion's clockwise turn from where a tooth points at the pitch point; the
/// right flanks drive.
/// </summary>
internal sealed class Gearing
{
    /// <param name="pinion">An external gear.</param>
    /// <param name="mate">A gear, ring or rack.</param>
    /// <param name="centerDistance">a, in mm; for a rack, from the axis to its pitch line.</param>
    public Gearing(Member pinion, Member mate, double centerDistance)
    {
        (Pinion, Mate, CenterDistance) = (pinion, mate, centerDistance);
        PinionRadius =
            pinion.Spec.Radius
            * (
                mate.Kind == PartKind.Bar
                    ? 1
                    : centerDistance / Math.Abs(pinion.Spec.Radius + mate.ReferenceRadial)
            );
        MatePitchRadial =
            (mate.Kind == PartKind.Ring ? -centerDistance : centerDistance) - PinionRadius;
        MateBend = mate.Kind == PartKind.Bar ? 0 : 1 / MatePitchRadial;
    }

    public Member Pinion { get; }

    public Member Mate { get; }

    public double CenterDistance { get; }

    /// <summary>rw₁, the radius of the pinion's working pitch circle.</summary>
    public double PinionRadius { get; }

    /// <summary>The level of the pitch point on the mate.</summary>
    public double MatePitchRadial { get; }

    /// <summary>
    /// The curvature of the mate's pitch line: negative for a ring, zero for a rack.
    /// </summary>
    public double MateBend { get; }

    /// <summary>The roll from one tooth to the next.</summary>
    public double Pitch => Pinion.Tooth.Frame.Pitch;

    /// <summary>
    /// The mate's anticlockwise turn, or a rack's travel along +X in mm, per radian that the pinion
    /// turns anticlockwise.
    /// </summary>
    public double MateRate => -PinionRadius * (Mate.Kind == PartKind.Bar ? 1 : MateBend);

    /// <summary>
    /// Whether the flanks keep the ratio constant: involutes at any distance, and other flanks
    /// where they share their rack.
    /// </summary>
    public bool Conjugate =>
        Spacing.IsInvolute(Pinion.Spec)
        || Spacing.SharesRack(Pinion.Spec, Mate.Spec, Mate.Kind, CenterDistance);

    /// <summary>The gap between the pinion's tip and the mate's root.</summary>
    public double PinionClearance =>
        PinionRadius + MatePitchRadial - Pinion.TipRadial - Mate.Tooth.RootRadial;

    /// <summary>The gap between the mate's tip and the pinion's root.</summary>
    public double MateClearance =>
        PinionRadius + MatePitchRadial - Mate.TipRadial - Pinion.Tooth.RootRadial;

    /// <summary>The same pair with the left flanks driving.</summary>
    public Gearing Reversed() =>
        Pinion.Tooth.Left == Pinion.Tooth.Right && Mate.Tooth.Left == Mate.Tooth.Right
            ? this
            : new(Pinion.Reversed(), Mate.Reversed(), CenterDistance);

    /// <summary>The same gears with their teeth drawn apart by a distance.</summary>
    public Gearing Parted(double distance) =>
        new(Pinion, Mate, CenterDistance + (Mate.Kind == PartKind.Ring ? -distance : distance));

    /// <summary>From the pinion's own frame to the pitch frame.</summary>
    public PlaneMotion PinionAt(double roll) =>
        new(Vec2.Polar(1, -roll).Left, new(0, -PinionRadius));

    /// <summary>The mate's level at a point of the pitch frame.</summary>
    public double MateRadial(Vec2 point) =>
        MatePitchRadial + (MateBend * point.Dot(point) - 2 * point.Y) / (1 + MateUp(point).Length);

    /// <summary>The direction, not of unit length, in which the mate's level rises.</summary>
    public Vec2 MateUp(Vec2 point) => new(MateBend * point.X, MateBend * point.Y - 1);

    /// <summary>
    /// How far the mate must be turned back, in mm on its pitch line, before a place on its driven
    /// flank reaches a point of the pitch frame.
    /// </summary>
    /// <param name="roll">Where the pinion is; the mate follows at the exact ratio.</param>
    /// <param name="point">The point.</param>
    /// <param name="across">The place on the mate's flank, at the point's level.</param>
    public double Gap(double roll, Vec2 point, double across)
    {
        double along =
            MateBend == 0
                ? point.X
                : Math.Atan2(MateBend * point.X, 1 - MateBend * point.Y) / MateBend;
        return PinionRadius * (roll + Pitch / 2)
            - across * Mate.Tooth.Frame.Scale(MatePitchRadial)
            - along;
    }

    /// <summary>
    /// The sine of the angle between the two outlines, once the mate is turned back to a point of
    /// the pinion. It is positive where the gap widens toward the pinion's tip.
    /// </summary>
    /// <param name="point">The pinion's point, in the pitch frame.</param>
    /// <param name="tangent">Its tangent there.</param>
    /// <param name="mate">The mate's point at that level, in its own frame.</param>
    public double Skew(Vec2 point, Vec2 tangent, CurvePoint mate) =>
        mate
            .Tangent.Times(Mate.Tooth.Frame.Up(mate.Position).Mirrored)
            .Times(MateUp(point).Unit)
            .Cross(-tangent);

    /// <summary>
    /// The angle from the line of centres, seen from the pinion's axis, at which the two tip
    /// circles cross; π if they never part.
    /// </summary>
    public double TipCrossing()
    {
        double Beyond(double angle) =>
            MateRadial(PinionAt(angle).Apply(new Vec2(Pinion.TipRadial, 0))) - Mate.TipRadial;
        return Beyond(0) >= 0 ? 0
            : Beyond(Math.PI) <= 0 ? Math.PI
            : Roots.Between(Beyond, 0, Math.PI);
    }

    /// <summary>
    /// Where the mate goes when the pinion's axis is the origin and it has turned anticlockwise by
    /// an angle. A gear's axis lies on +X and a ring's on −X, so the mesh is on +X. A rack lies
    /// along X above the pinion, with its middle at the mesh.
    /// </summary>
    /// <param name="turn">The pinion's turn.</param>
    /// <param name="lag">
    /// How far the mate is turned back from its nominal place, in mm on its pitch line.
    /// </param>
    public PlaneMotion MatePlacement(double turn, double lag)
    {
        if (Mate.Kind == PartKind.Bar)
        {
            double pitch = Mate.Tooth.Frame.Pitch;
            double travel = PinionRadius * Math.PI / 2 - lag;
            travel -= pitch * Math.Round(travel / pitch + Mate.Spec.Teeth / 2.0);
            return PlaneMotion.Translation(new(travel + MateRate * turn, CenterDistance));
        }

        double angle =
            (PinionRadius * (Pitch / 2 - turn) - lag) * MateBend
            + (Mate.Kind == PartKind.Wheel ? Math.PI : 0);
        return new(Vec2.Polar(1, angle), new(PinionRadius + MatePitchRadial, 0));
    }

    /// <summary>From the pitch frame to that of <see cref="MatePlacement"/>.</summary>
    public PlaneMotion PitchPlacement =>
        Mate.Kind == PartKind.Bar
            ? PlaneMotion.Translation(new(0, PinionRadius))
            : new(new(0, -1), new(PinionRadius, 0));
}

namespace GearCad.Analysis;

/// <summary>
/// The gap from a point of the blank to the tool, along the tool's normal, and its derivatives by
/// the roll angle.
/// </summary>
/// <param name="Gap">g, in mm.</param>
/// <param name="Speed">V.</param>
/// <param name="Acceleration">A.</param>
/// <param name="Jerk">J.</param>
internal readonly record struct Approach(double Gap, double Speed, double Acceleration, double Jerk)
{
    /// <summary>The least gap of all positions, foretold from this one: g − V²/(2A).</summary>
    public double SecondOrder => Gap - Speed * Speed / (2 * Acceleration);

    /// <summary>The same, less J·V³/(6A³).</summary>
    public double ThirdOrder => SecondOrder - Jerk * Math.Pow(Speed / Acceleration, 3) / 6;

    /// <summary>
    /// Whether the foot of the normal passes a jump in the tool's curvature on the way to the least
    /// gap.
    /// </summary>
    public bool CrossesJump { get; init; }

    /// <summary>
    /// Whether the series holds: A neither jumps nor changes by half on that way, as it does near a
    /// cusp, where it vanishes.
    /// </summary>
    public bool Converges =>
        !CrossesJump
        && Acceleration > 0
        && Math.Abs(Jerk * Speed) < Acceleration * Acceleration / 2;
}

/// <summary>
/// A tool that rolls through a blank and cuts the right flank of the tooth on +X, in the transverse
/// section. The roll angle φ is that of the pitch point, seen from the gear.
/// </summary>
internal sealed class Generating
{
    private readonly Gear gear;
    private readonly PinionCutter? shaper;

    // 1 on an external gear and −1 on a ring; and the shaper's turn for one of the gear's, in the
    // same sense.
    private readonly double side;
    private readonly double ratio;

    private Generating(Gear gear, PinionCutter? shaper, Tooth tool, Tooth work)
    {
        (this.gear, this.shaper, Tool, Work, side) = (
            gear,
            shaper,
            tool,
            work,
            gear.Spec.Internal ? -1 : 1
        );
        ratio = shaper is null ? 0 : -side * gear.Spec.Teeth / shaper.Spec.Teeth;
        Edge =
        [
            .. tool.RootHalf(tool.Right)
                .Concat(tool.Right.WithFans())
                .Concat(tool.TipHalf(tool.Right))
                .Select(piece => piece.Curve),
        ];
    }

    public Tooth Tool { get; }

    /// <summary>The exact envelope of the tool.</summary>
    public Tooth Work { get; }

    /// <summary>The roll angle of one pitch.</summary>
    public double Pitch => Work.Frame.Pitch;

    /// <summary>The level of the gear's reference circle.</summary>
    public double Reference => side * gear.Spec.Radius;

    /// <summary>
    /// The mirror image, in which the left flank is the right one; null where the two are alike.
    /// </summary>
    public Generating? Mirrored =>
        Work.Left == Work.Right
            ? null
            : new(
                gear,
                shaper,
                Tooth.Of(Tool.Frame, Tool.Left, Tool.Right)!,
                Tooth.Of(Work.Frame, Work.Left, Work.Right)!
            );

    private ICurve[] Edge { get; }

    /// <summary>The roll at which the tool's tooth stands in the middle of the space.</summary>
    private double Middle => -side * Pitch / 2;

    public static Generating WithRack(Gear gear) =>
        new(gear, null, RackSections.Transverse(gear.Spec), gear.Tooth);

    public static Generating WithShaper(Gear gear, PinionCutter shaper) =>
        new(gear, shaper, shaper.Tooth, shaper.Shaped);

    /// <summary>The roll of a cut, counted from the one in the middle of the space.</summary>
    public double Roll(double cut, double cutsPerPitch) => Middle + cut * Pitch / cutsPerPitch;

    /// <summary>The roll at which the tool touches a point of <see cref="Work"/>.</summary>
    public double Touching(CurvePoint point)
    {
        double radius = shaper is null
            ? gear.Spec.Radius
            : shaper.CenterDistance * ratio / (ratio - 1);
        double lever = point.Position.Dot(point.Tangent);
        return (
            lever * point.Tangent
            + side * Math.Sqrt(Math.Max(0, radius * radius - lever * lever)) * point.Normal
        ).Angle;
    }

    /// <summary>
    /// What turns a distance along the section's normal into one along the normal of a helical
    /// flank.
    /// </summary>
    public double ToSurface(CurvePoint point) =>
        1 / Math.Sqrt(1 + Math.Pow(gear.TwistRate * point.Position.Dot(point.Tangent), 2));

    /// <summary>
    /// The places of the tool's tooth, in the gear's frame, at each cut for which it is in the
    /// blank.
    /// </summary>
    public IEnumerable<PlaneMotion> Positions(double cutsPerPitch)
    {
        Vec2[] tip =
        [
            Tool.Right.Head.Position,
            Tool.Frame.Point(Tool.TipRadial, -Tool.Left.Across(Tool.TipRadial)),
        ];
        PlaneMotion Place(int cut) => ToTool(Roll(cut, cutsPerPitch)).Inverse;
        IEnumerable<PlaneMotion> Outward(int from, int step) =>
            Enumerable
                .Range(0, (int)(cutsPerPitch * (shaper?.Spec.Teeth ?? 2 * gear.Spec.Teeth) / 2))
                .Select(i => Place(from + i * step))
                .TakeWhile(place =>
                    tip.Any(corner => Work.Frame.Radial(place.Apply(corner)) < Work.TipRadial)
                );
        return Outward(-1, -1).Reverse().Concat(Outward(0, 1));
    }

    /// <summary>
    /// The gap and its derivatives at one position of the tool, from the motion and the tool's
    /// shape alone.
    /// </summary>
    public Approach At(Vec2 point, double roll)
    {
        // The point turns about the gear's centre, which itself slides along a rack or turns about
        // a shaper.
        var motion = ToTool(roll);
        Vec2 seen = motion.Apply(point);
        Vec2 arm = seen - motion.Shift;
        Vec2 drift = shaper is null ? new(-gear.Spec.Radius, 0) : ratio * motion.Shift.Left;
        double spin = ratio - 1;
        Vec2 first = spin * arm.Left + drift;
        Vec2 second = -spin * spin * arm + ratio * drift.Left;
        Vec2 third = -spin * spin * spin * arm.Left - ratio * ratio * drift;
        if (Nearest(seen) is not var (index, t, gap))
        {
            return new(
                Edge.Min(edge => edge.At(0).Position.DistanceTo(seen)),
                double.NaN,
                double.NaN,
                double.NaN
            );
        }

        // The bend is the curvature of the tool's parallel through the point. The normal swings at
        // the bend times the sliding.
        double Bend(CurvePoint p) => p.Turn / (p.Speed + gap * p.Turn);
        var curve = Edge[index];
        var foot = curve.At(t);
        double before = Math.Max(0, t - 1e-5);
        double after = Math.Min(1, t + 1e-5);
        double bend = Bend(foot);
        double sliding = first.Dot(foot.Tangent);
        double speed = first.Dot(foot.Normal);
        double swing = bend * sliding;
        double footRate = sliding / (foot.Speed + gap * foot.Turn);
        double slidingRate = second.Dot(foot.Tangent) - swing * speed;
        double bendRate =
            (Bend(curve.At(after)) - Bend(curve.At(before))) / (after - before) * footRate
            - bend * bend * speed;
        double jerk =
            third.Dot(foot.Normal)
            + swing * second.Dot(foot.Tangent)
            + 2 * swing * slidingRate
            + bendRate * sliding * sliding;
        double acceleration = second.Dot(foot.Normal) + swing * sliding;
        double goal = t - footRate * speed / acceleration;
        return new(gap, speed, acceleration, jerk)
        {
            CrossesJump = goal is < 0 or > 1 && JumpsAt(goal < 0 ? index : index + 1),
        };
    }

    private bool JumpsAt(int joint) =>
        joint == 0
        || joint == Edge.Length
        || !(
            Math.Abs(Edge[joint - 1].At(1).Curvature - Edge[joint].At(0).Curvature)
            < 1e-6 / gear.Spec.Module
        );

    private PlaneMotion ToTool(double roll)
    {
        if (shaper is null)
        {
            return new(Vec2.Polar(1, -roll).Left, -gear.Spec.Radius * new Vec2(roll, 1));
        }

        double turn = ratio * (roll - Middle);
        return new(
            -side * Vec2.Polar(1, turn - roll),
            Vec2.Polar(side * shaper.CenterDistance, turn)
        );
    }

    // The nearest point of the cutting edge whose normal passes through a point.
    private (int Index, double T, double Gap)? Nearest(Vec2 point)
    {
        (int Index, double T, double Gap)? best = null;
        for (int index = 0; index < Edge.Length; index++)
        {
            var curve = Edge[index];
            double Ahead(double t)
            {
                var p = curve.At(t);
                return (point - p.Position).Dot(p.Tangent);
            }

            foreach (double t in Roots.All(Ahead, 0, 1, 6))
            {
                var foot = curve.At(t);
                double gap = (point - foot.Position).Dot(foot.Normal);
                bool nearer =
                    foot.Speed + gap * foot.Turn > 0
                    && !(Math.Abs(best?.Gap ?? double.NaN) <= Math.Abs(gap));
                best = nearer ? (index, t, gap) : best;
            }
        }

        return best;
    }
}

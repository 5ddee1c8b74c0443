namespace GearCad.Analysis;

/// <summary>
/// How a rack or a shaper rolls on a gear, in the transverse section. The roll angle φ is that of
/// the pitch point, seen from the gear.
/// </summary>
internal sealed class Rolling
{
    private readonly GearSpec gear;
    private readonly PinionCutter? shaper;

    // 1 on an external gear and −1 on a ring.
    private readonly double side;

    // The shaper's turn for one of the gear's, in the same sense; 0 for a rack.
    private readonly double ratio;

    /// <param name="gear">The gear or ring.</param>
    /// <param name="shaper">Null for a rack.</param>
    public Rolling(Gear gear, PinionCutter? shaper)
    {
        this.gear = gear.Spec;
        this.shaper = shaper;
        side = gear.Spec.Internal ? -1 : 1;
        ratio = shaper is null ? 0 : -side * gear.Spec.Teeth / shaper.Spec.Teeth;
        Pitch = gear.Tooth.Frame.Pitch;
    }

    /// <summary>The roll angle of one pitch.</summary>
    public double Pitch { get; }

    /// <summary>The roll at which the tool's tooth stands in the middle of the space.</summary>
    public double Middle => -side * Pitch / 2;

    public int? ShaperTeeth => shaper?.Spec.Teeth;

    /// <summary>The roll of a cut, counted from the one in the middle of the space.</summary>
    public double OfCut(double cut, double cutsPerPitch) => Middle + cut * Pitch / cutsPerPitch;

    /// <summary>
    /// The roll at which the tool touches a point of its envelope: where the point's normal meets
    /// the pitch circle.
    /// </summary>
    public double Touching(CurvePoint point)
    {
        double pitchRadius = shaper is null
            ? gear.Radius
            : shaper.CenterDistance * ratio / (ratio - 1);
        double lever = point.Position.Dot(point.Tangent);
        double alongNormal = Math.Sqrt(Math.Max(0, pitchRadius * pitchRadius - lever * lever));
        Vec2 pitchPoint = lever * point.Tangent + side * alongNormal * point.Normal;
        return pitchPoint.Angle;
    }

    /// <summary>The motion from the gear's frame into the tool's.</summary>
    public PlaneMotion ToTool(double roll)
    {
        if (shaper is null)
        {
            return new(Vec2.Polar(1, -roll).Left, -gear.Radius * new Vec2(roll, 1));
        }

        double turn = ratio * (roll - Middle);
        Vec2 gearCenter = Vec2.Polar(side * shaper.CenterDistance, turn);
        return new(-side * Vec2.Polar(1, turn - roll), gearCenter);
    }

    /// <summary>
    /// A point of the gear as the tool sees it. It turns about the gear's centre, which itself
    /// slides along a rack or turns about a shaper.
    /// </summary>
    public MovingPoint SeenFromTool(Vec2 point, double roll)
    {
        var motion = ToTool(roll);
        Vec2 position = motion.Apply(point);
        Vec2 arm = position - motion.Shift;
        Vec2 centerVelocity = shaper is null ? new(-gear.Radius, 0) : ratio * motion.Shift.Left;
        double spin = ratio - 1;
        return new(
            position,
            Velocity: spin * arm.Left + centerVelocity,
            Acceleration: -spin * spin * arm + ratio * centerVelocity.Left,
            Jerk: -spin * spin * spin * arm.Left - ratio * ratio * centerVelocity
        );
    }
}

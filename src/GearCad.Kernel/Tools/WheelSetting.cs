namespace GearCad.Kernel;

/// <summary>
/// A form wheel's place in the tooth space on +X, and the way from the gear's section to the
/// wheel's profile. In that profile x runs along the wheel's axis, the origin is the point that
/// cuts the middle of the root, and the axis lies on y = <see cref="Radius"/>.
/// </summary>
internal sealed class WheelSetting
{
    private readonly double twistRate;
    private readonly double sinSetting;
    private readonly double cosSetting;

    // 1 on an external gear and −1 on a ring.
    private readonly double side;

    /// <param name="gear">The gear or ring.</param>
    /// <param name="radius">The wheel's radius at the middle of the root.</param>
    /// <param name="settingAngle">
    /// Σ, from the gear's axis to the wheel's plane, in radians, with the sign of a helix angle.
    /// </param>
    public WheelSetting(Gear gear, double radius, double settingAngle)
    {
        twistRate = gear.TwistRate;
        side = gear.Spec.Internal ? -1 : 1;
        (sinSetting, cosSetting) = Math.SinCos(settingAngle);
        Radius = radius;
        CenterDistance = side * (gear.Tooth.RootRadial + radius);
    }

    public double Radius { get; }

    /// <summary>The distance from the gear's axis to the wheel's, toward the tooth space.</summary>
    public double CenterDistance { get; }

    /// <summary>
    /// The curve of the profile that touches the helicoid of a curve of the section.
    /// </summary>
    public ICurve Touching(ICurve curve)
    {
        if (twistRate != 0)
        {
            return LineElement.Map(curve, Touching);
        }

        var upright = PlaneMotion.Rotation(side * Math.PI / 2);
        var toRoot = PlaneMotion.Translation(new(0, Radius - side * CenterDistance));
        return curve.Moved(upright.Then(toRoot));
    }

    /// <summary>
    /// Where a point of the section lies in the plane of the profile, once it has been screwed
    /// along its helix to a height on the gear's axis.
    /// </summary>
    public Vec2 InProfile(Vec2 point, double height)
    {
        var turned = point.Rotated(twistRate * height);
        Vec2 spoke = new(turned.X - CenterDistance, turned.Y * sinSetting + height * cosSetting);
        double axial = side * (height * sinSetting - turned.Y * cosSetting);
        return new(axial, Radius - spoke.Length);
    }

    // A point of the section screws along its helix to the height at which its normal meets the
    // wheel's axis.
    private LineElement Touching(LineElement section)
    {
        Dual normalZ = twistRate * (section.X * section.AlongX + section.Y * section.AlongY);
        WheelVector PointAt(Dual height) => Screwed(section.X, section.Y, height, height);
        WheelVector NormalAt(Dual height) =>
            Screwed(section.AlongY, -section.AlongX, normalZ, height);

        double guess = -section.Y.Value * sinSetting * cosSetting;
        var contact = Dual.Solve(height => Moment(PointAt(height), NormalAt(height)), guess);
        var point = PointAt(contact);
        var normal = NormalAt(contact);
        Dual outward = point.Outward - CenterDistance;
        Dual radius = Dual.Hypot(outward, point.Forward);
        return new(
            X: -side * point.Axial,
            Y: Radius - radius,
            AlongX: (outward * normal.Outward + point.Forward * normal.Forward) / radius,
            AlongY: -side * normal.Axial
        );
    }

    // The normal's moment about the wheel's axis, which is zero where the two meet.
    private Dual Moment(WheelVector point, WheelVector normal) =>
        (point.Outward - CenterDistance) * normal.Forward - point.Forward * normal.Outward;

    // A vector of the gear, turned as the section is at a height.
    private WheelVector Screwed(Dual x, Dual y, Dual z, Dual height)
    {
        var (sin, cos) = Dual.SinCos(twistRate * height);
        Dual across = x * sin + y * cos;
        return new(
            Outward: x * cos - y * sin,
            Forward: across * sinSetting + z * cosSetting,
            Axial: across * cosSetting - z * sinSetting
        );
    }

    /// <summary>A vector in the wheel's directions.</summary>
    /// <param name="Outward">Along the line of centres.</param>
    /// <param name="Forward">Square to that, in the wheel's plane.</param>
    /// <param name="Axial">Along the wheel's axis.</param>
    private readonly record struct WheelVector(Dual Outward, Dual Forward, Dual Axial);
}

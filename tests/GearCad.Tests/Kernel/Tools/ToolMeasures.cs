namespace GearCad.Tests;

/// <summary>
/// Cutting by brute force with each tool, from its report and its table alone. Each measure is
/// signed as <see cref="BruteForce"/>'s are.
/// </summary>
internal static class ToolMeasures
{
    /// <summary>
    /// Points of one tooth space below the tip, with the middle of its root on +X.
    /// </summary>
    public static IEnumerable<Vec2> Gap(string gear, Result report, int steps)
    {
        var points = Made.GearPoints(gear, steps);
        double tip = report["gear.tipDiameter"] / 2;
        double first = points[0].Angle;
        double last = points[^1].Angle;
        bool BelowTip(Vec2 point) => Math.Abs(point.Length - tip) > 1e-9;
        return
        [
            .. points.TakeWhile(BelowTip).Select(p => p.Rotated(-first)),
            .. Enumerable.Reverse(points).TakeWhile(BelowTip).Select(p => p.Rotated(-last)),
        ];
    }

    public static Func<Vec2, double> HobMeasure(Result report, IEnumerable<Vec2> axial)
    {
        double pitch = report["axialPitch"];
        double radius = report["pitchDiameter"] / 2;
        double distance = report["centerDistance"];
        double teeth = report["gear.teeth"];
        double perRadian =
            (report.At("hand").GetString() == "right" ? 1 : -1) * report["lead"] / Math.Tau;
        double twist =
            Math.Tan(Angles.Radians(report["gear.helixAngle"]))
            * 2
            / report["gear.referenceDiameter"];
        double module = report["gear.module"];
        double reach = Math.Acos(report["gear.rootDiameter"] / report["gear.tipDiameter"]);
        var (sin, cos) = Math.SinCos(Angles.Radians(report["settingAngle"]));
        Boundary thread = new(Made.Repeated(axial, pitch));

        // The gear has turned the point to an angle, with the hob geared to it, and the feed has
        // brought it to a height above the hob's axis.
        double Clearance(Vec2 point, double angle, double height)
        {
            var turned = Vec2.Polar(point.Length, angle);
            Vec2 radial = new(distance - turned.X, turned.Y * sin + height * cos);
            double travel = (angle - point.Angle - twist * height) * teeth * pitch / Math.Tau;
            double x = travel + perRadian * radial.Angle - (turned.Y * cos - height * sin);
            return thread.Signed(new(x - pitch * Math.Floor(x / pitch), radius - radial.Length));
        }

        return point =>
            Math.Max(
                -BruteForce.Least(
                    angle =>
                        Roots
                            .Least(
                                height => Clearance(point, angle, height),
                                -4 * module,
                                4 * module,
                                6
                            )
                            .Value,
                    -reach,
                    reach,
                    40
                ),
                point.Length - report["gear.tipDiameter"] / 2
            );
    }

    public static Func<Vec2, double> RackMeasure(string flags)
    {
        var (report, sections) = Made.Tool(flags);
        double radius = report["gear.referenceDiameter"] / 2;
        double stretch = 1 / Math.Cos(Angles.Radians(report["gear.helixAngle"]));
        double shift = report["pitchLineDistance"] - radius;
        Boundary rack = new(
            Made.Repeated(sections["normal"], report["pitch"])
                .Select(p => new Vec2(p.X * stretch, p.Y + shift))
                .Reverse()
        );
        return BruteForce.Hobbed(
            rack,
            (int)report["gear.teeth"],
            radius,
            report["gear.rootDiameter"] / 2,
            report["gear.tipDiameter"] / 2
        );
    }

    public static Boundary Whole(IEnumerable<Vec2> tooth, int teeth) =>
        new([
            .. Enumerable
                .Range(0, teeth)
                .SelectMany(i => tooth.SkipLast(1).Select(p => p.Rotated(i * Math.Tau / teeth))),
            tooth.First(),
        ]);

    public static (Result Report, Func<Vec2, double> Measure) ShaperMeasure(string flags)
    {
        var (report, sections) = Made.Tool("--kind shaper " + flags);
        double teeth = report["gear.teeth"];
        double own = report["teeth"];
        double distance = report["centerDistance"];
        double pitch = Math.Tau / own;
        Boundary shaper = new(
            Enumerable
                .Range(-1, 3)
                .SelectMany(i =>
                    sections["transverse"].SkipLast(1).Select(p => p.Rotated(i * pitch))
                )
        );
        double Clearance(Vec2 point, double angle)
        {
            var seen = (new Vec2(distance, 0) - Vec2.Polar(point.Length, angle)).Rotated(
                (angle - point.Angle + Math.PI / teeth) * teeth / own
            );
            return shaper.Signed(seen.Rotated(-pitch * Math.Round(seen.Angle / pitch)));
        }

        return (report, point =>
            Math.Max(
                -BruteForce.Least(angle => Clearance(point, angle), -1, 1),
                point.Length - report["gear.tipDiameter"] / 2
            )
        );
    }

    // How deep the helix through a point of the section goes into the wheel. The gap is centred on
    // +X.
    public static Func<Vec2, double> WheelMeasure(Result report, Vec2[] profile)
    {
        double radius = report["diameter"] / 2;
        double side = report.At("gear.internal").GetBoolean() ? -1 : 1;
        double twist =
            Math.Tan(Angles.Radians(report["gear.helixAngle"]))
            * 2
            / report["gear.referenceDiameter"];
        double distance = report["centerDistance"];
        var (sin, cos) = Math.SinCos(Angles.Radians(report["settingAngle"]));
        Boundary wheel = new([
            profile[0] with
            {
                Y = 2 * radius,
            },
            .. profile,
            profile[^1] with
            {
                Y = 2 * radius,
            },
        ]);
        double Clearance(Vec2 point, double height)
        {
            var turned = point.Rotated(twist * height);
            return wheel.Signed(
                new(
                    side * (height * sin - turned.Y * cos),
                    radius - new Vec2(turned.X - distance, turned.Y * sin + height * cos).Length
                )
            );
        }

        return point => -BruteForce.Least(height => Clearance(point, height), -radius, radius);
    }
}

namespace GearCad.Kernel;

/// <summary>
/// The disc cutter or grinding wheel for one tooth space: the surface of revolution that touches
/// both helicoids. In its profile x runs along its axis, the origin is the point that cuts the
/// middle of the root, and the axis lies on y = <see cref="Radius"/>.
/// </summary>
internal sealed class FormWheel
{
    private const int Samples = 64;

    private readonly double twist;
    private readonly double side;
    private readonly double sin;
    private readonly double cos;
    private readonly double module;

    /// <param name="gear">The gear or ring.</param>
    /// <param name="diameter">The wheel's diameter at the middle of the root.</param>
    /// <param name="settingAngle">
    /// Σ, from the gear's axis to the wheel's plane, in radians, with the sign of a helix angle.
    /// </param>
    /// <param name="tolerance">The depth from which a cut into the tooth is a gouge, in mm.</param>
    public FormWheel(Gear gear, double diameter, double settingAngle, double tolerance)
    {
        var tooth = gear.Tooth;
        (twist, side, module, Radius) = (
            gear.TwistRate,
            gear.Spec.Internal ? -1 : 1,
            gear.Spec.Module,
            diameter / 2
        );
        (sin, cos) = Math.SinCos(settingAngle);
        CenterDistance = side * (tooth.RootRadial + Radius);
        double depth = tooth.TipRadial - tooth.RootRadial;
        if (Radius < 2 * depth)
        {
            throw new DesignException(
                "wheel-diameter",
                $"the wheel must be at least four times as large as the teeth are deep"
            );
        }

        if (side < 0 && diameter >= gear.TipDiameter)
        {
            throw new DesignException(
                "wheel-diameter",
                $"the wheel must pass through the ring's opening of {gear.TipDiameter:0.####} mm"
            );
        }

        var gap = Gap(tooth);
        static Zone Own(Zone cut) =>
            cut switch
            {
                Zone.Flank => Zone.Flank,
                Zone.Tip => Zone.Fillet,
                _ => Zone.Tip,
            };
        List<Piece> raw =
        [
            .. Enumerable
                .Reverse(gap)
                .Select(piece => new Piece(Touching(piece.Curve).Reversed(), Own(piece.Zone))),
        ];
        var cutting = Turnable(raw, tolerance)
            ?? throw (
                twist == 0
                    ? new DesignException(
                        "shift",
                        $"the tooth space is wider inside than at its mouth, so any form cutter would gouge the flank",
                        "teeth"
                    )
                    : Gouges()
            );

        // The flanks go on along their tangents, to clear the blank.
        CurvePoint first = cutting[0].Curve.At(0);
        CurvePoint last = cutting[^1].Curve.At(1);
        double more = RackSections.Clearance(gear.Spec);
        Profile =
        [
            new(new Line(first.Position - more * first.Tangent, first.Position), Zone.Root),
            .. cutting,
            new(new Line(last.Position, last.Position + more * last.Tangent), Zone.Root),
        ];
        if (
            twist != 0
            && Deepest(gap, side < 0 ? Radius : Math.Sqrt(diameter * depth) + Width, tolerance)
                > tolerance
        )
        {
            throw Gouges();
        }
    }

    public double Radius { get; }

    /// <summary>The distance from the gear's axis to the wheel's, toward the tooth space.</summary>
    public double CenterDistance { get; }

    /// <summary>The axial section of the rim, along +X.</summary>
    public IReadOnlyList<Piece> Profile { get; }

    public double Width => Profile[^1].Curve.At(1).Position.X - Profile[0].Curve.At(0).Position.X;

    private static DesignException Gouges() =>
        new(
            "wheel-diameter",
            $"a wheel of this size and setting would gouge the teeth",
            "setting-angle",
            "shift",
            "teeth"
        );

    // One tooth space from tip to tip, along the gear's contour, with the middle of its root on +X.
    private static List<Piece> Gap(Tooth tooth)
    {
        IEnumerable<Piece> Side(Flank flank) => [.. tooth.RootHalf(flank), .. flank.Pieces];
        List<Piece> rising = [.. Side(tooth.Right)];
        var falling = Side(tooth.Left)
            .Reverse()
            .Select(piece =>
                piece.Map(curve => tooth.Frame.Opposite(curve).Moved(tooth.Frame.Step(-1)))
            );
        var centred = PlaneMotion.Rotation(-rising[0].Curve.At(0).Position.Angle);
        return Piece.WithFans(
            [.. falling.Concat(rising).Select(piece => piece.Map(curve => curve.Moved(centred)))],
            null,
            null
        );
    }

    // A wheel has one radius at each place along its axis: no jump, loop or overhang. Null unless
    // such a profile is within the tolerance.
    private List<Piece>? Turnable(List<Piece> raw, double tolerance)
    {
        CurvePoint[] points =
        [
            .. raw.SelectMany(piece =>
                Enumerable.Range(0, Samples + 1).Select(i => piece.Curve.At((double)i / Samples))
            ),
        ];
        bool Follows(CurvePoint from, CurvePoint to) =>
            from.Position.DistanceTo(to.Position)
            <= 2 * (Math.Abs(from.Speed) + Math.Abs(to.Speed)) / Samples + 1e-4 * module;
        double first = points[0].Position.X;
        double last = points[^1].Position.X;
        if (!points.Zip(points.Skip(1), Follows).All(follows => follows) || last <= first)
        {
            return null;
        }

        // On its side the profile is a flank: x is the level, and the least wheel is the least
        // across.
        PlaneMotion aside = new(new(0, -1), default);
        var trimmed = Flank.Trim(
            ToothFrame.Straight(Radius),
            raw.Select(piece => piece.Map(curve => curve.Moved(aside))),
            first,
            last
        );
        if (trimmed is null || trimmed.Top < last - 1e-7 * module)
        {
            return null;
        }

        List<Piece> profile =
        [
            .. trimmed.Pieces.Select(piece => piece.Map(curve => curve.Moved(aside.Inverse))),
        ];
        try
        {
            var gauge = Gauge.Of(profile.Select(piece => piece.Curve), tolerance / 10);
            return points.All(point => gauge.Distance(point.Position) <= tolerance)
                ? profile
                : null;
        }
        catch (InvalidOperationException)
        {
            // Where the line of contact folds, its speed is unbounded and hides a jump from the
            // samples, but not from the fitter.
            return null;
        }
    }

    // The greatest depth to which any helix of the tooth space passes through the wheel, within a
    // distance of the wheel's middle.
    private double Deepest(List<Piece> gap, double reach, double tolerance)
    {
        Vec2 start = Profile[0].Curve.At(0).Position;
        Vec2 end = Profile[^1].Curve.At(1).Position;
        Line before = new(start with { Y = 2 * Radius }, start);
        Line after = new(end, end with { Y = 2 * Radius });
        var gauge = Gauge.Of(
            [before, .. Profile.Select(piece => piece.Curve), after],
            tolerance / 10
        );
        double Clearance(Vec2 point, double height)
        {
            var turned = point.Rotated(twist * height);
            Vec2 spoke = new(turned.X - CenterDistance, turned.Y * sin + height * cos);
            return gauge.Signed(new(side * (height * sin - turned.Y * cos), Radius - spoke.Length));
        }

        return -gap.SelectMany(piece =>
                Enumerable.Range(0, 9).Select(i => piece.Curve.At(i / 8.0).Position)
            )
            .Min(point => Roots.Least(height => Clearance(point, height), -reach, reach, 24).Value);
    }

    private ICurve Touching(ICurve curve) =>
        twist == 0
            ? curve.Moved(
                PlaneMotion
                    .Rotation(side * Math.PI / 2)
                    .Then(PlaneMotion.Translation(new(0, Radius - side * CenterDistance)))
            )
            : Element.Map(curve, Touching);

    // A point of the section screws along its helix to the height at which its normal meets the
    // wheel's axis.
    private Element Touching(Element e)
    {
        Dual lift = twist * (e.X * e.AlongX + e.Y * e.AlongY);

        // In the wheel's frame: out from its centre along X, forward in its plane, and along its
        // axis.
        (Dual Out, Dual Forward, Dual Axial) Frame(Dual x, Dual y, Dual z, Dual height)
        {
            var (s, c) = Dual.SinCos(twist * height);
            var across = x * s + y * c;
            return (x * c - y * s, across * sin + z * cos, across * cos - z * sin);
        }

        Dual Skew(Dual height)
        {
            var (p, n) = (
                Frame(e.X, e.Y, height, height),
                Frame(e.AlongY, -e.AlongX, lift, height)
            );
            return (p.Out - CenterDistance) * n.Forward - p.Forward * n.Out;
        }

        var found = Dual.Solve(Skew, -e.Y.Value * sin * cos);
        var (point, normal) = (
            Frame(e.X, e.Y, found, found),
            Frame(e.AlongY, -e.AlongX, lift, found)
        );
        Dual outward = point.Out - CenterDistance;
        Dual radius = Dual.Hypot(outward, point.Forward);
        return new(
            -side * point.Axial,
            Radius - radius,
            (outward * normal.Out + point.Forward * normal.Forward) / radius,
            -side * normal.Axial
        );
    }
}

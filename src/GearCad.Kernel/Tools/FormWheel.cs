namespace GearCad.Kernel;

/// <summary>
/// The surface of revolution that touches both helicoids of a tooth space, checked for gouging. Its
/// profile is drawn as <see cref="WheelSetting"/> says.
/// </summary>
internal sealed class FormWheel
{
    // On each curve of the profile, to look for jumps in the line of contact.
    private const int JumpIntervals = 64;

    // In modules. Curves that meet may be this far apart without a jump between them.
    private const double JumpAllowance = 1e-4;

    // In modules: rounding, in the place where the trimmed profile ends.
    private const double EndRounding = 1e-7;

    // A gauge is this many times finer than the tolerance that it checks.
    private const double GaugeFineness = 10;

    // Helices on each curve of the space, and steps along each, to look for a gouge.
    private const int HelixIntervals = 8;
    private const int HeightIntervals = 24;

    private readonly Gear gear;
    private readonly WheelSetting setting;
    private readonly double tolerance;

    /// <param name="gear">The gear or ring.</param>
    /// <param name="diameter">The wheel's diameter at the middle of the root.</param>
    /// <param name="settingAngle">Σ in radians.</param>
    /// <param name="tolerance">The depth from which a cut into the tooth is a gouge, in mm.</param>
    public FormWheel(Gear gear, double diameter, double settingAngle, double tolerance)
    {
        this.gear = gear;
        this.tolerance = tolerance;
        setting = new(gear, diameter / 2, settingAngle);
        CheckSize(diameter);

        var profile = ProfileFor(gear.Tooth, mustReach: _ => true);
        if (profile is null)
        {
            // No wheel cuts the corner between a radial flank and a helical fillet, nor need it.
            Filled = FilledUndercut.Of(gear);
            profile = Filled is null ? null : ProfileFor(Filled.Tooth, zone => zone == Zone.Flank);
        }

        Profile = profile ?? throw (IsHelical ? Gouges() : Overhangs());
    }

    /// <summary>What it cuts instead of an undercut that it cannot reach; otherwise null.</summary>
    public FilledUndercut? Filled { get; }

    /// <inheritdoc cref="WheelSetting.CenterDistance"/>
    public double CenterDistance => setting.CenterDistance;

    /// <summary>The axial section of the rim, along +X.</summary>
    public ExactProfile Profile { get; }

    public double Width => Profile.End.X - Profile.Start.X;

    private bool IsHelical => gear.TwistRate != 0;

    private double ToothDepth => gear.Tooth.TipRadial - gear.Tooth.RootRadial;

    /// <summary>
    /// The thickest stock that it leaves on the gear's own teeth between two radii, in mm.
    /// </summary>
    public double ThickestStock(Interval radii)
    {
        var clearance = ClearanceFrom(Profile);
        double Thickest(Piece piece)
        {
            // A curve that does not reach a radius gives its nearer end.
            Vec2 At(double t) => piece.Curve.At(t).Position;
            double Where(double radius) => Roots.Between(t => At(t).Length - radius, 0, 1);
            double one = Where(radii.Least);
            double other = Where(radii.Most);
            double Lack(double share) => -clearance(At(one + share * (other - one)));
            return -Roots.Least(Lack, 0, 1, HelixIntervals).Value;
        }

        return ToothSpace(gear.Tooth).Max(Thickest);
    }

    private static DesignException Gouges() =>
        new(
            "wheel-diameter",
            $"a wheel of this size and setting would gouge the teeth",
            "setting-angle",
            "shift",
            "teeth"
        );

    private static DesignException Overhangs() =>
        new(
            "shift",
            $"the tooth space is wider inside than at its mouth, "
                + $"so any form cutter would gouge the flank",
            "teeth"
        );

    // One tooth space from tip to tip, along the gear's contour, with the middle of its root on +X.
    private static List<Piece> ToothSpace(Tooth tooth)
    {
        IEnumerable<Piece> Side(Flank flank) => [.. tooth.RootHalf(flank), .. flank.Pieces];
        ICurve OfToothBefore(ICurve curve) =>
            tooth.Frame.Opposite(curve).Moved(tooth.Frame.Step(-1));
        List<Piece> rising = [.. Side(tooth.Right)];
        var falling = Side(tooth.Left).Reverse().Select(piece => piece.Map(OfToothBefore));
        var centring = PlaneMotion.Rotation(-rising[0].Curve.At(0).Position.Angle);
        return Piece.WithFans(Moved(falling.Concat(rising), centring), before: null, after: null);
    }

    private static List<Piece> Moved(IEnumerable<Piece> pieces, PlaneMotion motion) =>
        [.. pieces.Select(piece => piece.Map(curve => curve.Moved(motion)))];

    private static IEnumerable<CurvePoint> Samples(IEnumerable<Piece> pieces, int intervals) =>
        pieces.SelectMany(piece =>
            Enumerable.Range(0, intervals + 1).Select(i => piece.Curve.At((double)i / intervals))
        );

    private void CheckSize(double diameter)
    {
        if (setting.Radius < 2 * ToothDepth)
        {
            throw new DesignException(
                "wheel-diameter",
                $"the wheel must be at least four times as large as the teeth are deep"
            );
        }

        if (gear.Spec.Internal && diameter >= gear.TipDiameter)
        {
            throw new DesignException(
                "wheel-diameter",
                $"the wheel must pass through the ring's opening of {gear.TipDiameter:0.####} mm"
            );
        }
    }

    // The profile that gouges nothing of a tooth, and touches the zones that it must. Null if there
    // is none.
    private ExactProfile? ProfileFor(Tooth tooth, Func<Zone, bool> mustReach)
    {
        var space = ToothSpace(tooth);
        if (Turnable(Touching(space), mustReach) is not { } cutting)
        {
            return null;
        }

        ExactProfile profile = new(WithClearance(cutting));
        if (!IsHelical)
        {
            return profile;
        }

        var clearance = ClearanceFrom(profile);
        bool gouges = Samples(space, HelixIntervals)
            .Any(point => clearance(point.Position) < -tolerance);
        return gouges ? null : profile;
    }

    // The raw profile, which runs against the space so that the wheel lies on its left.
    private List<Piece> Touching(IEnumerable<Piece> space)
    {
        Piece OfWheel(Piece piece) =>
            new(setting.Touching(piece.Curve).Reversed(), ToolZones.Opposite(piece.Zone));
        return [.. space.Reverse().Select(OfWheel)];
    }

    // A wheel has one radius at each place along its axis: no jump, loop or overhang. Null unless
    // such a profile is within the tolerance of the raw one.
    private List<Piece>? Turnable(List<Piece> raw, Func<Zone, bool> mustReach)
    {
        CurvePoint[] points = [.. Samples(raw, JumpIntervals)];
        double first = points[0].Position.X;
        double last = points[^1].Position.X;
        bool continuous = points.Zip(points.Skip(1), Follows).All(follows => follows);
        if (!continuous || last <= first)
        {
            return null;
        }

        var profile = WithoutLoops(raw, first, last);
        var needed = Samples(raw.Where(piece => mustReach(piece.Zone)), JumpIntervals);
        return profile is not null && PassesThrough(profile, needed) ? profile : null;
    }

    // Whether two neighbouring samples are at most four times as far apart as their speeds
    // foretell.
    private bool Follows(CurvePoint from, CurvePoint to)
    {
        double farthest = 2 * (Math.Abs(from.Speed) + Math.Abs(to.Speed)) / JumpIntervals;
        return from.Position.DistanceTo(to.Position) <= farthest + JumpAllowance * gear.Spec.Module;
    }

    // Laid on its side the profile is a rack's flank, with x as its height. Trimming that flank
    // keeps the least wheel.
    private List<Piece>? WithoutLoops(List<Piece> raw, double first, double last)
    {
        PlaneMotion aside = new(new(0, -1), default);
        var frame = ToothFrame.Straight(setting.Radius);
        var trimmed = Flank.Trim(frame, Moved(raw, aside), first, last);
        if (trimmed is null || trimmed.Top < last - EndRounding * gear.Spec.Module)
        {
            return null;
        }

        return Moved(trimmed.Pieces, aside.Inverse);
    }

    private bool PassesThrough(List<Piece> profile, IEnumerable<CurvePoint> points)
    {
        try
        {
            var curves = profile.Select(piece => piece.Curve);
            var gauge = PathGauge.Of(curves, tolerance / GaugeFineness);
            return points.All(point => gauge.Distance(point.Position) <= tolerance);
        }
        catch (InvalidOperationException)
        {
            // Where the line of contact folds, its speed is unbounded and hides a jump from the
            // samples, but not from the fitter.
            return false;
        }
    }

    // The flanks go on along their tangents, to clear the blank.
    private List<Piece> WithClearance(List<Piece> cutting)
    {
        CurvePoint first = cutting[0].Curve.At(0);
        CurvePoint last = cutting[^1].Curve.At(1);
        double clearance = RackSections.Clearance(gear.Spec);
        Line before = new(first.Position - clearance * first.Tangent, first.Position);
        Line after = new(last.Position, last.Position + clearance * last.Tangent);
        return [new(before, Zone.Root), .. cutting, new(after, Zone.Root)];
    }

    // How far the helix through a point of the section stays from a wheel; negative in a gouge.
    private Func<Vec2, double> ClearanceFrom(ExactProfile profile)
    {
        double diameter = 2 * setting.Radius;
        Line firstFace = new(profile.Start with { Y = diameter }, profile.Start);
        Line lastFace = new(profile.End, profile.End with { Y = diameter });
        ICurve[] outline = [firstFace, .. profile.Pieces.Select(piece => piece.Curve), lastFace];
        var gauge = PathGauge.Of(outline, tolerance / GaugeFineness);

        // Only the chord that dips into an external blank can touch it, but a ring wraps the wheel.
        double halfChord = Math.Sqrt(diameter * ToothDepth);
        double width = profile.End.X - profile.Start.X;
        double reach = gear.Spec.Internal ? setting.Radius : halfChord + width;
        return point =>
        {
            double At(double height) => gauge.Signed(setting.InProfile(point, height));
            return IsHelical ? Roots.Least(At, -reach, reach, HeightIntervals).Value : At(0);
        };
    }
}

namespace GearCad.Analysis;

/// <summary>
/// The ramp on the rack that relieves the tips of an involute pair. Heights are on that rack, in
/// modules above its pitch line. A point of the path is cut by one height, and a ramp from some
/// height up takes off that much of the path.
/// </summary>
internal sealed class ReliefRamp
{
    // The rack's own limit, with room for the rounding of the length.
    private const double LowestStart = 0.06;

    // A ramp that cuts less of a tip than this is too short to be made.
    private const double LeastEngagement = 0.05;

    // A ramp that cleared a tip which it reaches by less than this share would cut the other away.
    private const double LeastReachShare = 0.3;

    // A length is given in hundredths of a module.
    private const double LengthSteps = 100;

    // A relief that would take less than this from the contact ratio is too steep to bear, so the
    // unrelieved flanks are then left with a ratio of just 1.
    private const double LeastRatioTaken = 0.2;

    // What a ramp takes from the contact ratio is known within this.
    private const double RatioMargin = 0.01;

    private readonly GearSpec spec;

    // How much of the ramp's height acts on the tip that sets the relief.
    private readonly double engagement;

    private ReliefRamp(GearSpec spec, double length, double engagement)
    {
        this.spec = spec;
        Length = length;
        this.engagement = engagement;
    }

    /// <summary>As <see cref="RackSpec.TipReliefLength"/>.</summary>
    public double Length { get; }

    /// <summary>
    /// A ramp that leaves the unrelieved flanks the usual least contact ratio, or else 1. It is
    /// sized to clear both tips, unless shifts put one nearly out of its reach. Null if there is no
    /// room.
    /// </summary>
    public static ReliefRamp? Short(ContactPath path)
    {
        double ratio = path.ContactRatio;
        double usual = Math.Max(GearMesh.UsualLeastContactRatio, Math.Floor(ratio));
        double kept =
            ratio - usual > LeastRatioTaken ? usual : Math.Max(1, ratio - LeastRatioTaken);
        return Taking(path, ratio - kept - RatioMargin, (less, more) =>
            less > LeastReachShare * more ? less : more
        );
    }

    /// <summary>
    /// A ramp that relieves each tip over the whole stretch in which an extra pair is in contact,
    /// so that one pair takes up the load as the other sheds it. Null if there is no room.
    /// </summary>
    public static ReliefRamp? Long(ContactPath path) =>
        path.ContactRatio > 1
            ? Taking(path, 2 * (path.ContactRatio % 1), (less, more) =>
                (Math.Max(less, 0) + more) / 2
            )
            : null;

    /// <summary>
    /// The <see cref="RackSpec.TipRelief"/> that opens a gap at the tip, in mm along the transverse
    /// line of action.
    /// </summary>
    public double ReliefFor(double gap)
    {
        double normalGap = gap * Math.Sqrt(VirtualGear.BaseHelixCosSquared(spec));
        return normalGap / spec.Module * Length / engagement;
    }

    private static ReliefRamp? Taking(
        ContactPath path,
        double ratioTaken,
        Func<double, double, double> sizingEngagement
    )
    {
        var (pinion, mate) = (path.Gearing.Pinion, path.Gearing.Mate);
        var spec = pinion.Spec;
        double slope =
            Math.Tan(spec.Rack.Right.PressureAngle) * spec.TransverseModule / spec.Module;
        double angle = Math.Atan(slope);
        double pinionTip = HeightThatCuts(pinion, path.E.Pinion.Radial, angle);
        double mateTip = HeightThatCuts(mate, path.A.Mate.Radial, angle);

        double basePitch = Math.PI * Math.Cos(angle) * spec.TransverseModule / spec.Module;
        double heightTaken = ratioTaken * basePitch * Math.Sin(angle);
        double lower = Math.Min(pinionTip, mateTip);
        double higher = Math.Max(pinionTip, mateTip);
        double shared = (lower + higher - heightTaken) / 2;
        double start = Math.Max(shared < lower ? shared : higher - heightTaken, LowestStart);
        double addendum = spec.Rack.Spec!.Addendum;
        double length = Math.Floor((addendum - start) * LengthSteps) / LengthSteps;
        start = addendum - length;
        double engagement = sizingEngagement(lower - start, higher - start);
        return engagement > LeastEngagement && length > 0 ? new(spec, length, engagement) : null;
    }

    // The rack's point lies on the line of action, as far from the pitch point as the flank's.
    private static double HeightThatCuts(Member member, double radial, double angle)
    {
        var spec = member.Spec;
        if (member.ReferenceCurvature == 0)
        {
            return radial / spec.Module;
        }

        double baseRadius = spec.Radius * Math.Cos(angle);
        double fromBase = Math.Sqrt(Math.Max(radial * radial - baseRadius * baseRadius, 0));
        double fromPitchPoint = member.Side * (fromBase - spec.Radius * Math.Sin(angle));
        return fromPitchPoint * Math.Sin(angle) / spec.Module - spec.Shift;
    }
}

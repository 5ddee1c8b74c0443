namespace GearCad.Kernel;

/// <summary>
/// A straight-sided cutter with a second pressure angle, a protuberance or a tip-relief ramp, in
/// modules. Its two sides share the width of its tip, so a steep drive side may lean past the
/// middle of the tooth. Its methods take one side's pressure angle, in radians.
/// </summary>
/// <param name="spec">The rack, with its usual values filled in.</param>
internal sealed class ModifiedInvolute(RackSpec spec)
{
    // The working flank keeps at least this much on each side of the pitch line.
    private const double LeastFlank = 0.05;

    // In degrees. The protuberance's edge must lean from the flank, or the two would never meet.
    private const double LeastLean = 0.5;

    private readonly double driveDegrees = spec.PressureAngle!.Value;
    private readonly double coastDegrees = spec.CoastPressureAngle ?? spec.PressureAngle.Value;
    private readonly double dedendum = spec.Dedendum!.Value;
    private readonly double protuberance = spec.Protuberance ?? 0;
    private readonly double tipRelief = spec.TipRelief ?? 0;
    private readonly double rampLength = spec.TipReliefLength ?? 0;

    private double Drive => Angles.Radians(driveDegrees);

    private double Coast => Angles.Radians(coastDegrees);

    // How much the cutter's tooth narrows for each module of depth.
    private double Taper => Math.Tan(Drive) + Math.Tan(Coast);

    private double RampStart => spec.Addendum - rampLength;

    /// <summary>The drive side and the coast side, or a refusal.</summary>
    public (RackFlank Right, RackFlank Left) Sides()
    {
        CheckRanges();
        CheckReliefs();
        CheckNotPointed();
        double reachesPitchLine = dedendum / (1 - Math.Sin(Math.Min(Drive, Coast)));
        double round = RackFlank.FittingRound(spec, reachesPitchLine, TipLand);
        double apex = Apex();
        var right = Side(Drive, round, apex);
        return (right, Coast == Drive ? right : Side(Coast, round, apex));
    }

    private static Vec2 OnFlank(double angle, double height) =>
        new(Math.PI / 4 - height * Math.Tan(angle), height);

    private static Piece Straight(Vec2 from, Vec2 to, Zone zone) => new(new Line(from, to), zone);

    private void CheckRanges()
    {
        Limits.PressureAngle.Check("pressure-angle", driveDegrees);
        Limits.PressureAngle.Check("coast-pressure-angle", coastDegrees);
        RackLimits.Relief.Check("protuberance", spec.Protuberance);
        RackLimits.ProtuberanceAngle.Check("protuberance-angle", spec.ProtuberanceAngle);
        RackLimits.Relief.Check("tip-relief", spec.TipRelief);
        RackLimits.TipReliefLength.Check("tip-relief-length", spec.TipReliefLength);
    }

    private void CheckReliefs()
    {
        double steepest = Math.Min(driveDegrees, coastDegrees) - LeastLean;
        if (spec.ProtuberanceAngle > steepest)
        {
            throw new DesignException(
                "protuberance-angle",
                $"it must be at least half a degree below the pressure angle"
            )
            {
                Near = steepest,
            };
        }

        if (tipRelief > 0 && RampStart < LeastFlank - RackFlank.Rounding)
        {
            throw new DesignException(
                "tip-relief-length",
                $"the ramp must begin at least {LeastFlank} modules above the pitch line",
                "addendum"
            )
            {
                Near = spec.Addendum - LeastFlank,
            };
        }
    }

    private void CheckNotPointed()
    {
        double sharpLand = TipLand(0);
        if (sharpLand < -RackFlank.Rounding)
        {
            string[] greaterFirst =
                coastDegrees > driveDegrees
                    ? ["coast-pressure-angle", "pressure-angle"]
                    : ["pressure-angle", "coast-pressure-angle"];
            throw RackFlank.Pointed(dedendum + sharpLand / Taper, dedendum, greaterFirst);
        }
    }

    // What two rounds of a radius leave of the cutter's tip line.
    private double TipLand(double radius) =>
        Math.PI - RoundCenter(Drive, radius).X - RoundCenter(Coast, radius).X;

    private Vec2 RoundCenter(double angle, double radius) =>
        OnFlank(angle, radius - dedendum) + new Vec2((radius - protuberance) / Math.Cos(angle), 0);

    // The height at which the two sides meet, and close the cutter's tooth space.
    private double Apex()
    {
        double withoutRamps = Math.PI / 2 / Taper;
        if (tipRelief == 0)
        {
            return withoutRamps;
        }

        double rampHeight =
            (withoutRamps - RampStart) * Taper / (RampSlope(Drive) + RampSlope(Coast));
        return RampStart + Math.Max(LeastFlank, rampHeight);
    }

    private double RampSlope(double angle) =>
        Math.Tan(angle) + tipRelief / Math.Cos(angle) / rampLength;

    private Vec2 AlongRamp(double angle, Vec2 from, double height) =>
        new(from.X - (height - from.Y) * RampSlope(angle), height);

    private RackFlank Side(double angle, double round, double apex)
    {
        var crossing = RoundCrossing(angle, round);
        Piece[] below = crossing is { } end
            ? [Straight(end.Position, RackFlank.PitchPoint, Zone.Flank)]
            : BelowPitchLine(angle, round);
        List<Piece> edges = [.. below, .. AbovePitchLine(angle, apex)];
        Piece[] pieces =
        [
            RackFlank.Round(crossing ?? edges[0].Curve.At(0), round),
            .. Piece.WithFans(edges, crossing?.Tangent, null),
        ];
        return new(pieces, ShaperProfile(angle), angle, round) { Straight = true };
    }

    // A slight protuberance has no straight edge: its round is back on the flank before it has
    // turned to the edge's angle. This is the end of such a round, and null for any other.
    private CurvePoint? RoundCrossing(double angle, double round)
    {
        if (protuberance == 0 || protuberance >= round * (1 - Math.Cos(angle - EdgeAngle(angle))))
        {
            return null;
        }

        double lean = angle - Math.Acos(1 - protuberance / round);
        Vec2 outward = Vec2.Polar(1, lean);
        Vec2 end = RoundCenter(angle, round) - round * outward;
        return new Line(end, end + outward.Left).At(0);
    }

    private double EdgeAngle(double angle) =>
        spec.ProtuberanceAngle is { } degrees ? Angles.Radians(degrees) : angle;

    // From the end of the round: the protuberance's edge, if there is one, and then the flank.
    private Piece[] BelowPitchLine(double angle, double round)
    {
        double lean = EdgeAngle(angle);
        Vec2 foot = RoundCenter(angle, round) - Vec2.Polar(round, lean);
        if (protuberance == 0)
        {
            return [Straight(OnFlank(angle, foot.Y), RackFlank.PitchPoint, Zone.Flank)];
        }

        double offFlank = OnFlank(angle, foot.Y).X - foot.X;
        double meetsFlank = foot.Y + offFlank / (Math.Tan(angle) - Math.Tan(lean));
        if (meetsFlank > -LeastFlank)
        {
            throw new DesignException(
                "protuberance",
                $"the protuberance reaches the pitch line and leaves no flank below it",
                "protuberance-angle"
            );
        }

        Vec2 corner = OnFlank(angle, meetsFlank);
        return
        [
            Straight(foot, corner, Zone.Fillet),
            Straight(corner, RackFlank.PitchPoint, Zone.Flank),
        ];
    }

    // The flank, and then the ramp, if there is one.
    private Piece[] AbovePitchLine(double angle, double apex)
    {
        if (tipRelief == 0)
        {
            return [Straight(RackFlank.PitchPoint, OnFlank(angle, apex), Zone.Flank)];
        }

        Vec2 corner = OnFlank(angle, RampStart);
        return
        [
            Straight(RackFlank.PitchPoint, corner, Zone.Flank),
            Straight(corner, AlongRamp(angle, corner, apex), Zone.Tip),
        ];
    }

    // A shaper carries the ramp at its root, so the profile that cuts it has the ramp turned half a
    // turn. No rack can cut a protuberance on it.
    private List<Piece> ShaperProfile(double angle)
    {
        Vec2 foot = OnFlank(angle, tipRelief > 0 ? Math.Max(-RampStart, -dedendum) : -dedendum);
        List<Piece> edges = [];
        if (foot.Y > -dedendum)
        {
            edges.Add(Straight(AlongRamp(angle, foot, -dedendum), foot, Zone.Fillet));
        }

        edges.Add(Straight(foot, RackFlank.PitchPoint, Zone.Flank));
        edges.Add(Straight(RackFlank.PitchPoint, OnFlank(angle, dedendum + 1), Zone.Flank));
        return Piece.WithFans(edges, RackFlank.TipLineTangent, null);
    }
}

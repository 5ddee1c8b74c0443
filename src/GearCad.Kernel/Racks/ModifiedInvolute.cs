namespace GearCad.Kernel;

/// <summary>
/// A straight-sided cutter with a second pressure angle, a protuberance or a tip-relief ramp, in
/// modules and degrees. Its two sides share the room at its tip, so a steep drive side may lean
/// past the middle of the tooth.
/// </summary>
/// <param name="PressureAngle">α of the right flanks.</param>
/// <param name="CoastAngle">α of the left flanks.</param>
/// <param name="Addendum">See <see cref="Rack.Addendum"/>.</param>
/// <param name="Dedendum">See <see cref="Rack.Dedendum"/>.</param>
internal sealed record ModifiedInvolute(
    double PressureAngle,
    double CoastAngle,
    double Addendum,
    double Dedendum
)
{
    // The working flank keeps at least this much on each side of the pitch line.
    private const double LeastFlank = 0.05;

    public static Interval Amounts => new(0.0001, 0.5);

    public double? ToolRadius { get; init; }

    /// <summary>
    /// pr, how far the tip round stands out from the flank's line, along its normal.
    /// </summary>
    public double Protuberance { get; init; }

    /// <summary>
    /// αpr, the angle of the edge from the round to the flank; below both pressure angles.
    /// </summary>
    public double ProtuberanceAngle { get; init; }

    /// <summary>
    /// How far the ramp stands out from the flank's line at the addendum, along its normal.
    /// </summary>
    public double TipRelief { get; init; }

    /// <summary>The height, down from the addendum, at which the ramp begins.</summary>
    public double TipReliefLength { get; init; }

    private double RampStart => Addendum - TipReliefLength;

    public Rack ToRack()
    {
        Check();
        double drive = Angles.Radians(PressureAngle);
        double coast = Angles.Radians(CoastAngle);
        double spread = Math.Tan(drive) + Math.Tan(coast);
        double Room(double radius) =>
            Math.PI - RoundCenter(drive, radius).X - RoundCenter(coast, radius).X;
        if (Room(0) < -1e-12)
        {
            throw RackFlank.Pointed(
                Dedendum + Room(0) / spread,
                Dedendum,
                CoastAngle > PressureAngle
                    ? ["coast-pressure-angle", "pressure-angle"]
                    : ["pressure-angle", "coast-pressure-angle"]
            );
        }

        double round = RackFlank.FittingRound(
            ToolRadius,
            Dedendum / (1 - Math.Sin(Math.Min(drive, coast))),
            Room
        );
        double apex = Math.PI / 2 / spread;
        if (TipRelief > 0)
        {
            apex =
                RampStart
                + Math.Max(
                    LeastFlank,
                    (apex - RampStart) * spread / (RampSlope(drive) + RampSlope(coast))
                );
        }

        var right = Side(drive, round, apex);
        return new(right, coast == drive ? right : Side(coast, round, apex), Addendum, Dedendum);
    }

    private static Vec2 OnFlank(double angle, double height) =>
        new(Math.PI / 4 - height * Math.Tan(angle), height);

    private static Vec2 Along(Vec2 from, double slope, double height) =>
        new(from.X - (height - from.Y) * slope, height);

    private void Check()
    {
        Limits.ToothDepth.Check("addendum", Addendum);
        Limits.ToothDepth.Check("dedendum", Dedendum);
        Limits.PressureAngle.Check("pressure-angle", PressureAngle);
        Limits.PressureAngle.Check("coast-pressure-angle", CoastAngle);
        double steepest = Math.Min(PressureAngle, CoastAngle) - 0.5;
        if (Protuberance > 0 && ProtuberanceAngle > steepest)
        {
            throw new DesignException(
                "protuberance-angle",
                $"it must be at least half a degree below the pressure angle"
            )
            {
                Near = steepest,
            };
        }

        if (TipRelief > 0 && RampStart < LeastFlank - 1e-12)
        {
            throw new DesignException(
                "tip-relief-length",
                $"the ramp must begin at least {LeastFlank} modules above the pitch line",
                "addendum"
            )
            {
                Near = Addendum - LeastFlank,
            };
        }
    }

    private Vec2 RoundCenter(double angle, double radius) =>
        OnFlank(angle, radius - Dedendum) + new Vec2((radius - Protuberance) / Math.Cos(angle), 0);

    private double RampSlope(double angle) =>
        Math.Tan(angle) + TipRelief / Math.Cos(angle) / TipReliefLength;

    private RackFlank Side(double angle, double round, double apex)
    {
        double lean = Protuberance > 0 ? Angles.Radians(ProtuberanceAngle) : angle;
        Vec2 foot = RoundCenter(angle, round) - Vec2.Polar(round, lean);
        Vec2 pitch = RackFlank.PitchPoint;
        double low =
            Protuberance > 0
                ? foot.Y + (OnFlank(angle, foot.Y).X - foot.X) / (Math.Tan(angle) - Math.Tan(lean))
                : foot.Y;
        if (Protuberance > 0 && low > -LeastFlank)
        {
            throw new DesignException(
                "protuberance",
                $"the protuberance reaches the pitch line and leaves no flank below it",
                "protuberance-angle"
            );
        }

        Vec2 start = OnFlank(angle, low);
        Vec2 end = OnFlank(angle, TipRelief > 0 ? RampStart : apex);
        List<Piece> cutter =
        [
            new(new Line(start, pitch), Zone.Flank),
            new(new Line(pitch, end), Zone.Flank),
        ];

        // A shaper carries the ramp at its root, so the profile that cuts it has the ramp turned
        // half a turn. No rack can cut a protuberance on it.
        Vec2 root = OnFlank(angle, TipRelief > 0 ? Math.Max(-RampStart, -Dedendum) : -Dedendum);
        List<Piece> plain =
        [
            new(new Line(root, pitch), Zone.Flank),
            new(new Line(pitch, OnFlank(angle, Dedendum + 1)), Zone.Flank),
        ];
        if (Protuberance > 0)
        {
            cutter.Insert(0, new(new Line(foot, start), Zone.Fillet));
        }

        if (TipRelief > 0)
        {
            cutter.Add(new(new Line(end, Along(end, RampSlope(angle), apex)), Zone.Tip));
        }

        if (root.Y > -Dedendum)
        {
            plain.Insert(
                0,
                new(new Line(Along(root, RampSlope(angle), -Dedendum), root), Zone.Fillet)
            );
        }

        Piece[] pieces =
        [
            RackFlank.Round(cutter[0].Curve.At(0), round),
            .. Piece.WithFans(cutter, null, null),
        ];
        return new(pieces, Piece.WithFans(plain, new(-1, 0), null), angle, round)
        {
            Straight = true,
        };
    }
}

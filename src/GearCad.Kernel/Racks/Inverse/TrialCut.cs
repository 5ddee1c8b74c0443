namespace GearCad.Kernel;

/// <summary>
/// Cuts a gear with a rack, and measures points of given flanks against it, in mm.
/// </summary>
internal sealed class TrialCut
{
    // A flank is measured at about this many points, and no curve of it in fewer steps than this.
    private const int FlankSteps = 160;
    private const int LeastCurveSteps = 4;

    private readonly List<Reading> readings = [];

    /// <param name="spec">The gear, with the rack to try.</param>
    /// <param name="right">
    /// Of the given right flank, on the tooth or the ring's space on +X.
    /// </param>
    /// <param name="left">Of the left one, reflected; null if the rack is symmetric.</param>
    /// <exception cref="InvalidDataException">The rack leaves no tooth.</exception>
    public TrialCut(GearSpec spec, Vec2[] right, Vec2[]? left)
    {
        Spec = spec;
        Tooth = Cut(spec)
            ?? throw new InvalidDataException("no rack leaves a tooth of this shape standing");
        if (left is null)
        {
            Measure(right, Tooth.Right, UncutSide.Both);
        }
        else
        {
            Measure(right, Tooth.Right, UncutSide.Right);
            Measure(left, Tooth.Left, UncutSide.Left);
        }
    }

    public GearSpec Spec { get; }

    public Tooth Tooth { get; }

    /// <summary>
    /// The angle of the tooth that was cut, or of the ring's space, in the drawing.
    /// </summary>
    public required double Middle { get; init; }

    /// <summary>Less stock than this is not listed.</summary>
    public required double NegligibleStock { get; init; }

    /// <summary>
    /// Whether the rack may cut into the given flanks, so that not all misfit is stock.
    /// </summary>
    public bool MayGouge { get; init; }

    /// <summary>The greatest distance of the given points from the tooth that was cut.</summary>
    public double Deviation => readings.Max(reading => reading.Distance);

    public double SquaredDistances => readings.Sum(reading => reading.Distance * reading.Distance);

    public IReadOnlyList<UncutStretch> Uncut => field ??= Stretches().AsReadOnly();

    /// <summary>The points at which a fitted flank is measured.</summary>
    public static Vec2[] PointsOf(List<ICurve> flank)
    {
        double length = flank.Sum(curve => curve.RoughLength());
        int Steps(ICurve curve) =>
            LeastCurveSteps + (int)(FlankSteps * curve.RoughLength() / length);
        return [.. flank.SelectMany(curve => RackPath.Samples([curve], Steps(curve)))];
    }

    private static Tooth? Cut(GearSpec spec)
    {
        try
        {
            return spec.Internal
                ? Gear.Generate(spec).Tooth
                : Hobbing.Cut(spec, spec.TipRadius, side => side.Pieces);
        }
        catch (DesignException fault)
        {
            throw new InvalidDataException($"as a ring, it cannot be cut: {fault.Message}", fault);
        }
    }

    private void Measure(Vec2[] given, Flank made, UncutSide side)
    {
        var pieces = Tooth.RootHalf(made).Concat(made.Pieces).Concat(Tooth.TipHalf(made));
        ICurve[] surface = [.. pieces.Select(piece => piece.Curve)];
        foreach (var drawn in given)
        {
            // A ring's space is half a pitch from its tooth.
            Vec2 point = Spec.Internal ? drawn.Rotated(Math.PI / Spec.Teeth) : drawn;
            double radial = Math.Clamp(Tooth.Frame.Radial(point), made.Bottom, made.Top);
            bool isInside = Tooth.Frame.Across(point) < made.Across(radial);
            readings.Add(new(side, 2 * point.Length, PointFit.Distance(surface, point), isInside));
        }
    }

    // A rack that is fitted to the flanks, and not swept by them, leaves stock that no other could
    // cut only if its tips are already sharp.
    private List<UncutStretch> Stretches()
    {
        bool CannotBeCut(Reading reading) =>
            reading.Distance > NegligibleStock
            && !Spec.Internal
            && (
                !MayGouge
                || (
                    reading.IsInside
                    && Spec.Rack.ToolRadius == 0
                    && reading.Diameter < 2 * Spec.Radius
                )
            );

        List<UncutStretch> uncut = [];
        bool inStretch = false;
        foreach (var reading in readings)
        {
            bool isUncut = CannotBeCut(reading);
            if (isUncut && !(inStretch && uncut[^1].Side == reading.Side))
            {
                uncut.Add(new() { Side = reading.Side, FromDiameter = reading.Diameter });
            }

            if (isUncut)
            {
                double most = Math.Max(uncut[^1].Stock, reading.Distance);
                uncut[^1] = uncut[^1] with { ToDiameter = reading.Diameter, Stock = most };
            }

            inStretch = isUncut;
        }

        return uncut;
    }

    private readonly record struct Reading(
        UncutSide Side,
        double Diameter,
        double Distance,
        bool IsInside
    );
}

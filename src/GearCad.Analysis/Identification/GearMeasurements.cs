namespace GearCad.Analysis;

/// <summary>
/// What was measured on an external involute gear, in mm and degrees, as the caliper read it. Any
/// of the lengths will do, and each further one narrows the choice. It is checked by
/// <see cref="Identification.Of"/>.
/// </summary>
/// <param name="Teeth">z, with the broken ones.</param>
public sealed record GearMeasurements(int Teeth)
{
    /// <summary>The <see cref="Accuracy"/> of a caliper in a careful hand.</summary>
    public const double UsualAccuracy = 0.04;

    /// <summary>The range of <see cref="Accuracy"/>.</summary>
    public static Interval AccuracyRange => new(0.001, 5);

    /// <summary>The range of <see cref="TipHelixAngle"/>.</summary>
    public static Interval TipHelixAngleRange => new(-70, 70);

    /// <summary>The reading across the tips.</summary>
    public double? TipDiameter { get; init; }

    /// <summary>The reading across the roots.</summary>
    public double? RootDiameter { get; init; }

    /// <summary>
    /// Whether the diameters are known to be true ones, such as twice a radius from the bore.
    /// Otherwise those of an odd count may be a caliper's, which are less.
    /// </summary>
    public bool TrueDiameters { get; init; }

    /// <summary>W, the span over <see cref="SpanTeeth"/>, square to the teeth.</summary>
    public double? Span { get; init; }

    /// <summary>k, the teeth between the jaws for <see cref="Span"/>.</summary>
    public int? SpanTeeth { get; init; }

    /// <summary>Another span. The two differ by whole base pitches, whatever the wear.</summary>
    public double? SecondSpan { get; init; }

    /// <summary>
    /// The teeth of <see cref="SecondSpan"/>; null for one more than the first, or one less if it
    /// is the shorter.
    /// </summary>
    public int? SecondSpanTeeth { get; init; }

    /// <summary>The teeth of the external gear that it runs with.</summary>
    public int? MateTeeth { get; init; }

    /// <summary>The distance between its axis and the mate's.</summary>
    public double? CenterDistance { get; init; }

    /// <summary>The reading across the mate's tips.</summary>
    public double? MateTipDiameter { get; init; }

    /// <summary>
    /// β at the reference circle, exact or to a degree or two; positive is right hand.
    /// </summary>
    public double? HelixAngle { get; init; }

    /// <summary>The helix angle at the tips, which a print of the teeth on paper shows.</summary>
    public double? TipHelixAngle { get; init; }

    /// <summary>The normal pressure angle, where it is known; null to try the usual ones.</summary>
    public double? PressureAngle { get; init; }

    /// <summary>How far a reading of a length may be off, 19 times in 20.</summary>
    public double Accuracy { get; init; } = UsualAccuracy;

    /// <summary>The helix angle as it was measured, wherever that was.</summary>
    internal double RoughHelixAngle => HelixAngle ?? TipHelixAngle ?? 0;

    /// <summary>Whether a caliper reads one of the measured diameters low.</summary>
    internal bool HasOddDiameter =>
        (Teeth % 2 == 1 && (TipDiameter ?? RootDiameter) is not null)
        || (MateTeeth % 2 == 1 && MateTipDiameter is not null);

    /// <summary>The lengths that were measured. A second span counts by what it adds.</summary>
    internal List<(Measurement What, double Value)> Lengths()
    {
        int first = SpanTeeth ?? 0;
        int second = SecondSpanTeeth ?? (SecondSpan < Span ? first - 1 : first + 1);
        double? difference = Math.Sign(second - first) * (SecondSpan - Span);
        (Measurement What, double? Value)[] all =
        [
            (new(MeasurementKind.TipDiameter), TipDiameter),
            (new(MeasurementKind.RootDiameter), RootDiameter),
            (new(MeasurementKind.CenterDistance), CenterDistance),
            (new(MeasurementKind.MateTipDiameter), MateTipDiameter),
            (new(MeasurementKind.Span, first), Span),
            (Measurement.BetweenSpans(first, second), difference),
        ];
        return
        [
            .. all.Where(one => one.Value is not null).Select(one => (one.What, one.Value!.Value)),
        ];
    }

    internal void Check()
    {
        CheckRanges();
        CheckCompleteness();
        if (RootDiameter >= TipDiameter)
        {
            throw new DesignException(
                "root-diameter",
                $"it must be less than the tip diameter of {TipDiameter:0.####} mm"
            );
        }

        if (HelixAngle is not null && TipHelixAngle is not null)
        {
            throw new DesignException(
                "tip-helix-angle",
                $"--helix-angle already gives the helix; give only one of them"
            );
        }

        if (SecondSpan is not null && Lengths()[^1] is { Value: <= 0 } or { What.FewerTeeth: 0 })
        {
            throw new DesignException(
                "second-span",
                $"the two spans must be over different numbers of teeth, and the longer over more"
            );
        }
    }

    private static void Require(bool given, string parameter, bool needed, string by)
    {
        if (needed && !given)
        {
            throw new DesignException(parameter, $"it is required with --{by}");
        }
    }

    private void CheckRanges()
    {
        Limits.Teeth.Check("teeth", Teeth);
        Limits.Teeth.Check("mate-teeth", MateTeeth);
        Limits.Size.Check("tip-diameter", TipDiameter);
        Limits.Size.Check("root-diameter", RootDiameter);
        Limits.Size.Check("span", Span);
        Limits.Size.Check("second-span", SecondSpan);
        Limits.Size.Check("center-distance", CenterDistance);
        Limits.Size.Check("mate-tip-diameter", MateTipDiameter);
        Limits.HelixAngle.Check("helix-angle", HelixAngle);
        Limits.PressureAngle.Check("pressure-angle", PressureAngle);
        TipHelixAngleRange.Check("tip-helix-angle", TipHelixAngle);
        AccuracyRange.CheckLength("accuracy", Accuracy);

        Interval spanned = new(1, Teeth - 1);
        spanned.Check("span-teeth", SpanTeeth);
        spanned.Check("second-span-teeth", SecondSpanTeeth);
    }

    private void CheckCompleteness()
    {
        bool hasMate = MateTeeth is not null;
        Require(SpanTeeth is not null, "span-teeth", Span is not null, "span");
        Require(Span is not null, "span", SpanTeeth is not null, "span-teeth");
        Require(Span is not null, "span", SecondSpan is not null, "second-span");
        Require(
            SecondSpan is not null,
            "second-span",
            SecondSpanTeeth is not null,
            "second-span-teeth"
        );
        Require(hasMate, "mate-teeth", CenterDistance is not null, "center-distance");
        Require(hasMate, "mate-teeth", MateTipDiameter is not null, "mate-tip-diameter");
        if (hasMate && (CenterDistance ?? MateTipDiameter) is null)
        {
            throw new DesignException(
                "mate-teeth",
                $"it has no effect without --center-distance or --mate-tip-diameter"
            );
        }

        if (Lengths().Count == 0)
        {
            throw new DesignException(
                "tip-diameter",
                $"a measurement is required: this one, --root-diameter, --span with "
                    + $"--span-teeth, or --center-distance with --mate-teeth"
            );
        }

        if (TrueDiameters && !HasOddDiameter)
        {
            throw new DesignException(
                "true-diameters",
                $"it has no effect without a diameter of a gear with an odd number of teeth"
            );
        }
    }
}

namespace GearCad.Analysis;

/// <summary>Sets a disc micrometer on the involute flanks of a gear or ring.</summary>
internal sealed class SpanGauge
{
    private readonly bool isRing;
    private readonly Interval working;
    private readonly double middle;
    private readonly double baseRadius;
    private readonly double baseHelixAngle;
    private readonly double basePitch;

    // Along the base circle: one tooth, or one space of a ring.
    private readonly double baseThickness;

    private SpanGauge(Gear gear, Interval working)
    {
        this.working = working;
        isRing = gear.Spec.Internal;
        middle = GaugeContact.Middle(gear.Spec, working);
        baseRadius = gear.BaseDiameter!.Value / 2;
        baseHelixAngle = Math.Atan(gear.TwistRate * baseRadius);
        basePitch = baseRadius * gear.Tooth.Frame.Pitch;

        double radius = Math.Abs(middle);
        double thickness = isRing ? gear.Tooth.Gap(middle) : gear.Tooth.Thickness(middle);
        double pressureAngle = Math.Acos(baseRadius / radius);
        baseThickness = baseRadius * (thickness / radius + 2 * Angles.Involute(pressureAngle));
    }

    /// <summary>
    /// The span over some teeth, or over those that touch nearest the middle of the flank; null
    /// where there is none.
    /// </summary>
    /// <exception cref="DesignException">
    /// The given number of teeth does not touch the flanks.
    /// </exception>
    public static ToothSpan? Measure(Gear gear, int? teeth)
    {
        if (Inspection.HasSpan(gear) && GaugeContact.Working(gear.Tooth) is { } working)
        {
            SpanGauge gauge = new(gear, working);
            return teeth is { } given ? gauge.Given(given) : gauge.NearestMiddle();
        }

        return teeth is null
            ? null
            : throw new DesignException(
                "span-teeth",
                $"this gear has no involute flank to span; leave it out"
            );
    }

    private ToothSpan Given(int teeth)
    {
        var span = Over(teeth);
        return Touches(span)
            ? span
            : throw new DesignException(
                "span-teeth",
                $"the discs would touch at a diameter of {span.ContactDiameter:0.####} mm, "
                    + $"which is off the flank"
            );
    }

    private ToothSpan? NearestMiddle()
    {
        double tangent = 2 * Math.Sqrt(middle * middle - baseRadius * baseRadius);
        double transverseSpan = tangent / Math.Pow(Math.Cos(baseHelixAngle), 2);
        double ideal = 1 + (transverseSpan - baseThickness) / basePitch;
        int nearest = Math.Max(isRing ? 1 : 2, (int)Math.Round(ideal));
        ToothSpan[] spans = [Over(nearest), Over(nearest - 1), Over(nearest + 1)];
        return Array.Find(spans, Touches);
    }

    private ToothSpan Over(int teeth)
    {
        double length = (baseThickness + (teeth - 1) * basePitch) * Math.Cos(baseHelixAngle);
        return new()
        {
            Teeth = teeth,
            Length = length,
            ContactDiameter = new Vec2(2 * baseRadius, length * Math.Cos(baseHelixAngle)).Length,
            LeastWidth = length * Math.Abs(Math.Sin(baseHelixAngle)),
        };
    }

    private bool Touches(ToothSpan span)
    {
        double radial = Math.CopySign(span.ContactDiameter / 2, middle);
        return span.Teeth >= 1 && radial >= working.Least && radial <= working.Most;
    }
}

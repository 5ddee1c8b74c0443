namespace GearCad.Analysis;

/// <summary>What a gear-tooth caliper reads, in the normal section, in mm.</summary>
/// <param name="Thickness">The chord across one tooth.</param>
/// <param name="Height">The chord's depth below the tip.</param>
/// <param name="Diameter">The diameter at which the jaws touch.</param>
internal readonly record struct Chord(double Thickness, double Height, double Diameter);

/// <summary>What a disc micrometer reads, in mm.</summary>
/// <param name="Teeth">k, the teeth between the discs; on a ring, the spaces.</param>
/// <param name="Length">W, the base tangent length.</param>
/// <param name="ContactDiameter">The diameter at which the discs touch.</param>
/// <param name="LeastWidth">The face width that the measurement needs on a helical gear.</param>
internal readonly record struct ToothSpan(
    int Teeth,
    double Length,
    double ContactDiameter,
    double LeastWidth
);

/// <summary>
/// Sizes by which a gear's tooth thickness is checked. All are found on the generated flanks, so
/// they include the backlash.
/// </summary>
internal static class Inspection
{
    /// <summary>
    /// The levels at which both flanks carry contact, or null where one has nothing left.
    /// </summary>
    public static Interval? Working(Tooth tooth) =>
        (tooth.Right.Working, tooth.Left.Working) is ({ } right, { } left)
        && Math.Max(right.Least, left.Least) < Math.Min(right.Most, left.Most)
            ? new(Math.Max(right.Least, left.Least), Math.Min(right.Most, left.Most))
            : null;

    /// <summary>
    /// The level at which gauges touch best: that of the shifted pitch line, kept away from the
    /// ends of the flank.
    /// </summary>
    public static double Middle(Gear gear, Interval working)
    {
        double margin = (working.Most - working.Least) / 5;
        double reference = gear.Spec.Internal ? -gear.Spec.Radius : gear.Spec.Radius;
        return Math.Clamp(
            reference + gear.Spec.Shift * gear.Spec.Module,
            working.Least + margin,
            working.Most - margin
        );
    }

    /// <summary>
    /// The chord at the reference circle, or in the middle of the flank where that circle misses
    /// it.
    /// </summary>
    public static Chord? Chord(Gear gear)
    {
        if (Working(gear.Tooth) is not { } working)
        {
            return null;
        }

        double radial = gear.Spec.Internal ? -gear.Spec.Radius : gear.Spec.Radius;
        radial =
            radial >= working.Least - 1e-9 && radial < working.Most - 0.05 * gear.Spec.Module
                ? radial
                : Middle(gear, working);

        // The jaws touch where the helix at right angles to the teeth meets the flanks (ISO 21771).
        double radius = Math.Abs(radial);
        double helix = Math.Atan(gear.TwistRate * radius);
        double arc = gear.Tooth.Thickness(radial) * Math.Cos(helix);
        double half = arc * Math.Cos(helix) / (2 * radius);
        return new(
            new Vec2(2 * radius * Math.Sin(half), arc * Math.Sin(helix)).Length,
            gear.Tooth.TipRadial - radial * Math.Cos(half),
            2 * radius
        );
    }

    /// <summary>
    /// Whether a span has a meaning: only involutes with one base circle keep it as the discs roll,
    /// and discs cannot enter a helical ring.
    /// </summary>
    public static bool HasSpan(Gear gear) =>
        gear.Spec.Rack is { Right: { Straight: true } right, Left: { Straight: true } left }
        && right.PressureAngle == left.PressureAngle
        && !(gear.Spec.Internal && gear.TwistRate != 0);

    /// <summary>
    /// The span over some teeth, or over those that touch nearest the middle of the flank; null
    /// where there is none.
    /// </summary>
    /// <exception cref="DesignException">
    /// The given number of teeth does not touch the flanks.
    /// </exception>
    public static ToothSpan? Span(Gear gear, int? teeth = null)
    {
        if (!HasSpan(gear) || Working(gear.Tooth) is not { } working)
        {
            return teeth is null
                ? null
                : throw new DesignException(
                    "span-teeth",
                    $"this gear has no involute flank to span; leave it out"
                );
        }

        var tooth = gear.Tooth;
        double middle = Middle(gear, working);
        double radius = Math.Abs(middle);
        double baseRadius = gear.BaseDiameter!.Value / 2;
        double helix = Math.Atan(gear.TwistRate * baseRadius);
        double pitch = baseRadius * tooth.Frame.Pitch;
        double first =
            baseRadius
            * (
                (gear.Spec.Internal ? tooth.Gap(middle) : tooth.Thickness(middle)) / radius
                + 2 * Angles.Involute(Math.Acos(baseRadius / radius))
            );
        ToothSpan Over(int count)
        {
            double length = (first + (count - 1) * pitch) * Math.Cos(helix);
            return new(
                count,
                length,
                new Vec2(2 * baseRadius, length * Math.Cos(helix)).Length,
                length * Math.Abs(Math.Sin(helix))
            );
        }

        bool Touches(ToothSpan span) =>
            Math.CopySign(span.ContactDiameter / 2, middle) is var radial
            && radial >= working.Least
            && radial <= working.Most;
        double ideal =
            1
            + (
                2
                    * Math.Sqrt(radius * radius - baseRadius * baseRadius)
                    / Math.Pow(Math.Cos(helix), 2)
                - first
            ) / pitch;
        int nearest = Math.Max(gear.Spec.Internal ? 1 : 2, (int)Math.Round(ideal));
        var found = (teeth is { } given ? [given] : new[] { nearest, nearest - 1, nearest + 1 })
            .Where(count => count >= 1)
            .Select(Over)
            .Where(Touches)
            .ToList();
        return found.Count > 0 ? found[0]
            : teeth is null ? null
            : throw new DesignException(
                "span-teeth",
                $"the discs would touch at a diameter of {Over(teeth.Value).ContactDiameter:0.####} mm, which is off the flank"
            );
    }
}

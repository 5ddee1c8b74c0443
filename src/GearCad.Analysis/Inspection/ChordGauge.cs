namespace GearCad.Analysis;

/// <summary>Sets a gear-tooth caliper on a tooth.</summary>
internal static class ChordGauge
{
    // In mm. A flank that starts this close above the reference circle starts on it.
    private const double Rounding = 1e-9;

    // In modules. The jaws need this much flank above them.
    private const double LeastDepth = 0.05;

    /// <summary>
    /// The chord at the reference circle, or in the middle of the flank where that circle misses
    /// it.
    /// </summary>
    public static Chord? Measure(Gear gear)
    {
        if (GaugeContact.Working(gear.Tooth) is not { } working)
        {
            return null;
        }

        double reference = GaugeContact.Reference(gear.Spec);
        bool onFlank =
            reference >= working.Least - Rounding
            && reference < working.Most - LeastDepth * gear.Spec.Module;
        return At(gear, onFlank ? reference : GaugeContact.Middle(gear.Spec, working));
    }

    /// <summary>The chord at any diameter from the root to the tip.</summary>
    public static Chord Measure(Gear gear, double diameter)
    {
        double least = Math.Min(gear.RootDiameter, gear.TipDiameter);
        double most = Math.Max(gear.RootDiameter, gear.TipDiameter);
        if (!(diameter >= least - Rounding && diameter <= most + Rounding))
        {
            throw new DesignException(
                "chord-diameter",
                $"the tooth lies between diameters of {least:0.####} mm and {most:0.####} mm"
            )
            {
                Near = gear.ReferenceDiameter,
            };
        }

        return At(gear, gear.Spec.Internal ? -diameter / 2 : diameter / 2);
    }

    /// <summary>A rack's thickness at its pitch line.</summary>
    public static Chord Measure(RackBar bar) =>
        new()
        {
            Thickness = bar.Tooth.Thickness(0) * bar.Spec.Module / bar.Spec.TransverseModule,
            Height = bar.TipHeight,
        };

    // The jaws touch where the helix at right angles to the teeth meets the flanks (ISO 21771).
    private static Chord At(Gear gear, double radial)
    {
        double radius = Math.Abs(radial);
        double helixAngle = Math.Atan(gear.TwistRate * radius);
        double normalArc = gear.Tooth.Thickness(radial) * Math.Cos(helixAngle);
        double halfAngle = normalArc * Math.Cos(helixAngle) / (2 * radius);
        double across = 2 * radius * Math.Sin(halfAngle);
        double alongAxis = normalArc * Math.Sin(helixAngle);
        return new()
        {
            Thickness = new Vec2(across, alongAxis).Length,
            Height = gear.Tooth.TipRadial - radial * Math.Cos(halfAngle),
            Diameter = 2 * radius,
        };
    }
}

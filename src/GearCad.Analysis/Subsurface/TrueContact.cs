namespace GearCad.Analysis;

/// <summary>Finds the band in which two real flanks bear at one point of their path.</summary>
internal static class TrueContact
{
    // A window is this many times as wide as the band that it is expected to hold.
    private const double WindowPerBand = 1.2;

    // A band that fills less of its window is solved again on finer strips.
    private const double LeastFill = 0.7;

    // A window doubles or closes in on the band each time, from Hertz's estimate.
    private const int MostWindows = 12;

    // The radial coordinate can change faster than the distance along the tangent, on a flank that
    // curves.
    private const double ReachPerWindow = 1.5;

    /// <summary>
    /// Null where the band runs on to the edge of a tip, whose pressure has no bound, or is not
    /// found.
    /// </summary>
    public static PressureBand? Band(
        Gearing pair,
        Contact contact,
        HertzContact hertz,
        double contactModulus
    )
    {
        double lineLoad = Math.PI / 2 * hertz.Pressure * hertz.HalfWidth;
        if (!(lineLoad > 0 && double.IsFinite(lineLoad)))
        {
            return null;
        }

        var spec = pair.Pinion.Spec;
        double secant = Helicoid.Secant(
            Math.Tan(Angles.Radians(spec.HelixAngle)) / spec.Radius,
            contact.Lever
        );
        var wanted = Around(new(-hertz.HalfWidth, hertz.HalfWidth), WindowPerBand);
        for (int trial = 0; trial < MostWindows; trial++)
        {
            // The mate's flank runs the other way, and a helical flank's normal tilts out of the
            // section.
            double reach = ReachPerWindow * Math.Max(-wanted.Least, wanted.Most);
            FlankRelief pinion = new(pair.Pinion.Tooth.Right, contact.Pinion.Radial, reach);
            FlankRelief mate = new(pair.Mate.Tooth.Right, contact.Mate.Radial, reach);
            double Gap(double along) => (pinion.At(along) + mate.At(-along)) / secant;
            Interval window = new(
                Math.Max(wanted.Least, Math.Max(pinion.Extent.Least, -mate.Extent.Most)),
                Math.Min(wanted.Most, Math.Min(pinion.Extent.Most, -mate.Extent.Least))
            );

            var band =
                window.Least < window.Most
                    ? PressureBand.Solve(Gap, window, lineLoad, contactModulus)
                    : null;
            if (band is null || (!band.IsCutOff && Width(band.Bearing) > LeastFill * Width(window)))
            {
                return band;
            }

            wanted = band.IsCutOff ? Around(window, 2) : Around(band.Bearing, WindowPerBand);
        }

        return null;
    }

    private static double Width(Interval stretch) => stretch.Most - stretch.Least;

    private static Interval Around(Interval stretch, double factor)
    {
        double margin = (factor - 1) * Width(stretch) / 2;
        return new(stretch.Least - margin, stretch.Most + margin);
    }
}

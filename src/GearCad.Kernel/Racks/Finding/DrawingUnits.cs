namespace GearCad.Kernel;

/// <summary>
/// The units that a drawing may be in, as lengths in mm. Many programs write a header that has
/// nothing to do with their numbers.
/// </summary>
internal static class DrawingUnits
{
    private const double Centimetre = 10;
    private const double Metre = 1000;

    // From a micrometre to a metre.
    private static readonly Interval Range = new(0.001, Metre);

    /// <summary>The units to try, the likeliest first.</summary>
    public static double[] ToTry(double? given, double? stated)
    {
        if (Range.Check("drawing-unit", given) is { } only)
        {
            return [only];
        }

        double[] usual = [1, TracedDrawing.MmPerInch];
        return stated is { } own
            ? [.. usual.Prepend(own).Append(Centimetre).Append(Metre).Distinct()]
            : usual;
    }

    /// <summary>The warning for a drawing that is read in another unit than it states.</summary>
    public static IEnumerable<DesignWarning> Overruled(double unit, double? given, double? stated)
    {
        if (given is null && stated is { } own && own != unit)
        {
            yield return new(
                WarningKind.DoubtfulUnit,
                $"The file's header gives its unit as {Name(own)}, but the size of its teeth "
                    + $"fits {Name(unit)}, and it is read so. "
                    + $"--drawing-unit {Name(unit)} settles it."
            )
            {
                Value = unit,
            };
        }
    }

    public static string Name(double unit) =>
        unit switch
        {
            1 => "mm",
            Centimetre => "cm",
            Metre => "m",
            TracedDrawing.MmPerInch => "inch",
            _ => FormattableString.Invariant($"{unit:0.####} mm"),
        };
}

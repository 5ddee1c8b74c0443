namespace GearCad.Analysis;

/// <summary>The tooth counts, modules and shifts that a search steps through.</summary>
internal static class SearchGrid
{
    // The mate's counts that are tried on either side of the nearest.
    private const int MateSpread = 2;

    // A ratio that misses by exactly the tolerance is kept, whatever the rounding.
    private const double RatioRounding = 1e-12;

    // A curved rack's module is given to this many decimals, and then fits to within the share.
    private const int ModuleDecimals = 9;
    private const double ModuleFit = 1e-7;

    // The pinion's shifts run from −0.5 to 1 in steps of 0.05.
    private static readonly double[] ShiftSteps =
    [
        .. Enumerable.Range(-10, 31).Select(step => step / 20.0),
    ];

    // For involutes of a given module, whose centre distance is open.
    private static readonly double[] ShiftSums = [-0.2, 0, 0.2, 0.4, 0.6, 0.8, 1];

    private static readonly double[] StandardModules =
    [
        .. StandardSizes
            .Modules.Where(size => size.Preference != Preference.Rare)
            .Select(size => size.Value),
    ];

    /// <summary>The mate's shifts: a little beyond the pinion's on either side.</summary>
    public static Interval MateShifts => new(-0.8, 1.2);

    // The sums of shifts with which involutes may make up a given centre distance.
    private static Interval FittingShiftSums => new(-0.5, 1.5);

    /// <summary>
    /// The pinion's shifts, in modules. A flank that is upright at its pitch line, as a cycloid's
    /// is, loses a stretch at any shift.
    /// </summary>
    public static double[] Shifts(Rack rack) => rack.PressureAngle == 0 ? [0] : ShiftSteps;

    /// <summary>The mate's tooth counts that give the ratio, the nearest first.</summary>
    public static IEnumerable<int> MateTeeth(SearchSpace space, int teeth)
    {
        double exact = teeth * space.Ratio;
        double tolerance = space.RatioTolerance / 100 + RatioRounding;
        return Enumerable
            .Range((int)Math.Round(exact) - MateSpread, 2 * MateSpread + 1)
            .Where(count => Holds(Limits.Teeth, count) && Math.Abs(count / exact - 1) <= tolerance)
            .OrderBy(count => Math.Abs(count - exact));
    }

    /// <summary>
    /// The modules and sums of shifts to try for two gears of module 1. Involutes take standard
    /// modules, and shifts make up the centre distance. Curved flanks need shifts that cancel, and
    /// a cutter of their own in any case, so their module is whatever fits.
    /// </summary>
    public static IEnumerable<(double Module, double ShiftSum)> Sizes(
        SearchSpace space,
        GearSpec pinion,
        GearSpec mate
    )
    {
        bool involute = pinion.Rack.IsInvolute;
        if (space.CenterDistance is not { } distance)
        {
            double[] sums = involute ? ShiftSums : [0];
            return sums.Select(sum => (space.Module!.Value, sum));
        }

        if (involute)
        {
            double[] modules = space.Module is { } given ? [given] : StandardModules;
            return ShiftedToFit(modules, pinion, mate, distance);
        }

        double fitting = distance / CenterDistances.Reference(pinion, mate);
        double module = space.Module ?? Math.Round(fitting, ModuleDecimals);
        bool fits = Math.Abs(module / fitting - 1) < ModuleFit && Holds(Limits.Module, module);
        return fits ? [(module, 0)] : [];
    }

    /// <summary>Whether a value is within a range.</summary>
    public static bool Holds(Interval range, double value) =>
        value >= range.Least && value <= range.Most;

    private static IEnumerable<(double Module, double ShiftSum)> ShiftedToFit(
        double[] modules,
        GearSpec pinion,
        GearSpec mate,
        double distance
    )
    {
        foreach (double module in modules)
        {
            double? needed = CenterDistances.ShiftSum(pinion, mate, distance / module);
            if (needed is { } sum && Holds(FittingShiftSums, sum))
            {
                yield return (module, sum);
            }
        }
    }
}

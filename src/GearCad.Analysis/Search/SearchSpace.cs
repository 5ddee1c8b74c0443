namespace GearCad.Analysis;

/// <summary>What a search is asked for. Its pairs are external, and conjugate.</summary>
/// <param name="Ratio">The mate's teeth over the pinion's.</param>
/// <param name="Torque">On the pinion, in N·m.</param>
/// <param name="ContactModulus">E*, in MPa.</param>
internal sealed record SearchSpace(double Ratio, double Torque, double ContactModulus)
{
    // From −0.5 to 1.
    private static readonly double[] ShiftSteps =
    [
        .. Enumerable.Range(-10, 31).Select(step => step / 20.0),
    ];

    private static readonly double[] ShiftSums = [-0.2, 0, 0.2, 0.4, 0.6, 0.8, 1];

    // Series I and II of ISO 54, and below them those of DIN 780.
    private static readonly double[] Modules =
    [
        0.05,
        0.06,
        0.08,
        0.1,
        0.12,
        0.16,
        0.2,
        0.25,
        0.3,
        0.4,
        0.5,
        0.6,
        0.7,
        0.8,
        0.9,
        1,
        1.125,
        1.25,
        1.375,
        1.5,
        1.75,
        2,
        2.25,
        2.5,
        2.75,
        3,
        3.5,
        4,
        4.5,
        5,
        5.5,
        6,
        7,
        8,
        9,
        10,
        11,
        12,
        14,
        16,
        18,
        20,
        22,
        25,
        28,
        32,
        36,
        40,
        45,
        50,
    ];

    /// <summary>The share by which the ratio may be missed.</summary>
    public double RatioTolerance { get; init; } = 0.02;

    /// <summary>The normal module; null to take those that suit the centre distance.</summary>
    public double? Module { get; init; }

    /// <summary>In mm; null to let it follow from the teeth and the shifts.</summary>
    public double? CenterDistance { get; init; }

    /// <summary>The face width in mm.</summary>
    public required double Width { get; init; }

    public double HelixAngle { get; init; }

    public bool Herringbone { get; init; }

    /// <summary>The pinion's teeth.</summary>
    public (int Least, int Most) Teeth { get; init; } = (10, 40);

    public double LeastContactRatio { get; init; } = 1.2;

    /// <summary>In modules.</summary>
    public double LeastTipThickness { get; init; } = 0.2;

    /// <summary>
    /// The pinion's shifts, in modules. A flank that is upright at its pitch line, as a cycloid's
    /// is, loses a stretch at any shift.
    /// </summary>
    public static double[] Shifts(Rack rack) => rack.PressureAngle == 0 ? [0] : ShiftSteps;

    /// <summary>
    /// The mate's tooth counts that give the ratio: at most five, the nearest first.
    /// </summary>
    public IEnumerable<int> MateTeeth(int teeth) =>
        Enumerable
            .Range((int)Math.Round(teeth * Ratio) - 2, 5)
            .Where(count =>
                count >= Limits.Teeth.Least
                && count <= Limits.Teeth.Most
                && Math.Abs(count / (teeth * Ratio) - 1) <= RatioTolerance + 1e-12
            )
            .OrderBy(count => Math.Abs(count - teeth * Ratio));

    /// <summary>
    /// The modules and sums of shifts to try for two gears of module 1. Involutes take standard
    /// modules, and shifts make up the centre distance. Curved flanks need shifts that cancel, and
    /// a cutter of their own in any case, so their module is whatever fits.
    /// </summary>
    public IEnumerable<(double Module, double ShiftSum)> Sizes(GearSpec pinion, GearSpec mate)
    {
        bool involute = Spacing.IsInvolute(pinion);
        if (CenterDistance is not { } distance)
        {
            return (involute ? ShiftSums : [0]).Select(sum => (Module!.Value, sum));
        }

        double fitting = distance / CenterDistances.Reference(pinion, mate);
        if (!involute)
        {
            double module = Module ?? Math.Round(fitting, 9);
            return
                Math.Abs(module / fitting - 1) < 1e-7
                && module >= Limits.Module.Least
                && module <= Limits.Module.Most
                ? [(module, 0)]
                : [];
        }

        return (Module is { } given ? [given] : Modules)
            .Select(module =>
                (
                    Module: module,
                    Sum: CenterDistances.ShiftSum(pinion, mate, distance / module) ?? double.NaN
                )
            )
            .Where(size => size.Sum is >= -0.5 and <= 1.5);
    }
}

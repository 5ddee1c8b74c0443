namespace GearCad.Commands;

/// <summary>
/// Finds the nearest value of one parameter that works: outward from the one in effect, and then by
/// bisection.
/// </summary>
/// <param name="trials">Runs the designs.</param>
/// <param name="inputs">The design that was refused.</param>
/// <param name="parameter">The parameter to vary.</param>
/// <param name="accepts">Whether a trial with this fault, or with none, counts as working.</param>
internal sealed class ValueSearch(
    Trials trials,
    Inputs inputs,
    Parameter parameter,
    Func<DesignException?, bool> accepts
)
{
    // More than the digits of any range call for.
    private const int MostHalvings = 40;

    // Advice has four significant digits, and none beyond a millionth.
    private const int Digits = 4;
    private const double FinestGrain = 1e-6;

    // As shares of the value: close together near it, where a narrow range may work, and far apart
    // beyond.
    private static readonly double[] Steps =
    [
        0.001,
        0.01,
        0.03,
        0.07,
        0.12,
        0.2,
        0.3,
        0.4,
        0.55,
        0.75,
        1,
        1.5,
        2.5,
        5,
        12,
        40,
        200,
        2000,
    ];

    // The steps pass over the small values between three quarters less and zero.
    private static readonly double[] Divisors = [1, 8, 20, 100, 1e3, 1e4];

    private bool IsWhole => parameter.Kind == ValueKind.Integer;

    /// <summary>The value as it would be typed, or null if none was found.</summary>
    public string? Nearest(DesignException fault)
    {
        double? typical = Typical();
        double? start = inputs.Assumed(parameter);
        if (parameter.Name == fault.Parameter)
        {
            start = fault.Near ?? start ?? typical;
        }

        if (start is not { } from)
        {
            return null;
        }

        // The farthest values so far that were refused, below the start and above it.
        double[] refused = [from, from];
        foreach (double probe in Probes(from, typical ?? from))
        {
            int side = probe < from ? 0 : 1;
            if (Works(probe))
            {
                return Values.Text(Narrowed(probe, refused[side]));
            }

            refused[side] = probe;
        }

        return null;
    }

    private static double Grain(double value)
    {
        double firstDigit = Math.Floor(Math.Log10(Math.Abs(value)));
        return Math.Max(FinestGrain, Math.Pow(10, firstDigit - (Digits - 1)));
    }

    private double? Typical()
    {
        string? text = parameter.Example ?? parameter.Default;
        bool isNumber = text is not null && Values.Word(parameter, text) is null;
        return isNumber ? Values.Number(parameter, text!) : null;
    }

    // Values on both sides and within the parameter's range, nearest first.
    private IEnumerable<double> Probes(double from, double typical)
    {
        var range = parameter.Range ?? new(double.MinValue, double.MaxValue);
        double scale = from == 0 ? 1 : Math.Abs(from);
        return Steps
            .SelectMany(step => new[] { from - step * scale, from + step * scale })
            .Concat(Divisors.Select(divisor => from / divisor))
            .Concat([typical, inputs.Usual(parameter) ?? from])
            .OrderBy(value => Math.Abs(value - from))
            .Select(value => Settled(Math.Clamp(value, range.Least, range.Most)))
            .Distinct();
    }

    // The short number nearest to the limit between a value that works and one that does not.
    private double Narrowed(double good, double bad)
    {
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            double middle = Settled((good + bad) / 2);
            if (middle == good || middle == bad || Math.Abs(good - bad) <= Grain(good) / 4)
            {
                break;
            }

            if (Works(middle))
            {
                good = middle;
            }
            else
            {
                bad = middle;
            }
        }

        double grain = IsWhole ? 1 : Grain(good);
        double round = Math.Round(good / grain) * grain;
        double[] candidates = [round, round - grain, round + grain];
        return candidates.OrderBy(value => Math.Abs(value - bad)).FirstOrDefault(Works, good);
    }

    private double Settled(double value) => IsWhole ? Math.Round(value) : value;

    private bool Works(double value) =>
        !trials.Exhausted
        && accepts(trials.Run(inputs.Design.With(parameter.Name, Values.Text(value))).Fault);
}

namespace GearCad.Commands;

/// <summary>
/// The values of one parameter that someone would choose: standard sizes, or round numbers at the
/// value's own scale. Finer ones serve where no round one fits.
/// </summary>
internal sealed class RoundValues
{
    private const double MmPerInch = 25.4;

    // A shift or a depth is chosen in twentieths of a module.
    private const double ModulesGrain = 0.05;

    // A length is chosen in hundredths of a millimetre or thousandths of an inch at the finest,
    // unless its range begins far lower, as a tolerance's does.
    private const double FinestMm = 0.01;
    private const double FinestInch = 0.001;
    private const double FinestNumber = 1e-9;

    // A finer step is a fifth of a decimal one, and half of a fraction of an inch.
    private const int DecimalSubdivisions = 5;
    private const int InchSubdivisions = 2;

    // Enough for any grain, and few enough to drop the noise of binary fractions.
    private const int Decimals = 10;

    // From a value up, the step between round ones.
    private static readonly (double From, double Grain)[] DecimalGrains =
    [
        (2000, 10),
        (200, 5),
        (10, 1),
        (2, 0.5),
        (0.3, 0.1),
        (0.1, 0.05),
    ];

    private static readonly (double From, double Grain)[] InchGrains =
    [
        (8, 1 / 4.0),
        (2, 1 / 8.0),
        (1 / 4.0, 1 / 16.0),
        (1 / 16.0, 1 / 32.0),
    ];

    private readonly Parameter parameter;
    private readonly IReadOnlyList<StandardSize>? standards;
    private readonly bool inInches;
    private readonly double coarsest;

    public RoundValues(Parameter parameter, Inputs inputs)
    {
        this.parameter = parameter;
        standards = StandardsOf(parameter, inputs.Design.Command);
        inInches =
            parameter.IsLength && (inputs.Inches || IsTypedInInches(parameter, inputs.Design));

        // A blank or a centre distance must be right to half a module, however large it is.
        double? module = Dimensions.Include(parameter) ? Dimensions.Module(inputs) : null;
        coarsest = module is null ? double.MaxValue : GrainWithin(module.Value / 2 / Unit);
    }

    private bool AreDiscrete => standards is not null || parameter.Kind == ValueKind.Integer;

    // The unit of the text, in the parameter's own.
    private double Unit => inInches ? MmPerInch : 1;

    /// <summary>A value as it would be typed.</summary>
    public string Text(double value) =>
        Values.Text(Math.Round(value / Unit, Decimals)) + (inInches ? "in" : "");

    /// <summary>The nearest round value.</summary>
    public double Round(double value) => Round(value, finely: false);

    /// <summary>The nearest round value within a range, if the range holds one nearby.</summary>
    public double Round(double value, Interval range)
    {
        double round = Round(value);
        if (round >= range.Least && round <= range.Most)
        {
            return round;
        }

        double inward = round < range.Least ? 1 : -1;
        double step = AreDiscrete ? Math.Abs(value - round) : Grain(Math.Abs(value) / Unit) * Unit;
        return Round(value + inward * step);
    }

    /// <summary>Whether a value has at most two decimals, or four of an inch.</summary>
    public bool IsShort(double value) =>
        Math.Round(value / Unit, inInches ? 4 : 2) == Math.Round(value / Unit, Decimals);

    /// <summary>A value about midway between two others; null if none lies between them.</summary>
    public double? Between(double one, double other, bool finely)
    {
        double middle = Round((one + other) / 2, finely);
        return middle > Math.Min(one, other) && middle < Math.Max(one, other) ? middle : null;
    }

    private static IReadOnlyList<StandardSize>? StandardsOf(Parameter parameter, Command command)
    {
        // A sprocket's pressure angle follows no cutter.
        bool cutsGears = command.Find(GearInput.Module.Name) is not null;
        return parameter.Name switch
        {
            "module" or "transverse-module" => StandardSizes.Modules,
            "diametral-pitch" => StandardSizes.DiametralPitches,
            "pressure-angle" or "coast-pressure-angle" when cutsGears =>
                StandardSizes.PressureAngles,
            _ => null,
        };
    }

    private static bool IsTypedInInches(Parameter parameter, Design design)
    {
        string text = design.Values.GetValueOrDefault(parameter.Name, "");
        return text.Contains("in", StringComparison.OrdinalIgnoreCase) || text.Contains('"');
    }

    // The power of ten at a value's first digit.
    private static double Decade(double value) => Math.Pow(10, Math.Floor(Math.Log10(value)));

    private double Round(double value, bool finely)
    {
        if (standards is not null)
        {
            bool isAngle = parameter.Unit == Units.Degrees;
            var rarest = finely || isAngle ? Preference.Second : Preference.First;
            var usual = standards.Where(size => size.Preference <= rarest);
            return usual.MinBy(size => Math.Abs(size.Value - value)).Value;
        }

        if (parameter.Kind == ValueKind.Integer)
        {
            return Math.Round(value);
        }

        int subdivisions = inInches ? InchSubdivisions : DecimalSubdivisions;
        double grain = Grain(Math.Abs(value) / Unit) / (finely ? subdivisions : 1);
        grain = Math.Max(grain, Finest);
        return Math.Round(Math.Round(value / Unit / grain) * grain, Decimals) * Unit;
    }

    private double Finest
    {
        get
        {
            double finest = inInches ? FinestInch : FinestMm;
            bool reachesLower = parameter.Range is { Least: > 0 and < FinestInch };
            return reachesLower ? FinestNumber : finest;
        }
    }

    private double Grain(double size)
    {
        bool isShift = parameter is { Unit: Units.Modules, Range.Least: < 0 };
        if (isShift)
        {
            return ModulesGrain;
        }

        var grains = inInches ? InchGrains : DecimalGrains;
        int row = Array.FindIndex(grains, one => size >= one.From);
        double grain = row >= 0 ? grains[row].Grain : Decade(size);
        return Math.Min(grain, parameter.Unit == Units.Modules ? ModulesGrain : coarsest);
    }

    // The largest of the usual steps that does not exceed a length.
    private double GrainWithin(double length)
    {
        var grains = inInches ? InchGrains : DecimalGrains;
        return grains
            .Select(row => row.Grain)
            .FirstOrDefault(grain => grain <= length, Decade(length));
    }
}

namespace GearCad.Commands;

/// <summary>
/// The lengths that follow from the size and number of the teeth, and so tell them when they are
/// typed: a centre distance and the tip diameters.
/// </summary>
internal static class Dimensions
{
    // A rarer size must fit better by this share for each step of preference.
    private const double RarityPenalty = 0.003;

    // The best few sizes are tried.
    private const int MostSizes = 3;

    // How far each may be from its usual value, in modules: half a tooth on a diameter, with a
    // little for rounding, and a moderate sum of shifts.
    private static readonly (string Name, double Slack)[] All =
    [
        ("center-distance", 1),
        ("tip-diameter", 0.51),
        ("mate-tip-diameter", 0.51),
    ];

    // Multiples of a typical value, of which some two should give a design that can be laid out.
    private static readonly double[] Samples = [1, 2, 0.5, 4, 16];

    public static bool Include(Parameter parameter) => All.Any(one => one.Name == parameter.Name);

    /// <summary>Whether a parameter is a size or a count that the dimensions follow from.</summary>
    public static bool FollowFrom(Parameter parameter) =>
        GearInput.Sizes.Any(size => size.Name == parameter.Name)
        || parameter is { Required: true, Kind: ValueKind.Integer };

    /// <summary>The module in mm; null for a design that has none that can be read.</summary>
    public static double? Module(Inputs inputs)
    {
        try
        {
            return GearInput.ReadModule(new(inputs.Design, inputs.Context));
        }
        catch (DesignException)
        {
            return null;
        }
    }

    /// <summary>
    /// Whether a changed size or count is at odds with a dimension, or changes it too.
    /// </summary>
    public static bool AreContradicted(Inputs inputs, string[] changed)
    {
        var command = inputs.Design.Command;
        return changed.Any(name => FollowFrom(command.Find(name)!))
            && Leading(inputs) is { } leading
            && (
                changed.Contains(leading.Name)
                || Math.Abs(leading.Excess) > leading.Slack * Module(inputs)
            );
    }

    /// <summary>
    /// The design with each value of a size or count that fits a typed dimension, the best first.
    /// Null where none is typed, or it does not tell.
    /// </summary>
    public static IEnumerable<Design>? Fitting(Trials trials, Design design, Parameter parameter)
    {
        bool tells = FollowFrom(parameter) && All.Any(one => design.Values.ContainsKey(one.Name));
        if (!tells)
        {
            return null;
        }

        if (parameter.Kind == ValueKind.Integer)
        {
            return Solve(trials, design, parameter) is { } count
                ? [design.With(parameter.Name, Values.Text(Math.Round(count)))]
                : null;
        }

        var unsized = design.Without([parameter.Name]);
        return Solve(trials, unsized, GearInput.Module) is { } module
            ? StandardNear(module, design, parameter)
            : null;
    }

    // The first typed dimension, and how far its usual value exceeds it.
    private static (string Name, double Excess, double Slack)? Leading(Inputs inputs)
    {
        foreach (var (name, slack) in All)
        {
            if (inputs.Design.Command.Find(name) is { } parameter && inputs.Has(parameter))
            {
                double? excess = inputs.Usual(parameter) - TypedNumber.Of(inputs.Design, parameter);
                return excess is null ? null : (name, excess.Value, slack);
            }
        }

        return null;
    }

    // A dimension grows linearly with the module and with a count, so two trials give the value.
    private static double? Solve(Trials trials, Design design, Parameter parameter)
    {
        double typical = Values.Number(parameter, parameter.Example!);
        double? ExcessAt(double value) =>
            Leading(trials.Run(design.With(parameter.Name, Values.Text(value))).Inputs)?.Excess;

        var points = Samples
            .Select(share => (Value: share * typical, Excess: ExcessAt(share * typical)))
            .Where(point => point.Excess is not null)
            .Take(2);
        if (points.ToList() is not [var one, var other] || one.Excess == other.Excess)
        {
            return null;
        }

        return one.Value - one.Excess * (other.Value - one.Value) / (other.Excess - one.Excess);
    }

    // A size that was typed stays of its kind. A missing one may be a module or a diametral pitch.
    private static IEnumerable<Design> StandardNear(double module, Design design, Parameter size)
    {
        var modules = StandardSizes.Modules.Select(standard =>
            (GearInput.Module.Name, Standard: standard, Module: standard.Value)
        );
        var pitches = StandardSizes.DiametralPitches.Select(standard =>
            (
                GearInput.DiametralPitch.Name,
                Standard: standard,
                Module: ToothSize.FromDiametralPitch(standard.Value)
            )
        );
        bool isTyped = design.Values.ContainsKey(size.Name);
        return modules
            .Concat(pitches)
            .Where(one =>
                isTyped ? one.Name == size.Name : design.Command.Find(one.Name) is not null
            )
            .OrderBy(one =>
                Math.Abs(one.Module / module - 1) + RarityPenalty * (int)one.Standard.Preference
            )
            .Take(MostSizes)
            .Select(one => design.With(one.Name, Values.Text(one.Standard.Value)));
    }
}

namespace GearCad.Commands;

/// <summary>One thing that a wear sweep can vary.</summary>
/// <param name="Swept">The sprocket's own parameter, whose unit and range the values have.</param>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Example">A range, as it would be typed.</param>
/// <param name="Of">Its value in a sprocket; null where the form has none.</param>
internal sealed record SweepAxis(
    Parameter Swept,
    string Key,
    string Label,
    string Example,
    Func<SprocketSpec, double?> Of
)
{
    private const int UsualIntervals = 10;

    public Parameter Parameter { get; } =
        new(
            "sweep-" + Swept.Name,
            ValueKind.Text,
            $"Also tries {Swept.Flag} over FROM:TO or FROM:TO:STEP, such as {Example}. Without a step, "
                + (Swept.Kind == ValueKind.Integer ? "every count." : "11 values.")
        )
        {
            Example = Example,
            Only = Swept.Only == SprocketInput.OnEvolute ? Swept.Only : null,
        };

    /// <summary>
    /// The values to try, in rising order; none where the parameter is not given.
    /// </summary>
    public double[] Read(Inputs inputs)
    {
        if (inputs.Text(Parameter)?.Split(':') is not { } texts)
        {
            return [];
        }

        if (texts.Length is not (2 or 3))
        {
            throw new DesignException(
                Parameter.Name,
                $"it must be FROM:TO or FROM:TO:STEP, such as {Example}"
            );
        }

        var number = Swept with { Name = Parameter.Name };
        double from = Values.Number(number, texts[0]);
        double to = Values.Number(number, texts[1]);
        double span = Math.Abs(to - from);
        double step =
            texts.Length == 3 ? Math.Abs(Values.Number(number with { Range = null }, texts[2]))
            : Swept.Kind == ValueKind.Integer || span == 0 ? 1
            : span / UsualIntervals;
        return span / step < SweepValues.MostTrials
            ?
            [
                .. Enumerable
                    .Range(0, (int)(span / step + 1e-9) + 1)
                    .Select(i => Math.Round(from + Math.CopySign(i * step, to - from), 9))
                    .Order(),
            ]
            : throw new DesignException(
                Parameter.Name,
                $"the step must be above zero and give at most {SweepValues.MostTrials} values, as in {Example}"
            );
    }
}

/// <summary>The parameters of a wear sweep.</summary>
internal static class SweepInput
{
    public static readonly SweepAxis Variety = new(
        SprocketInput.Variety,
        "variety",
        "Variety",
        "-30:-5:2.5",
        spec => (spec.Form as EvoluteForm)?.Variety
    );

    public static readonly SweepAxis PressureAngle = new(
        SprocketInput.PressureAngle,
        "pressureAngle",
        "Pressure angle",
        "14:26:2",
        spec => (spec.Form as EvoluteForm)?.PressureAngle
    );

    public static readonly SweepAxis Pitch = new(
        SprocketInput.Pitch,
        "pitch",
        "Pitch",
        "19.05:31.75:6.35",
        spec => spec.Chain.Pitch
    );

    public static readonly SweepAxis Teeth = new(
        SprocketInput.Teeth,
        "teeth",
        "Teeth",
        "17:25",
        spec => spec.Teeth
    );

    public static IEnumerable<SweepAxis> Axes => [Variety, PressureAngle, Pitch, Teeth];

    public static IEnumerable<Parameter> Parameters =>
        Parameter.Under("Sweep", Axes.Select(axis => axis.Parameter));

    /// <summary>What to try, or null where nothing is swept.</summary>
    public static SweepValues? Read(Inputs inputs, ToothForm form)
    {
        double[] OfEvolute(SweepAxis axis) => form is EvoluteForm ? axis.Read(inputs) : [];
        SweepValues values = new(
            OfEvolute(Variety),
            OfEvolute(PressureAngle),
            Pitch.Read(inputs),
            Teeth.Read(inputs)
        );
        return Axes.FirstOrDefault(axis => inputs.Has(axis.Parameter)) is not { } first ? null
            : values.Count <= SweepValues.MostTrials ? values
            : throw new DesignException(
                first.Parameter.Name,
                $"the sweep has {values.Count:0} combinations, and can have {SweepValues.MostTrials}; take longer steps"
            );
    }
}

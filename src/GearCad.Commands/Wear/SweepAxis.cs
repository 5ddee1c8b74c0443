namespace GearCad.Commands;

/// <summary>One thing that a wear sweep can vary.</summary>
/// <param name="Swept">The sprocket's own parameter, whose unit and range the values have.</param>
/// <param name="Key">Its name in JSON.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Example">A range, as it would be typed.</param>
/// <param name="Of">Its value in a sprocket; null where the form has none.</param>
public sealed record SweepAxis(
    Parameter Swept,
    string Key,
    string Label,
    string Example,
    Func<SprocketSpec, double?> Of
)
{
    /// <summary>The intervals of a range that has no step.</summary>
    private const int UsualIntervals = 10;

    /// <summary>The share of a step by which rounding may leave the last value out.</summary>
    private const double StepRounding = 1e-9;

    /// <summary>Rounding to this many decimals makes three steps of 0.1 read as 0.3.</summary>
    private const int Decimals = 9;

    public Parameter Parameter { get; } =
        new(
            "sweep-" + Swept.Name,
            ValueKind.Text,
            $"Also tries {Swept.Flag} over FROM:TO or FROM:TO:STEP, such as {Example}. "
                + $"Without a step, "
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
            texts.Length == 3
                ? Math.Abs(Values.Number(number with { Range = null }, texts[2]))
                : UsualStep(span);
        bool fewEnough = span / step < WearLimits.MostTrials;
        if (!fewEnough)
        {
            throw new DesignException(
                Parameter.Name,
                $"the step must be above zero and give at most {WearLimits.MostTrials} values, "
                    + $"as in {Example}"
            );
        }

        int count = (int)(span / step + StepRounding) + 1;
        double Value(int i) => Math.Round(from + Math.CopySign(i * step, to - from), Decimals);
        return [.. Enumerable.Range(0, count).Select(Value).Order()];
    }

    private double UsualStep(double span) =>
        Swept.Kind == ValueKind.Integer || span == 0 ? 1 : span / UsualIntervals;
}

namespace GearCad.Kernel;

/// <summary>A closed range of values.</summary>
public readonly record struct Interval(double Least, double Most)
{
    /// <summary>
    /// Returns the value, or refuses it when it is outside the range or not a number.
    /// </summary>
    public double Check(string parameter, double value) =>
        Holds(value)
            ? value
            : throw Outside(
                parameter,
                value,
                $"it must be from {Least:0.#########} to {Most:0.#########}"
            );

    /// <summary>The same for a value that may be missing.</summary>
    public double? Check(string parameter, double? value) =>
        value is { } given ? Check(parameter, given) : null;

    /// <summary>The same for a length in mm, whose refusal can then be shown in inches.</summary>
    public double CheckLength(string parameter, double value) =>
        Holds(value)
            ? value
            : throw Outside(
                parameter,
                value,
                $"it must be from {Least:least 0.######} to {Most:most 0.######} mm"
            );

    private bool Holds(double value) => value >= Least && value <= Most;

    private DesignException Outside(string parameter, double value, Sentence cause) =>
        new(parameter, cause)
        {
            Near = double.IsNaN(value) ? null : Math.Clamp(value, Least, Most),
        };
}

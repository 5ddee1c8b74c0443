namespace GearCad.Commands;

/// <summary>One line of a report.</summary>
/// <param name="Key">Its name in JSON, in camelCase.</param>
/// <param name="Label">Its name for people; null to show it in JSON only.</param>
/// <param name="Value">
/// A double, int, bool, string, a vector, <see cref="Report"/>, list of reports, or null
/// where there is no such value.
/// </param>
/// <param name="Unit">One of <see cref="Units"/> or another symbol.</param>
public sealed record Entry(string Key, string? Label, object? Value, string Unit)
{
    /// <summary>
    /// Whether it is one number, switch or text, which takes one line of a table.
    /// </summary>
    public bool IsSingle => Value is double or int or bool or string;
}

namespace GearCad.Commands;

/// <summary>A row of the gear data table. A heading has no value.</summary>
internal sealed record DataRow(string Label, string? Value = null)
{
    /// <summary>The label as it is lettered: a heading in capitals.</summary>
    public string Caption => Value is null ? Label.ToUpperInvariant() : Label;
}

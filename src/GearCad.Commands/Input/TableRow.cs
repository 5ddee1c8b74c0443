namespace GearCad.Commands;

/// <summary>A row of a table that has something in it.</summary>
/// <param name="Line">The line of the file on which it starts, from 1.</param>
/// <param name="Cells">
/// Without quotes and surrounding space, and without the empty cells at its end.
/// </param>
public sealed record TableRow(int Line, IReadOnlyList<string> Cells);

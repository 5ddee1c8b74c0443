namespace GearCad.Commands;

/// <summary>
/// Rows that people read side by side, one to a column. The first entry of each heads its column.
/// </summary>
public sealed class SideBySide(IEnumerable<Report> rows) : List<Report>(rows);

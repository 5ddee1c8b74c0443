namespace GearCad.Commands;

/// <summary>A file that has passed every check and only needs writing.</summary>
public sealed record PlannedFile(string Path, Action<Stream> Write);

/// <summary>A design that can be built: its figures, and its files not yet written.</summary>
public sealed record Job(Outcome Outcome, IReadOnlyList<PlannedFile> Files, bool Inches);

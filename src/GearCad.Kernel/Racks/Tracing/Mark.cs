namespace GearCad.Kernel;

/// <summary>A point of a drawing, and the line of the file that gave it.</summary>
internal readonly record struct Mark(Vec2 At, int Line)
{
    /// <summary>What is wrong with the drawing here, as <see cref="Tracing"/> tells it.</summary>
    public InvalidDataException Fault(string cause) =>
        new(FormattableString.Invariant($"line {Line}: {cause}"));
}

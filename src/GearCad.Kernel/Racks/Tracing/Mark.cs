namespace GearCad.Kernel;

/// <summary>A point of a drawing, and the line of the file that gave it.</summary>
internal readonly record struct Mark(Vec2 At, int Line)
{
    /// <summary>Whether nothing is drawn from the point before, where a land would be.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>
    /// See <see cref="TracedPoint.EndsLine"/>. It holds in the drawing's own order.
    /// </summary>
    public bool EndsLine { get; init; }

    /// <summary>
    /// Whether the point was put within a drawn line, to show the fit that it is one.
    /// </summary>
    public bool IsFill { get; init; }

    /// <summary>What is wrong with the drawing here, as <see cref="Tracing"/> tells it.</summary>
    public InvalidDataException Fault(string cause) =>
        new(FormattableString.Invariant($"line {Line}: {cause}"));
}

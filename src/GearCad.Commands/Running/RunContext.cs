namespace GearCad.Commands;

/// <summary>What a host lends to a run.</summary>
public sealed record RunContext
{
    public CancellationToken Cancellation { get; init; }

    /// <summary>Told the share of a long job that is done, from 0 to 1, on any thread.</summary>
    public Action<double>? Progress { get; init; }

    /// <summary>
    /// True when the run only asks whether the design is refused, and what it is warned of. A
    /// command may then skip its other work.
    /// </summary>
    public bool IsTrial { get; init; }

    /// <summary>
    /// Whether a parameter's length, if it has no unit, may have been meant in inches. In a form
    /// that says mm beside each field, none was.
    /// </summary>
    public Predicate<string> DoubtsUnitOf { get; init; } = _ => false;

    /// <summary>
    /// True when the host wants the shapes at once, and will run the design again for the figures
    /// that take longer. See <see cref="Inputs.WantsSlowFigures"/>.
    /// </summary>
    public bool IsQuick { get; init; }
}

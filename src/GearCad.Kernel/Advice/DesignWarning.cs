namespace GearCad.Kernel;

/// <summary>Something that a designer must know about a design that can be built.</summary>
public sealed class DesignWarning
{
    internal DesignWarning(WarningKind kind, Sentence sentence)
    {
        Kind = kind;
        Sentence = sentence;
    }

    /// <summary>
    /// What is wrong. It says what <see cref="Value"/> and <see cref="Limit"/> are.
    /// </summary>
    public WarningKind Kind { get; }

    /// <summary>The part concerned, such as <c>pinion</c>; null if it is no single one.</summary>
    public string? Part { get; internal init; }

    /// <summary>The figure that gives cause for the warning, if there is one.</summary>
    public double? Value { get; internal init; }

    /// <summary>The value that would give no cause, if there is one.</summary>
    public double? Limit { get; internal init; }

    /// <summary>
    /// Whether the design is unfit for use as it stands: it would not run, would break, or could
    /// not be measured as asked. A design is usable when none of its warnings says so.
    /// </summary>
    public bool MakesUnusable =>
        Kind switch
        {
            WarningKind.StuntedTeeth or WarningKind.ThinTip or WarningKind.ThinRoot => true,
            WarningKind.ThinWall => true,
            WarningKind.NoClearance or WarningKind.LowClearance or WarningKind.PlanetsClose => true,
            WarningKind.Interference or WarningKind.TightMesh or WarningKind.NotConjugate => true,
            WarningKind.LowContactRatio or WarningKind.LongRelief => Value < 1,
            WarningKind.SpanTooWide or WarningKind.BallsBelowTips => true,
            WarningKind.LowTooth or WarningKind.HighTooth => true,
            WarningKind.TeethTooWide or WarningKind.HubTooLarge => true,
            _ => false,
        };

    /// <summary>
    /// The parameters that could cure it, the likeliest first, named as on the command line.
    /// </summary>
    public IReadOnlyList<string> Parameters { get; internal init; } = [];

    /// <summary>A value of the first of those that is likely to cure it, if one is known.</summary>
    public double? Near { get; internal init; }

    /// <inheritdoc cref="DesignException.JointChanges"/>
    public IReadOnlyList<IReadOnlyDictionary<string, double>> JointChanges { get; internal init; } =
    [];

    /// <summary>The warning in words, which name parameters as the command line does.</summary>
    public Sentence Sentence { get; }

    /// <summary>The <see cref="Sentence"/> as text.</summary>
    public override string ToString() => Sentence.ToString();
}

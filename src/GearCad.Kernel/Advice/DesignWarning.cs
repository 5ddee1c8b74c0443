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

    /// <summary>The warning in words, which name parameters as the command line does.</summary>
    public Sentence Sentence { get; }

    /// <summary>The <see cref="Sentence"/> as text.</summary>
    public override string ToString() => Sentence.ToString();
}

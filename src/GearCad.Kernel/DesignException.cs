namespace GearCad.Kernel;

/// <summary>A refusal: the input describes something that cannot be built.</summary>
public sealed class DesignException : Exception
{
    /// <param name="parameter">The parameter to blame, by its long flag's name.</param>
    /// <param name="cause">What is wrong and where the limit lies, as a clause without a full stop.</param>
    /// <param name="alternatives">Other parameters that could cure the same fault.</param>
    internal DesignException(
        string parameter,
        FormattableString cause,
        params string[] alternatives
    )
        : base(FormattableString.Invariant(cause))
    {
        Parameter = parameter;
        Alternatives = alternatives;
        Kind = cause.Format;
    }

    /// <summary>The parameter to change, named as on the command line, such as <c>pressure-angle</c>.</summary>
    public string Parameter { get; }

    internal IReadOnlyList<string> Alternatives { get; }

    /// <summary>The same for two refusals of the same fault, whatever the figures in their messages.</summary>
    internal string Kind { get; }

    /// <summary>A value of <see cref="Parameter"/> at or near the limit, where the thrower knows one.</summary>
    internal double? Near { get; init; }
}

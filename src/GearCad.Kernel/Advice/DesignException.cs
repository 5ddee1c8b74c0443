namespace GearCad.Kernel;

/// <summary>A refusal: the input describes something that cannot be built.</summary>
public sealed class DesignException : Exception
{
    /// <summary>Refuses a design.</summary>
    /// <param name="parameter">The parameter to blame, by its long flag's name.</param>
    /// <param name="cause">What is wrong and where the limit lies, without a full stop.</param>
    /// <param name="alternatives">Other parameters that could cure the same fault.</param>
    public DesignException(string parameter, Sentence cause, params string[] alternatives)
    {
        Parameter = parameter;
        Cause = cause;
        Alternatives = alternatives;
    }

    /// <summary>
    /// The parameter to change, named as on the command line, such as <c>pressure-angle</c>.
    /// </summary>
    public string Parameter { get; }

    /// <summary>The cause as text. It is put together only when it is asked for.</summary>
    public override string Message => Cause.ToString();

    /// <summary>The message, with its figures still numbers.</summary>
    public Sentence Cause { get; }

    /// <summary>Other parameters that could cure the same fault, the likeliest first.</summary>
    public IReadOnlyList<string> Alternatives { get; }

    /// <summary>A value of <see cref="Parameter"/> at or near the limit, if one is known.</summary>
    public double? Near { get; init; }

    /// <summary>
    /// Values by parameter name that may cure the fault when they are changed together, the mildest
    /// first. They have not been tried.
    /// </summary>
    public IReadOnlyList<IReadOnlyDictionary<string, double>> JointChanges { get; init; } = [];

    /// <summary>Whether another refusal names the same fault, whatever its figures.</summary>
    public bool HasCauseOf(DesignException other) => Cause.Wording == other.Cause.Wording;
}

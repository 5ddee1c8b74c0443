namespace GearCad.Commands;

/// <summary>
/// What stands in a design's way: a refusal or a warning, with what might cure it.
/// </summary>
internal sealed class Objection
{
    private Objection() { }

    /// <summary>
    /// That a change has no effect, or contradicts what was typed. It has no cure.
    /// </summary>
    public static Objection Pointless { get; } = new();

    public DesignException? Fault { get; private init; }

    public DesignWarning? Warning { get; private init; }

    /// <summary>The parameters that could cure it, the likeliest first.</summary>
    public IReadOnlyList<string> Parameters { get; private init; } = [];

    /// <inheritdoc cref="DesignException.JointChanges"/>
    public IReadOnlyList<IReadOnlyDictionary<string, double>> JointChanges =>
        Fault?.JointChanges ?? Warning?.JointChanges ?? [];

    /// <summary>How far a warning's figure is from its limit, or else from zero.</summary>
    public double? Shortfall =>
        Warning?.Value is { } value ? Math.Abs(value - (Warning.Limit ?? 0)) : null;

    public static Objection Of(DesignException fault) =>
        new() { Fault = fault, Parameters = [fault.Parameter, .. fault.Alternatives] };

    public static Objection Of(DesignWarning warning) =>
        new() { Warning = warning, Parameters = warning.Parameters };

    /// <summary>Whether it names a parameter before any other.</summary>
    public bool Blames(Parameter parameter) =>
        Parameters is [var first, ..] && first == parameter.Name;

    /// <summary>The value of a parameter near which it ends, if that is known.</summary>
    public double? Near(Parameter parameter) =>
        Blames(parameter) ? Fault?.Near ?? Warning?.Near : null;

    /// <summary>Whether another is about the same thing, whatever its figures.</summary>
    public bool IsLike(Objection other)
    {
        if (Fault is not null && other.Fault is not null)
        {
            return Fault.HasCauseOf(other.Fault) && other.Parameters.Contains(Fault.Parameter);
        }

        if (Warning is not null && other.Warning is not null)
        {
            return Warning.Kind == other.Warning.Kind && Warning.Part == other.Warning.Part;
        }

        return this == other;
    }
}

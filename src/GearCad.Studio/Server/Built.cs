namespace GearCad.Studio;

/// <summary>A design that has been worked out.</summary>
/// <param name="Inputs">What it read, and the values that it worked out for itself.</param>
/// <param name="Job">The results.</param>
internal sealed record Built(Inputs Inputs, Job Job)
{
    /// <summary>
    /// The values without effect. The form keeps them, for they may have one again after the next
    /// change.
    /// </summary>
    public IReadOnlyList<string> Idle { get; } =
    [.. Inputs.Unread.Select(parameter => parameter.Name)];

    /// <summary>The design as the command line would accept it.</summary>
    public Design Design => Inputs.Design.Without(Idle);
}

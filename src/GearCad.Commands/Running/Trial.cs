namespace GearCad.Commands;

/// <summary>A design that has been tried.</summary>
/// <param name="Inputs">What it read and assumed.</param>
/// <param name="Objections">Its refusal, or else the warnings that count against it.</param>
internal sealed record Trial(Inputs Inputs, IReadOnlyList<Objection> Objections)
{
    public Design Design => Inputs.Design;

    /// <summary>Whether it may be advised.</summary>
    public bool Passes => Objections.Count == 0;

    public bool IsRefused => Objections is [{ Fault: not null }];

    public bool Has(Objection objection) => Objections.Any(objection.IsLike);

    /// <summary>The shortfall of its like of an objection; null if it has none.</summary>
    public double? ShortfallIn(Objection objection) =>
        Objections.FirstOrDefault(objection.IsLike)?.Shortfall;

    /// <summary>Whether another meets the same objections.</summary>
    public bool IsLike(Trial other) =>
        Objections.Count == other.Objections.Count && Objections.All(other.Has);
}

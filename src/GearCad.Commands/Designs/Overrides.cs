namespace GearCad.Commands;

/// <summary>Lays typed values over stored ones.</summary>
internal static class Overrides
{
    /// <summary>The word that takes a stored value away.</summary>
    public const string Default = "default";

    // What a typed value replaces besides its namesake: other ways of saying the same thing, which
    // would clash with it or hide it.
    private static readonly Dictionary<string, string[]> Rivals = new()
    {
        ["module"] = ["diametral-pitch", "transverse-module"],
        ["diametral-pitch"] = ["module", "transverse-module"],
        ["transverse-module"] = ["module", "diametral-pitch"],
        ["iso53"] = ["dedendum", "tool-radius"],
        ["tip-round"] = ["tip-chamfer"],
        ["tip-chamfer"] = ["tip-round"],
        ["internal"] = ["rack"],
        ["rack"] = ["internal"],
        ["material"] = ["elastic-modulus", "poisson-ratio"],
        ["ratio"] = ["planet", "ring"],
        ["planet"] = ["ratio"],
        ["ring"] = ["ratio"],
        ["chain"] = ["pitch", "roller-diameter", "inner-width"],
        ["pitch"] = ["chain"],
        ["wear-coefficient"] = ["measured-wear", "measured-hours"],
        ["measured-wear"] = ["wear-coefficient"],
    };

    public static bool Removes(string text) => Names.Normal(text) is Default or "";

    /// <summary>
    /// The design with each change in place of the stored value and of its rivals.
    /// <see cref="Default"/> or nothing removes a value.
    /// </summary>
    public static Design Apply(Design design, IReadOnlyDictionary<string, string> changes)
    {
        var given = changes
            .Where(change => !Removes(change.Value) || design.Command.Find(change.Key) is null)
            .ToList();
        var rivals = given
            .Where(change => Names.Normal(change.Value) is not ("false" or "0"))
            .SelectMany(change => Rivals.GetValueOrDefault(change.Key, []));
        return given.Aggregate(design.Without(rivals.Concat(changes.Keys)), (changed, change) =>
            changed.With(change.Key, change.Value)
        );
    }
}

namespace GearCad.Commands;

/// <summary>Lays typed values over stored ones.</summary>
public static class Overrides
{
    /// <summary>The word that takes a stored value away.</summary>
    public const string Default = "default";

    // What a typed value replaces besides its namesake: other ways of saying the same thing, which
    // would clash with it or hide it.
    private static readonly Dictionary<string, string[]> Rivals = new()
    {
        ["module"] = ["diametral-pitch", "circular-pitch", "transverse-module"],
        ["diametral-pitch"] = ["module", "circular-pitch", "transverse-module"],
        ["circular-pitch"] = ["module", "diametral-pitch", "transverse-module"],
        ["transverse-module"] = ["module", "diametral-pitch", "circular-pitch"],
        ["helix-angle"] = ["lead", "tip-helix-angle"],
        ["lead"] = ["helix-angle", "tip-helix-angle"],
        ["tip-helix-angle"] = ["helix-angle", "lead"],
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

    /// <summary>The names whose values a value replaces: its own, and its rivals'.</summary>
    public static IEnumerable<string> Replaced(string name) =>
        Rivals.GetValueOrDefault(name, []).Prepend(name);

    public static bool Removes(string text) => Names.Normal(text) is Default or "";

    /// <summary>
    /// The design with each change in place of the stored value and of its rivals.
    /// <see cref="Default"/> or nothing removes a value.
    /// </summary>
    public static Design Apply(Design design, IReadOnlyDictionary<string, string> changes)
    {
        // An unknown name is kept whatever its value, so that it is refused.
        var given = changes
            .Where(change => !Removes(change.Value) || design.Command.Find(change.Key) is null)
            .ToList();
        var rivals = given
            .Where(change => !TurnsOff(change.Key, change.Value))
            .SelectMany(change => Rivals.GetValueOrDefault(change.Key, []));
        var changed = design.Without(rivals.Concat(changes.Keys));
        foreach (var (name, value) in given)
        {
            changed = changed.With(name, value);
        }

        return changed;
    }

    // Such a value asks for nothing, so it clashes with nothing. But a helix angle of 0 asks for a
    // spur gear.
    private static bool TurnsOff(string name, string text) =>
        Names.Normal(text) is "false" or "0"
        && !name.EndsWith("helix-angle", StringComparison.Ordinal);
}

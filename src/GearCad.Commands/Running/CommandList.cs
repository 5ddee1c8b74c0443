namespace GearCad.Commands;

/// <summary>
/// Every command that builds something. Each is set up only when it is asked for, which keeps
/// start-up short.
/// </summary>
public static class CommandList
{
    private static readonly (string Name, Func<Command> Load)[] Entries =
    [
        ("gear", () => GearCommand.Command),
        ("rack", () => RackCommand.Command),
        ("pair", () => PairCommand.Command),
        ("planetary", () => PlanetaryCommand.Command),
        ("compare", () => CompareCommand.Command),
        ("search", () => SearchCommand.Command),
        ("identify", () => IdentifyCommand.Command),
        ("tool", () => ToolCommand.Command),
        ("cut", () => CutCommand.Command),
        ("inverse", () => InverseCommand.Command),
        ("sprocket", () => SprocketCommand.Command),
        ("wear", () => WearCommand.Command),
    ];

    public static IReadOnlyList<Command> All =>
        field ??= Array.ConvertAll(Entries, entry => entry.Load());

    public static Command? Find(string name) =>
        Array.Find(Entries, entry => entry.Name == Names.Normal(name)).Load?.Invoke();
}

namespace GearCad.Kernel;

/// <summary>The standard chains, by name.</summary>
internal static class ChainTable
{
    private const int MostStrands = 3;

    private static readonly (RollerChain Chain, string? Alias)[] Rows =
    [
        Row("04B", 6, 4, 2.8, 5),
        Row("05B", 8, 5, 3, 7.11, 5.64),
        Row("06B", 9.525, 6.35, 5.72, 8.26, 10.24),
        Row("08B", 12.7, 8.51, 7.75, 11.81, 13.92),
        Row("10B", 15.875, 10.16, 9.65, 14.73, 16.59),
        Row("12B", 19.05, 12.07, 11.68, 16.13, 19.46),
        Row("16B", 25.4, 15.88, 17.02, 21.08, 31.88),
        Row("20B", 31.75, 19.05, 19.56, 26.42, 36.45),
        Row("24B", 38.1, 25.4, 25.4, 33.4, 48.36),
        Row("28B", 44.45, 27.94, 30.99, 37.08, 59.56),
        Row("32B", 50.8, 29.21, 30.99, 42.29, 58.55),
        Row("081", 12.7, 7.75, 3.3, 9.91),
        Row("082", 12.7, 7.75, 2.38, 9.91),
        Row("083", 12.7, 7.75, 4.88, 10.3),
        Row("ANSI 25", 6.35, 3.3, 3.18, null, 6.4, "04C"),
        Row("ANSI 35", 9.525, 5.08, 4.775, null, 10.13, "06C"),
        Row("ANSI 41", 12.7, 7.77, 6.38, null, null, "085"),
        Row("ANSI 40", 12.7, 7.92, 7.92, null, 14.38, "08A"),
        Row("ANSI 50", 15.875, 10.16, 9.53, null, 18.11, "10A"),
        Row("ANSI 60", 19.05, 11.91, 12.7, null, 22.78, "12A"),
        Row("ANSI 80", 25.4, 15.88, 15.88, null, 29.29, "16A"),
        Row("ANSI 100", 31.75, 19.05, 19.05, null, 35.76, "20A"),
        Row("PV-9.525-11.5", 9.525, 5, 7.6, 8.8),
        Row("PV-9.525-13", 9.525, 6, 9.52, 9.85),
        Row("2PV-9.525-20", 9.525, 6, 5.2, 9.85, 10.75, strands: 2),
    ];

    /// <summary>Each size once.</summary>
    public static IEnumerable<RollerChain> Sizes => Rows.Select(row => row.Chain);

    /// <summary>
    /// Every chain under each of its names: <c>08B</c>, <c>08B-1</c>, <c>08B-2</c>, <c>ANSI 40</c>,
    /// <c>08A</c>.
    /// </summary>
    public static IEnumerable<(string Name, RollerChain Chain)> Named =>
        Rows.SelectMany(row =>
            new[] { row.Chain.Name, row.Alias }
                .OfType<string>()
                .SelectMany(name => WithStrands(name, row.Chain))
        );

    /// <summary>
    /// The chain of that name, in any letter case and with or without ISO, ANSI, # or a B chain's
    /// leading zero; or null.
    /// </summary>
    public static RollerChain? Find(string name) =>
        Key(name) is var key ? Named.FirstOrDefault(one => Key(one.Name) == key).Chain : null;

    /// <summary>A name without what people add to it or leave out.</summary>
    public static string Key(string name)
    {
        string key = name.Trim().ToUpperInvariant().Replace(',', '.').Replace('–', '-');
        foreach (string prefix in new[] { "ANSI", "ISO", "DIN", "#" })
        {
            key = key.StartsWith(prefix, StringComparison.Ordinal)
                ? key[prefix.Length..].TrimStart(' ', '-', '_')
                : key;
        }

        return key is [_, 'A' or 'B' or 'C', ..] ? "0" + key : key;
    }

    private static IEnumerable<(string, RollerChain)> WithStrands(string name, RollerChain chain)
    {
        yield return (name, chain);
        int most =
            chain.Strands > 1 ? 0
            : chain.TransversePitch is null ? 1
            : MostStrands;
        for (int strands = 1; strands <= most; strands++)
        {
            yield return (
                $"{name}-{strands}",
                strands == 1
                    ? chain
                    : chain with
                    {
                        Name = $"{chain.Name}-{strands}",
                        Strands = strands,
                    }
            );
        }
    }

    private static (RollerChain, string?) Row(
        string name,
        double pitch,
        double roller,
        double width,
        double? plate,
        double? transverse = null,
        string? alias = null,
        int strands = 1
    ) =>
        (
            new(pitch, roller, width)
            {
                Name = name,
                PlateDepth = plate,
                TransversePitch = transverse,
                Strands = strands,
            },
            alias
        );
}

using System.Globalization;

namespace GearCad.Kernel;

/// <summary>The standard chains, by name.</summary>
public static class ChainTable
{
    // Simplex, duplex and triplex.
    private const int MostStrands = 3;

    // The name, the pitch, the roller's diameter and the inner width, in mm.
    private static readonly Listing[] Rows =
    [
        Row("04B", 6, 4, 2.8, plate: 5),
        Row("05B", 8, 5, 3, plate: 7.11, transverse: 5.64),
        Row("06B", 9.525, 6.35, 5.72, plate: 8.26, transverse: 10.24),
        Row("08B", 12.7, 8.51, 7.75, plate: 11.81, transverse: 13.92),
        Row("10B", 15.875, 10.16, 9.65, plate: 14.73, transverse: 16.59),
        Row("12B", 19.05, 12.07, 11.68, plate: 16.13, transverse: 19.46),
        Row("16B", 25.4, 15.88, 17.02, plate: 21.08, transverse: 31.88),
        Row("20B", 31.75, 19.05, 19.56, plate: 26.42, transverse: 36.45),
        Row("24B", 38.1, 25.4, 25.4, plate: 33.4, transverse: 48.36),
        Row("28B", 44.45, 27.94, 30.99, plate: 37.08, transverse: 59.56),
        Row("32B", 50.8, 29.21, 30.99, plate: 42.29, transverse: 58.55),
        Row("081", 12.7, 7.75, 3.3, plate: 9.91),
        Row("082", 12.7, 7.75, 2.38, plate: 9.91),
        Row("083", 12.7, 7.75, 4.88, plate: 10.3),
        Row("ANSI 25", 6.35, 3.3, 3.18, transverse: 6.4, alias: "04C"),
        Row("ANSI 35", 9.525, 5.08, 4.775, transverse: 10.13, alias: "06C"),
        Row("ANSI 41", 12.7, 7.77, 6.38, alias: "085"),
        Row("ANSI 40", 12.7, 7.92, 7.92, transverse: 14.38),
        Row("ANSI 50", 15.875, 10.16, 9.53, transverse: 18.11),
        Row("ANSI 60", 19.05, 11.91, 12.7, transverse: 22.78),
        Row("ANSI 80", 25.4, 15.88, 15.88, transverse: 29.29),
        Row("ANSI 100", 31.75, 19.05, 19.05, transverse: 35.76),
        // ISO 606's A series: ANSI's chains with the least widths, which are below the nominal
        // ones.
        Row("08A", 12.7, 7.92, 7.85, plate: 12.07, transverse: 14.38),
        Row("10A", 15.875, 10.16, 9.4, plate: 15.09, transverse: 18.11),
        Row("12A", 19.05, 11.91, 12.57, plate: 18.08, transverse: 22.78),
        Row("16A", 25.4, 15.88, 15.75, plate: 24.13, transverse: 29.29),
        Row("20A", 31.75, 19.05, 18.9, plate: 30.18, transverse: 35.76),
        // Motorcycles and karts. Where makers' widths differ, the narrowest.
        Row("415", 12.7, 7.77, 4.76),
        Row("420", 12.7, 7.77, 6.35),
        Row("428", 12.7, 8.51, 7.75),
        Row("520", 15.875, 10.16, 6.35),
        Row("525", 15.875, 10.16, 7.95),
        Row("530", 15.875, 10.16, 9.53),
        Row("219", 7.774, 4.59, 4.6),
        // Scooters. These two were not checked against a maker's table.
        Row("25H", 6.35, 3.3, 3.18),
        Row("T8F", 8, 4.71, 4.61),
        Row("PV-9.525-11.5", 9.525, 5, 7.6, plate: 8.8),
        Row("PV-9.525-13", 9.525, 6, 9.52, plate: 9.85),
        Row("2PV-9.525-20", 9.525, 6, 5.2, plate: 9.85, transverse: 10.75, strands: 2),
    ];

    /// <summary>
    /// Every name of every chain, such as <c>08B</c>, <c>08B-1</c>, <c>08B-2</c>, <c>ANSI 40</c>
    /// and <c>08A</c>.
    /// </summary>
    public static IEnumerable<string> Names => Named.Select(entry => entry.Name);

    /// <summary>Each size once.</summary>
    internal static IEnumerable<RollerChain> Sizes => Rows.Select(row => row.Chain);

    private static IEnumerable<NamedChain> Named => Rows.SelectMany(row => row.UnderEachName());

    /// <summary>The chain whose name has the same <see cref="Key"/>, or null.</summary>
    public static RollerChain? Find(string name)
    {
        string key = Key(name);
        return Named.FirstOrDefault(entry => Key(entry.Name) == key)?.Chain;
    }

    /// <summary>
    /// The chain that an unknown name probably stands for, or null: the plain one of a heavy or
    /// sealed chain such as 219H or 520VX, or the neighbour of a size such as 17B, which does not
    /// exist.
    /// </summary>
    public static RollerChain? Nearest(string name)
    {
        string key = Key(name);
        string size = string.Concat(key.TakeWhile(char.IsAsciiDigit));
        string rest = key[size.Length..];

        // 40B is not a kind of 40: ISO's sizes are sixteenths of an inch, and all even but 05B.
        if (rest is ['A' or 'B' or 'C', ..] && int.TryParse(size, out int sixteenths))
        {
            string even = (sixteenths - sixteenths % 2).ToString(
                "00",
                CultureInfo.InvariantCulture
            );
            return Find(size + rest[0]) ?? Find(even + rest[0]);
        }

        bool isFraction = rest is ['/' or '.', ..];
        return isFraction ? null : Find(size) ?? Find(key.Split('-')[0]);
    }

    /// <summary>
    /// The spelling by which names are compared: in capitals, without ANSI, ISO, DIN or #, and
    /// with the leading zero that people leave out of a name such as <c>08B</c>.
    /// </summary>
    public static string Key(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string key = name.Trim().ToUpperInvariant().Replace(',', '.').Replace('–', '-');
        foreach (string prefix in new[] { "ANSI", "ISO", "DIN", "#" })
        {
            if (key.StartsWith(prefix, StringComparison.Ordinal))
            {
                key = key[prefix.Length..].TrimStart(' ', '-', '_');
            }
        }

        bool lacksZero = key is [_, 'A' or 'B' or 'C', ..];
        return lacksZero ? "0" + key : key;
    }

    private static Listing Row(
        string name,
        double pitch,
        double roller,
        double width,
        double? plate = null,
        double? transverse = null,
        string? alias = null,
        int strands = 1
    )
    {
        RollerChain chain = new(pitch, roller)
        {
            Name = name,
            InnerWidth = width,
            PlateDepth = plate,
            TransversePitch = transverse,
            Strands = strands,
        };
        return new(chain, alias is null ? [name] : [name, alias]);
    }

    private sealed record NamedChain(string Name, RollerChain Chain);

    private sealed record Listing(RollerChain Chain, string[] Names)
    {
        public IEnumerable<NamedChain> UnderEachName() => Names.SelectMany(WithStrands);

        private IEnumerable<NamedChain> WithStrands(string name)
        {
            yield return new(name, Chain);

            // A chain that is listed with several strands has them in its name already.
            if (Chain.Strands > 1)
            {
                yield break;
            }

            yield return new($"{name}-1", Chain);
            if (Chain.TransversePitch is null)
            {
                yield break;
            }

            for (int strands = 2; strands <= MostStrands; strands++)
            {
                var wider = Chain with { Name = $"{Chain.Name}-{strands}", Strands = strands };
                yield return new($"{name}-{strands}", wider);
            }
        }
    }
}

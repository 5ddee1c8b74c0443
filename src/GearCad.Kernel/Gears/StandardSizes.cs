using System.Collections.ObjectModel;

namespace GearCad.Kernel;

/// <summary>The sizes in which gears and their cutters are made. Each table rises.</summary>
public static class StandardSizes
{
    /// <summary>
    /// Normal modules in mm. From 1 up, the first and second choices are series I and II of ISO 54;
    /// below 1, the first is series I of DIN 780. The rare ones are found on instruments, toys and
    /// older machines.
    /// </summary>
    // csharpier-ignore
    public static IReadOnlyList<StandardSize> Modules { get; } = Table(
        first:
        [
            0.05, 0.06, 0.08, 0.1, 0.12, 0.16, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9,
            1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50,
        ],
        second: [1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45],
        rare:
        [
            0.07, 0.09, 0.14, 0.15, 0.18, 0.22, 0.28, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95,
            3.25, 3.75, 4.25, 4.75, 6.5, 13, 15, 24, 27, 30,
        ]
    );

    /// <summary>Normal diametral pitches, in teeth per inch of diameter.</summary>
    // csharpier-ignore
    public static IReadOnlyList<StandardSize> DiametralPitches { get; } = Table(
        first: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64, 80, 96, 120],
        second: [0.5, 0.75, 1.75, 2.25, 3.5, 7, 9, 14, 18, 22, 28, 40, 72],
        rare: [2.75, 4.5, 11, 13, 26, 30, 36, 38, 42, 44, 50, 56, 60, 100, 128, 150, 180, 200]
    );

    /// <summary>Normal pressure angles in degrees.</summary>
    public static IReadOnlyList<StandardSize> PressureAngles { get; } =
        Table(first: [20], second: [14.5, 25], rare: [15, 17.5, 22.5, 30]);

    private static ReadOnlyCollection<StandardSize> Table(
        double[] first,
        double[] second,
        double[] rare
    )
    {
        List<StandardSize> sizes =
        [
            .. first.Select(value => new StandardSize(value, Preference.First)),
            .. second.Select(value => new StandardSize(value, Preference.Second)),
            .. rare.Select(value => new StandardSize(value, Preference.Rare)),
        ];
        sizes.Sort((one, other) => one.Value.CompareTo(other.Value));
        return sizes.AsReadOnly();
    }
}

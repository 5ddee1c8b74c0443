namespace GearCad.Commands;

/// <summary>One line of a report.</summary>
/// <param name="Key">Its name in JSON, in camelCase.</param>
/// <param name="Label">Its name for people; null to show it in JSON only.</param>
/// <param name="Value">
/// A double, int, bool, string, <see cref="Vec3"/>, <see cref="Report"/>, list of reports, or null
/// where there is no such value.
/// </param>
/// <param name="Unit">One of <see cref="Units"/> or another symbol.</param>
internal sealed record Entry(string Key, string? Label, object? Value, string Unit);

/// <summary>
/// A command's figures, described once for the table, the JSON and every host. Lengths are in mm
/// and angles in degrees.
/// </summary>
internal sealed class Report
{
    private readonly List<Entry> entries = [];

    public IReadOnlyList<Entry> Entries => entries;

    /// <summary>The entries that people see.</summary>
    public IEnumerable<Entry> Shown =>
        entries.Where(entry => entry.Label is not null && entry.Value is not Vec3);

    public Report Add(string key, string? label, double? value, string unit = Units.None) =>
        Add(new(key, label, value, unit));

    public Report Add(string key, string? label, int value) =>
        Add(new(key, label, value, Units.None));

    public Report Add(string key, string? label, bool value) =>
        Add(new(key, label, value, Units.None));

    public Report Add(string key, string? label, string? value) =>
        Add(new(key, label, value, Units.None));

    /// <summary>
    /// Adds a point or a direction: <c>[x, y, z]</c> in JSON. Tables pass it over.
    /// </summary>
    public Report Add(string key, string? label, Vec3 value) =>
        Add(new(key, label, value, Units.None));

    /// <summary>
    /// Adds a group: an object in JSON, and a heading with indented lines in the table.
    /// </summary>
    public Report Add(string key, string? label, Report? group) =>
        Add(new(key, label, group, Units.None));

    /// <summary>
    /// Adds rows with the same entries: an array in JSON, and a table of its own for people.
    /// </summary>
    public Report Add(string key, string? label, IReadOnlyList<Report> rows) =>
        Add(new(key, label, rows, Units.None));

    public Report Add(Entry entry)
    {
        entries.Add(entry);
        return this;
    }

    /// <summary>
    /// The single values that people see, by heading: this report's own under the given one, then
    /// each group's.
    /// </summary>
    public IEnumerable<(string Heading, Entry[] Values)> Groups(string heading = "") =>
        Nested(heading)
            .Select(group =>
                (
                    group.Heading,
                    Values: group
                        .Report.Shown.Where(entry =>
                            entry.Value is not (null or Report or IReadOnlyList<Report>)
                        )
                        .ToArray()
                )
            )
            .Where(group => group.Values.Length > 0);

    /// <summary>The lists of rows that people see, at any depth.</summary>
    public IEnumerable<(string Heading, IReadOnlyList<Report> Rows)> Lists() =>
        Nested("")
            .SelectMany(group =>
                group
                    .Report.Shown.Where(entry =>
                        entry.Value is IReadOnlyList<Report> { Count: > 0 }
                    )
                    .Select(entry => (entry.Label!, (IReadOnlyList<Report>)entry.Value!))
            );

    public static string UnitOf(Entry entry, bool inches) =>
        Show(entry with { Value = 0.0 }, inches).Unit;

    /// <summary>An entry's value and unit as people read them.</summary>
    public static (string Value, string Unit) Show(Entry entry, bool inches) =>
        entry.Value switch
        {
            double length when inches && entry.Unit == Units.Millimetres => (
                Rounded(length / Drawing.MmPerInch, 5),
                "in"
            ),
            double number => (Rounded(number, 4), entry.Unit),
            bool flag => (flag ? "yes" : "no", entry.Unit),
            var other => (Invariant($"{other}"), entry.Unit),
        };

    private IEnumerable<(string Heading, Report Report)> Nested(string heading) =>
        Shown
            .Where(entry => entry.Value is Report)
            .SelectMany(entry =>
                ((Report)entry.Value!).Nested(
                    heading.Length > 0 ? $"{heading}: {entry.Label}" : entry.Label!
                )
            )
            .Prepend((heading, this));

    // Small values keep two significant digits, and large ones drop decimals that mean nothing.
    private static string Rounded(double value, int decimals) =>
        !double.IsFinite(value)
            ? "unbounded"
            : Values.Text(
                Math.Round(
                    value,
                    Math.Abs(value) < 1e-9
                        ? 0
                        : Math.Clamp(
                            1 - (int)Math.Floor(Math.Log10(Math.Abs(value))),
                            Math.Abs(value) < 1e5 ? decimals : 1,
                            9
                        )
                )
            );
}

namespace GearCad.Commands;

/// <summary>
/// A command's figures, described once for the table, the JSON and every host. Lengths are in mm
/// and angles in degrees.
/// </summary>
public sealed class Report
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
    public IEnumerable<(string Heading, Entry[] Values)> Groups(string heading = "")
    {
        foreach (var (title, report) in Nested(heading))
        {
            Entry[] values = [.. report.Shown.Where(entry => entry.IsSingle)];
            if (values.Length > 0)
            {
                yield return (title, values);
            }
        }
    }

    /// <summary>The lists of rows that people see, at any depth.</summary>
    public IEnumerable<(string Heading, IReadOnlyList<Report> Rows)> Lists()
    {
        foreach (var entry in Nested("").SelectMany(group => group.Report.Shown))
        {
            if (entry.Value is IReadOnlyList<Report> { Count: > 0 } rows)
            {
                yield return (entry.Label!, rows);
            }
        }
    }

    /// <summary>The unit in which people read an entry, whether or not it has a value.</summary>
    public static string UnitOf(Entry entry, bool inches) =>
        Show(entry with { Value = 0.0 }, inches).Unit;

    /// <summary>An entry's value and unit as people read them.</summary>
    public static (string Value, string Unit) Show(Entry entry, bool inches) =>
        entry.Value switch
        {
            double length when inches && Units.IsLength(entry.Key, entry.Unit) => (
                Digits.Inches.Show(length / Drawing.MmPerInch),
                "in"
            ),
            double number => (Digits.Of(entry).Show(number), entry.Unit),
            bool flag => (flag ? "yes" : "no", entry.Unit),
            var other => (Invariant($"{other}"), entry.Unit),
        };

    // This report, and then the groups that people see in it, depth first.
    private IEnumerable<(string Heading, Report Report)> Nested(string heading)
    {
        yield return (heading, this);
        foreach (var entry in Shown)
        {
            if (entry.Value is Report group)
            {
                string title = heading.Length > 0 ? $"{heading}: {entry.Label}" : entry.Label!;
                foreach (var inner in group.Nested(title))
                {
                    yield return inner;
                }
            }
        }
    }
}

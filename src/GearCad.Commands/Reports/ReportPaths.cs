namespace GearCad.Commands;

/// <summary>Picks single figures out of a report.</summary>
public static class ReportPaths
{
    /// <summary>
    /// The entry at a dotted path of JSON names, such as <c>span.length</c>, or null.
    /// </summary>
    public static Entry? Find(this Report report, string path)
    {
        Entry? entry = null;
        Report? group = report;
        foreach (string key in path.Split('.'))
        {
            entry = group?.Entries.FirstOrDefault(inner => inner.Key == key);
            group = entry?.Value as Report;
        }

        return entry;
    }
}

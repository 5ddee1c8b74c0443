namespace GearCad.Commands;

/// <summary>Picks single figures out of a report.</summary>
internal static class ReportPaths
{
    /// <summary>
    /// The entry at a dotted path of JSON names, such as <c>span.length</c>, or null.
    /// </summary>
    public static Entry? Find(this Report report, string path) =>
        path.Split('.')
            .Aggregate((Entry?)new("", null, report, Units.None), (entry, key) =>
                (entry?.Value as Report)?.Entries.FirstOrDefault(inner => inner.Key == key)
            );
}

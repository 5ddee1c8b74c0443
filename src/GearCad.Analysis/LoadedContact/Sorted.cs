namespace GearCad.Analysis;

/// <summary>Look-ups in a table of rising values.</summary>
internal static class Sorted
{
    /// <summary>
    /// The interval that holds a value, and how far along it that lies, from 0 to 1. A value beyond
    /// the table is taken at its end.
    /// </summary>
    public static (int Interval, double Share) Locate(List<double> values, double value)
    {
        int found = values.BinarySearch(value);
        int interval = Math.Clamp(found < 0 ? ~found - 1 : found, 0, values.Count - 2);
        double length = values[interval + 1] - values[interval];
        return (interval, length > 0 ? Math.Clamp((value - values[interval]) / length, 0, 1) : 0);
    }
}

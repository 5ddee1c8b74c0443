namespace GearCad.Tests;

/// <summary>
/// Keeps NaN from passing a test. LINQ's maxima skip it, so the worst of many errors would be the
/// worst of those that are numbers. These are in the tests' own namespace, and so take their place.
/// </summary>
internal static class Numbers
{
    /// <summary>The value, unless it is NaN.</summary>
    public static T NotNaN<T>(T value)
    {
        Assert.False(value is double.NaN or float.NaN, "A value is not a number.");
        return value;
    }

    public static double Max(this IEnumerable<double> values) =>
        Enumerable.Max(values.Select(NotNaN));

    public static TValue? Max<T, TValue>(this IEnumerable<T> items, Func<T, TValue> value) =>
        Enumerable.Max(items.Select(value).Select(NotNaN));

    public static T? MaxBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key) =>
        Enumerable.MaxBy(items, item => NotNaN(key(item)));
}

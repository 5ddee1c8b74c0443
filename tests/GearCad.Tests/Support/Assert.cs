namespace GearCad.Tests;

/// <summary>
/// xunit's assertions, less the two ways in which they pass on nothing. It is in the tests' own
/// namespace, so every test gets it. Where a sequence may be empty, use a loop.
/// </summary>
internal sealed class Assert : Xunit.Assert
{
    /// <summary>Fails for an empty sequence too.</summary>
    public static new void All<T>(IEnumerable<T> items, Action<T> check)
    {
        T[] all = [.. items];
        True(all.Length > 0, "There is nothing to check: the sequence is empty.");
        Xunit.Assert.All(all, check);
    }

    /// <summary>Fails for two NaNs too, which xunit takes as equal.</summary>
    public static new void Equal(double expected, double actual, double tolerance) =>
        Xunit.Assert.Equal(expected, Numbers.NotNaN(actual), tolerance);

    /// <summary>
    /// The same to a number of decimals. Without it, a whole number would be taken as a tolerance.
    /// </summary>
    public static new void Equal(double expected, double actual, int precision) =>
        Xunit.Assert.Equal(expected, Numbers.NotNaN(actual), precision);
}

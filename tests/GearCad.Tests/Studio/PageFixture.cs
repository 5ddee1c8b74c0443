namespace GearCad.Tests;

/// <summary>
/// One studio and one browser for all the tests of the page. The browser starts with the first of
/// them, which can skip.
/// </summary>
public sealed class PageFixture : IDisposable
{
    internal Served Studio { get; } = new();

    internal Browser? Browser { get; set; }

    public void Dispose()
    {
        Browser?.Dispose();
        Studio.Dispose();
    }
}

using Xunit.Abstractions;

namespace GearCad.Tests;

/// <summary>Stands in for xunit 3's context, of which these tests use only the output.</summary>
internal sealed class TestContext
{
    public static TestContext Current { get; } = new();

    public ITestOutputHelper? TestOutputHelper => null;
}

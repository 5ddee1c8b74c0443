using System.Text.Json;

namespace GearCad.Tests;

public sealed class PackageTests
{
    [Fact]
    public void The_notices_name_every_package_that_the_program_carries()
    {
        string[] named = File.ReadAllText(
                Path.Combine(Sandbox.Repository, "installer", "NOTICES.txt")
            )
            .Split([' ', ',', '\n']);
        using var manifest = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "gearcad.deps.json"))
        );
        string[] packages =
        [
            .. manifest
                .RootElement.GetProperty("libraries")
                .EnumerateObject()
                .Where(library => library.Value.GetProperty("type").GetString() == "package")
                .Select(library => library.Name.Split('/')[0]),
        ];
        Assert.NotEmpty(packages);
        Assert.All(packages, package => Assert.Contains(package, named));
    }
}

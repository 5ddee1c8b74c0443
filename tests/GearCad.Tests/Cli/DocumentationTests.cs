using System.Text;
using System.Text.RegularExpressions;
using GearCad.Cli;

namespace GearCad.Tests;

/// <summary>The manual against the program.</summary>
public partial class DocumentationTests
{
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Sandbox.Repository, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path)),
            "README.md",
        ];

    public static TheoryData<string> Commands => [.. Verbs.All().Select(verb => verb.Name)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_in_a_page_runs_and_every_link_leads_somewhere(string page)
    {
        string path = Path.Combine(Sandbox.Repository, page);
        string text = File.ReadAllText(path);
        foreach (Match link in Link().Matches(text))
        {
            Assert.True(
                Path.Exists(Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value)),
                link.Value
            );
        }

        using Sandbox box = new();

        // A block that is introduced as `NAME`: is a file that the page's commands read.
        foreach (Match file in NamedBlock().Matches(text))
        {
            File.WriteAllText(box[file.Groups[1].Value], file.Groups[2].Value);
        }

        RunAll(
            box,
            CommandLine().Matches(text.Replace(" \\\n", " ")).Select(line => line.Groups[1].Value)
        );
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_example_in_the_help_runs(string name)
    {
        using Sandbox box = new();
        var examples = Verbs.All().Single(verb => verb.Name == name).Examples;
        Assert.NotEmpty(examples);

        // An example may read a gear's drawing.
        RunAll(box, ["gear -m 2 -z 20 -o gear.dxf", .. examples]);
    }

    [Fact]
    public void The_reference_page_is_the_catalogue()
    {
        string path = Path.Combine(Sandbox.Repository, "docs", "reference.md");
        string page = Reference();
        if (Environment.GetEnvironmentVariable("GEARCAD_WRITE_REFERENCE") is not null)
        {
            File.WriteAllText(path, page);
        }

        Assert.True(
            page == File.ReadAllText(path),
            "docs/reference.md is out of date. Run the tests once with GEARCAD_WRITE_REFERENCE=1."
        );
    }

    // The studio waits for a browser, and add-ins change the user's folders: each has tests of its
    // own.
    private static void RunAll(Sandbox box, IEnumerable<string> lines)
    {
        foreach (
            string line in lines.Where(line =>
                !line.StartsWith("studio", StringComparison.Ordinal)
                && !line.StartsWith("addin", StringComparison.Ordinal)
            )
        )
        {
            box.Ok(line);
        }
    }

    // A flag is described once, and again only where a command gives it a meaning of its own.
    private static string Reference()
    {
        StringBuilder page = new(
            "# Reference\n\nGenerated from the parameter catalogue. The long flags are also the keys of design files and the columns of tables.\n"
        );
        HashSet<string> described = [];
        foreach (var verb in Verbs.All())
        {
            page.Append("\n## ")
                .AppendJoin(' ', [verb.Name, .. verb.Words])
                .Append("\n\n")
                .Append(verb.Summary)
                .Append('\n');

            // A verb that runs any command takes that command's flags.
            var rows = verb
                .Parameters.Where(_ => verb.Name is not ("build" or "batch"))
                .Select(parameter => (parameter.Flag, Row: Row(parameter)))
                .ToLookup(one => described.Add(one.Row));
            page.Append(
                verb.Formats.Count == 0
                    ? ""
                    : $"\nWrites {Names.List(verb.Formats.Select(format => $"`{format.Extensions[0]}`"), "and")}.\n"
            );
            page.Append(
                rows[true].Any()
                    ? $"\n| flag | unit | range | meaning |\n|---|---|---|---|\n{string.Concat(rows[true].Select(one => one.Row))}"
                    : ""
            );
            page.Append(
                rows[false].Any()
                    ? $"\nAs above: {string.Join(", ", rows[false].Select(one => $"`{one.Flag}`"))}.\n"
                    : ""
            );
        }

        return page.ToString();
    }

    private static string Row(Parameter p) =>
        $"| {(p.Alias is null ? "" : $"`-{p.Alias}`, ")}`{p.Flag}` | {p.Unit} | "
        + (p.Range is { } range ? $"{Values.Text(range.Least)} to {Values.Text(range.Most)}" : "")
        + $" | {Help.Describe(p)}{(p.Only is null ? "" : $" Applies only {p.Only}.")} |\n";

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"`([\w.-]+)`:\n+```\w*\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex NamedBlock();

    [GeneratedRegex(
        @"^ *(?:gearcad|dotnet run --project src/GearCad\.Cli -c Release --) (.*?)(?: +#.*)?$",
        RegexOptions.Multiline
    )]
    private static partial Regex CommandLine();
}

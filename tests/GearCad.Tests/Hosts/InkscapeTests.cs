using System.Globalization;
using System.Xml.Linq;

namespace GearCad.Tests;

/// <summary>
/// The installed extension in real Inkscape, which also measures what was inserted.
/// </summary>
public sealed class InkscapeTests : IDisposable
{
    private const string A4 = """width="210mm" height="297mm" viewBox="0 0 210 297" """;
    private const string Own = "http://www.inkscape.org/namespaces/inkscape";
    private const string Library = "/usr/share/inkscape/extensions";

    // Inkscape's box of a shape includes its line, and it prints six digits.
    private const double Line = 0.1;
    private const double Within = 0.003;

    private readonly Host host = new("inkscape");

    public void Dispose() => host.Dispose();

    [Theory]
    [InlineData(
        """width="8.5in" height="11in" viewBox="-100 50 612 792" """,
        "rotate(90) scale(3, 0.71234567)"
    )]
    [InlineData("""width="800" height="600" """, "")]
    public void AGearHasItsTrueSizeInAnyUnitAndLayerAndTheKerfIsAllowedFor(
        string page,
        string layer
    )
    {
        var boxes = Insert(
            page,
            layer,
            ["gear"],
            "gear.module=3",
            "gear.bore=0.5in",
            "gear.kerf_=0.2"
        );
        Assert.Equal(3 * 22 + 0.2, boxes["Outline"][0].Width, Within);
        Assert.Equal(3 * 22 + 0.2, boxes["Outline"][0].Height, Within);
        Assert.Equal(12.7 - 0.2, boxes["Bore"][0].Width, Within);
        var saved = XDocument
            .Load(host.Box["out.svg"])
            .Root!.Elements()
            .ToDictionary(node => node.Attribute("id")!.Value);
        Assert.Equal(
            (double)saved["view"].Attribute(XName.Get("cx", Own))! * 25.4 / 96,
            boxes["Bore"][0].Middle,
            Within
        );
        Assert.Equal(layer, saved["layer"].Attribute("transform")?.Value ?? "");
    }

    [Fact]
    public void PairsRacksAndSprocketsAreInserted()
    {
        var boxes = Insert(
            A4,
            "",
            ["pair", "rack", "sprocket"],
            "pair.mate-bore=10",
            "pair.bore=8",
            "rack.teeth=10",
            "sprocket.tip-diameter=86"
        );
        Assert.Equal(44, boxes["GearCad pinion"].Single().Width, Within);
        Assert.Equal(60, boxes["Bore"][1].Middle - boxes["Bore"][0].Middle, Within);
        Assert.Equal(10 * 2 * Math.PI, boxes["GearCad rack"].Single().Width, Within);
        Assert.Equal(86, boxes["GearCad sprocket"].Single().Width, Within);
    }

    // Inkscape shows what a script says in a box that waits for a click, so these call the script
    // as Inkscape does.
    [Fact]
    public void AValueLeftOverOnlyWarnsAndARefusalInsertsNothing()
    {
        Outside.Need(Directory.Exists(Library), "Inkscape");
        WritePage(A4, "");
        Result Call(params string[] fields) =>
            host.Run(
                "/usr/bin/python3",
                [
                    Path.Combine(host.Folder, "gearcad_insert.py"),
                    "--id=layer",
                    "--command_=gear",
                    "--module=2",
                    "--teeth=20",
                    .. fields,
                    "in.svg",
                ],
                ("PYTHONPATH", Library)
            );

        var warned = Call("--diametral-pitch=10", "--amplitude=2", "--keyway=false", "--bore=");
        Assert.Contains("diametral-pitch=10", warned.Out);
        Assert.Equal(
            ["--module has no effect", "--amplitude has no effect"],
            warned.Error.Trim().Split('\n').Select(line => line.Split(" here")[0])
        );
        File.WriteAllText(host.Box["my rack.csv"], "nonsense");
        Assert.Contains(
            "my rack.csv",
            Call("--profile=file", "--profile_file=" + host.Box["my rack.csv"]).Error
        );
        var refused = Call("--bore=60");
        Assert.Equal(
            ("", host.Box.Refused("gear -m 2 -z 20 --bore 60")["error: ".Length..].Trim()),
            (refused.Out, refused.Error.Trim())
        );
    }

    [Fact]
    public void AProgramThatHasMovedIsLookedForOnPath()
    {
        host.LoseProgram("gearcad-addin.json");
        string[] line =
        [
            "-c",
            "import sys; sys.path[0] = sys.argv[1]; import gearcad_program; print(gearcad_program.schema('rack')['name'])",
            host.Folder,
        ];
        var path = Host.PathWithoutProgram();
        Assert.Contains("Install GearCad", host.Run("python3", line, path).Error);
        Assert.Equal(
            "rack\n",
            host.Run(
                "python3",
                line,
                ("PATH", AppContext.BaseDirectory + Path.PathSeparator + path.Value)
            ).Out
        );
    }

    private void WritePage(string page, string layer) =>
        File.WriteAllText(
            host.Box["in.svg"],
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="{Own}" xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" {page}>
            <sodipodi:namedview id="view" inkscape:current-layer="layer"/><g id="layer" inkscape:groupmode="layer" transform="{layer}"/></svg>
            """
        );

    // Fills in the dialogs through Inkscape's preferences. Gives the boxes, in mm, of the new
    // groups by their labels.
    private Dictionary<string, (double Middle, double Width, double Height)[]> Insert(
        string page,
        string layer,
        string[] commands,
        params string[] fields
    )
    {
        var dialogs = fields
            .Select(field => field.Split('='))
            .Select(pair => new XAttribute("org.gearcad." + pair[0], pair[1]));
        new XElement(
            "inkscape",
            new XElement("group", new XAttribute("id", "extensions"), dialogs)
        ).Save(host.Box["config/inkscape/preferences.xml"]);
        WritePage(page, layer);
        string actions =
            string.Concat(commands.Select(command => $"org.gearcad.{command}.noprefs;"))
            + "query-all;export-filename:out.svg;export-do";
        var run = host.OnScreen("inkscape", "--batch-process", "--actions=" + actions, "in.svg");
        Assert.True(File.Exists(host.Box["out.svg"]), run.Out + run.Error);
        (double, double, double) Box(XElement group)
        {
            double[] mm =
            [
                .. run
                    .Out.Split('\n')
                    .Single(line =>
                        line.StartsWith(
                            group.Attribute("id")!.Value + ",",
                            StringComparison.Ordinal
                        )
                    )
                    .Split(',')[1..]
                    .Select(px => double.Parse(px, CultureInfo.InvariantCulture) * 25.4 / 96),
            ];
            return (mm[0] + mm[2] / 2, mm[2] - Line, mm[3] - Line);
        }

        var groups = XDocument
            .Load(host.Box["out.svg"])
            .Descendants()
            .ToLookup(node => node.Attribute(XName.Get("label", Own))?.Value ?? "");
        return groups
            .Where(named => named.Key != "")
            .ToDictionary(named => named.Key, named => named.Select(Box).ToArray());
    }
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace GearCad.Tests;

public partial class DxfTests
{
    [Theory]
    [InlineData("", "AC1015", 1, "OUTLINE ARC 16,OUTLINE SPLINE 32")]
    [InlineData("--curves arcs", "AC1015", 1, "OUTLINE LWPOLYLINE 1")]
    [InlineData("--curves lines --units inch", "AC1015", 25.4, "OUTLINE LWPOLYLINE 1")]
    [InlineData("--dxf-version r12", "AC1009", 1, "OUTLINE POLYLINE 1")]
    public void Ezdxf_audits_it_clean_and_finds_the_gear(
        string flags,
        string version,
        double unit,
        string entities
    )
    {
        Recipe recipe = new("involute", 8);
        using Sandbox box = new();
        box.Ok($"gear {recipe.Flags} --bore 4 {flags} -o a.dxf");
        var read = Outside.Python(box, "ezdxf", "read_dxf.py", "a.dxf");
        Assert.Empty(read.At("faults").EnumerateArray());
        Assert.Equal(version, read.At("version").GetString());
        Assert.Equal(unit == 1 ? 4 : 1, read["units"]);
        Assert.True(read.At("closed").GetBoolean());
        string bore = flags.Contains("lines") ? "LWPOLYLINE" : "CIRCLE";
        Assert.Equal(
            $"BORE {bore} 1,NOTES TEXT 1,{entities},REFERENCE CIRCLE 1,REFERENCE LINE 2",
            string.Join(',', read.At("entities").EnumerateArray())
        );
        BruteForce.AssertWithin(
            0.001,
            recipe.Measure(),
            read.At("outline").Points().Select(point => unit * point).Where((_, i) => i % 5 == 0)
        );
    }

    [Fact]
    public void It_has_what_AutoCAD_and_Fusion_insist_on()
    {
        using Sandbox box = new();
        box.Ok("gear -m 2 -z 20 --bore 8 --keyway -o a.dxf");
        string[] lines = File.ReadAllLines(box["a.dxf"]);
        List<List<(int Code, string Value)>> records = [];
        foreach (string[] pair in lines.Chunk(2))
        {
            int code = int.Parse(pair[0], CultureInfo.InvariantCulture);
            records.AddRange(
                code == 0
                    ?
                    [
                        [],
                    ]
                    : []
            );
            records[^1].Add((code, pair[1]));
        }

        IEnumerable<string> Names(string type) =>
            records
                .Where(r => r[0].Value == type)
                .Select(r => r.First(group => group.Code == 2).Value);
        Assert.Equal(
            ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"],
            Names("SECTION")
        );
        Assert.Equal(
            [
                "VPORT",
                "LTYPE",
                "LAYER",
                "STYLE",
                "VIEW",
                "UCS",
                "APPID",
                "DIMSTYLE",
                "BLOCK_RECORD",
            ],
            Names("TABLE")
        );
        Assert.Superset(
            new HashSet<string> { "ByBlock", "ByLayer", "Continuous" },
            Names("LTYPE").ToHashSet()
        );
        Assert.Equal(["*Model_Space", "*Paper_Space"], Names("BLOCK"));

        var objects = records
            .Where(r => r[0].Value is not ("SECTION" or "ENDSEC" or "ENDTAB" or "CLASS" or "EOF"))
            .ToDictionary(r =>
                r.Single(group => group.Code == (r[0].Value == "DIMSTYLE" ? 105 : 5)).Value
            );
        int seed = Convert.ToInt32(lines[Array.IndexOf(lines, "$HANDSEED") + 2], 16);
        Assert.All(objects.Keys, handle =>
            Assert.InRange(Convert.ToInt32(handle, 16), 1, seed - 1)
        );
        Assert.All(objects.Values, r => Assert.Contains(r, group => group.Code == 330));
        Assert.All(
            objects
                .Values.SelectMany(r => r)
                .Where(g => g.Code is 330 or 340 or 350 && g.Value != "0"),
            link => Assert.Contains(link.Value, objects.Keys)
        );
        Assert.All(records.Where(r => r[0].Value == "LAYER"), r =>
            Assert.Equal(
                "ACDBPLACEHOLDER",
                objects[r.Single(group => group.Code == 390).Value][0].Value
            )
        );
        Assert.DoesNotContain(records.SelectMany(r => r), group =>
            group.Code is >= 10 and < 60 && !Decimal().IsMatch(group.Value)
        );
        foreach (var spline in records.Where(r => r[0].Value == "SPLINE"))
        {
            Assert.Superset(
                new HashSet<(int, string)> { (70, "8"), (71, "3"), (74, "0") },
                spline.ToHashSet()
            );
        }
    }

    [Fact]
    public void Text_stays_text()
    {
        Drawing drawing = new();
        drawing.Add(new TextLabel(Layer.Notes, default, 1, "Ø20\n  0\nEOF %%c <b>"));
        using MemoryStream dxf = new();
        using MemoryStream svg = new();
        DxfWriter.Write(dxf, drawing);
        SvgWriter.Write(svg, drawing);
        Assert.Contains(
            "\n\\U+00D820   0 EOF \\U+0025\\U+0025c <b>\n",
            System.Text.Encoding.ASCII.GetString(dxf.ToArray())
        );
        Assert.EndsWith(
            "%%c <b>",
            System.Xml.Linq.XDocument.Load(new MemoryStream(svg.ToArray())).Root!.Value.TrimEnd()
        );
    }

    [Fact]
    public void LibreCAD_draws_it()
    {
        using Sandbox box = new();
        box.Ok("gear -m 2 -z 20 --profile sine --bore 8 -o a.dxf");
        Outside.Ok(box, "librecad", "dxf2pdf", "-a", "-m", "-o", "a.pdf", "a.dxf");
        Outside.Ok(box, "pdftoppm", "-gray", "-r", "100", "-singlefile", "a.pdf", "a");

        // The outline alone is some 3,000 pixels long on this page.
        Assert.InRange(File.ReadAllBytes(box["a.pgm"]).Count(shade => shade < 250), 3000, 100_000);
    }

    [GeneratedRegex(@"^-?\d+\.\d+$")]
    private static partial Regex Decimal();
}

using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GearCad.Tests;

/// <summary>The printable page.</summary>
public class ReportPageTests
{
    [Theory]
    [InlineData(
        "pair -m 2 -z 20 --mate-teeth 40 --profile sine --torque 100",
        10,
        "Least amplitude"
    )]
    [InlineData("pair -m 2 -z 12 --rack", 5, "is undercut")]
    [InlineData(
        "pair -m 2 -z 20 --mate-teeth 40 --profile cycloid -x 0 --mate-shift 0 --center-distance 60.2",
        5,
        "not conjugate"
    )]
    [InlineData("planetary -m 1 --sun 18 --planet 27", 1, "Planet and ring")]
    [InlineData("compare -m 2 -z 20 --mate-teeth 40", 24, "Worse than the involute in")]
    [InlineData(
        "search --ratio 2 --center-distance 60 -m 2 --torque 50",
        2,
        "gearcad pair --module 2"
    )]
    public void A_page_stands_alone_with_well_formed_figures(string line, int figures, string text)
    {
        using Sandbox box = new();
        box.Ok($"{line} -o a.html");
        box.Ok($"{line} -o b.html");
        string page = File.ReadAllText(box["a.html"]);
        var drawings = Regex.Matches(page, "<svg.*?</svg>", RegexOptions.Singleline);
        Assert.Equal(figures, drawings.Count);
        Assert.All(drawings, drawing => Assert.NotEmpty(XElement.Parse(drawing.Value).Elements()));
        Assert.Contains(text, page);
        Assert.DoesNotMatch("<script|src=|href=|NaN|Infinity", page);
        Assert.Equal(page, File.ReadAllText(box["b.html"]));
    }

    [Fact]
    public void Users_text_stays_text()
    {
        const string Text = "<b>&\"x\"</b>";
        Outcome outcome = new();
        Report Row() =>
            new Report()
                .Add("name", Text, Text)
                .Add("short", Text, Text)
                .Add("long", Text, string.Concat(Enumerable.Repeat(Text, 20)));
        outcome.Warnings.Add(Text);
        outcome
            .Report.Add("value", Text, Text)
            .Add("rows", Text, [Row()])
            .Add("columns", Text, new SideBySide([Row()]));
        using MemoryStream stream = new();
        HtmlReport.Format.Prepare(
            new(
                outcome,
                [],
                new(
                    new(
                        PairCommand.Command,
                        new Dictionary<string, string> { ["profile"] = Text },
                        []
                    ),
                    new()
                )
            )
        )(stream);
        string page = System.Text.Encoding.UTF8.GetString(stream.ToArray());
        Assert.DoesNotContain("<b>&\"", page);
        Assert.Contains("&lt;b&gt;&amp;&quot;x&quot;", page);
        Assert.DoesNotContain(
            "<b>",
            new Plot(Text, Text, Text, [new(Text, [new(0, 0), new(1, 1)]), new(Text, [])]).ToSvg(
                "f"
            )
        );
    }
}

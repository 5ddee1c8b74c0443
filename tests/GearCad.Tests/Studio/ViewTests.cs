using System.Runtime.InteropServices;
using System.Text.Json;
using GearCad.Studio;

namespace GearCad.Tests;

public sealed class ViewTests : IDisposable
{
    private readonly Served studio = new();
    private readonly Sandbox box = new();

    public void Dispose()
    {
        studio.Dispose();
        box.Dispose();
    }

    [Theory]
    [InlineData("gear -m 2 -z 20 --bore 8", "section cutting solid")]
    [InlineData("gear -m 2 -z 40 --internal --drawing", "sheet section cutting solid")]
    [InlineData("gear -m 0.02 -z 5000", "section cutting solid")]
    [InlineData("rack -m 2 -z 3 --allowance 0.1", "section solid")]
    [InlineData(
        "pair -m 2 -z 20 --mate-teeth 30 --profile sine",
        "section cutting solid charts tables"
    )]
    [InlineData("planetary -m 1 --sun 18 --planet 27", "section solid")]
    [InlineData("planetary -m 1 --sun 18 --planet 27 --torque 5", "section solid stress")]
    [InlineData("compare -m 2 -z 20 --mate-teeth 30 --rack", "racks stress charts")]
    [InlineData("search --ratio 2 -m 2 --torque 50 --profile involute --max-teeth 14", "results")]
    [InlineData("identify -z 24 --tip-diameter 52", "tables")]
    [InlineData("tool -m 2 -z 20 --kind hob", "section")]
    [InlineData("tool -m 2 -z 20 --kind shaper", "section solid")]
    [InlineData("cut -m 2 -z 20", "section charts tables")]
    [InlineData("sprocket --chain 08B -z 17", "section solid")]
    [InlineData(
        "wear --chain 16B -z 20 --torque 500 --speed 300",
        "wear section solid stress charts tables"
    )]
    public async Task Each_view_of_each_command_has_something_to_show(string line, string views)
    {
        string extension = CommandLines.Read(line).Command.Formats[0].Extensions[0];
        foreach (string view in views.Split(' '))
        {
            var reply = await studio.Ask("show", Served.Body(line, extension, view: view));
            Assert.False(reply.Json.TryGetProperty("refusal", out _), reply.Out);
            Assert.Equal(
                views,
                string.Join(
                    ' ',
                    reply
                        .At("views")
                        .EnumerateArray()
                        .Select(one => one.GetProperty("name").GetString())
                )
            );
            string content = view switch
            {
                "sheet" or "solid" or "charts" or "tables" => view,
                "results" => "tables",
                "stress" => "images",
                _ => "scenes",
            };
            Assert.True(reply.At(content).GetRawText().Length > 200, view);
        }
    }

    [Fact]
    public async Task Every_format_is_the_command_lines_byte_for_byte_and_its_line_gives_it_again()
    {
        // Each setting is idle for some of the formats, as it may be in the form.
        const string Line =
            "pair -m 2 -z 18 --mate-teeth 23 --curves arcs --cutter-diameter 1 --width 4 --rim-diameter 90 --torque 5 --core-hardness 300";
        foreach (
            string extension in PairCommand.Command.Formats.Select(format => format.Extensions[0])
        )
        {
            string[] parts = extension switch
            {
                ".toml" or ".html" => [""],
                ".csv" or ".ngc" => ["mate"],
                _ => ["", "mate"],
            };
            foreach (string part in parts)
            {
                string line = (await studio.Ask("show", Served.Body(Line, extension, part)))
                    .At("line")
                    .GetString()!;
                box.Ok(line["gearcad ".Length..].Replace('\'', '"'));
                using var response = await studio.Post(
                    "download",
                    Served.Body(Line, extension, part)
                );
                string name = response.Content.Headers.ContentDisposition!.FileName!.Trim('"');
                Assert.Equal((part.Length > 0 ? part : "pair") + extension, name);
                Assert.Equal(
                    File.ReadAllBytes(box[name]),
                    await response.Content.ReadAsByteArrayAsync(
                        TestContext.Current.CancellationToken
                    )
                );
            }
        }
    }

    [Fact]
    public async Task One_tooth_is_sent_and_it_lies_on_the_involute()
    {
        const double Module = 2;
        const double Teeth = 300;
        const double Base = Module * Teeth / 2 * 0.93969262078590838;
        static double Involute(double radius) =>
            Math.Tan(Math.Acos(Base / radius)) - Math.Acos(Base / radius);
        var run = (await studio.Ask("show", Served.Body("gear -m 2 -z 300"))).At(
            "scenes.0.shapes.0.paths.0.runs.0"
        );
        Assert.Equal(Teeth, run.GetProperty("count").GetDouble());
        Assert.Equal(Math.Tau / Teeth, run.GetProperty("step")[0].GetDouble(), 1e-12);
        var points = Unpacked<Vec2>(run, "points");
        Assert.InRange(points.Length, 20, 200);
        var middles = Enumerable
            .Range(0, points.Length / 3)
            .Select(i =>
                (points[3 * i] + 3 * (points[3 * i + 1] + points[3 * i + 2]) + points[3 * i + 3])
                / 8
            );
        Vec2[] flank = [.. middles.Where(point => point.Length is > 298.2 and < 301.99)];
        Assert.NotEmpty(flank);
        Assert.All(flank, point =>
            Assert.Equal(
                0,
                Base
                    * (
                        Math.Abs(point.Angle)
                        - (Math.PI / 2 / Teeth + Involute(300) - Involute(point.Length))
                    ),
                Scene.Fineness * Module
            )
        );
    }

    [Theory]
    [InlineData("pair -m 2 -z 17 --mate-teeth 31 -x 0.4")]
    [InlineData("pair -m 2 -z 24 --mate-teeth 36 --profile convex-concave")]
    [InlineData("pair -m 2 -z 20 --mate-teeth 50 --internal")]
    [InlineData("pair -m 2 -z 18 --rack")]
    [InlineData("planetary -m 2 --sun 19 --planet 26")]
    public void At_its_time_each_contact_point_lies_on_two_outlines(string line)
    {
        var mesh = (MeshOutcome)Runner.Plan(CommandLines.Read(line), new()).Outcome;
        var outlines = mesh.Parts.ConvertAll(placed =>
            placed.Part.Outline(1e-4, CurveStyle.Splines)
        );
        var contacts = PartScenes.Of(mesh).Contacts;
        Assert.Equal(mesh.Drive!.Contacts.Count, contacts.Count);
        foreach (var contact in contacts)
        {
            foreach (int i in new[] { 3, 14, 29 })
            {
                double time = contact.Times[i] - 2 * contact.Period;
                var point = contact.Points[i].Rotated(contact.Orbit * time);
                var gaps = outlines.Select(
                    (outline, j) =>
                        outline.DistanceTo(
                            mesh.Drive.Parts[j]
                                .Motion.Move(mesh.Drive.Parts[j].Placement, time / Math.Tau)
                                .InPlan!.Value.Inverse.Apply(point)
                        )
                );
                Assert.Equal(2, gaps.Count(gap => gap < 1e-3));
            }
        }
    }

    [Fact]
    public async Task The_solid_has_the_volume_of_the_exported_one()
    {
        const string Line = "gear -m 2 -z 20 --helix-angle 20 --bore 8 --hub-diameter 16";
        var mesh = (await studio.Ask("show", Served.Body(Line, view: "solid"))).At(
            "solid.meshes.0"
        );
        var vertices = Unpacked<System.Numerics.Vector3>(mesh, "vertices");
        double volume =
            Unpacked<Facet>(mesh, "facets")
                .Sum(facet =>
                    (double)
                        System.Numerics.Vector3.Dot(
                            vertices[facet.A],
                            System.Numerics.Vector3.Cross(vertices[facet.B], vertices[facet.C])
                        )
                ) / 6;
        box.Ok(Line + " -o gear.stl");
        Assert.Equal(Stl.Read(box["gear.stl"]).Volume, volume, 1e-4 * volume);
    }

    [Fact]
    public async Task Every_template_and_first_design_in_the_catalogue_can_be_shown()
    {
        var catalogue = JsonDocument
            .Parse(
                await studio.Client.GetStringAsync(
                    "api/catalogue",
                    TestContext.Current.CancellationToken
                )
            )
            .RootElement;
        JsonElement[] designs =
        [
            .. catalogue.GetProperty("templates").EnumerateArray(),
            .. catalogue.GetProperty("starts").EnumerateArray(),
        ];
        Assert.NotEmpty(designs);
        foreach (
            var design in designs.Where(one => one.GetProperty("command").GetString() != "search")
        )
        {
            var reply = await studio.Ask("show", new StringContent(design.GetRawText()));
            Assert.False(reply.Json.TryGetProperty("refusal", out _), reply.Out);
        }
    }

    [Theory]
    [InlineData("mate.dxf")]
    [InlineData("mate.step")]
    [InlineData("mate.3mf")]
    public async Task An_export_opens_as_the_design_that_made_it(string name)
    {
        box.Ok("pair -m 1/2 -z 17 --mate-teeth 23 -o {part}" + Path.GetExtension(name));
        var opened = await studio.Ask(
            "open?name=" + name,
            new ByteArrayContent(File.ReadAllBytes(box[name]))
        );
        using var again = await studio.Post("download", new StringContent(opened.Out));
        Assert.Equal(
            File.ReadAllBytes(box[name]),
            await again.Content.ReadAsByteArrayAsync(TestContext.Current.CancellationToken)
        );
    }

    private static T[] Unpacked<T>(JsonElement owner, string key)
        where T : struct =>
        MemoryMarshal.Cast<byte, T>(owner.GetProperty(key).GetBytesFromBase64()).ToArray();
}

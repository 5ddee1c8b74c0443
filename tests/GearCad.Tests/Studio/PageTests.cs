using System.Text.Json;

namespace GearCad.Tests;

/// <summary>The page in Chromium.</summary>
public sealed class PageTests(PageFixture shared) : PageDriver(shared)
{
    private const string Pair = "#pair?module=2&teeth=20&mate-teeth=40";

    [Fact]
    public async Task A_value_is_changed_spoilt_and_mended_and_the_dxf_is_the_command_lines()
    {
        await Open("#gear?module=2&teeth=20");
        string first = await Picture();
        await Type("teeth", "12");
        string second = await Picture();
        Assert.NotEqual(first, second);
        Assert.Contains("Reference diameter24mm", await Text("#values"));

        await Type("shift", "1.5");
        Assert.Contains("pointed", await Text(".field:has(#field-shift) [role=alert]"));
        Assert.Equal(second, await Picture());
        Assert.Equal("True", await Page.Read("download.disabled"));

        await Click(".field:has(#field-shift) .fix");
        string cure = await Value("shift");
        Assert.Contains(
            $"The nearest value that works is --shift {cure}.",
            Box.Refused("gear -m 2 -z 12 -x 1.5")
        );
        Assert.Equal("0", await Count("[role=alert]"));
        Assert.NotEqual(second, await Picture());

        Assert.Equal(
            $"gearcad gear --module 2 --teeth 12 --shift {cure} -o gear.dxf",
            await Text("#line")
        );
        Box.Ok($"gear -m 2 -z 12 -x {cure} -o expected.dxf");
        Assert.Equal(
            File.ReadAllBytes(Box["expected.dxf"]),
            await Download("#download", "gear.dxf")
        );
    }

    [Fact]
    public async Task The_shapes_come_first_and_the_slow_figures_and_their_pictures_follow()
    {
        const string Loaded = "module=2&teeth=20&mate-teeth=30&torque=100";
        const string Values = """{"module":"2","teeth":"21","mate-teeth":"30","torque":"100"}""";
        using StringContent body = new($$"""{"command":"pair","values":{{Values}},"quick":true}""");
        var quick = await Studio.Ask("show", body);
        Assert.True(quick.At("pending").GetBoolean());
        Assert.NotEqual(0, quick.At("scenes").GetArrayLength());
        Assert.DoesNotContain("Elastic root stress", quick.Out);

        await Open($"#pair?{Loaded}");
        Assert.Matches(@"Elastic root stress36\d\.\dMPa", await Text("#values"));
        await Click("#tab-stress");
        await Page.Until("document.querySelector('.image img')?.naturalWidth > 0");
        Assert.Contains("Tension in the tooth: mate", await Text("#view"));
    }

    [Fact]
    public async Task A_slider_moves_the_value_and_is_one_step_back_and_a_reload_keeps_the_design()
    {
        await Open(Pair);
        var at = await Page.Find(".field:has(#field-teeth) [type=range]");
        await Page.Mouse("mousePressed", at);
        for (int step = 1; step <= 5; step++)
        {
            await Page.Mouse("mouseMoved", at + new Vec2(8 * step, 0));
        }

        await Page.Mouse("mouseReleased", at + new Vec2(40, 0));
        await Settle();
        string dragged = await Value("teeth");
        Assert.NotEqual("20", dragged);
        Assert.Contains($"--teeth {dragged} ", await Text("#line"));

        await Type("mate-teeth", "55");
        await Click("#tab-charts");
        await Page.Until("location.hash.startsWith('#pair/charts?')");
        await Open(await Page.Read("location.hash"), reload: true);
        Assert.Equal(("55", "3"), (await Value("mate-teeth"), await Count(".chart")));
        await Page.Read("history.back()");
        await Page.Until($"line.textContent.includes('--teeth {dragged} --mate-teeth 40')");
        await Page.Read("history.back()");
        await Page.Until("line.textContent.includes('--teeth 20 --mate-teeth 40')");
    }

    [Fact]
    public async Task A_slow_reply_never_overwrites_a_newer_one()
    {
        await Open(Pair);

        // The reply for 33 teeth is held back, beyond the reach of an abort, until the test lets it
        // go.
        await Page.Read(
            """
            { const real = fetch;
              window.fetch = (url, options) => !options.body.includes('"33"') ? real(url, options) : real(url, { ...options, signal: null })
                .then((response) => response.json()).then((reply) => ({ ok: true, headers: new Headers(),
                  json: () => new Promise((resolve) => (window.release = () => resolve(reply))) })); }
            """
        );
        await Type("teeth", "33", settle: false);
        await Page.Until("window.release");
        await Type("teeth", "25");
        string picture = await Picture();
        await Page.Read("release(), new Promise((done) => setTimeout(done, 100))");
        Assert.Contains("--teeth 25 ", await Text("#line"));
        Assert.Equal(picture, await Picture());
    }

    [Fact]
    public async Task Leaving_a_long_search_stops_it_and_a_result_opens_as_a_pair()
    {
        await Studio.UntilWorking(0);
        await Open(
            "#search?ratio=3&module=2&torque=100&max-teeth=500&ratio-tolerance=50",
            settle: false
        );
        await Studio.UntilWorking(1);
        int stopped = Studio.Server.Routes.Stopped;
        await Click("#commands [value=gear]");
        await Studio.UntilWorking(0);
        Assert.Equal(stopped + 1, Studio.Server.Routes.Stopped);

        await Open("#search?ratio=2&module=2&torque=50&profile=involute&max-teeth=14");
        await Click("tr.pick:nth-child(2) td:nth-child(2)");
        var results = Sandbox.Json(
            "search --ratio 2 -m 2 --torque 50 --profile involute --max-teeth 14"
        );
        Assert.Equal(
            results.At("results.1.command").GetString() + " -o pair.dxf",
            await Text("#line")
        );
    }

    [Fact]
    public async Task An_identified_gear_opens_from_its_row()
    {
        await Open("#identify?teeth=40&tip-diameter=20.95");
        await Click("tr.pick:nth-child(1) td:nth-child(2)");
        Assert.Equal(
            "gearcad gear --module 0.5 --teeth 40 --pressure-angle 20 -o gear.dxf",
            await Text("#line")
        );
    }

    [Fact]
    public async Task Values_wait_while_they_do_not_apply_and_carry_over_between_commands()
    {
        await Open("#gear?module=3&teeth=21&pressure-angle=25&bolt-circle=30");
        Assert.Contains(
            "Left out: it applies only with --bolt-holes",
            await Text("#remark-bolt-circle")
        );
        await Page.Read("document.getElementById('field-profile').focus()");
        await Page.Press("ArrowDown", 40);
        await Settle();
        Assert.Equal(
            "gearcad gear --module 3 --teeth 21 --profile sine -o gear.dxf",
            await Text("#line")
        );
        await Page.Press("ArrowUp", 38);
        await Click("#commands [value=pair]");
        Assert.Equal(
            "gearcad pair --module 3 --teeth 21 --mate-teeth 40 --pressure-angle 25 -o pair.dxf",
            await Text("#line")
        );
        await Click("details:has(#field-diametral-pitch) summary");
        await Type("diametral-pitch", "12");
        Assert.StartsWith("gearcad pair --diametral-pitch 12 --teeth 21", await Text("#line"));

        foreach (
            string command in JsonSerializer
                .Deserialize<string[]>(
                    await Page.Read("[...commands.children].map((one) => one.value)")
                )!
                .Except(["search"])
        )
        {
            await Click($"#commands [value={command}]");
            Assert.StartsWith($"gearcad {command} ", await Text("#line"));
        }
    }

    [Theory]
    [InlineData("#pair/section?module=2&teeth=20&mate-teeth=40")]
    [InlineData("#planetary/section?module=1&sun=18&planet=27")]
    [InlineData("#gear/cutting?module=2&teeth=12")]
    [InlineData("#pair/solid?module=2&teeth=12&mate-teeth=17")]
    [InlineData("#compare/racks?module=2&teeth=20&mate-teeth=40")]
    [InlineData("#wear/wear?chain=16B&teeth=20&torque=500&speed=300")]
    public async Task A_view_plays_and_zooms(string address)
    {
        await Open(address);
        string still = await Picture();
        await Page.Read("time.focus()");
        await (
            await Page.Read("time.value") == "0"
                ? Page.Press("ArrowRight", 39)
                : Page.Press("PageDown", 34)
        );
        string later = await Picture();
        Assert.NotEqual(still, later);

        await Page.Read("document.querySelector('#view canvas').focus()");
        await Page.Press("+", 187, "+");
        Assert.NotEqual(later, await Picture());
        await Page.Press("0", 48, "0");
        Assert.Equal(later, await Picture());

        string paused = await Page.Read("time.value");
        await Page.Click("#play");
        await Page.Until($"time.value !== '{paused}'");
    }

    [Fact]
    public async Task The_keyboard_reaches_the_fields_and_the_tabs_and_every_control_has_a_name()
    {
        await Open(Pair);
        for (int stops = 0; await Page.Read("document.activeElement.id") != "field-teeth"; stops++)
        {
            Assert.InRange(stops, 0, 30);
            await Page.Press("Tab", 9);
        }

        await Page.Press("ArrowUp", 38);
        await Settle();
        Assert.Contains("--teeth 21 ", await Text("#line"));
        await Page.Read("document.getElementById('tab-section').focus()");
        await Page.Press("ArrowRight", 39);
        await Settle();
        Assert.Equal("Cutting", await Text("[role=tab][aria-selected=true]:focus"));

        var controls = (await Page.Call("Accessibility.getFullAXTree"))
            .GetProperty("nodes")
            .EnumerateArray()
            .Where(node =>
                node.TryGetProperty("role", out var role)
                && role.GetProperty("value").GetString()
                    is "button"
                        or "textbox"
                        or "combobox"
                        or "slider"
                        or "tab"
            )
            .ToList();
        Assert.InRange(controls.Count, 30, 200);
        Assert.All(controls, node =>
            Assert.NotEmpty(node.GetProperty("name").GetProperty("value").GetString()!)
        );
    }

    [Fact]
    public async Task A_template_is_saved_and_opened_again()
    {
        await Open(Pair);
        await Click("#templates");
        await Click("#cards [value=laser-gear]");
        string line = await Text("#line");
        await Download("#save", "gear.toml");
        Box.Ok("new laser-gear");
        Box.Ok("build laser-gear.toml");
        Box.Ok("build gear.toml");
        Assert.Equal(File.ReadAllBytes(Box["laser-gear.dxf"]), File.ReadAllBytes(Box["gear.dxf"]));

        await Open(Pair);
        await Choose("gear.toml");
        Assert.Equal(line, await Text("#line"));
    }

    [Fact]
    public async Task A_file_that_holds_one_part_gets_the_first_until_another_is_chosen()
    {
        await Open(Pair + "&drawing=true");
        Assert.Equal("pinion", await Page.Read("part.value"));
        await Page.Read("part.focus()");
        await Page.Press("ArrowDown", 40);
        await Settle();
        Box.Ok("pair -m 2 -z 20 --mate-teeth 40 --drawing -o expected-{part}.dxf");
        Assert.Equal(
            File.ReadAllBytes(Box["expected-mate.dxf"]),
            await Download("#download", "mate.dxf")
        );
    }

    [Fact]
    public async Task Users_text_stays_text()
    {
        const string Markup = "<img id=planted src=x onerror=alert(1)>";
        string escaped = Uri.EscapeDataString(Markup);
        await Open($"#gear?module=2&teeth=20&drawing=true&drawing-title={escaped}");
        Assert.Contains($"'{Markup}'", await Text("#line"));
        await Page.Until("document.querySelector('.sheet img').naturalWidth > 0");
        Assert.Equal("0", await Count("#planted"));

        await Open($"#gear?module=2&teeth=20&{escaped}=1");
        Assert.Contains(Markup, await Text("[role=alert]"));
        Assert.Equal("0", await Count("#planted"));
        await Click(".fix");
        Assert.Equal("gearcad gear --module 2 --teeth 20 -o gear.dxf", await Text("#line"));

        File.WriteAllText(Box["bad.toml"], Markup);
        await Choose("bad.toml");
        Assert.Contains(Markup, await Text("#notice"));
        Assert.Equal("0", await Count("#planted"));
    }

    [Fact]
    public async Task The_page_moves_a_tilted_part_on_a_carrier()
    {
        // A wheel of radius 10 rolls round the axis at 30. After a sixth of the way it has made
        // half a turn.
        await Open(Pair);
        string place = await Page.Read(
            """
            import("./motion.js").then(({ frameAfter }) => {
              const motion = { spin: -3, travel: [0, 0, 0], orbit: 1 };
              const wheel = { origin: [30, 0, 10], axis: [1, 0, 0], xAxis: [0, 0, -1], motion };
              const mark = (time) => {
                const { origin, axes } = frameAfter(wheel, time);
                return origin.map((value, i) => (value + 10 * axes[i]).toFixed(2).replace("-0.00", "0.00"));
              };
              return [mark(1e-3), mark(Math.PI / 3)].join(" ");
            })
            """
        );
        Assert.Equal("30.00,0.00,0.00 15.00,25.98,20.00", place);
    }
}

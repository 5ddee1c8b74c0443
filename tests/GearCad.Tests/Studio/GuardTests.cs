using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Reflection;
using System.Runtime.Loader;

namespace GearCad.Tests;

public sealed class GuardTests : IDisposable
{
    private const string Gear = "gear -m 2 -z 20";

    private readonly Served studio = new();
    private readonly Sandbox box = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        studio.Dispose();
        box.Dispose();
    }

    [Fact]
    public async Task The_program_listens_on_loopback_alone_and_stops_when_told()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no kill.");
        using var process = Process.Start(
            new ProcessStartInfo(Sandbox.Program, ["studio", "--port", "0", "--no-browser"])
            {
                WorkingDirectory = box.Folder,
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            Uri address = new((await process.StandardOutput.ReadLineAsync(Token))!.Split(' ')[^1]);
            var listening = IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(end => end.Port == address.Port);
            Assert.Equal(IPAddress.Loopback, Assert.Single(listening).Address);
            Assert.Contains(
                "<title>GearCad studio</title>",
                await studio.Client.GetStringAsync(address, Token)
            );
            Outside.Ok(box, "sh", "-c", Invariant($"kill -TERM {process.Id}"));
            Assert.True(process.WaitForExit(Served.Patience));
            Assert.Equal(0, process.ExitCode);
            Assert.Empty(box.Files);
        }
        finally
        {
            process.Kill();
        }
    }

    [Fact]
    public void A_busy_port_or_a_bad_one_gives_a_clear_message()
    {
        var result = box.Run(Invariant($"studio --port {studio.Port} --no-browser"));
        Assert.Equal(1, result.Exit);
        Assert.StartsWith(Invariant($"error: Port {studio.Port} is busy"), result.Error);
        Assert.Contains("--port 0", result.Error);
        Assert.Contains(
            "--port 70000: it must be from 0 to 65535",
            box.Refused("studio --port 70000")
        );
    }

    // Every request goes to the test's own server; only its headers name another.
    [Theory]
    [InlineData("127.0.0.1:PORT", null, true)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:PORT", true)]
    [InlineData("localhost:PORT", "http://localhost:PORT", true)]
    [InlineData("example.invalid:PORT", null, false)]
    [InlineData("example.invalid:PORT", "http://example.invalid:PORT", false)]
    [InlineData("localhost.example.invalid:PORT", null, false)]
    [InlineData("localhost", null, false)]
    [InlineData("127.0.0.1:PORT", "http://example.invalid", false)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1", false)]
    [InlineData("127.0.0.1:PORT", "http://127.0.0.1:PORT.example.invalid", false)]
    [InlineData("127.0.0.1:PORT", "null", false)]
    public async Task Only_its_own_host_and_origin_are_answered(
        string host,
        string? origin,
        bool answered
    )
    {
        foreach (
            var request in new HttpRequestMessage[]
            {
                new(HttpMethod.Get, "/"),
                new(HttpMethod.Post, "api/show") { Content = Served.Body(Gear) },
            }
        )
        {
            request.Headers.Host = host.Replace("PORT", Invariant($"{studio.Port}"));
            if (origin is not null)
            {
                request.Headers.Add("Origin", origin.Replace("PORT", Invariant($"{studio.Port}")));
            }

            using var response = await studio.Client.SendAsync(request, Token);
            Assert.Equal(
                answered ? HttpStatusCode.OK : HttpStatusCode.Forbidden,
                response.StatusCode
            );
            Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
            Assert.Contains(
                "frame-ancestors 'none'",
                response.Headers.GetValues("Content-Security-Policy").Single()
            );
        }
    }

    [Fact]
    public async Task A_file_that_the_command_line_would_read_is_not_read()
    {
        box.Ok("tool -m 2 -z 20 --kind rack -o rack.csv");
        string path = box["rack.csv"].Replace('\\', '/');
        box.Ok($"{Gear} --profile \"{path}\"");
        Result[] replies =
        [
            await studio.Ask("show", Served.Body($"{Gear} --profile '{path}'")),
            await studio.Ask(
                "show",
                Served.Body($"compare -m 2 -z 20 --mate-teeth 30 --profile '{path}'")
            ),
            await studio.Ask("show", Served.Body($"inverse -m 2 -z 20 --flank '{path}'")),
            await studio.Ask("download", Served.Body($"{Gear} --profile '{path}'", ".dxf")),
            await studio.Ask(
                "open?name=a.toml",
                new StringContent(
                    $"format = 1\ncommand = 'gear'\nmodule = 2\nteeth = 20\nprofile = '{path}'"
                )
            ),
        ];
        Assert.All(replies, reply =>
            Assert.Contains(
                "the studio reads no file by its name",
                reply.At("refusal.message").GetString()
            )
        );

        box.Ok($"{Gear} -o design.toml");
        var named = await studio.Ask(
            "open?name=" + Uri.EscapeDataString(box["design.toml"]),
            new StringContent("")
        );
        Assert.Contains("it has no format", named.At("refusal.message").GetString());
        foreach (
            string page in new[]
            {
                box["design.toml"].Replace('\\', '/'),
                "gearcad.dll",
                "..%2Fgearcad.dll",
                "types.d.ts",
            }
        )
        {
            Assert.Equal(
                HttpStatusCode.NotFound,
                (
                    await studio.Client.GetAsync(studio.Server.Address + page.TrimStart('/'), Token)
                ).StatusCode
            );
        }
    }

    [Fact]
    public async Task No_request_chooses_where_to_write()
    {
        string path = box["made.dxf"].Replace('\\', '/');
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await studio.Post("download", Served.Body(Gear, path))).StatusCode
        );
        Assert.Contains(
            "no such part",
            (await studio.Ask("download", Served.Body(Gear, ".dxf", path[..^4]))).Out
        );
        var keyed = await studio.Ask(
            "download",
            new StringContent(
                $$$"""{"command":"gear","values":{"module":"2","teeth":"20","output":"{{{path}}}"}}"""
            )
        );
        Assert.Equal("output", keyed.At("refusal.parameter").GetString());
        var opened = await studio.Ask(
            "open?name=a.toml",
            new StringContent(
                $"format = 1\ncommand = 'gear'\nmodule = 2\nteeth = 20\noutput = ['{path}']"
            )
        );
        Assert.Equal(".dxf", opened.At("extension").GetString());
        Assert.DoesNotContain("made", opened.Out);
        Assert.Empty(box.Files);
    }

    [Theory]
    [InlineData("gear -m 2 -z 5001", "", "teeth")]
    [InlineData("gear -m 201 -z 20", "", "module")]
    [InlineData("gear -m 2 -z 20 --helix-angle 61", "", "helix-angle")]
    [InlineData("gear -m 2 -z 20 --tolerance 0.000001", ".dxf", "tolerance")]
    [InlineData(
        "gear -m 2 -z 200 --helix-angle 45 --width 400 --tolerance 0.0001",
        ".stl",
        "tolerance"
    )]
    public async Task The_limits_are_those_of_the_command_line(
        string line,
        string extension,
        string blamed
    )
    {
        string expected = box.Refused(extension.Length > 0 ? $"{line} -o gear{extension}" : line);
        foreach (string route in new[] { "show", "download" })
        {
            var reply = await studio.Ask(route, Served.Body(line, extension));
            Assert.Equal(expected, $"error: {reply.At("refusal.message").GetString()}\n");
            Assert.Equal(blamed, reply.At("refusal.parameter").GetString());
        }
    }

    [Theory]
    [InlineData("show", 64 << 10)]
    [InlineData("open?name=a.toml", 32 << 20)]
    public async Task A_request_that_is_too_large_is_turned_away(string route, int limit)
    {
        studio.Client.DefaultRequestHeaders.ExpectContinue = true;
        Assert.Equal(
            HttpStatusCode.RequestEntityTooLarge,
            (await studio.Post(route, new ByteArrayContent(new byte[limit + 1]))).StatusCode
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("[1]")]
    [InlineData("""{"command":"gear"}""")]
    [InlineData("""{"command":"batch","values":{}}""")]
    [InlineData("""{"command":"gear","values":{"teeth":20}}""")]
    [InlineData("""{"command":"gear","values":{"teeth":"20","teeth":"21"}}""")]
    public async Task What_is_not_a_design_is_a_bad_request(string body) =>
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await studio.Post("show", new StringContent(body))).StatusCode
        );

    [Fact]
    public async Task Abandoned_work_stops()
    {
        using CancellationTokenSource leaving = new();
        var asking = studio.Client.PostAsync(
            "api/show",
            Served.Body(Served.Endless),
            leaving.Token
        );
        await studio.UntilWorking(1);
        Assert.Equal(
            "section",
            (await studio.Ask("show", Served.Body(Gear))).At("view").GetString()
        );
        Assert.False(asking.IsCompleted);
        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => asking);
        await studio.UntilWorking(0);
        Assert.Equal(1, studio.Server.Routes.Stopped);
    }

    [Theory]
    [InlineData("gear -m 2 -z 20")]
    [InlineData("--help")]
    public void No_other_command_loads_the_server(string line)
    {
        Watcher watcher = new();
        var program = watcher.LoadFromAssemblyName(new("gearcad"));
        object terminal = Activator.CreateInstance(
            program.GetType("GearCad.Cli.Terminal")!,
            TextWriter.Null,
            TextWriter.Null
        )!;
        Assert.Equal(
            0,
            program
                .GetType("GearCad.Cli.Program")!
                .GetMethod("Run")!
                .Invoke(null, [line.Split(' '), terminal])
        );
        Assert.Contains("GearCad.Commands", watcher.Asked);
        Assert.DoesNotContain(watcher.Asked, name =>
            name == "GearCad.Studio"
            || name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
        );
    }

    /// <summary>Loads GearCad afresh, and notes every assembly that it asks for.</summary>
    private sealed class Watcher() : AssemblyLoadContext(null)
    {
        public List<string> Asked { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            string name = assemblyName.Name!;
            Asked.Add(name);
            return name.StartsWith("gearcad", StringComparison.OrdinalIgnoreCase)
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name + ".dll"))
                : null;
        }
    }
}

using System.Text.Json;
using GearCad.Studio;

namespace GearCad.Tests;

/// <summary>
/// A studio in this process, on a free port, and a client that asks it as the page does.
/// </summary>
internal sealed class Served : IDisposable
{
    /// <summary>A search that takes long enough to be abandoned.</summary>
    public const string Endless =
        "search --ratio 3 --module 2 --torque 100 --max-teeth 500 --ratio-tolerance 50";

    public Served() =>
        Client = new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new(Server.Address),
            Timeout = Patience,
        };

    /// <summary>
    /// How long to wait for what must happen. It bounds a failure, and measures nothing.
    /// </summary>
    public static TimeSpan Patience => TimeSpan.FromMinutes(3);

    public StudioServer Server { get; } = StudioServer.TryStart(0)!;

    public HttpClient Client { get; }

    public int Port => Client.BaseAddress!.Port;

    /// <summary>What the page would send for a command line.</summary>
    public static StringContent Body(
        string line,
        string extension = "",
        string part = "",
        string view = ""
    )
    {
        var design = CommandLines.Read(line);
        return new(
            JsonSerializer.Serialize(
                new
                {
                    command = design.Command.Name,
                    values = design.Values,
                    extension,
                    part,
                    view,
                }
            )
        );
    }

    public static async Task Until(Func<Task<bool>> condition, string what)
    {
        for (var end = DateTime.UtcNow + Patience; !await condition(); await Task.Delay(20))
        {
            Assert.True(DateTime.UtcNow < end, $"It never happened that {what}.");
        }
    }

    public Task UntilWorking(int requests) =>
        Until(
            () => Task.FromResult(Server.Routes.Working == requests),
            $"{requests} requests were at work"
        );

    public Task<HttpResponseMessage> Post(string route, HttpContent body) =>
        Client.PostAsync("api/" + route, body);

    public async Task<Result> Ask(string route, HttpContent body) =>
        new(
            0,
            await (await Post(route, body)).EnsureSuccessStatusCode().Content.ReadAsStringAsync(),
            ""
        );

    public void Dispose()
    {
        Client.Dispose();
        Server.Dispose();
    }
}

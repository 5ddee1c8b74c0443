using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;

namespace GearCad.Tests;

/// <summary>
/// A headless Chromium with one tab, driven by the DevTools protocol. It can reach no name, only
/// loopback.
/// </summary>
internal sealed class Browser : IDisposable
{
    private readonly Sandbox home = new();
    private readonly HttpMessageInvoker direct = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ClientWebSocket socket = new();
    private readonly Process process;
    private string? session;
    private int calls;

    private Browser(string program)
    {
        string[] flags =
        [
            "--headless",
            "--remote-debugging-port=0",
            $"--user-data-dir={home["profile"]}",
            "--window-size=1366,768",
            "--no-first-run",
            "--no-proxy-server",
            "--disable-background-networking",
            "--disable-component-update",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--disable-dev-shm-usage",
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--disable-gpu-compositing",
            "--disable-accelerated-2d-canvas",
            "--force-prefers-reduced-motion",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        process = Process.Start(
            new ProcessStartInfo(program, flags)
            {
                RedirectStandardError = true,
                Environment = { ["HOME"] = home.Folder },
            }
        )!;
    }

    /// <summary>What the console has shown as an error.</summary>
    public List<string> Errors { get; } = [];

    public static async Task<Browser> Start()
    {
        Browser browser = new(Outside.Require("chromium"));
        try
        {
            await browser.Connect();
            return browser;
        }
        catch
        {
            browser.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Calls a method of the protocol, and notes the errors that are reported before its answer.
    /// </summary>
    public async Task<JsonElement> Call(string method, object? parameters = null)
    {
        using CancellationTokenSource patience = new(Served.Patience);
        Dictionary<string, object> call = new()
        {
            ["id"] = ++calls,
            ["method"] = method,
            ["params"] = parameters ?? new { },
        };
        if (session is not null && !method.StartsWith("Browser.", StringComparison.Ordinal))
        {
            call["sessionId"] = session;
        }

        await socket.SendAsync(
            JsonSerializer.SerializeToUtf8Bytes(call),
            WebSocketMessageType.Text,
            true,
            patience.Token
        );
        while (true)
        {
            using var stream = WebSocketStream.CreateReadableMessageStream(socket);
            var message = (
                await JsonDocument.ParseAsync(stream, default, patience.Token)
            ).RootElement;
            if (message.TryGetProperty("id", out _))
            {
                return message.TryGetProperty("result", out var result)
                    ? result
                    : throw new InvalidOperationException(message.ToString());
            }

            Note(message.GetProperty("method").GetString()!, message.GetProperty("params"));
        }
    }

    /// <summary>The value of a script in the page, as text.</summary>
    public async Task<string> Read(string expression)
    {
        var answer = await Call(
            "Runtime.evaluate",
            new
            {
                expression,
                awaitPromise = true,
                returnByValue = true,
            }
        );
        Assert.False(
            answer.TryGetProperty("exceptionDetails", out var fault),
            $"{expression}: {fault}"
        );
        return answer.GetProperty("result").TryGetProperty("value", out var value)
            ? value.ToString()
            : "";
    }

    public Task Until(string condition) =>
        Served.Until(async () => await Read($"Boolean({condition})") == bool.TrueString, condition);

    /// <summary>The middle of an element, once it is in sight.</summary>
    public async Task<Vec2> Find(string selector)
    {
        await Until($"document.querySelector(`{selector}`)");
        double[] place = JsonSerializer.Deserialize<double[]>(
            await Read(
                $$"""
                { const e = document.querySelector(`{{selector}}`); e.scrollIntoView({ block: "nearest" });
                  const r = e.getBoundingClientRect(); [r.x + r.width / 2, r.y + r.height / 2] }
                """
            )
        )!;
        return new(place[0], place[1]);
    }

    public Task Mouse(string type, Vec2 at, double deltaY = 0) =>
        Call(
            "Input.dispatchMouseEvent",
            new
            {
                type,
                x = at.X,
                y = at.Y,
                button = "left",
                buttons = 1,
                clickCount = 1,
                deltaX = 0,
                deltaY,
            }
        );

    public async Task Click(string selector)
    {
        var at = await Find(selector);
        await Mouse("mousePressed", at);
        await Mouse("mouseReleased", at);
    }

    public async Task Press(string key, int code, string text = "")
    {
        await Call(
            "Input.dispatchKeyEvent",
            new
            {
                type = "keyDown",
                key,
                windowsVirtualKeyCode = code,
                text,
            }
        );
        await Call(
            "Input.dispatchKeyEvent",
            new
            {
                type = "keyUp",
                key,
                windowsVirtualKeyCode = code,
            }
        );
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        socket.Dispose();
        direct.Dispose();
        home.Dispose();
    }

    private async Task Connect()
    {
        TaskCompletionSource<string> address = new();
        process.ErrorDataReceived += (_, line) =>
            _ = line.Data is null
                ? address.TrySetException(new IOException("Chromium did not start."))
                : line.Data.StartsWith("DevTools listening on ", StringComparison.Ordinal)
                    && address.TrySetResult(line.Data.Split(' ')[^1]);
        process.BeginErrorReadLine();
        await socket.ConnectAsync(
            new(await address.Task.WaitAsync(Served.Patience)),
            direct,
            CancellationToken.None
        );
        string targetId = (await Call("Target.createTarget", new { url = "about:blank" }))
            .GetProperty("targetId")
            .GetString()!;
        session = (await Call("Target.attachToTarget", new { targetId, flatten = true }))
            .GetProperty("sessionId")
            .GetString();
        await Call("Runtime.enable");
        await Call("Log.enable");
    }

    private void Note(string name, JsonElement details)
    {
        if (
            name == "Runtime.exceptionThrown"
            || (
                name == "Runtime.consoleAPICalled"
                && details.GetProperty("type").GetString() == "error"
            )
            || (
                name == "Log.entryAdded"
                && details.GetProperty("entry").GetProperty("level").GetString() == "error"
            )
        )
        {
            Errors.Add(details.ToString());
        }
    }
}

using Microsoft.AspNetCore.Http;

namespace GearCad.Studio;

/// <summary>
/// What the page can ask for. The routes are private to it: page and server always come from the
/// same build.
/// </summary>
/// <param name="stopping">Signalled when the server is told to stop.</param>
internal sealed class Routes(CancellationToken stopping) : IDisposable
{
    private const string JsonType = "application/json";
    private const int MostQuestionBytes = 64 << 10;

    private static readonly Dictionary<string, string> PageFiles = typeof(Routes)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name == "index.html" ? "/" : "/" + name);

    // Work waits its turn, so that a request which is abandoned before then costs nothing.
    private readonly SemaphoreSlim turns = new(Math.Max(4, Environment.ProcessorCount));
    private readonly Workbench workbench = new();
    private int working;
    private int stopped;

    /// <summary>How many requests are being worked on.</summary>
    public int Working => Volatile.Read(ref working);

    /// <summary>How many have been stopped before their work was done.</summary>
    public int Stopped => Volatile.Read(ref stopped);

    public static Task Plain(HttpContext http, int status, string text)
    {
        (http.Response.StatusCode, http.Response.ContentType) = (
            status,
            "text/plain; charset=utf-8"
        );
        return http.Response.WriteAsync(text + "\n");
    }

    public Task Answer(HttpContext http) =>
        (http.Request.Method, http.Request.Path.Value ?? "") switch
        {
            ("GET" or "HEAD", var path) when PageFiles.TryGetValue(path, out string? name) =>
                SendPageFile(http, name),
            ("GET", "/api/catalogue") => Send(http, Catalogue.Json),
            ("POST", "/api/show") => Work(http, MostQuestionBytes, Show),
            ("POST", "/api/download") => Work(http, MostQuestionBytes, Download),
            ("POST", "/api/open") => Work(http, TextFile.MostBytes, Open),
            _ => Plain(http, StatusCodes.Status404NotFound, "There is no such page."),
        };

    public void Dispose() => turns.Dispose();

    private static async Task SendPageFile(HttpContext http, string name)
    {
        using var stream = typeof(Routes).Assembly.GetManifestResourceStream(name)!;
        await Send(
            http,
            stream,
            Path.GetExtension(name) switch
            {
                ".html" => "text/html; charset=utf-8",
                ".css" => "text/css; charset=utf-8",
                ".svg" => "image/svg+xml",
                _ => "text/javascript; charset=utf-8",
            }
        );
    }

    private static Task Send(HttpContext http, Stream content, string type)
    {
        http.Response.ContentType = type;
        http.Response.ContentLength = content.Length;
        content.Position = 0;
        return content.CopyToAsync(http.Response.Body, http.RequestAborted);
    }

    private static Task Send(HttpContext http, string json)
    {
        http.Response.ContentType = JsonType;
        return http.Response.WriteAsync(json, http.RequestAborted);
    }

    // The name only says what kind of file the body is, and what messages call it.
    private static Task Open(HttpContext http, Stream body, RunContext context) =>
        Send(http, Replies.Opened(StoredDesign.Read(body, http.Request.Query["name"].ToString())));

    private static async Task Download(HttpContext http, Stream body, RunContext context)
    {
        var question = Question.Read(body);
        var (design, part) = (question.Design, question.Part);
        if (
            http.Request.Query.ContainsKey("design")
            && !design.Outputs.Any(DesignWriter.IsDesignFile)
        )
        {
            // The design file names the chosen output, so that gearcad build writes it.
            (design, part) = (
                design with
                {
                    Outputs = [design.Command.Name + DesignWriter.Extension, .. design.Outputs],
                },
                ""
            );
        }

        var file = Workbench.FileFor(design, part, context);
        using Spool spool = new(context.Cancellation);
        file.Write(spool);
        http.Response.Headers.ContentDisposition = $"attachment; filename=\"{file.Path}\"";
        await Send(http, spool, "application/octet-stream");
    }

    private Task Show(HttpContext http, Stream body, RunContext context)
    {
        var question = Question.Read(body);
        var built = workbench.Build(question.Design, context with { IsQuick = question.IsQuick });
        return Send(http, Replies.Shown(built, question));
    }

    // A refused design is an answer like any other, so it has status 200. A request that the page
    // would never make has not.
    private async Task Work(
        HttpContext http,
        int mostBytes,
        Func<HttpContext, Stream, RunContext, Task> answer
    )
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(
            http.RequestAborted,
            stopping
        );
        try
        {
            http
                .Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>()!
                .MaxRequestBodySize = mostBytes;
            using MemoryStream body = new();
            await http.Request.Body.CopyToAsync(body, ending.Token);
            body.Position = 0;
            await InTurn(
                () => answer(http, body, new() { Cancellation = ending.Token }),
                ending.Token
            );
        }
        catch (Exception) when (ending.IsCancellationRequested || http.Response.HasStarted)
        {
            http.Abort();
        }
        catch (BadHttpRequestException fault)
        {
            await Plain(http, fault.StatusCode, fault.Message);
        }
        catch (Exception fault)
        {
            await Send(http, Replies.Refused(fault));
        }
    }

    // On a thread of its own: a search on the pool's threads would keep the server from seeing that
    // its request was abandoned.
    private async Task InTurn(Func<Task> work, CancellationToken cancellation)
    {
        await turns.WaitAsync(cancellation);
        Interlocked.Increment(ref working);
        var worked = Task.Factory.StartNew(
            work,
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            await worked.Unwrap();
        }
        catch (OperationCanceledException) when (!worked.IsCompletedSuccessfully)
        {
            Interlocked.Increment(ref stopped);
            throw;
        }
        finally
        {
            Interlocked.Decrement(ref working);
            turns.Release();
        }
    }

    /// <summary>
    /// A download on its way, in a temporary file of the system's choosing: it may be a gigabyte, a
    /// 3MF needs to seek, and nothing is sent unless it is whole.
    /// </summary>
    private sealed class Spool(CancellationToken cancellation)
        : FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            0,
            FileOptions.DeleteOnClose
        )
    {
        // A derived FileStream sends every kind of write through this one.
        public override void Write(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer, offset, count);
        }
    }
}

using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace GearCad.Studio;

/// <summary>
/// The page's server. It listens on 127.0.0.1 alone, and answers only its own page.
/// </summary>
public sealed class StudioServer : IDisposable
{
    // A browser leaves HTTP's own port out of the Host header.
    private const int UnwrittenPort = 80;

    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        + "connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private readonly WebApplication app;

    private StudioServer(int port)
    {
        // The empty builder reads no settings file and no environment variable, so nothing can move
        // it off loopback.
        var builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.Limits.MaxRequestBodySize = TextFile.MostBytes;
                kestrel.AddServerHeader = false;
            });
        app = builder.Build();
        Routes = new(app.Lifetime.ApplicationStopping);
        app.Run(Answer);
    }

    internal Routes Routes { get; }

    /// <summary>The page's address, with a slash at the end.</summary>
    public string Address => app.Urls.Single() + "/";

    /// <summary>A running server, or null where the port is busy. Port 0 is any free one.</summary>
    /// <exception cref="IOException">The system does not allow the port.</exception>
    public static StudioServer? TryStart(int port)
    {
        StudioServer server = new(port);
        try
        {
            server.app.Start();
            return server;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            server.Dispose();
            return fault.InnerException is AddressInUseException
                ? null
                : throw new IOException(
                    $"Cannot listen on port {port}: {fault.Message.TrimEnd('.')}. "
                        + "Try --port 0, which takes a free one.",
                    fault
                );
        }
    }

    /// <summary>Returns when the process is told to stop.</summary>
    public void WaitForShutdown() => app.WaitForShutdown();

    public void Dispose()
    {
        app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)app).Dispose();
        Routes.Dispose();
    }

    // Any site can make a browser send to loopback. Origin gives such a site away, and Host one
    // that has pointed its own name here.
    private static bool IsOwn(HttpContext http)
    {
        var (host, origin) = (http.Request.Host, http.Request.Headers.Origin);
        return host.Host is "127.0.0.1" or "localhost"
            && (host.Port ?? UnwrittenPort) == http.Connection.LocalPort
            && (origin.Count == 0 || origin == $"http://{host}");
    }

    private Task Answer(HttpContext http)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return IsOwn(http)
            ? Routes.Answer(http)
            : Routes.Plain(
                http,
                StatusCodes.Status403Forbidden,
                "The studio answers only its own page."
            );
    }
}

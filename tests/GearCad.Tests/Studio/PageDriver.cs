using System.Text.Json;

namespace GearCad.Tests;

/// <summary>
/// Works the page with a real mouse and keyboard, and fails on any error in the console.
/// </summary>
public abstract class PageDriver(PageFixture shared) : IClassFixture<PageFixture>, IAsyncDisposable
{
    private protected Sandbox Box { get; } = new();

    private protected Served Studio => shared.Studio;

    private protected Browser Page => shared.Browser!;

    public async ValueTask DisposeAsync()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
        if (shared.Browser is not null)
        {
            await Page.Read("0");
            string[] errors = [.. Page.Errors];
            Page.Errors.Clear();
            Assert.True(errors.Length == 0, string.Join('\n', errors));
        }
    }

    private protected async Task Open(string address, bool settle = true, bool reload = false)
    {
        shared.Browser ??= await Browser.Start();
        await Page.Read("window.old = true");
        if (!reload)
        {
            await Page.Call("Page.navigate", new { url = "about:blank" });
        }

        await (
            reload
                ? Page.Call("Page.reload")
                : Page.Call("Page.navigate", new { url = shared.Studio.Server.Address + address })
        );
        await Page.Until("!window.old && document.querySelector('.field')");
        await (settle ? Settle() : Task.CompletedTask);
    }

    private protected Task Settle() =>
        Page.Until("stage.ariaBusy === 'false' && results.ariaBusy === 'false'");

    private protected async Task Click(string selector)
    {
        await Page.Click(selector);
        await Settle();
    }

    private protected async Task Type(string name, string text, bool settle = true)
    {
        await Page.Click($"#field-{name}");
        await Page.Read("document.activeElement.select()");
        await Page.Call("Input.insertText", new { text });
        await (settle ? Settle() : Task.CompletedTask);
    }

    private protected async Task Choose(string name)
    {
        var input = (
            await Page.Call(
                "Runtime.evaluate",
                new { expression = "document.getElementById('file')" }
            )
        ).GetProperty("result");
        await Page.Call(
            "DOM.setFileInputFiles",
            new
            {
                files = new[] { Box[name] },
                objectId = input.GetProperty("objectId").GetString(),
            }
        );
        await Page.Until($"notice.textContent.includes('{name}')");
        await Settle();
    }

    private protected async Task<byte[]> Download(string button, string name)
    {
        await Page.Call(
            "Browser.setDownloadBehavior",
            new { behavior = "allow", downloadPath = Box.Folder }
        );
        await Page.Click(button);
        await Served.Until(
            () => Task.FromResult(File.Exists(Box[name]) && new FileInfo(Box[name]).Length > 0),
            $"{name} arrived"
        );
        return File.ReadAllBytes(Box[name]);
    }

    // The first canvas, once the page has had its frame.
    private protected Task<string> Picture() =>
        Page.Read(
            """
            new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(document.querySelector("#view canvas").toDataURL()))))
            """
        );

    private protected Task<string> Text(string selector) =>
        Page.Read($"document.querySelector(`{selector}`).textContent");

    private protected Task<string> Count(string selector) =>
        Page.Read($"document.querySelectorAll(`{selector}`).length");

    private protected Task<string> Value(string name) =>
        Page.Read($"document.getElementById('field-{name}').value");
}

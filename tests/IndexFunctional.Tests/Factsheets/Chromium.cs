using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace IndexFunctional.Tests.Factsheets;

/// <summary>One tab of a headless Chromium, driven by its DevTools protocol over loopback.</summary>
internal sealed class Chromium : IAsyncDisposable
{
    private const string Listening = "DevTools listening on ";

    private readonly Scratch profile = new();
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly CancellationTokenSource hung = new(TimeSpan.FromMinutes(10));
    private readonly List<JsonNode> events = [];
    private Process process;
    private string session;
    private int calls;

    /// <summary>Exceptions, console messages and refusals by the page's security policy.</summary>
    public IEnumerable<string> Complaints =>
        Events("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded", "Page.javascriptDialogOpening").Select(
            each => each.ToJsonString());

    public IEnumerable<string> Requests =>
        Events("Network.requestWillBeSent")
            .Select(each => (string)each["request"]["url"])
            .Where(url => !url.StartsWith("data:", StringComparison.Ordinal));

    public static async Task<Chromium> Start()
    {
        var browser = new Chromium();
        try
        {
            await browser.Connect();
            return browser;
        }
        catch
        {
            await browser.DisposeAsync();
            throw;
        }
    }

    public async Task Open(string path, int width = 1200)
    {
        await Call("Emulation.setDeviceMetricsOverride", new { width, height = 900, deviceScaleFactor = 1, mobile = false });
        events.Clear();
        var loader = (string)(await Call("Page.navigate", new { url = new Uri(path).AbsoluteUri }))["loaderId"];

        // The blank page that the tab began with may report its own load as late as this.
        while (!Events("Page.lifecycleEvent").Any(each => (string)each["name"] == "load" && (string)each["loaderId"] == loader))
            events.Add(await Receive());
    }

    public async Task<T> Evaluate<T>(string expression)
    {
        var answer = await Call("Runtime.evaluate", new { expression, returnByValue = true, awaitPromise = true });
        Assert.True(answer["exceptionDetails"] is null, answer.ToJsonString());
        return answer["result"]["value"].Deserialize<T>();
    }

    /// <summary>Waits for a condition that Plotly meets a moment after the mouse has moved.</summary>
    public async Task Until(string condition)
    {
        for (var tries = 0; !await Evaluate<bool>($"Boolean({condition})"); tries++)
        {
            Assert.True(tries < 600, $"Never true: {condition}");
            await Task.Delay(50);
        }
    }

    /// <summary>Moves, presses or releases the mouse at a fraction of an element's width.</summary>
    public async Task Mouse(string type, string selector, double across = 0.5, int buttons = 0)
    {
        var box = await Evaluate<double[]>(
            $"(box => [box.x, box.y, box.width, box.height])(document.querySelector('{selector}').getBoundingClientRect())");
        var button = type == "mouseMoved" && buttons == 0 ? "none" : "left";
        await Call(
            "Input.dispatchMouseEvent",
            new { type, x = box[0] + (across * box[2]), y = box[1] + (box[3] / 2), button, buttons, clickCount = 1 });
    }

    public async Task<JsonNode> Call(string method, object parameters = null)
    {
        var message =
            new JsonObject { ["id"] = ++calls, ["method"] = method, ["params"] = JsonSerializer.SerializeToNode(parameters ?? new { }) };
        if (session is not null)
            message["sessionId"] = session;
        await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message), WebSocketMessageType.Text, true, hung.Token);
        while (true)
        {
            var answer = await Receive();
            if ((int?)answer["id"] == calls)
                return answer["result"] ?? throw new InvalidOperationException(answer.ToJsonString());
            events.Add(answer);
        }
    }

    public async ValueTask DisposeAsync()
    {
        socket.Dispose();
        if (process is not null)
        {
            process.Kill(entireProcessTree: true);
            await process.WaitForExitAsync();
            process.Dispose();
        }

        hung.Dispose();
        profile.Dispose();
    }

    private async Task Connect()
    {
        string[] flags =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--remote-debugging-port=0", $"--user-data-dir={profile.Root}",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        var program = ExternalTool.Find("chromium") ?? throw new FileNotFoundException("chromium is not on PATH.");
        process = Process.Start(new ProcessStartInfo(program, flags) { RedirectStandardError = true });
        var said = new List<string>();
        while (said.Count == 0 || !said[^1].StartsWith(Listening, StringComparison.Ordinal))
            said.Add(await process.StandardError.ReadLineAsync(hung.Token) ?? throw new InvalidOperationException(string.Join('\n', said)));
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);

        await socket.ConnectAsync(new(said[^1][Listening.Length..]), hung.Token);
        var targetId = (string)(await Call("Target.createTarget", new { url = "about:blank" }))["targetId"];
        session = (string)(await Call("Target.attachToTarget", new { targetId, flatten = true }))["sessionId"];
        foreach (var domain in new[] { "Page", "Runtime", "Log", "Network" })
            await Call($"{domain}.enable");
        await Call("Page.setLifecycleEventsEnabled", new { enabled = true });
    }

    private IEnumerable<JsonNode> Events(params string[] methods) =>
        events.Where(each => methods.Contains((string)each["method"])).Select(each => each["params"]);

    private async Task<JsonNode> Receive()
    {
        using var message = new MemoryStream();
        var buffer = new byte[1 << 16];
        WebSocketReceiveResult part;
        do
        {
            part = await socket.ReceiveAsync(buffer, hung.Token);
            message.Write(buffer, 0, part.Count);
        }
        while (!part.EndOfMessage);
        return JsonNode.Parse(message.ToArray());
    }
}

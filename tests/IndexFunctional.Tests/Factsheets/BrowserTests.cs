using IndexFunctional.Audit;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Factsheets;

public sealed class BrowserTests : IDisposable
{
    private const string Level = "document.querySelector('#level .chart')";
    private const string LevelArea = "#level .nsewdrag";
    private const string Hover = "document.querySelector('.hoverlayer .legend')";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ToolFact("chromium")]
    public async Task Every_kind_of_page_is_drawn_offline_without_errors_and_fits_a_phone()
    {
        var blend = Runs.Sample("2022-01-03", "uc-90-10", "gmab-7-5", "iboxx-regulated-utilities");
        Factsheet[] pages =
        [
            Factsheet.Of(blend),
            Factsheet.Of(blend).For("uc-90-10").ComparedWith(LevelSeries.Of(blend, "gmab"), new string('W', 80)),
            Factsheet.Of(blend).For("gmab-7-5"),
            Factsheet.Of(blend).For("iboxx-regulated-utilities"),
            Factsheet.Of(Runs.Sample("2026-06-30", "uc-90-10")),
            Factsheet.Of(Runs.Following([100, 101, 140, 141], leverage: -3)),
            Factsheet.Of(Runs.OfFiveHundred(days: 5)),
        ];
        await using var browser = await Chromium.Start();
        foreach (var (at, page) in pages.Index())
        {
            var path = Saved(page, $"{at}.html");
            await browser.Open(path, width: 360);
            await Press(browser, "Log");

            var marks = await browser.Evaluate<int[]>(
                "[...document.querySelectorAll('.chart')].map(plot => plot.querySelectorAll('.js-line, .js-fill, .point').length)");
            Assert.True(marks.Length >= 2 && !marks.Contains(0), $"page {at} has an empty chart");

            // The widest font that a browser falls back on, where it finds none of the page's own.
            await browser.Evaluate<string>("document.body.style.fontFamily = 'DejaVu Sans, sans-serif'");
            Assert.Empty(await browser.Evaluate<string[]>(
                "[...document.querySelectorAll('html, .table')].filter(box => box.scrollWidth > box.clientWidth)"
                + ".map(box => box.innerText.slice(0, 45))"));
            Assert.Empty(browser.Complaints);
            Assert.Equal([new Uri(path).AbsoluteUri], browser.Requests);
        }
    }

    [ToolFact("chromium")]
    public async Task The_level_can_be_scaled_zoomed_hovered_over_and_printed()
    {
        var run = Runs.Sample("2022-01-03", "uc-90-10");
        await using var browser = await Chromium.Start();
        await browser.Open(Saved(Factsheet.Of(run)));
        Task<string[]> Periods() =>
            browser.Evaluate<string[]>(
                "[...new Set([...document.querySelectorAll('.chart')].map(plot => plot.layout.xaxis.range.join()))]");

        foreach (var scale in new[] { "Log", "Linear" })
        {
            await Press(browser, scale);
            Assert.Equal(scale.ToLowerInvariant(), await browser.Evaluate<string>($"{Level}._fullLayout.yaxis.type"));
        }

        await browser.Mouse("mouseMoved", LevelArea);
        await browser.Until(Hover);
        var hover = await browser.Evaluate<string>($"{Hover}.textContent");
        Assert.Contains($"uc-90-10 : {run.Main.LevelOn(Date(hover[..10]))?.Text("N2")}", hover);
        Assert.StartsWith("uc-90-10", await browser.Evaluate<string>(
            $"[...{Hover}.querySelectorAll('.traces')].sort((a, b) => a.getCTM().f - b.getCTM().f)[0].textContent"));

        await Press(browser, "1Y");
        Assert.Equal(["2025-06-30,2026-06-30"], await Periods());
        Assert.Single((await browser.Evaluate<double[]>($"{Level}.data.map(line => line.y[0])")).DistinctBy(level => Math.Round(level, 6)));

        await browser.Mouse("mousePressed", LevelArea, 0.3, buttons: 1);
        await browser.Mouse("mouseMoved", LevelArea, 0.6, buttons: 1);
        await browser.Mouse("mouseReleased", LevelArea, 0.6);
        await browser.Until($"{Level}.data[0].x.length < 100");
        Assert.Matches("^2025-10-..,2026-0[12]-..$", Assert.Single(await Periods()));

        await browser.Evaluate<bool>(
            $"addEventListener('beforeprint', () => window.onPaper = {Level}.querySelector('svg').getAttribute('width')), true");
        await browser.Call("Page.printToPDF");
        Assert.Equal("700", await browser.Evaluate<string>("onPaper"));
        Assert.InRange(await browser.Evaluate<int>($"{Level}.layout.width"), 1000, 1200);
        Assert.Empty(browser.Complaints);
    }

    [ToolFact("chromium")]
    public async Task Markup_in_a_users_text_is_shown_as_it_was_written()
    {
        var run = OwnMethod.Run();
        await using var browser = await Chromium.Start();
        await browser.Open(Saved(Factsheet.Of(run).ComparedWith(LevelSeries.Of(run), Runs.Markup)));
        await browser.Mouse("mouseMoved", LevelArea);
        await browser.Until(Hover);

        Assert.Contains($"{Runs.Markup} : 101.00", await browser.Evaluate<string>($"{Hover}.textContent"));
        Assert.Equal(
            Enumerable.Repeat(Runs.Markup, 3),
            await browser.Evaluate<string[]>(
                "['title', 'h1', '#weights .legend button'].map(part => document.querySelector(part).textContent)"));
        Assert.Equal(0, await browser.Evaluate<int>("document.querySelectorAll('b, #mark').length"));
        Assert.Empty(browser.Complaints);
    }

    private static async Task Press(Chromium browser, string text) => Assert.Equal("true", await browser.Evaluate<string>(
        "(button => (button.click(), button.ariaPressed))"
        + $"([...document.querySelectorAll('button')].find(button => button.textContent === '{text}'))"));

    private string Saved(Factsheet factsheet, string name = "report.html")
    {
        factsheet.Save(scratch[name]);
        return scratch[name];
    }
}

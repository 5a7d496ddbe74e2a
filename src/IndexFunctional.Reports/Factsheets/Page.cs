using IndexFunctional.IO;
using static IndexFunctional.Reports.Factsheets.Blocks;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>The frame of a factsheet. It holds its styles and scripts, and forbids the browser to fetch anything.</summary>
internal sealed record Page(string Title, IEnumerable<string> Facts, Html Body)
{
    private const string Policy = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private const string Conventions =
        "A year is 365.25 days, or a whole calendar year. Yearly returns and Sharpe ratios are stated only over a year or more. "
        + "Volatility is the sample standard deviation of the daily returns, times the root of their number in a year. "
        + "The Sharpe ratio takes off no risk-free rate. These levels are calculated from the rules and data of this run. "
        + "They are not an index owner's publication, and forecast nothing.";

    private const string Credit = "Computed by IndexFunctional. Charts by plotly.js, © Plotly, Inc., under the MIT licence.";

    public string? Fingerprint { get; init; }

    /// <summary>What is made up, if anything is.</summary>
    public string? MadeUp { get; init; }

    /// <summary>Why the levels are not all the stored ones, if they are not.</summary>
    public string? Corrected { get; init; }

    public int Warnings { get; init; }

    /// <summary>How often the run was restated or linked, if it was.</summary>
    public string? Revised { get; init; }

    public override string ToString() => Html.Of($"""
        <!DOCTYPE html>
        <html lang="en" class="{(MadeUp is null ? "" : "made-up")}">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="{Policy}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>{Title}{(MadeUp is null ? "" : " (made-up data)")}</title>
        <style>
        {Resource("factsheet.css")}</style>
        </head>
        <body>
        {Header()}
        <main>
        <noscript><p class="warnings">The charts need JavaScript. The figures and tables do not.</p></noscript>
        {Body}</main>
        {Footer()}
        <script>
        {Resource("plotly-notices.txt")}
        {Resource("plotly.js")}
        </script>
        <script>
        {Resource("factsheet.js")}</script>
        </body>
        </html>

        """).ToString();

    private static Html Resource(string name) => Html.Trusted(Embedded.Text(typeof(Page), name));

    private Html Header()
    {
        static Html Banner(string title, string? text) =>
            text is null ? Html.None : Html.Of($"<p class=\"banner\"><strong>{title}</strong> {text}</p>");

        var banner = Html.Of($"{Banner("MADE-UP DATA", MadeUp)}{Banner("CORRECTED", Corrected)}");
        var revised = Revised is null ? Html.None : Html.Of($"<li><a href=\"#revisions\">{Revised}</a></li>");
        var warnings = Warnings == 0 ? Html.None : Html.Of($"<li><a href=\"#warnings\">{Warnings.Counted("warning")}</a></li>");
        var facts = Facts.Select(fact => Html.Of($"<li>{fact}</li>"));
        return $"{banner}<header><p>Index factsheet</p><h1>{Title}</h1><ul>{facts}{warnings}{revised}</ul></header>";
    }

    private Html Footer()
    {
        var proof = Fingerprint is null
            ? Html.Of($"<p>This run was not saved to a run folder, so it has no fingerprint.</p>")
            : Html.Of($"""
                <p><strong>Fingerprint</strong> <code>{Fingerprint}</code></p>
                <p>It is the SHA-256 of the run's manifest. <code>indexfn verify</code> recomputes the run from its folder.</p>
                """);
        return $"<footer>{proof}{Note(Conventions)}{Note(Credit)}</footer>";
    }
}

using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Factsheets;

/// <summary>Small runs whose figures can be worked out on paper.</summary>
internal static class Runs
{
    /// <summary>Text that is markup to a browser, to a script element and to Plotly.</summary>
    public const string Markup = "</script><!--<b id=\"mark\">R&amp;D</b> %{y}";

    public static IEnumerable<(LocalDate, double)> Weekdays(string first, params IEnumerable<double> levels) =>
        Enumerable.Range(0, 100_000).Select(Date(first).PlusDays).Where(date => date.DayOfWeek < IsoDayOfWeek.Saturday).Zip(levels);

    public static IndexRun Of(string rules, MarketData data) => Catalog.BuiltIn.Parse($"id: mine\ncalendar: Weekdays\n{rules}").Run(data);

    /// <summary>An index that has the levels of its one series, from Monday 2024-01-29, unless it is leveraged.</summary>
    public static IndexRun Following(double[] levels, int leverage = 1) => Of(
        $"method: leveraged\nunderlying: A\nleverage: {leverage}\nrate: 0%\nbase: {{ value: {levels[0].Text()} }}",
        MarketData.Empty.WithSeries("A", Weekdays("2024-01-29", levels)));

    /// <summary>S499 is half of it, and the others share the rest. It is reset daily.</summary>
    public static IndexRun OfFiveHundred(int days) => Of(
        "method: weighted-return\nrebalance: daily\ncomponents:\n"
            + string.Concat(Enumerable.Range(0, 500).Select(at => $"  - {{ series: S{at}, weight: {(at == 499 ? "rest" : "0.1%")} }}\n")),
        Enumerable.Range(0, 500).Aggregate(MarketData.Empty, (data, at) =>
            data.WithSeries($"S{at}", Weekdays("2024-01-29", Enumerable.Range(0, days).Select(day => 100.0 + (day * (at + 1) % 7))))));

    public static IndexRun Sample(string start, params string[] ids)
    {
        using var scratch = new Scratch();
        Tool.Done(["run", .. ids, "--sample", "--start", start, "--out", scratch["run"]]);
        return IO.Runs.RunFolder.Open(scratch["run"]).Run;
    }
}

using System.Text;
using IndexFunctional.IO;
using IndexFunctional.IO.Samples;

namespace IndexFunctional.Tests.Methods;

/// <summary>
/// Pins what an auditor reads of each method: its rulings, columns and formulas. The snapshots hold no result. That the
/// formulas give the states is proved here by the law, and that the states are right by the examples on paper.
/// </summary>
public class StatementTests
{
    [Theory]
    [InlineData("sp500-gold-90-10")]
    [InlineData("two-bands")]
    [InlineData("cash-360")]
    [InlineData("cash-252")]
    [InlineData("excess")]
    [InlineData("inverse")]
    [InlineData("decrement")]
    [InlineData("points")]
    [InlineData("in-won")]
    [InlineData("hedged")]
    [InlineData("risk-total", "warm-up=2", "lag=1")]
    [InlineData("as-printed")]
    [InlineData("gmab-equity", "warm-up=2", "underlying=SPX")]
    [InlineData("gmab", "components=[{ series: A, weight: 100%, cost: 1% }]")]
    [InlineData("gmab-europe")]
    [InlineData("gmab-us-tech")]
    [InlineData("ubs-retiree-balanced", "trend.window=2")]
    public void A_method_states_its_rules_as_before(string id, params string[] settings)
    {
        var stack = Examples.Load(id).Set(settings.Select(setting => setting.Split('=')).Select(parts => (parts[0], parts[1])));
        var paper = new Paper(stack) { Data = SampleData.For(stack, new(0, Date("2024-02-26"), Date("2024-03-08"))) };
        Pinned(id, paper.Start("2024-02-26"));
    }

    [Fact]
    public void Capitalisation_weighting_states_its_rules_as_before() => Pinned("cap-weighted", Paper.Of("method: cap-weighted") with
    {
        Data = Market.MarketData.Empty.WithConstituents(
        [
            new(Date("2024-01-08"), "A", 10, 1), new(Date("2024-01-09"), "A", 10, 1) { FairValue = 1.01 },
            new(Date("2024-01-08"), "B", 20, 2), new(Date("2024-01-09"), "B", 20, 2),
        ]),
    });

    /// <summary>A line is written on the first day on which it appears. An input, whose date changes, is written once.</summary>
    internal static void Pinned(string name, Paper paper, params string[] onlyOn)
    {
        var (history, seen) = (paper.Run(), new HashSet<string>());
        var text = new StringBuilder();
        text.AppendJoin("", history.Definition.Methodology.Rulings().Select(ruling => $"ruling: {ruling}\n"));
        text.AppendJoin(" ", history.States().First().Columns().Select(column => column.Name).Prepend("columns:")).Append('\n');
        foreach (var day in history.States().Where(day => onlyOn.Length == 0 || onlyOn.Contains(day.Date.Iso())))
        {
            var lines = day.Workings()
                .Where(line => line.Section != "Inputs" || seen.Add(line.Name))
                .Select(line => $"  {line.Section} | {line.Name} = {line.Symbols}")
                .Concat(day.Explain().Rulings.Select(ruling => $"  cites: {ruling.Split(". ")[0]}"))
                .Concat(day.Events().Select(happening => $"  event: {happening.Kind}"))
                .Where(seen.Add)
                .ToArray();
            text.AppendJoin('\n', lines.Length == 0 ? [] : [day.Date.Iso(), .. lines, ""]);
        }

        // Verify is not used, as mutation testing runs these tests many times in one process, and under another xunit.
        var stem = Path.Combine(Repository, "tests", "IndexFunctional.Tests", "Methodologies", "Statements", name);
        var verified = File.Exists($"{stem}.verified.txt") ? File.ReadAllText($"{stem}.verified.txt").ReplaceLineEndings("\n") : "";
        if (verified != text.ToString())
            File.WriteAllText($"{stem}.received.txt", text.ToString());
        Assert.Equal(verified, text.ToString());
    }
}

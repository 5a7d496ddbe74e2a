using IndexFunctional.Analysis;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Analysis;

/// <summary>What is held after a close is what the next step earns on, under the rules of that step.</summary>
public class EveOfChangeTests
{
    private const string Doubled = "method: leveraged\nunderlying: A\nleverage: 2\nrate: 0%";

    private static Paper Changed(Paper paper, string from, string key, string value) =>
        paper with { Stack = paper.Stack.Change(Date(from), key, value) };

    private static double ReturnAfter(IndexHistory history, string close) =>
        (history.Levels.First(day => day.Date > Date(close)).Level / history.LevelOn(Date(close)).Value) - 1;

    [Theory]
    [InlineData("2024-01-10", "2024-01-09", 3)]
    [InlineData("2024-01-11", "2024-01-09", 2)]
    [InlineData("2024-01-09", "2024-01-08", 3)]
    [InlineData("2024-01-14", "2024-01-12", 3)]
    public void A_new_leverage_is_held_from_the_close_before_its_first_day(string from, string close, double weight)
    {
        var paper = Changed(Paper.Of(Doubled), from, "leverage", "3").With("A", [.. Enumerable.Range(0, 6).Select(t => Math.Pow(1.1, t))]);
        var (history, held) = (paper.Run(), Holdings.Of(paper.Run(), Date(close)).Rows[0]);
        Near([weight, weight, weight], [ReturnAfter(history, close) / 0.1, held.Weight, history.Weights()[Date(close), "A"]]);
        Assert.Equal(held, Holdings.Of(paper.End(close).Run()).Rows[0]);
    }

    [Fact]
    public void A_new_leverage_further_down_is_looked_through_and_shows_as_a_change()
    {
        var paper = Paper.Of($"method: decrement\nunderlying: {{ index: low }}\nfee: 0\n---\nid: low\ncalendar: Weekdays\n{Doubled}");
        var held = Holdings.Of(Changed(paper, "2024-01-10", "low.leverage", "-1").With("A", 50, 55).Run()).Rows[0];
        Near([-1, -3, -120 / 55.0, (-120 / 55.0) - 4], [held.Weight, held.WeightChange.Value, held.Units.Value, held.UnitsChange.Value]);
    }

    [Fact]
    public void A_change_of_leverage_is_a_trade() =>
        Near(1.5, Changed(Paper.Of(Doubled), "2024-01-10", "leverage", "3.5").Flat("A", 4).Run().Traded);

    // March gains 1% a day and June stands still, so a day's return in percent is the weight of March.
    [Theory]
    [InlineData("2027-03-08", "roll-start", "12", "2027-03-05", 0.7)]
    [InlineData("2027-03-12", "roll-start", "4", "2027-03-11", 1)]
    [InlineData("2027-03-12", "roll-end", "5", "2027-03-11", 1.0 / 3)]
    [InlineData("2027-03-15", "roll-end", "6", "2027-03-12", 0)]
    [InlineData("2027-03-17", "roll-end", "1", "2027-03-16", 2.0 / 7)]
    public void A_new_roll_is_held_from_the_close_before_its_first_day(string from, string key, string value, string close, double weight)
    {
        var days = Paper.Weekdays(Date("2027-03-05")).Take(10).ToArray();
        var march = days.Select((day, t) => new FuturesPrice(day, "ES", Date("2027-03-19"), 100 * Math.Pow(1.01, t))).ToArray();
        var june = days.Select(day => new FuturesPrice(day, "ES", Date("2027-06-18"), 100));
        var paper = Changed(Paper.Listed("gmab-us").Start("2027-03-05"), from, key, value) with
        {
            Data = MarketData.Empty.WithFutures([.. march, .. june]),
        };

        var (history, rows) = (paper.Run(), Holdings.Of(paper.Run(), Date(close)).Rows);
        var (held, level) = (rows.Single(row => row.Asset == "ESH27"), history.LevelOn(Date(close)).Value);
        var move = 0.01 * march[Array.IndexOf(days, Date(close))].Settle;
        Assert.Equal(weight, 100 * ReturnAfter(history, close), 10);
        Near([weight, 1, weight * 0.01 * level], [held.Weight, rows.Sum(row => row.Weight), held.Units.Value * move]);
        Assert.Equal(rows.AsEnumerable(), Holdings.Of(paper.End(close).Run()).Rows);
    }

    // These settings first count at the close of their day, so what its return is earned on was fixed by the old rules.
    [Theory]
    [InlineData("sp500-tbill-50-50", "SPX.weight", "80%")]
    [InlineData("weekly", "SPXT.weight", "20%")]
    [InlineData("risk-total", "target", "5%")]
    [InlineData("as-printed", "target", "4%")]
    [InlineData("as-printed", "volatility-lag", "1")]
    public void New_weights_and_targets_are_not_yet_held(string id, string key, string value)
    {
        var (eve, day, stack) = (Date("2024-03-14"), Date("2024-03-15"), Examples.Load(id));
        var run = stack.Change(day, key, value).Run(stack.Sample(), new() { Start = Date("2024-01-02"), End = day });
        var (held, next) = (Holdings.Of(run.Main, eve).Rows[0], Holdings.Of(run.Main).Rows[0]);
        double Price(LocalDate date) => run.Data.ValuesOf(held.Asset).Single(row => row.Date == date).Value;

        Assert.Equal(Attribution.Of(run.Main, eve).Rows[0].Points, held.Units.Value * (Price(day) - Price(eve)), 10);
        Assert.Equal(id == "weekly" || key == "volatility-lag" ? next.Units : null, held.NextUnits);
    }

    [Theory]
    [InlineData("2024-02-29", "2024-03-01")]
    [InlineData("2024-03-14", "2024-03-15")]
    public void Bonds_are_held_until_the_first_selection_under_new_criteria(string eve, string from)
    {
        var stack = Catalog.BuiltIn.Load("iboxx-regulated-utilities");
        var data = stack.Sample();
        IEnumerable<Holding> Held(IndexStack rules, string date) =>
            Holdings.Of(rules.Run(data, new() { Start = Date("2024-01-31"), End = Date("2024-04-02") }).Main, Date(date)).Rows;

        var changed = stack.Change(Date(from), "minimum-life", "10");
        Assert.Equal(Held(stack, eve), Held(changed, eve));
        Assert.True(Held(changed, "2024-04-02").Count() < Held(stack, "2024-04-02").Count());
    }
}

using IndexFunctional.Analysis;
using IndexFunctional.Audit;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.Analysis;

public class AttributionTests
{
    private const string Stack = """
        method: weighted-return
        components: [{ index: net, weight: 50% }, { series: B, weight: rest }]
        rebalance: never
        ---
        id: net
        calendar: Weekdays
        method: decrement
        base: { value: 1000 }
        underlying: A
        fee: 360%
        """;

    private static void Rows((string Source, double Points)[] expected, Attribution found)
    {
        Assert.Equal(expected.Select(row => row.Source), found.Rows.Select(row => row.Source));
        Near([.. expected.Select(row => row.Points)], found.Rows.Select(row => row.Points));
    }

    private static IndexHistory Sampled(string id, params (string, string)[] settings)
    {
        var stack = Examples.Load(id).Set(settings);
        return stack.Run(stack.Sample(), new() { Start = Date("2024-01-02") }).Main;
    }

    [Fact]
    public void A_lower_index_is_split_in_proportion_to_the_units_held_of_it()
    {
        var history = Paper.Of(Stack).With("A", 100, 110, 121).With("B", 10, 9, 9.5).Run();
        Rows([("B", -2.5), ("A", 0.05 * (100 + 109)), ("fees", -0.05 * (10 + 10.9))], Attribution.Of(history));
        Rows([("net", 0.05 * 188.1), ("B", -2.5)], Attribution.Of(history, depth: 1));
        Rows([("B", 2.5), ("A", 0.05 * 109), ("fees", -0.05 * 10.9)], Attribution.Of(history, Date("2024-01-09")));
    }

    [Fact]
    public void A_lagged_index_is_split_over_the_days_that_are_read()
    {
        var history = Paper.Of(Stack.Replace("index: net,", "index: net, lag: 1,")).With("A", 100, 110, 121).Flat("B", 3).Run();
        Rows([("B", 0), ("A", 5), ("fees", -0.5)], Attribution.Of(history));
    }

    [Fact]
    public void A_converted_return_has_a_row_for_the_exchange_rate() => Rows(
        [("A", 10), ("USDEUR", 110 * 0.05)],
        Attribution.Of(Paper.Of("method: currency\nunderlying: A\nspot: USDEUR").With("A", 100, 110).With("USDEUR", 0.8, 0.84).Run()));

    [Fact]
    public void Leverage_pays_financing_and_a_level_that_is_floored_says_so() => Rows(
        [("A", -120), ("floor_at_zero", 20.1), ("financing", -0.1)],
        Attribution.Of(Paper.Of("method: leveraged\nunderlying: A\nleverage: 2\nrate: 36%").With("A", 100, 40, 50).Run()));

    [Fact]
    public void The_costs_of_a_whole_stack_are_one_row_which_goes_when_they_do()
    {
        var rows = Attribution.Of(Sampled("gmab-7-5-decrement")).Rows.ToDictionary(row => row.Source, row => row.Points);
        string[] sources = ["ES", "EURUSD", "FESX", "JPYUSD", "NIY", "SPUSTTP", "XLK", "XLK_DIV", "fees", "financing", "transaction_costs"];
        Assert.Equal(sources, rows.Keys.Order(StringComparer.Ordinal));

        var stack = Examples.Load("gmab-7-5-decrement");
        var costs = from index in stack.Definitions
                    from setting in DefinitionSettings.Write(index).Flattened()
                    where setting.Path.EndsWith("cost", StringComparison.Ordinal)
                    select ($"{index.Id}.{setting.Path}", "0");
        var free = Attribution.Of(Sampled("gmab-7-5-decrement", [.. costs]));
        Assert.DoesNotContain(free.Rows, row => row.Source == "transaction_costs");
        Assert.InRange((rows.Values.Sum() - free.Change) / rows["transaction_costs"], 0.8, 1.25);
    }

    [Theory]
    [InlineData("ubs-retiree-balanced", "CSEARECI ULTAU10E MLTAUS2E financing fees rounding")]
    [InlineData("iboxx-regulated-utilities", "bond_prices bond_income transaction_costs")]
    [InlineData("hedged", "SPXT USDEUR USDEUR_1M")]
    public void Each_method_has_its_sources(string id, string sources) =>
        Assert.Equal(sources.Split(' '), Attribution.Of(Sampled(id)).Rows.Select(row => row.Source));

    [Fact]
    public void A_method_that_cannot_split_its_return_gives_one_row_that_says_so() => Rows(
        [("x (not split)", 10)],
        Attribution.Of(
            Paper.Of("method: formulas\ninputs: { U: A }\nformulas:\n  level: level(t-1) * U / U(t-1)").With("A", 100, 110).Run()));

    [Fact]
    public void The_years_add_up_to_the_whole()
    {
        var history = Sampled("gmab");
        var years = Attribution.ByYear(history);
        Assert.Equal([2024, 2025, 2026], years.Select(year => year.To.Year));
        Assert.Equal(Attribution.Of(history).Rows[0].Points, years.Sum(year => year.Rows[0].Points), 9);
    }

    [Fact]
    public void Each_index_of_a_deep_stack_is_visited_once()
    {
        static string Blend(string id, int below) =>
            $"id: {id}\ncalendar: Weekdays\nmethod: weighted-return\nrebalance: daily\ncomponents: "
            + (below < 0 ? "[{ series: A, weight: 100% }]" : $"[{{ index: a{below}, weight: 50% }}, {{ index: b{below}, weight: 50% }}]");
        var layers = Enumerable.Range(0, 45).Reverse().SelectMany(
            depth => new[] { Blend($"a{depth}", depth - 1), Blend($"b{depth}", depth - 1) });
        var paper = new Paper(Catalog.BuiltIn.Parse(string.Join("\n---\n", layers)));
        IndexRun EndingAt(double price) => paper.Stack.Run(paper.With("A", 100, price).Data);

        Rows([("A", 10)], Attribution.Of(EndingAt(110).Main));
        Near(1, Assert.Single(Holdings.Of(EndingAt(110).Main).Rows).Weight);
        var causes = Comparison.Of(LevelSeries.Of(EndingAt(110)), LevelSeries.Of(EndingAt(111))).Causes;
        Assert.Equal("A on 2024-01-09 is 110 in A and 111 in B", Assert.Single(causes));
    }

    [Fact]
    public void Holdings_are_looked_through_with_their_units_and_changes()
    {
        var history = Paper.Of(Stack).With("A", 100, 110).With("B", 10, 9).Run();
        var (b, a) = (Holdings.Of(history).Rows[0], Holdings.Of(history).Rows[1]);
        Assert.Equal(("B", "A"), (b.Asset, a.Asset));
        Near([45 / 99.5, 5, (45 / 99.5) - 0.5, 0, 5],
            [b.Weight, b.Units.Value, b.WeightChange.Value, b.UnitsChange.Value, b.NextUnits.Value]);
        Near([54.5 / 99.5, 54.5 / 110, (54.5 / 110) - 0.5], [a.Weight, a.Units.Value, a.UnitsChange.Value]);
        Assert.Null(a.NextUnits);
        Assert.Null(Holdings.Of(history, Date("2024-01-08")).Rows[0].WeightChange);
    }

    [Theory]
    [InlineData("gmab-7-5", "2024-03-14", 1)]
    [InlineData("gmab-7-5", "2024-03-27", 3)]
    [InlineData("gmab", "2024-03-27", 1)]
    [InlineData("uc-90-10", "2024-03-13", 1)]
    public void Units_that_are_fixed_today_are_those_of_tomorrow(string id, string date, int depth)
    {
        var stack = Examples.Load(id);
        var history = stack.Run(stack.Sample(), new() { Start = Date("2023-01-02") }).Main;
        var (today, tomorrow) = (Holdings.Of(history, Date(date), depth), Holdings.Of(history, Date(date).PlusDays(1), depth));
        Near([.. tomorrow.Rows.Select(row => row.Units.Value)], today.Rows.Select(row => row.NextUnits.Value));
    }

    [Fact]
    public void Futures_are_held_by_contract_and_the_next_roll_and_reset_are_those_that_follow()
    {
        var stack = Examples.Load("gmab-equity-basket");
        var run = stack.Run(stack.Sample(), new() { Start = Date("2024-01-02") });
        var march = Holdings.Of(run.Main, Date("2024-02-14")).Rows.Single(row => row.Asset == "ESH24");
        Assert.Equal(run["gmab-us"].DatesOf("roll")[0], march.NextRoll?.Iso());
        Assert.Equal(Date("2024-02-29"), march.NextReset);
        Assert.Equal(
            [("ESH24", 0.6), ("ESM24", 0.4)], Holdings.Of(run["gmab-us"], Date("2024-03-07")).Rows.Select(row => (row.Asset, row.Weight)));
    }

    [Fact]
    public void The_next_reset_follows_the_rules_that_will_be_in_force()
    {
        var paper = Paper.Listed("uc-90-10").Start("2024-01-08").With("SPXT", 100, 101).With("SP_IG_1_3", 50, 50.1);
        LocalDate? Next(string from) =>
            Holdings.Of((paper with { Stack = paper.Stack.Change(Date(from), "rebalance", "20") }).Run()).Rows[0].NextReset;
        Assert.Equal(Date("2024-03-15"), Next("2024-06-01"));
        Assert.Equal(Date("2024-02-20"), Next("2024-02-01"));
        Assert.Equal(Date("2024-03-20"), Next("2024-03-01"));
    }

    [Theory]
    [InlineData("iboxx-regulated-utilities")]
    [InlineData("sp500-and-bitcoin")]
    public void An_index_of_members_is_fully_held(string id)
    {
        var history = Sampled(id);
        Near(1, Holdings.Of(history).Rows.Sum(row => row.Weight));
        Near(1, Holdings.Of(history, Date("2025-03-20")).Rows.Sum(row => row.Weight));
    }
}

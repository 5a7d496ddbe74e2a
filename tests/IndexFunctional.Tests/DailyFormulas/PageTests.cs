using System.Text.RegularExpressions;
using IndexFunctional.Audit;
using IndexFunctional.IO;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>Lines, groups and their faults, worked on paper.</summary>
public class PageTests
{
    internal const string Follows = "level: level(t-1) * U / U(t-1)";

    [Fact]
    public void Windows_take_today_and_the_days_before()
    {
        var history = Page("U: U", $"""
            total: moving_sum(U, 3)
            mean: moving_mean(U(t-1) * 2, 2)
            low: moving_min(U, 3)
            high: moving_max(-U, 1)
            spread: moving_stdev(U, 3)
            {Follows}
            """).With("U", 2, 4, 9, 5).Run();

        Assert.Equal(["2024-01-10", "2024-01-11"], history.Dates());
        Assert.Equal([[15, 18], [6, 13], [2, 4], [-9, -5]], ((string[])["total", "mean", "low", "high"]).Select(history.Column));
        Near([Math.Sqrt(26.0 / 2), Math.Sqrt(14.0 / 2)], history.Column("spread"));
    }

    [Fact]
    public void The_base_formula_holds_up_to_the_base_date_and_lines_may_rest_on_each_other_the_other_way_after_it()
    {
        var history = Page("U: U", $$"""
            a: { base: U, then: b + a(t-2) }
            b: { base: a + 1, then: level(t-1) }
            level: { then: level(t-1) + 1 }
            """).With("U", 3, 5, 7, 9, 11).Run();

        Assert.Equal([5, 100 + 3, 101 + 5, 102 + 103], history.Column("a"));
        Assert.Equal([6, 100, 101, 102], history.Column("b"));
    }

    [Fact]
    public void A_line_that_uses_a_list_is_worked_out_for_each_member()
    {
        var history = Page("P: [A, B, { cash: 0% }]", """
            place: rank(P * size)
            held: { base: 7, then: held(t-1) + P }
            one: P[b](t-1) + max(P) + min(size) + size[cash]
            level: level(t-1) + sum(place * size)
            """, "size: [2, 1, 4]").With("A", 1, 2, 3).With("B", 5, 4, 6).Run();

        var first = history.States().First(state => state.IsPublished).Columns();
        Assert.Equal(
            [("level", 100), ("place[A]", 1), ("place[B]", 2), ("place[cash]", 3),
                ("held[A]", 7), ("held[B]", 7), ("held[cash]", 7), ("one", 14)],
            first.AsEnumerable());
        Assert.Equal([100, 100 + (1 * 2) + (2 * 1) + (3 * 4)], history.Values.AsEnumerable());
        Assert.Equal([7, 13], history.Column("held[B]"));
    }

    [Theory]
    [InlineData("ln(U - 5)", "x is NaN", "ln(4 − 5)")]
    [InlineData("1 / (U - 4)", "x is Infinity", "1 / (4 − 4)")]
    [InlineData("sqrt(U - 5) > 0", "x has a NaN in a comparison", "sqrt(4 − 5) > 0")]
    [InlineData("min(1, sqrt(U - 5))", "x is NaN", "min(1, sqrt(4 − 5))")]
    [InlineData("if(sqrt(U - 5), 1, 2)", "x has a NaN", "if(sqrt(4 − 5), 1, 2)")]
    [InlineData("1 or sqrt(U - 5) > 0", "x has a NaN", "1 or sqrt(4 − 5) > 0")]
    [InlineData("(sqrt(U - 5) > 0)^0", "x has a NaN", "(sqrt(4 − 5) > 0)^0")]
    [InlineData("moving_max(sqrt(U - 5), 2)", "x is NaN", "where x.term = NaN")]
    public void A_line_that_is_not_finite_stops_the_run_with_its_date_and_numbers(string formula, string what, string numbers)
    {
        var refusal = Page("U: U", $"later: x + 1\nx: '{formula}'\n{Follows}").With("U", 6, 6, 4, 6).Refusal();
        Assert.Contains($"on 2024-01-10, {what}", refusal);
        Assert.Contains(numbers, refusal);
    }

    [Fact]
    public void What_is_not_finite_before_the_base_date_or_in_a_branch_not_taken_stops_nothing()
    {
        var history = Page("U: U", $"""
            inverse: 1 / (U - 4)
            capped: min(9, inverse(t-1))
            guarded: if(U(t-1) > 5, moving_max(sqrt(U - 5) > 0, 2), -1)
            {Follows}
            """).With("U", 4, 6, 6).Run();

        Assert.Equal([[9, 0.5], [-1, 1]], [history.Column("capped"), history.Column("guarded")]);
    }

    [Fact]
    public void At_a_level_of_zero_no_other_line_is_computed()
    {
        var history = Page("U: U", "weight: 1 / level\nother: ln(U - 50)\nlevel: level(t-1) + 2 * (U - U(t-1))")
            .With("U", 100, 50, 40, 100).Run();

        Assert.Equal([100, 0, 0, 0], history.Values.AsEnumerable());
        Assert.Equal(["2024-01-09"], history.DatesOf("zero"));
        Assert.Equal(["U", "level"], history.StateOn(Date("2024-01-09")).Workings().Select(line => line.Name));
    }

    [Fact]
    public void All_the_faults_come_at_once_each_with_its_line()
    {
        var faults = Assert.Throws<IndexException>(() => Catalog.BuiltIn.Parse("""
            id: x
            method: formulas
            calendar: NYSE
            inputs:
              P: [A, B]
              rank: C
              Q: [A]
              both: { series: A, rate: SOFR }
            parameters:
              calendar: 1
              P: 2
              days: many
              2nd: 2
            formulas:
              a: b
              b: a
              c: d(t-1)
              d: { base: c, then: 1 }
              e: { base: 1 }
              f: P[XYZ] + moving_sum(dys, days)
              g: (P
              h: sum(g) + g[A]
              h: 1
              level: { base: 1, then: P }
            """)).Faults;

        (int Line, string Words)[] expected =
        [
            (6, "take for themselves"), (7, "has 1 in its list, but the group P has 2"), (8, "cannot stand beside 'series'"),
            (10, "is a key of the definition"), (11, "already the name of an input"), (12, "must be a number"), (13, "cannot be a name"),
            (15, "within one day: a -> b -> a"), (17, "nothing to begin from: c -> d -> c"), (19, "'then' is missing"),
            (20, "Its members are A and B"), (20, "Did you mean 'days'?"), (21, "never closed"), (23, "given twice"),
            (24, "cannot be given for the level"), (24, "must be one number"),
        ];
        Assert.Equal(expected.Length, faults.Length);
        Assert.All(expected, (one, at) => Assert.Matches($"line {one.Line}: .*{Regex.Escape(one.Words)}", faults[at]));
    }

    [Theory]
    [InlineData("U: U", "Level: U", "", "needs a line called level")]
    [InlineData("P: [A, a]", "level: sum(P)", "", "lists A twice")]
    [InlineData("P: []", "level: 1", "", "empty list")]
    [InlineData("U: U", Follows, "w: [1, 2]", "no input is a list of assets")]
    [InlineData("U: U", "level: U(t-n)", "n: 2.5", "but n is 2.5")]
    [InlineData("U: U", "level: level + 1", "", "within one day: level -> level")]
    [InlineData("U: U", "x: moving_sum(2 * x(t-1), 3)\nlevel: x", "", "nothing to begin from: x -> x")]
    [InlineData("U: U", "level: moving_sum(moving_sum(moving_sum(U, 1000), 1000), 1001)", "", "1,000,000,000 operations")]
    public void A_page_is_refused(string inputs, string formulas, string parameters, string words) =>
        Assert.Contains(words, Assert.Throws<IndexException>(() => Page(inputs, formulas, parameters)).Message);

    [Fact]
    public void The_limits_are_reached_but_not_passed()
    {
        static string Lines(int count) =>
            string.Concat(Enumerable.Range(1, count - 1).Select(at => $"x{at}: x{at + 1}(t-1)\n")).Replace($"x{count}(", "U(") + Follows;
        static Paper Group(int count) =>
            Page($"P: [{string.Join(", ", Enumerable.Range(0, count).Select(at => $"S{at}"))}]", "level: sum(P)");

        Assert.Equal(499, Page("U: U", Lines(500)).Stack["x"].Methodology.WarmUpDays);
        Assert.Contains("limit is 500", Assert.Throws<IndexException>(() => Page("U: U", Lines(501))).Message);
        Assert.Equal(500, Group(500).Stack["x"].Methodology.Inputs().Count());
        Assert.Contains("limit is 500", Assert.Throws<IndexException>(() => Group(501)).Message);
        var nested = Page("U: U", "level: moving_sum(moving_sum(moving_sum(U, 1000), 1000), 1000)");
        Assert.Equal(2996, nested.Stack["x"].Methodology.WarmUpDays);
    }

    [Fact]
    public void What_nothing_uses_is_a_warning_and_needs_no_data()
    {
        var paper = Page("U: U, spare: ABSENT", $$"""
            exposure: U(t-n)
            count: { base: 0, then: count(t-1) + inner }
            inner: moving_sum(U * k, 2)
            {{Follows}}
            """, "n: 1, k: 2, idle: 3").With("U", 10, 11, 12);

        Assert.Equal(
            ["x: nothing uses the input 'spare'.", "x: nothing uses the parameter 'idle'.", "x: nothing uses the line 'count'."],
            paper.Warnings());
    }

    [Fact]
    public void Parameters_are_set_by_their_names_which_keep_their_case()
    {
        var paper = Page("P: [A, B]", "level: level(t-1) + k + 10 * K + sum(look_back * P)", "k: 1, K: 2, look_back: [0, 0]")
            .Flat("A", 2, 1).Flat("B", 2, 100);

        Assert.Equal(100 + 1 + 30, paper.Set("K", "3").Run().Values[1]);
        Assert.Equal(100 + 3 + 20, paper.Set("k", "3").Run().Values[1]);
        Assert.Equal(121 + 50, paper.Set("look_back.2", "50%").Run().Values[1]);
        Assert.Equal(121 + 102, paper.Set("x.look_back", "[2, 1]").Run().Values[1]);
        Assert.Contains("Did you mean 'look_back.1'?", Assert.Throws<IndexException>(() => paper.Set("lookback.1", "1")).Message);
    }

    [Fact]
    public void The_state_holds_only_the_lags_and_windows_that_are_still_needed()
    {
        var rules = (DailyFormulas)Page("U: U, V: V", """
            seed: { base: 'moving_sum(2 * U, 3)', then: seed(t-1) }
            level: level(t-1) + U(t-1) + V(t-2)
            """).Stack["x"].Methodology;
        var fold = rules.ToFold();
        var early = fold.Step(fold.Start(new(-2, 1, [1, 10]), 100), new(-1, 1, [2, 20]));
        var based = fold.Step(early, new(0, 1, [3, 30]));

        Assert.Equal("State { level = 100, seed = 0, U = 2, Past = [V = [20], seed.term = [2, 4]] }", early.ToString());
        Assert.Equal("State { level = 100, seed = 12, U = 3, Past = [V = [20, 30]] }", based.ToString());
        Assert.Equal(123, fold.Step(based, new(1, 1, [4, 40]))["level"]);
        Assert.Equal(fold.Step(based, new(1, 1, [4, 40])), fold.Step(based, new(1, 1, [4, 40])));
        Assert.NotEqual(fold.Step(based, new(1, 1, [4, 40])), fold.Step(based, new(1, 1, [4, 41])));
        Assert.Throws<ArgumentException>(() => fold.Start(new(0, 1, [1, 10]), 100));
        Assert.Throws<ArgumentException>(() => fold.Step(based, new(1, 1, [4])));
    }

    [Fact]
    public void A_window_is_one_short_line_of_an_explanation()
    {
        var history = Page("U: U", $"exposure: U > moving_mean(U^2, 200)\n{Follows}")
            .With("U", [.. Enumerable.Range(1, 200).Select(t => (double)t)]).Run();

        Assert.Contains("""
              exposure.term = U²
                            = 200²
                            = 40000
              exposure = U > moving_mean(U², 200)
                       = 200 > mean(1, … 198 more …, 40000)
                       = 0
            """, Explanation.Of(history, history.Last).ToString());
    }

    internal static Paper Page(string inputs, string formulas, string parameters = "", string rest = "") => Paper.Of(
        $"method: formulas\n{rest}\ninputs: {{ {inputs} }}\nparameters: {{ {parameters} }}\nformulas:\n  {formulas.Replace("\n", "\n  ")}");
}

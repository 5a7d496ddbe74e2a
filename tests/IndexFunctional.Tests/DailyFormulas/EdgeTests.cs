using IndexFunctional.Audit;
using IndexFunctional.Methodologies;
using static IndexFunctional.Tests.FormulaPages.PageTests;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>Ties, NaNs and sizes at which the fold or its workings change course.</summary>
public class EdgeTests
{
    [Theory]
    [InlineData("U < 2", 1, 0, 0)]
    [InlineData("U <= 2", 1, 1, 0)]
    [InlineData("U > 2", 0, 0, 1)]
    [InlineData("U >= 2", 0, 1, 1)]
    [InlineData("max(U, 2)", 2, 2, 3)]
    [InlineData("(U - 1) / (U + 1) + 12 / U", 12, 6 + (1.0 / 3), 4.5)]
    public void The_fold_and_its_workings_agree_below_at_and_above_a_tie(string formula, double below, double at, double above)
    {
        var history = Page("U: U", $"x: '{formula}'\n{Follows}").With("U", 1, 2, 3).Run();
        Assert.Equal([below, at, above], history.Column("x"));
        Assert.Equal([below, at, above], history.States().Select(day => day.Workings().Single(line => line.Name == "x").Value));
    }

    [Theory]
    [InlineData("min(1, sqrt(U - 5))")]
    [InlineData("max(1, sqrt(U - 5))")]
    [InlineData("sqrt(U - 5) < 1")]
    [InlineData("1 + (sqrt(U - 5) > 1)")]
    [InlineData("min(sqrt(P - 5))")]
    [InlineData("max(sqrt(P - 5))")]
    [InlineData("sum(sqrt(P - 5) > 1)")]
    [InlineData("rank(sqrt(P - 5))")]
    [InlineData("moving_max(sqrt(U - 5), 2)")]
    public void A_power_of_zero_hides_no_NaN_that_was_tested(string formula) =>
        Assert.Contains("on 2024-01-10, x", WithNaN($"x: '({formula})^0'").Refusal());

    [Fact]
    public void A_power_of_zero_is_one_where_no_NaN_was_tested() =>
        Assert.All(WithNaN("x: sum(sqrt(P - 5))^0").Run().Column("x"), value => Assert.Equal(1, value));

    [Fact]
    public void A_base_formula_that_is_not_finite_is_named_before_what_rests_on_it() => Assert.Contains(
        ", b is NaN",
        Page("U: U", $"a: {{ base: b, then: 1 }}\nb: {{ base: ln(-U), then: a }}\n{Follows}").Flat("U", 2).Refusal());

    [Fact]
    public void A_window_of_a_parameter_reads_it_on_every_day() =>
        Assert.Equal([6, 6], Page("U: U", $"x: moving_sum(k, 3)\n{Follows}", "k: 2").Flat("U", 4).Run().Column("x")[^2..]);

    [Theory]
    [InlineData(20, false)]
    [InlineData(21, true)]
    public void A_sum_over_many_members_is_worked_out_once(int members, bool isApart)
    {
        string[] ids = [.. Enumerable.Range(0, members).Select(at => $"S{at}")];
        var page = Page($"P: [{string.Join(", ", ids)}]", "x: P / sum(P)\nlevel: level(t-1) + sum(x)");
        var history = ids.Aggregate(page, (paper, id) => paper.Flat(id, 2)).Run();
        var workings = Explanation.Of(history, history.Last).Workings;

        Assert.Equal(isApart ? ["x.part1"] : [], workings.Select(one => one.Name).Where(name => name.Contains(".part")));
        Assert.Equal(1.0 / members, workings.Single(one => one.Name == "x[S0]").Value);
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(101, 1)]
    [InlineData(202, 2)]
    public void A_formula_too_deep_for_a_cell_is_worked_out_in_parts(int steps, int parts)
    {
        var history = Page("U: U", $"x: U{string.Concat(Enumerable.Repeat(" - 1", steps))}\n{Follows}").Flat("U", 2).Run();
        Assert.Equal(
            Enumerable.Range(1, parts).Select(at => $"x.part{at}").Append("x"),
            Explanation.Of(history, history.Last).Workings.Select(line => line.Name).Where(name => name.StartsWith('x')));
    }

    [Fact]
    public void The_warm_up_sets_apart_the_lines_that_it_does_not_need()
    {
        var history = Page("U: U", $"early: 2 * U\nx: early(t-1)\n{Follows}").Flat("U", 3).Run();
        var sections = history.States().First().Workings().ToDictionary(line => line.Name, line => line.Section);
        Assert.Equal(("Formulas", "Not needed yet"), (sections["early"], sections["x"]));
    }

    [Fact]
    public void Rules_are_equal_where_their_pages_are()
    {
        Assert.Equal(Rules(Follows), Rules(Follows));
        Assert.NotEqual(Rules(Follows), Rules("level: U"));
    }

    [Fact]
    public void A_state_or_a_start_that_does_not_fit_says_why()
    {
        var fold = Rules("level: U(t-3)").ToFold();
        Assert.Contains("begin 2 days before", Assert.Throws<ArgumentException>(() => fold.Start(new(0, 1, [1]), 100)).Message);
        Assert.Contains("no 'y'", Assert.Throws<KeyNotFoundException>(() => fold.Start(new(-2, 1, [1]), 100)["y"]).Message);
        Assert.Contains("each member", Assert.Throws<ArgumentException>(() => new PastValues("P", 2, [1, 2, 3])).Message);
    }

    [Fact]
    public void A_close_is_read_unadjusted_beside_its_own_dividends_alone()
    {
        var page = Page("A: A, B: B, a: { dividends: A_DIV }, c: { dividends: C_DIV }", "level: A + B + a + c");
        Assert.Equal(
            [("A", true), ("B", false)],
            page.Stack["x"].Methodology.Inputs().OfType<Inputs.SeriesLevel>().Select(series => (series.Id, series.IsUnadjusted)));
    }

    [Fact]
    public void Accounts_in_a_list_can_change_their_rates() => Assert.Equal(
        [false, true],
        ((string[])["inputs.P.1.cash.fixed", "inputs.P.2.cash.fixed"])
            .Select(Page("P: [A, { cash: 1% }]", "level: sum(P)").Stack["x"].Methodology.CanChange));

    private static DailyFormulas Rules(string lines) => (DailyFormulas)Page("U: U", lines).Stack["x"].Methodology;

    private static Paper WithNaN(string line) =>
        Page("P: [U, B], U: U", $"{line}\n{Follows}").With("U", 6, 6, 4, 6).Flat("B", 4);
}

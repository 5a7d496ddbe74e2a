using static IndexFunctional.Tests.FormulaPages.PageTests;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>What each kind of input is, and on which days it is needed.</summary>
public class InputTests
{
    [Fact]
    public void Each_input_is_needed_only_as_far_back_as_it_is_read()
    {
        var paper = Page("P: [A, B], U: U", $"signal: moving_sum(P[A], 4) + sum(P(t-1))\n{Follows}")
            .With("A", 1, 2, 3, 4, 5).With("B", Paper.Gap, Paper.Gap, 30, 40, 50).With("U", -1, Paper.Gap, Paper.Gap, 8, 10).Strict();

        var history = paper.Run();
        Assert.Equal(["2024-01-11", "2024-01-12"], history.Dates());
        Assert.Equal([10 + 33, 14 + 44], history.Column("signal"));
        Assert.Empty(history.DatesOf("carried"));
    }

    [Fact]
    public void A_member_is_found_in_any_letter_case_and_Unicode_form() => Assert.Equal(
        [7, 7],
        Page("P: [U, Nestl\u00e9]", "level: level(t-1) * P[U] / P[U](t-1)\nx: P[NESTLE\u0301]")
            .Flat("U", 2).Flat("Nestl\u00e9", 2, 7).Run().Column("x"));

    [Fact]
    public void An_input_that_begins_too_late_for_its_window_is_named()
    {
        var refusal = Page("A: A, U: U", $"signal: moving_sum(A, 3)\n{Follows}", rest: "base: { date: 2024-01-10 }")
            .With("A", Paper.Gap, 2, 3, 4).Flat("U", 4).Refusal();

        Assert.Contains("needs 2 calculation days of A before it, but that begins on 2024-01-09", refusal);
        Assert.Contains("--start 2024-01-11", refusal);
    }

    [Fact]
    public void A_rate_that_is_only_lagged_is_not_waited_for_and_one_of_today_is()
    {
        Paper Rate(string formula) =>
            Page("U: U, r: { rate: { series: R, spread: 1% } }", $"x: {formula}\n{Follows}").Flat("U", 5).With("R", 1, 2, 3, 4);

        Near([0.02, 0.03, 0.04, 0.05], Rate("r").Run().Column("x"));
        Assert.Equal("2024-01-11", Rate("r").Run().Dates()[^1]);
        Near([0.05, 0.07, 0.09], Rate("r(t-1) + r(t-2)").Run().Column("x"));
        Near([0.05, 0.07, 0.09], Rate("moving_sum(r(t-1), 2)").Run().Column("x"));
        Assert.Equal("2024-01-12", Rate("r(t-1)").Run().Dates()[^1]);
        Assert.Equal("r(t-1) + r(t-2)", Rate("r(t-1) + r(t-2)").Run().States().Last().Workings().Single(line => line.Name == "x").Symbols);
    }

    [Fact]
    public void Two_rates_and_two_accounts_keep_their_own_settings()
    {
        var history = Page(
            "U: U, a: { rate: 1% }, b: { rate: 2% }, c: { cash: 3.6% }, d: { cash: 7.2% }",
            "level: level(t-1) + a + b + c / c(t-2) + d + 0 * U(t-2)").Flat("U", 3).Run();

        Near([100, 100.03 + (1.0001 * 1.0001) + 1.0002], history);
        Assert.Equal(
            ["inputs.a.rate.fixed", "inputs.b.rate.fixed",
                "c(t-1) × (1 + inputs.c.cash.fixed × ACT / 360)", "d(t-1) × (1 + inputs.d.cash.fixed × ACT / 360)"],
            history.States().Last().Workings().Where(line => line.Name is "a" or "b" or "c" or "d").Select(line => line.Symbols));
    }

    [Fact]
    public void Values_hold_until_the_next_have_no_gaps_and_end_nothing()
    {
        var paper = Page("U: U, v: { values: V }", $"exposure: v\n{Follows}", rest: "base: { date: 2024-01-12 }")
            .With("U", Walks.Of(1, 30)).Strict();
        var dated = paper.Dated("V", ("2019-01-01", -2), ("2024-01-13", 0), ("2024-01-16", 5), ("2030-01-01", 1));

        Assert.Equal([-2, 0, .. Enumerable.Repeat(5, 24)], dated.Run().Column("exposure"));
        Assert.Empty(dated.Warnings());
        Assert.Contains("V begins on 2024-01-13, after the base date", paper.Dated("V", ("2024-01-13", 1)).Refusal());
    }

    [Fact]
    public void What_only_the_level_reads_is_first_needed_on_the_day_after_the_base_date()
    {
        var paper = Page("U: U, v: { values: V }", "level: level(t-1) + v * U(t-1)", rest: "base: { date: 2024-01-08 }").Flat("U", 3, 1);

        Assert.Equal([100, 102, 104], paper.Dated("V", ("2024-01-09", 2)).Run().Values.AsEnumerable());
        Assert.Equal([100], paper.Dated("V", ("2024-01-09", 2)).End("2024-01-08").Run().Values.AsEnumerable());
        Assert.Contains("V is needed from the day after, but begins on 2024-01-10", paper.Dated("V", ("2024-01-10", 2)).Refusal());
    }

    [Fact]
    public void Schedules_days_dividends_and_exchange_rates_have_values_on_the_base_date_too()
    {
        var history = Page(
            "U: U, due: { schedule: { day: third-monday } }, D: { dividends: D }, S: { exchange-rate: EURUSD }",
            $"a: due\nb: ACT\nc: D\nd: S\n{Follows}", rest: "base: { date: 2024-01-15 }")
            .Flat("U", 7).Dated("D", ("2024-01-12", 9), ("2024-01-13", 2)).Dated("USDEUR", ("2024-01-15", 0.5), ("2024-01-16", 0.8)).Run();

        Assert.Equal([[1, 0], [3, 1], [2, 0], [2, 1.25]], ((string[])["a", "b", "c", "d"]).Select(history.Column));
    }

    [Fact]
    public void A_series_under_two_names_has_each_gap_recorded_once() => Assert.Equal(
        ["2024-01-11"],
        Page("U: U, V: U", $"exposure: V(t-2)\n{Follows}").With("U", 1, 1, 1, Paper.Gap, 1).Run().DatesOf("carried"));

    [Fact]
    public void From_files_values_may_be_percentages_and_a_close_that_has_dividends_is_not_the_adjusted_one()
    {
        using var scratch = new Scratch();
        scratch.Write("data/XLK.csv", "Date,Close,Adj Close\n2024-01-08,100,90\n2024-01-09,99,90\n");
        scratch.Write("data/XLK_DIV.csv", "Date,Dividends\n2024-01-09,3\n");
        scratch.Write("data/plan.csv", "date,SHARE\n2020-01-01,-50%\n");
        var definition = scratch.Write("x.yaml", """
            id: x
            method: formulas
            calendar: NYSE
            inputs: { P: XLK, D: { dividends: XLK_DIV }, share: { values: SHARE } }
            formulas: { level: level(t-1) + share * (P + D - P(t-1)) }
            """);

        Assert.Equal("2024-01-09,99", Tool.Done("run", definition, "--data", scratch["data"]).Lines[^1]);
        Tool.Done("run", definition, "--data", scratch["data"], "--out", scratch["run"]);
        Tool.Done("verify", scratch["run"]);
    }
}

namespace IndexFunctional.Tests.Methods;

public class FundTests
{
    private const string Rules = "method: excess-return-fund\nfund: F\ndividends: D\nrate: R\nspread: 0.6%\n";

    private static Paper Fund => Paper.Of(Rules).From("2024-01-11").With("F", 50, 49, 49).With("R", 3, 6.6, 99).Dated("D");

    [Fact]
    public void A_dividend_counts_on_its_ex_date_alone_and_the_spread_is_paid_with_the_rate() =>
        Near([100, 101.99, 101.99 * 0.9994], Fund.Dated("D", ("2024-01-11", 9), ("2024-01-12", 2), ("2024-01-16", 9)).Run());

    [Fact]
    public void A_dividend_dated_on_a_closed_day_counts_on_the_next_open_one() =>
        Near([100, 97.99, 97.99 * 1.0194], Fund.Dated("D", ("2024-01-13", 0.49), ("2024-01-15", 0.49)).Run());

    [Fact]
    public void The_year_can_have_365_days() => Near(100 * (0.98 - (0.036 / 365)), Fund.Set("basis", "365").Run().Values[1]);

    [Fact]
    public void The_technology_subcomponent_pays_SOFR_from_the_rate_of_3_January_2023() => Near(
        [1000, 1000 * 0.9996, 1000 * 0.9996 * 0.9998],
        Paper.Listed("gmab-us-tech").From("2022-12-30").Start("2022-12-30")
            .Flat("XLK", 4).Dated("XLK_DIV").Flat("EFFR", 4, 3.1).Flat("SOFR", 4, 6.7).Run());

    [Fact]
    public void The_closes_are_asked_for_without_adjustment() =>
        Assert.Contains("F: daily closes, not adjusted for dividends", Paper.Of(Rules).Refusal());

    [Fact]
    public void A_negative_dividend_is_refused() =>
        Assert.Contains("D is -1 on 2024-01-12", Fund.Dated("D", ("2024-01-12", -1)).Refusal());

    [Fact]
    public void A_lag_is_refused() =>
        Assert.Contains("'fund' cannot have a lag", Paper.Faulty(Rules.Replace("fund: F", "fund: { series: F, lag: 1 }")));

    [Fact]
    public void Dividends_that_cover_only_part_of_the_run_get_a_warning()
    {
        // The run is from 2024-01-11 to 2026-01-08.
        string[] Warnings(string date) => Fund.With("F", Walks.Of(1, 521)).Flat("R", 521, 3).Dated("D", (date, 1)).Warnings();
        Assert.Equal(["D ends on 2024-12-03, over a year early. Check for later dividends."], Warnings("2024-12-03"));
        Assert.Empty(Warnings("2024-12-04"));
        Assert.Empty(Warnings("2025-02-14"));
        Assert.Equal(["D begins on 2025-02-15, over a year into the run. Check for earlier dividends."], Warnings("2025-02-15"));
    }
}

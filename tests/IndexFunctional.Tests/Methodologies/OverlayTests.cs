using FsCheck.Xunit;

namespace IndexFunctional.Tests.Methods;

/// <summary>From Thursday to Monday. U gains 10% and then loses 10%; R earns 0.01% and then 0.06%.</summary>
public class OverlayTests
{
    private static Paper Over(string method, string more) =>
        Paper.Of($"method: {method}\nunderlying: U\n{more}").From("2024-01-11").With("U", 200, 220, 198).With("R", 3.6, 7.2, 99);

    [Fact]
    public void An_excess_return_pays_interest_on_the_whole()
    {
        Near([100, 109.99, 109.99 * 0.8994], Over("excess-return", "rate: R").Run());
        Near([100, 109.99, 109.99 * 0.8997], Over("excess-return", "rate: 3.65%\nbasis: 365").Run());
    }

    [Fact]
    public void A_leveraged_index_pays_interest_on_what_it_borrows()
    {
        var history = Over("leveraged", "leverage: 2\nrate: R").Run();
        Near([100, 119.99, 119.99 * 0.7994], history);
        Near((2 - (2.2 / 1.1999)) + ((1.8 / 0.7994) - 2), history.Traded);
    }

    [Fact]
    public void An_inverse_index_earns_interest_on_its_capital_and_on_the_short_sale()
    {
        Near([100, 90.02, 90.02 * 1.1012], Over("leveraged", "leverage: -1\nrate: R").Run());
        Near([100, 90.02, 90.02 * 1.1006], Over("leveraged", "leverage: -1\nrate: 3.65%\nbasis: 365").Run());
    }

    [Fact]
    public void A_decrement_in_percent_comes_off_the_return() =>
        Near([100, 109.99, 109.99 * 0.8997], Over("decrement", "fee: 3.65%\nbasis: 365").Run());

    [Fact]
    public void A_decrement_in_points_comes_off_the_level() =>
        Near([100, 109.9, (109.9 * 0.9) - 0.3], Over("decrement", "points: 36").Run());

    [Fact]
    public void A_decrement_is_in_percent_or_in_points()
    {
        var both = Paper.Faulty("method: decrement\nunderlying: U\nfee: 1%\npoints: 1");
        Assert.EndsWith("'points' cannot stand beside 'fee'. Keep one.", Assert.Single(both.Split('\n')));
        Assert.Contains("'fee' is missing", Paper.Faulty("method: decrement\nunderlying: U"));
    }

    [Property(MaxTest = 10)]
    public void A_decrement_of_zero_changes_nothing(int seed, bool inPoints)
    {
        var prices = Walks.Of(seed, 100);
        Near(prices, Over("decrement", inPoints ? "points: 0" : "fee: 0%").With("U", prices).RunLong());
    }

    [Fact]
    public void A_currency_version_gains_with_the_old_currency() =>
        Near([100, 110 * 1.05, 99 * 0.95], Over("currency", "spot: USDEUR").With("USDEUR", 0.8, 0.84, 0.76).Run());

    [Fact]
    public void A_pair_that_converts_out_of_the_index_s_currency_gets_a_warning()
    {
        string[] Warnings(string settings) => Over("currency", settings).Flat("EURUSD", 3, 1.1).Flat("FX", 3).Warnings();
        Assert.Equal(
            ["x is in EUR, but EURUSD converts out of it. Write USDEUR: data that is quoted the other way is inverted."],
            Warnings("currency: EUR\nspot: EURUSD"));
        Assert.Empty(Warnings("currency: EUR\nspot: USDEUR"));
        Assert.Empty(Warnings("currency: EUR\nspot: FX"));
        Assert.Empty(Warnings("spot: EURUSD"));
    }

    [Fact]
    public void The_S_and_P_500_in_won_takes_the_last_New_York_close_before_each_Seoul_day()
    {
        // New York is closed on Monday 15 January, so Friday's close serves both Monday and Tuesday.
        var history = Paper.Of("method: currency\nunderlying: { series: SPX, calendar: NYSE, lag: 1 }\nspot: USDKRW", "KRX")
            .From("2024-01-11").With("SPX", 100, 110, Paper.Gap, 121, 500).With("USDKRW", 900, 1000, 1000, 1100, 1100).Strict().Run();
        Assert.Equal(["2024-01-12", "2024-01-15", "2024-01-16", "2024-01-17"], history.Dates());
        Near([100, 110, 121, 133.1], history);
    }

    [Fact]
    public void One_series_can_wrap_another() => Near(
        [100, 119.99, 119.99 * 0.7997],
        Paper.Of("""
            method: decrement
            underlying: { index: doubled }
            fee: 3.6%
            ---
            { id: doubled, calendar: Weekdays, method: leveraged, underlying: U, leverage: 2, rate: 0% }
            """).From("2024-01-11").With("U", 200, 220, 198).Run());
}

using FsCheck.Xunit;

namespace IndexFunctional.Tests.Methods;

public class VolatilityTargetTests
{
    // The first variance is 0.1² / 100 = 0.0001. After a gain of 10% the short-term one is the larger.
    private static readonly double Exposure = 0.1 / Math.Sqrt(100 * ((0.5 * 0.0001) + (0.5 * Math.Log(1.1) * Math.Log(1.1))));

    private static Paper Index => Paper
        .Of("method: volatility-target\nunderlying: U\ntarget: 10%\nmax-leverage: 150%\ndecay: [0.5, 0.9]\ndays-per-year: 100")
        .From("2024-01-11").With("U", 50, 55, 55, 44);

    [Fact]
    public void Units_come_from_the_exposure_the_level_and_the_price_of_the_day_before()
    {
        var history = Index.Run();
        Near([0.1, 0.1 / Exposure], history.Column("volatility")[..2]);
        Near([1, Exposure], history.Column("exposure")[..2]);
        Near([2, 2, 2 * Exposure], history.Column("units")[..3]);
        Near([100, 110, 110, 110 - (2 * Exposure * 11)], history);
    }

    [Fact]
    public void As_printed_the_units_use_the_exposure_of_the_same_day() =>
        Near([2, 2 * Exposure], Index.Set("volatility-lag", "0").Run().Column("units")[..2]);

    [Fact]
    public void The_cost_of_a_trade_comes_out_of_the_next_day_s_level()
    {
        var history = Index.Set("cost", "1%").Run();
        var sold = (2 - (2 * Exposure)) * 55;
        Near([0, 0, sold * 0.01], history.Column("transaction_cost")[..3]);
        Near([100, 110, 110, 110 - (2 * Exposure * 11) - (sold * 0.01)], history);
        Near(sold / 110, Index.End("2024-01-15").Run().Traded);
    }

    [Fact]
    public void The_decrement_is_on_the_level_of_the_day_before_for_the_calendar_days_since() =>
        Near([100, 109.99, 109.99 * 0.9997], Index.Set("fee", "3.65%").Set("basis", "365").End("2024-01-15").Run());

    [Theory]
    [InlineData(null, null)]
    [InlineData("100%", 1.0)]
    [InlineData("200%", 1.5)]
    public void A_warm_up_seeds_the_variances_and_the_first_units_may_ignore_them(string? first, double? used)
    {
        // The two returns, ln 1.1 and 0, weigh 0.9 and 1 in the long-term variance.
        var exposure = 0.1 / Math.Sqrt(100 * 0.9 * Math.Log(1.1) * Math.Log(1.1) / 1.9);
        var paper = Index.Set("warm-up", "2");
        var history = (first is null ? paper : paper.Set("first-exposure", first)).Run();
        Assert.Equal(["2024-01-15", "2024-01-16"], history.Dates());
        Near([(used ?? exposure) * 100 / 55, exposure * 100 / 55], history.Column("units"));
        Near([100, 100 - (20 * (used ?? exposure))], history);
    }

    [Fact]
    public void With_constant_prices_the_exposure_reaches_the_cap_and_stays_finite()
    {
        // The short-term variance halves each day, so it goes through the smallest doubles to zero.
        var history = Index.Set("decay", "0.5").Flat("U", 1200).RunLong();
        Assert.Equal([1.5, 0, 100], [history.Column("exposure")[^1], history.Column("volatility")[^1], history.Values[^1]]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_shock_moves_the_units_after_the_lag_and_no_sooner(int lag)
    {
        var prices = Walks.Of(2, 15);
        double[] Units(double[] u) => Index.Set("volatility-lag", $"{lag}").With("U", u).Run().Column("units");
        Assert.Equal(10 + lag, Walks.FirstDifference(Units(prices), Units(prices.Shocked(10))));
    }

    [Property(MaxTest = 20)]
    public void The_exposure_keeps_its_cap_and_costs_and_fees_only_take_away(int seed, byte volatility)
    {
        var gross = Index.With("U", Walks.Of(seed, 60, volatility / 500.0));
        var net = gross.Set("cost", "0.02%").RunLong();
        Assert.All(net.Column("exposure"), exposure => Assert.InRange(exposure, 1e-3, 1.5));
        Assert.All(net.Column("transaction_cost"), cost => Assert.True(cost >= 0));
        Assert.All(gross.RunLong().Values.Zip(gross.Set("fee", "0.5%").RunLong().Values), pair => Assert.True(pair.Item1 >= pair.Item2));
    }
}

using FsCheck.Xunit;

namespace IndexFunctional.Tests.Methods;

public class RiskControlTests
{
    private const string Rules = """
        method: risk-control
        underlying: U
        target: 10%
        max-leverage: 150%
        decay: [0.5, 0.9]
        days-per-year: 100
        lag: 1
        warm-up: 2
        return: total
        rate: 3.6%
        """;

    // The log returns are 0.01, 0.03, 0 and then ln 1.1. The first two seed the variances of Thursday, the base date.
    private static readonly double[] Prices = [100, 100 * Math.Exp(0.01), 100 * Math.Exp(0.04), 100 * Math.Exp(0.04), 110 * Math.Exp(0.04)];
    private static readonly double ShortSeed = ((0.5 * 0.0001) + 0.0009) / 1.5;
    private static readonly double LongSeed = ((0.9 * 0.0001) + 0.0009) / 1.9;
    private static readonly double K = 0.1 / Math.Sqrt(100 * ShortSeed);

    private static Paper Index => Paper.Of(Rules).With("U", Prices);

    [Fact]
    public void The_exposure_follows_the_larger_volatility_of_lag_days_before()
    {
        var history = Index.Run();
        Assert.Equal(["2024-01-11", "2024-01-12"], history.Dates());
        Near([ShortSeed, 0.5 * ShortSeed], history.Column("short_variance"));
        Near([LongSeed, 0.9 * LongSeed], history.Column("long_variance"));
        Near([K, 0.1 / Math.Sqrt(100 * 0.9 * LongSeed)], history.Column("exposure"));
    }

    [Fact]
    public void A_total_return_earns_interest_on_what_is_not_invested()
    {
        var history = Index.Run();
        var growth = 1 + (K * 0.1) + ((1 - K) * 0.0001);
        Near([100, 100 * growth], history);
        Near(history.Column("exposure")[1] - (K * 1.1 / growth), history.Traded);
    }

    [Fact]
    public void An_excess_return_pays_interest_on_what_is_invested() =>
        Near([100, 100 * (1 + (K * 0.1) - (K * 0.036 / 365))], Index.Set("return", "excess").Set("basis", "365").Run());

    [Fact]
    public void One_decay_factor_serves_for_both_variances() =>
        Near(0.1 / Math.Sqrt(100 * LongSeed), Index.Set("decay", "0.9").Run().Column("exposure")[0]);

    [Theory]
    [InlineData("[]")]
    [InlineData("[0.5, 0.6, 0.7]")]
    public void There_are_one_or_two_decay_factors(string decay) =>
        Assert.Contains("'decay' must be one factor or two", Paper.Faulty(Rules.Replace("[0.5, 0.9]", decay)));

    [Fact]
    public void With_constant_prices_the_exposure_is_the_cap() =>
        Assert.Equal([1.5, 1.5, 1.5], Index.Flat("U", 6).Run().Column("exposure"));

    [Fact]
    public void Too_little_history_is_refused_with_the_first_date_that_would_work()
    {
        var refusal = Index.Set("base.date", "2024-01-10").Refusal();
        Assert.Contains("the warm-up needs 3 calculation days of data before it, and there are 2", refusal);
        Assert.Contains("The first date that would work is 2024-01-11", refusal);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_shock_moves_the_exposure_after_the_lag_and_no_sooner(int lag)
    {
        var prices = Walks.Of(1, 20);
        double[] Exposures(double[] u) => Index.Set("lag", $"{lag}").With("U", u).Start("2024-01-15").Run().Column("exposure");
        Assert.Equal(10 - 5 + lag, Walks.FirstDifference(Exposures(prices), Exposures(prices.Shocked(10))));
    }

    [Property(MaxTest = 20)]
    public void The_exposure_never_passes_its_cap(int seed, byte volatility) => Assert.All(
        Index.With("U", Walks.Of(seed, 60, volatility / 500.0)).RunLong().Column("exposure"), exposure =>
            Assert.InRange(exposure, 1e-3, 1.5));
}

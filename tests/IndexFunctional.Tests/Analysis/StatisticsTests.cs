using IndexFunctional.Analysis;
using IndexFunctional.IO;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Analysis;

public class StatisticsTests
{
    [Fact]
    public void Twenty_six_weekly_returns_of_0_6_percent_are_about_36_5_percent_a_year()
    {
        var weekly = Enumerable.Range(0, 27).Select(week => (Date("2024-01-05").PlusWeeks(week), 100 * Math.Pow(1.006, week)));
        var statistics = Statistics.Of(weekly);
        Assert.Equal(Math.Pow(1.006, 365.25 / 7) - 1, statistics.AnnualReturn.Value, 1e-12);
        Assert.Equal(0.365, statistics.AnnualReturn.Value, 0.002);
        Assert.Equal(0, statistics.Volatility.Value, 1e-13);
        Assert.Null(statistics.SharpeRatio);
    }

    [Theory]
    [InlineData(0.0769, new double[] { 5000, 5100, 4900, 5200, 4800, 5050 })]
    [InlineData(0.1, new double[] { 100, 90, 95, 120 })]
    [InlineData(0, new double[] { 100, 101, 102 })]
    [InlineData(1, new double[] { 100, 50, 0, 0 })]
    public void The_worst_drawdown_is_from_any_earlier_level_the_first_included(double worst, double[] levels)
    {
        Assert.Equal(worst, Statistics.Of(Daily(levels)).WorstDrawdown, 5e-5);
        Assert.Equal(worst, Performance.Drawdowns(levels).Max(), 5e-5);
    }

    [Fact]
    public void Volatility_and_the_Sharpe_ratio_use_the_number_of_returns_in_a_year()
    {
        // Returns of +2%, −1% and +2% have a mean of 1% and a sample variance of 0.0003.
        var statistics = Statistics.Of(Daily(100, 102, 100.98, 102.9996));
        Assert.Equal(Math.Sqrt(0.0003 * 365.25), statistics.Volatility.Value, 1e-12);
        Assert.Equal(0.01 * 365.25 / Math.Sqrt(0.0003 * 365.25), statistics.SharpeRatio.Value, 1e-9);
        Assert.Equal(0.029996, statistics.TotalReturn, 1e-14);
    }

    [Fact]
    public void One_level_gives_no_yearly_figure_and_none_is_refused()
    {
        var statistics = Statistics.Of(Daily(100));
        Assert.Equal(
            (100, 0, null, null), (statistics.FinalLevel, statistics.WorstDrawdown, statistics.AnnualReturn, statistics.Volatility));
        Assert.Throws<IndexException>(() => Statistics.Of(Daily()));
        Assert.Throws<IndexException>(() => Statistics.Of(Daily(100, -1)));
    }

    [Fact]
    public void Turnover_is_half_of_purchases_and_sales_in_a_year()
    {
        // A doubles, so 50/50 drifts to two thirds and one third. A sixth is sold, and a sixth bought, in one day.
        var stack = Catalog.BuiltIn.Parse(Examples.EvenBlend);
        var run = stack.Run(MarketData.Empty.WithSeries("A", Daily(100, 200)).WithSeries("B", Daily(100, 100)));
        Assert.Equal(365.25 / 6, Statistics.Of(run.Main).Turnover.Value, 1e-10);
    }

    [Fact]
    public void A_periods_return_runs_from_the_last_level_before_it()
    {
        (LocalDate, double)[] levels =
            [(Date("2024-01-15"), 100), (Date("2024-01-31"), 125), (Date("2024-02-01"), 1), (Date("2024-02-29"), 62.5)];
        Assert.Equal([(1, 0.25), (2, -0.5)], Performance.Returns(levels, date => date.Month));
    }

    [Fact]
    public void Realised_volatility_is_that_of_the_window()
    {
        var volatilities = Performance.RealisedVolatility([100, 110, 100, 100], window: 2);
        Assert.Equal([null, null], volatilities[..2].AsEnumerable());
        Assert.Equal(Math.Log(1.1) * Math.Sqrt(252), volatilities[2].Value, 1e-12);
        Assert.Equal(Math.Log(1.1) * Math.Sqrt(126), volatilities[3].Value, 1e-12);
    }

    private static IEnumerable<(LocalDate, double)> Daily(params double[] levels) =>
        levels.Select((level, day) => (Date("2024-01-02").PlusDays(day), level));
}

using FsCheck.Xunit;

namespace IndexFunctional.Tests.Methods;

public class RetireeBalancedTests
{
    // On the first day 5%/13% is in equities and the other 8/13 in the ten-year index, at a correlation of −0.2.
    private static readonly double Volatility = Math.Sqrt((0.05 * 0.05) + Math.Pow(0.05 * 8 / 13, 2) - (2 * 0.2 * 0.05 * 0.05 * 8 / 13));
    private static readonly double Exposure = 0.05 / Volatility;

    internal static Paper Index(int days, string first = "2024-01-22", string id = "ubs-retiree-balanced") =>
        Paper.Listed(id).Set("calendar", "Weekdays").From(first).Start(first)
            .Flat("CSEARECI", days).Flat("ULTAU10E", days).Flat("MLTAUS2E", days).Flat("SOFR", days, 3.6 - 0.26161);

    internal static Paper Random(int seed, int days, string id = "ubs-retiree-balanced") => Index(days, "2024-01-22", id)
        .With("CSEARECI", Walks.Of(seed, days)).With("ULTAU10E", Walks.Of(seed + 1, days, 0.06))
        .With("MLTAUS2E", Walks.Of(seed + 2, days, 0.02));

    private static Paper Trend(params double[] tenYear) => Index(tenYear.Length).With("ULTAU10E", tenYear);

    [Fact]
    public void The_first_two_days_have_the_weights_of_the_first_covariances()
    {
        var history = Index(2).With("CSEARECI", 100, 102).With("ULTAU10E", 100, 99).Run();
        Near([Volatility, Volatility], history.Column("volatility"));
        Near([Exposure * 5 / 13, Exposure * 5 / 13], history.Column("weight[equity]"));
        Near([Exposure * 8 / 13, Exposure * 8 / 13], history.Column("weight[10y]"));
        Near([0, 0], history.Column("weight[2y]"));
        Near([100, 101.99], history.Column("equity_asset"));
        Near([100, 100 * (1 + (Exposure * ((5 * 0.0199) - (8 * 0.01)) / 13) - (0.005 / 360))], history.Column("unrounded_level"));
        Assert.Equal([100, 100.1396], history.Values.ToArray());
    }

    [Fact]
    public void The_equity_weight_uses_the_mean_of_the_two_volatilities_of_the_day_before()
    {
        double After(double decay) => Math.Sqrt((decay * 0.13 * 0.13) + ((1 - decay) * 252 * Math.Pow(Math.Log(1.02), 2)));
        Near(0.05 / ((After(0.93) + After(0.97)) / 2), Index(3).With("CSEARECI", 100, 102, 50).Run().Column("preliminary[equity]")[2]);
    }

    [Fact]
    public void Every_state_agrees_with_the_rule_book_s_matrices_and_sums_written_out()
    {
        var paper = Random(5, 40).Set("trend.window", "6").Set("trend.days", "2").Set("trend.shift", "30%").Set("basis", "365");
        double[][] x = [Walks.Of(5, 40), Walks.Of(6, 40, 0.06), Walks.Of(7, 40, 0.02)];
        double[] first = [0.13, 0.05, 0.012];
        double[,] correlation = { { 1, -0.2, -0.1 }, { -0.2, 1, 0.85 }, { -0.1, 0.85, 1 } };
        int[] assets = [0, 1, 2];

        double Cov(double decay, int i, int j, int t) => t == 0 ? correlation[i, j] * first[i] * first[j] / 252
            : (decay * Cov(decay, i, j, t - 1)) + ((1 - decay) * Math.Log(x[i][t] / x[i][t - 1]) * Math.Log(x[j][t] / x[j][t - 1]));
        bool IsBelow(int t) => t > 0 && x[1][t] < x[1][Math.Max(0, t - 6)..t].Average();
        double[] Weights(int t)
        {
            var s = Math.Max(0, t - 1);
            var equity = Math.Min(1, 0.05 / (Math.Sqrt(252) * (Math.Sqrt(Cov(0.93, 0, 0, s)) + Math.Sqrt(Cov(0.97, 0, 0, s))) / 2));
            var shift = IsBelow(s) && IsBelow(s - 1) ? 0.3 : 0;
            double[] w = [equity, (1 - equity) * (1 - shift), (1 - equity) * shift];
            double Risk(double decay) => Math.Sqrt(252 * assets.Sum(i => assets.Sum(j => w[i] * w[j] * Cov(decay, i, j, s))));
            return [.. w.Select(weight => weight * Math.Min(1.25, 0.05 / Math.Max(Risk(0.93), Risk(0.97))))];
        }

        var (history, level, traded) = (paper.Run(), 100.0, 0.0);
        foreach (var (t, state) in history.States().Index().Skip(1))
        {
            var years = (t % 5 == 0 ? 3 : 1) / 365.0;
            var returns = assets.Select(i => (x[i][t] / x[i][t - 1]) - 1 - (i == 0 ? 0.036 * years : 0)).ToArray();
            var (old, now) = (Weights(t - 1), Weights(t));
            var growth = 1 + assets.Sum(i => old[i] * returns[i]) - (0.005 * years);
            traded += assets.Sum(i => Math.Abs(now[i] - (old[i] * (1 + returns[i]) / growth)));
            Near(level *= growth, state.Column("unrounded_level"));
            Near(now, [state.Column("weight[equity]"), state.Column("weight[10y]"), state.Column("weight[2y]")]);
        }

        Near(traded, history.Traded);
        Assert.Contains(1, history.Column("signal"));
    }

    [Fact]
    public void The_signal_comes_on_the_tenth_close_below_the_average_and_moves_the_next_day_s_weights()
    {
        var history = Trend([100, .. Enumerable.Repeat(99.0, 11), 101, 101]).Run();
        Assert.Equal([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0], history.Column("signal"));
        Assert.Equal([11, 12], history.Column("weight[2y]").Index().Where(day => day.Item > 0).Select(day => day.Index));
        Assert.Equal(history.Column("weight[10y]")[11], history.Column("weight[2y]")[11]);
        Assert.Equal(
            ["2024-02-05 trigger [ULTAU10E] the risk signal turns on", "2024-02-07 trigger [ULTAU10E] the risk signal turns off"],
            history.Happenings());
    }

    [Theory]
    [InlineData(0.2, 0)]
    [InlineData(0.1999, 1)]
    public void A_tie_with_the_average_is_not_below_it(double close, int daysBelow)
    {
        // In doubles (0.1 + 0.2 + 0.3) / 3 is a little above 0.2.
        Assert.Equal(daysBelow, Trend(0.1, 0.2, 0.3, close).Run().Column("days_below")[^1]);
    }

    [Fact]
    public void A_close_leaves_the_average_after_the_window() =>
        Assert.Equal([0, 1, 2, 0], Trend(110, 100, 100, 100).Set("trend.window", "2").Run().Column("days_below"));

    [Fact]
    public void Inputs_are_rounded_half_up_as_decimal_numbers()
    {
        var history = Index(2).With("CSEARECI", 100.00005, 100.000049).With("ULTAU10E", 1.00015, 1).With("MLTAUS2E", 8.00025, 8).Run();
        Assert.Equal([100.0001, 100], history.Column("close[equity]"));
        Assert.Equal([1.0002, 8.0003], [history.Column("close[10y]")[0], history.Column("close[2y]")[0]]);
    }

    [Fact]
    public void The_level_is_carried_unrounded_unless_asked_otherwise()
    {
        // The fee takes 0.004 a day, which two decimals lose if the rounded level is carried.
        var paper = Index(4).Set("rate", "0%").Set("fee", "1.44%").Set("decimals", "2");
        Assert.Equal([100, 100, 99.99, 99.99], paper.Run().Values.ToArray());
        Assert.Equal([100, 100, 100, 100], paper.Set("carry-rounded", "yes").Run().Values.ToArray());
    }

    [Fact]
    public void The_rate_of_3_July_2023_is_the_first_from_SOFR() => Near(
        [100, 100 * 0.9994, 100 * 0.9994 * 0.9999], Index(3, "2023-06-30").Flat("USD3MFSR", 3, 7.2).Run().Column("equity_asset"));

    [Fact]
    public void The_gross_index_has_the_net_index_s_weights_from_its_own_base()
    {
        var net = Random(1, 20).Run();
        var gross = Random(1, 20, "ubs-retiree-balanced-gross").Set("base.date", "2024-02-05").Run();
        Assert.Equal((Date("2024-02-05"), 213.418), gross.Levels[0]);
        Assert.Equal(net.Column("weight[equity]")[10..], gross.Column("weight[equity]"));
    }

    [Fact]
    public void With_constant_prices_the_exposure_reaches_the_cap_and_stays_finite()
    {
        var last = Index(1200).Set("decay", "0.5").RunLong().States().Last();
        Assert.Equal([1.25, 1, 0], [last.Column("exposure"), last.Column("preliminary[equity]"), last.Column("volatility")]);
        Assert.All(last.Workings(), line => Assert.True(double.IsFinite(line.Value), line.Name));
    }

    [Fact]
    public void A_shock_moves_the_weights_a_day_later_and_no_sooner()
    {
        double[] Weights(double[] equity) => Random(1, 15).With("CSEARECI", equity).RunLong().Column("weight[equity]");
        Assert.Equal(11, Walks.FirstDifference(Weights(Walks.Of(1, 15)), Weights(Walks.Of(1, 15).Shocked(10))));
    }

    [Theory]
    [InlineData("0.6", "0.8", "-0.01", false)]
    [InlineData("0.6", "0.8", "0.01", true)]
    [InlineData("0.6", "0.8", "0.95", true)]
    [InlineData("0.6", "0.8", "0.97", false)]
    [InlineData("1", "1", "1", true)]
    public void Correlations_must_be_possible_together(string a, string b, string c, bool arePossible)
    {
        var fault = Record.Exception(() =>
            Index(1).Set("first-correlation", $"{{ equity-ten-year: {a}, equity-two-year: {b}, ten-year-two-year: {c} }}"));
        Assert.Equal(!arePossible, fault?.Message.Contains("'ten-year-two-year' is impossible beside the other two") ?? false);
    }

    [Property(MaxTest = 10)]
    public void Preliminary_weights_sum_to_one_and_the_exposure_keeps_its_cap(int seed)
    {
        foreach (var state in Random(seed, 60).Set("trend.days", "2").RunLong().States())
        {
            Near(1, state.Column("preliminary[equity]") + state.Column("preliminary[10y]") + state.Column("preliminary[2y]"));
            Assert.InRange(state.Column("exposure"), 0.01, 1.25);
        }
    }

    [Property(MaxTest = 10)]
    public void Gross_is_never_below_net_from_a_common_start(int seed) => Assert.All(
        Random(seed, 60, "ubs-retiree-balanced-gross").Set("base.value", "100").RunLong().Values.Zip(Random(seed, 60).RunLong().Values),
        levels => Assert.True(levels.Item1 >= levels.Item2));
}

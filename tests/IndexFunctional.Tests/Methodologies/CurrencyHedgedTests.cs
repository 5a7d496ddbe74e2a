namespace IndexFunctional.Tests.Methods;

/// <summary>From Wednesday 31 January 2024. February has 21 weekdays and ends on the 29th; March's last is the 29th too.</summary>
public class CurrencyHedgedTests
{
    private const string Rules = "method: currency-hedged\nunderlying: U\nspot: USDEUR\nforward: USDEUR_1M\n";

    private static Paper Hedged(string more = "") =>
        Paper.Of(Rules + more).From("2024-01-31").Flat("U", 23).Flat("USDEUR", 23, 0.8).Flat("USDEUR_1M", 23, 0.8);

    private static double[] Path(double first, double february, double q, double m, double march) =>
        [first, .. Enumerable.Repeat(february, 19), q, m, march];

    [Fact]
    public void The_forward_is_marked_between_the_spot_and_the_month_s_forward()
    {
        // On 1 February 28 of 29 days are left: the forward is marked at 0.84 + 28/29 × 0.029 = 0.868.
        var history = Hedged().With("U", 100, 110).With("USDEUR", 0.8, 0.84).With("USDEUR_1M", 0.808, 0.869).Run();
        Near([100, 100 * ((1.1 * 1.05) + ((0.808 - 0.868) / 0.8))], history);
    }

    [Fact]
    public void The_next_hedge_is_struck_at_the_month_end_and_sized_the_day_before()
    {
        var spot = Path(0.8, 0.8, 0.88, 0.96, 0.9);
        var history = Hedged().With("U", Path(100, 100, 110, 120, 126))
            .With("USDEUR", spot).With("USDEUR_1M", Path(0.8, 0.8, 0.88, 0.97, 0.9)).Run();
        var (q, m) = (100 * ((1.1 * 1.1) - 0.1), 100 * ((1.2 * 1.2) - 0.2));
        Near([q, m, m * ((1.05 * 0.9 / 0.96) + ((0.97 - 0.9) / 0.88 * q / m))], history.Values[^3..]);
        Assert.Equal(["2024-02-29 reset [] the hedge is struck at 0.97"], history.Happenings().Where(line => line.Contains("reset")));
    }

    [Fact]
    public void A_flat_asset_is_fully_hedged_and_earns_the_forward_premium() => Near(
        101,
        Hedged().With("USDEUR", Path(0.8, 0.7, 0.9, 0.85, 0.85)).With("USDEUR_1M", Path(0.808, 0.7, 0.9, 0.85, 0.85)).Run().Values[21]);

    [Fact]
    public void A_month_that_ends_on_a_holiday_ends_on_the_day_before() => Assert.Equal(
        ["2024-03-28"],
        Paper.Of(Rules, "NYSE").From("2024-02-29").Flat("U", 24).Flat("USDEUR", 24, 1).Flat("USDEUR_1M", 24, 1).Run().DatesOf("reset"));

    [Fact]
    public void It_begins_on_a_month_end()
    {
        Assert.Equal("2024-02-29", Hedged().Start("2024-02-01").Run().Dates()[0]);
        Assert.Contains("The first date that would work is 2024-02-29", Hedged("base: { date: 2024-02-01 }").Refusal());
    }

    [Fact]
    public void Forward_points_are_refused() => Assert.Equal(
        "x: USDEUR_1M is 12 on 2024-02-01, and the spot is 0.8. Give outright forwards, not points.",
        Hedged().With("U", 100, 100, 100).With("USDEUR_1M", 0.8, 12, 12).Refusal());

    [Fact]
    public void A_forward_that_is_named_the_other_way_round_from_the_spot_is_refused() => Assert.Contains(
        "'forward' is EURUSD_1M, the spot's pair turned round. Write USDEUR_1M: data that is quoted the other way is inverted.",
        Paper.Faulty(Rules.Replace("USDEUR_1M", "EURUSD_1M")));

    [Fact]
    public void Extra_days_are_refused() => Assert.Contains("cannot have extra-days", Hedged("extra-days: month-ends").Refusal());
}

using FsCheck.Xunit;

namespace IndexFunctional.Tests.Methods;

public class UnitBasketTests
{
    private static Paper Basket => Paper.Of("""
        method: unit-basket
        components: [{ series: A, weight: 60%, cost: 1% }, { series: B, weight: rest, cost: 2% }]
        rebalance: { day: second-wednesday }
        """).With("A", 10, 15, 20, 22, 22).With("B", 20, 20, 10, 10, 10);

    [Fact]
    public void Units_are_reset_at_the_closes_of_the_day_before_and_paid_for_the_day_after()
    {
        // Tuesday's 130 buys 78/15 of A and 52/20 of B. At Wednesday's prices that sells 16 and buys 6.
        var history = Basket.Run();
        Near([6, 6, 5.2, 5.2, 5.2], history.Column("units[A]"));
        Near([2, 2, 2.6, 2.6, 2.6], history.Column("units[B]"));
        Near([0, 0, 0.16, 0, 0], history.Column("cost[A]"));
        Near([0, 0, 0.12, 0, 0], history.Column("cost[B]"));
        Near([100, 130, 140, 140 + 10.4 - 0.28, 150.12], history);
        Near([0.6, 90.0 / 130, 104.0 / 140], history.Column("weight[A]")[..3]);
        Near(22.0 / 140, history.Traded);
        Assert.Equal(["2024-01-10"], history.DatesOf("reset"));
    }

    [Fact]
    public void A_daily_reset_is_not_an_event() => Assert.Empty(Basket.Set("rebalance", "daily").Run().DatesOf("reset"));

    [Fact]
    public void Weights_that_miss_a_whole_get_a_warning() =>
        Assert.Contains(Basket.Set("B.weight", "30%").Warnings(), warning => warning.Contains("sum to 90%"));

    [Fact]
    public void A_component_keeps_its_own_calendar()
    {
        // The component compounds through Monday 15 January, when the basket is closed: 100 × 1.2 × 0.8.
        var history = Paper.Of("""
            method: unit-basket
            components: [{ index: doubled, weight: 100% }]
            rebalance: never
            ---
            { id: doubled, calendar: Weekdays, method: leveraged, underlying: U, leverage: 2, rate: 0% }
            """, "NYSE").From("2024-01-12").With("U", 100, 110, 99).Run();
        Near([100, 96], history);
    }

    [Property(MaxTest = 20)]
    public void Costs_are_never_negative_and_are_zero_without_a_trade(int seed)
    {
        var history = Basket.With("A", Walks.Of(seed, 50)).With("B", Walks.Of(~seed, 50)).RunLong();
        var (units, costs) = (history.Column("units[A]"), history.Column("cost[A]"));
        Assert.All(costs, (cost, t) => Assert.Equal(t > 0 && units[t] != units[t - 1] ? 1 : 0, Math.Sign(cost)));
    }
}

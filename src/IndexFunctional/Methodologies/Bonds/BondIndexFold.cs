using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

internal sealed class BondIndexFold(BondIndex rules) : Fold<BondIndexFold.State, BondMarket.Day>
{
    private readonly Eligibility eligibility = new(rules.Criteria);

    /// <param name="Level">At the close.</param>
    /// <param name="Value">Of the members that were held during the day.</param>
    /// <param name="Basket">The members after the close: new ones at a month's end.</param>
    /// <param name="BaseLevel">The level when they were chosen.</param>
    /// <param name="Day">The day.</param>
    internal sealed record State(double Level, Valuation Value, Basket Basket, double BaseLevel, BondMarket.Day Day)
    {
        public bool IsRebalanced => Basket.Since == Day.Date;
    }

    private bool IsClean => rules.Return == BondReturn.CleanPrice;

    public override Func<int, BondMarket.Day> Observe(MarketView market)
    {
        var bonds = new BondMarket(rules, market.Data.Bonds, market.Sources.Stack.Calendar(rules.TradingCalendar));
        BondRunChecks.Apply(market, bonds, eligibility);
        return t => bonds.On(market.Days[t]);
    }

    public override State Start(BondMarket.Day today, double baseValue)
    {
        var basket = Basket.None.Rebalanced(eligibility, today);
        return new(baseValue, basket.Base, basket, baseValue, today);
    }

    public override State Step(State before, BondMarket.Day today)
    {
        var value = before.Basket.ValueOn(today);
        var level = before.Basket.Members.IsEmpty ? before.BaseLevel : before.BaseLevel * Followed(value) / Followed(before.Basket.Base);
        return today.Date.IsMonthEnd
            ? new(level, value, before.Basket.Rebalanced(eligibility, today), level, today)
            : new(level, value, before.Basket, before.BaseLevel, today);
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        .. IsClean
            ? [("clean_value", state.Value.CleanValue)]
            : new[] { ("market_value", state.Value.MarketValue), ("cash", state.Value.Cash) },
        ("members", state.Basket.Members.Length),
        ("base_market_value", Followed(state.Basket.Base)),
        ("base_level", state.BaseLevel),
    ];

    public override IEnumerable<IndexEvent> Events(State before, BondMarket.Day today, State after) =>
    [
        .. BondIndexEvents.OfDay(before.Basket, before.Day, today),
        .. after.IsRebalanced ? BondIndexEvents.OfRebalancing(eligibility, before.Basket, after.Basket, today) : [],
    ];

    public override double Traded(State before, BondMarket.Day today, State after) =>
        after.IsRebalanced ? before.Basket.TradedFor(after.Basket, today, after.Value.Total) : 0;

    public override void Explain(Workings day, State before, BondMarket.Day today) =>
        new BondIndexWorkings(day, IsClean).State(before, day.IsFirst ? before : Step(before, today));

    private double Followed(Valuation value) => IsClean ? value.CleanValue : value.Total;
}

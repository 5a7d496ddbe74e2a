using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a <see cref="BondIndex"/>. The criteria and each bond's interest are applied when a day is observed.</summary>
public sealed class BondIndexFold : Fold<BondIndexState, BondIndexObservation>
{
    private readonly BondIndex rules;

    internal BondIndexFold(BondIndex rules) => this.rules = rules;

    private bool IsClean => rules.Return == BondReturn.CleanPrice;

    /// <inheritdoc/>
    public override Func<int, BondIndexObservation> Observe(MarketView market) => BondObserver.Of(rules, market);

    /// <inheritdoc/>
    public override BondIndexState Start(BondIndexObservation today, double baseValue)
    {
        var members = BondMembers.First(today.Eligible ?? []);
        var value = BaseMarketValue(members);
        return new(baseValue, value, Cash: 0, members, value, baseValue);
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The observation has no quote for a member. Those of a run always have one.</exception>
    public override BondIndexState Step(BondIndexState before, BondIndexObservation today)
    {
        var (marketValue, cash) = Value(before.Members, today, IsClean);
        var level = before.Members.Count == 0 ? before.BaseLevel : before.BaseLevel * (marketValue + cash) / before.BaseMarketValue;
        if (today.Eligible is not { } eligible)
            return before with { Level = level, MarketValue = marketValue, Cash = cash };

        var members = BondMembers.Next(before.Members, eligible);
        return new(level, marketValue, cash, members, BaseMarketValue(members), BaseLevel: level);
    }

    /// <inheritdoc/>
    public override double Level(BondIndexState state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(BondIndexState state) =>
    [
        .. IsClean ? [("clean_value", state.MarketValue)] : new[] { ("market_value", state.MarketValue), ("cash", state.Cash) },
        ("members", state.Members.Count),
        ("base_market_value", state.BaseMarketValue),
        ("base_level", state.BaseLevel),
    ];

    /// <inheritdoc/>
    public override IEnumerable<IndexEvent> Events(BondIndexState before, BondIndexObservation today, BondIndexState after) =>
        BondIndexEvents.Of(before.Members, today, after.Members);

    /// <inheritdoc/>
    public override double Traded(BondIndexState before, BondIndexObservation today, BondIndexState after)
    {
        if (today.Eligible is null)
            return 0;

        var (marketValue, cash) = Value(before.Members, today, isClean: false);
        return BondMembers.Traded(before.Members, after.Members, today, marketValue + cash);
    }

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(
        BondIndexObservation yesterday, BondIndexState before, BondIndexObservation today, BondIndexState after) =>
        BondReturns.Of(yesterday, before, today, IsClean);

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(BondIndexState state, BondIndexObservation today) =>
        BondReturns.Weights(state, today, IsClean);

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, BondIndexState state, BondIndexObservation today)
    {
        var place = 0;
        double Factor(BondMember member) =>
            IsClean || today.Eligible is not null ? member.Factor : today.QuoteOf(member.Id, ref place).Factor;
        double Face(BondMember member) => member.Amount * Factor(member) * state.BaseLevel / state.BaseMarketValue;
        return new()
        {
            Units = [.. state.Members.Select(member => (member.Id, Face(member)))],
            NextReset = market.Date(day).PlusDays(1).With(DateAdjusters.EndOfMonth),
        };
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The observation is not one of a run, so nothing says where its numbers come from.</exception>
    public override void Explain(Workings day, BondIndexState before, BondIndexObservation today)
    {
        var market = today.Quotes as BondDay ?? throw new ArgumentException("Only a day of a run can be explained.", nameof(today));
        new BondIndexWorkings(day, market, IsClean).State(before, today.Eligible, day.IsFirst ? before : Step(before, today));
    }

    private static (double MarketValue, double Cash) Value(ValueList<BondMember> members, BondIndexObservation today, bool isClean)
    {
        var (marketValue, cash, place) = (0.0, 0.0, 0);
        foreach (var member in members)
        {
            var quote = today.QuoteOf(member.Id, ref place);
            marketValue += isClean ? member.CleanValue(quote) : member.MarketValue(quote);
            cash += isClean ? 0 : member.Cash(quote);
        }

        return (marketValue, cash);
    }

    private double BaseMarketValue(ValueList<BondMember> members)
    {
        var total = 0.0;
        foreach (var member in members)
            total += IsClean ? member.CleanBaseValue : member.BaseValue;
        return total;
    }
}

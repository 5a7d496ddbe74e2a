using IndexFunctional.Engine;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a capitalisation-weighted index.</summary>
public sealed class CapWeightedFold(CapWeighted rules) : Fold<CapWeightedFold.State, CapWeightedFold.Observation>
{
    /// <summary>One day: its members, in the order in which they are summed.</summary>
    public readonly record struct Observation(ValueList<Constituent> Members);

    /// <summary>The index at a close, with the ids of its members.</summary>
    public readonly record struct State(double CloseLevel, double MarketValue, double FairMarketValue, ValueList<string> Members)
    {
        /// <summary>The market value of one point.</summary>
        public double Divisor => MarketValue / CloseLevel;

        /// <summary>The level at fair values.</summary>
        public double FairValueLevel => CloseLevel == 0 ? 0 : FairMarketValue / Divisor;
    }

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var members = market.Members(new ConstituentTable());
        if (rules.FairValue && !Enumerable.Range(0, market.Count).Any(t => members(t).Any(member => member.FairValue is not null)))
            market.Refuse("fair-value is on, but the table of constituents has no fair_value column.");
        return t => new(members(t));
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) =>
        new(baseValue, MarketValue(today), FairMarketValue(today), Ids(today, []));

    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var marketValue = MarketValue(today);
        var atPreviousCloses = Total(today, OpeningValue);
        return new(before.CloseLevel * marketValue / atPreviousCloses, marketValue, FairMarketValue(today), Ids(today, before.Members));
    }

    /// <inheritdoc/>
    public override double Level(State state) => rules.FairValue ? state.FairValueLevel : state.CloseLevel;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) =>
    [
        ("members", state.Members.Count),
        ("market_value", state.MarketValue),
        ("divisor", state.Divisor),
        rules.FairValue ? ("close_level", state.CloseLevel) : ("fair_value_level", state.FairValueLevel),
    ];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today) =>
        today.Members.Select(member => (member.Id, member.Price * member.IndexShares / state.MarketValue));

    /// <inheritdoc/>
    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        IEnumerable<IndexEvent> Changes(IEnumerable<string> ids, string kind, string detail) =>
            before.Members == after.Members ? [] : ids.Select(id => new IndexEvent(kind, detail) { Subject = id });
        return
        [
            .. Changes(before.Members.Except(after.Members), IndexEvent.Exit, "deleted at the previous close"),
            .. Changes(after.Members.Except(before.Members), IndexEvent.Entry, "added at the previous close"),
            .. today.Members.Where(member => member.Adjustment != 1).Select(member =>
                new IndexEvent("adjustment", $"the previous close is multiplied by {member.Adjustment.Text()}") { Subject = member.Id }),
        ];
    }

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after)
    {
        var opening = after.MarketValue * before.CloseLevel / after.CloseLevel;
        double ValueBefore(Constituent member) => member.PreviousPrice * (member.PreviousIndexShares ?? member.IndexShares);

        // The weights sum to 1 before and after, so as much is sold as is bought.
        return 2 * Total(today, member => Math.Max(0, (OpeningValue(member) / opening) - (ValueBefore(member) / before.MarketValue)));
    }

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after)
    {
        var divisor = Total(today, OpeningValue) / before.CloseLevel;
        foreach (var member in today.Members)
            yield return new(member.Id, ((member.Price * member.IndexShares) - OpeningValue(member)) / divisor);
        if (rules.FairValue)
            yield return new(Contribution.FairValue, after.FairValueLevel - after.CloseLevel - (before.FairValueLevel - before.CloseLevel));
    }

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today) =>
        new() { Units = [.. today.Members.Select(member => (member.Id, member.IndexShares / state.Divisor))] };

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) => CapWeightedWorkings.State(day, rules, today.Members);

    private static double OpeningValue(Constituent member) => member.PreviousPrice * member.Adjustment * member.IndexShares;

    private static double MarketValue(Observation today) => Total(today, member => member.Price * member.IndexShares);

    private static double FairMarketValue(Observation today) =>
        Total(today, member => member.Price * member.IndexShares * (member.FairValue ?? 1));

    private static ValueList<string> Ids(Observation today, ValueList<string> before)
    {
        var areSame = today.Members.Count == before.Count;
        for (var i = 0; areSame && i < before.Count; i++)
            areSame = today.Members[i].Id == before[i];
        return areSame ? before : [.. today.Members.Select(member => member.Id)];
    }

    private static double Total(Observation today, Func<Constituent, double> value)
    {
        var total = 0.0;
        foreach (var member in today.Members)
            total += value(member);
        return total;
    }
}

using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a rolling futures index.</summary>
public sealed class RollingFuturesFold(RollingFutures rules) : Fold<RollingFuturesFold.State, RollingFuturesFold.Observation>
{
    /// <summary>One day. The first has no return, and needs no prices.</summary>
    /// <param name="Active">The active contract's prices.</param>
    /// <param name="DaysToRollEnd">The scheduled days to its roll end, counting both that and the first after the last close.</param>
    /// <param name="Next">The next contract's prices, during a roll.</param>
    /// <param name="Spot">The index's currency per unit of the contract's.</param>
    /// <param name="AfterClose">What is held from this close. No level depends on it.</param>
    public readonly record struct Observation(
        Settlements Active, int DaysToRollEnd, Settlements? Next = null, double Spot = 1, RollPosition? AfterClose = null);

    /// <summary>The index at a close, with the active contract of that day and its weight in that day's return.</summary>
    public readonly record struct State(double Level, double Spot, string Active, double ActiveWeight);

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        if (market.Definition.ExtraDays != ExtraDays.None)
            market.Refuse("a roll counts the open days of the calendar, so the index cannot have extra-days.");

        var (positions, calendar) = (new ContractChain(rules, market).Positions(), market.Calendar);
        var spot = rules.Spot is null ? [] : market.SpotRates(rules.Spot);

        Settlements Prices(string code, int t)
        {
            if (code.Length == 0)
                market.Refuse(t, $"the next roll cannot be placed: the {calendar.Name} calendar ends on {calendar.Last.Iso()}.");
            return t == 0 || code.Length == 0 ? new(code, 0, 0) : market.Settlements(code, t);
        }

        return t => new(
            Prices(positions[t].Active, t),
            positions[t].DaysToRollEnd,
            positions[t].DaysToRollEnd < rules.RollDays ? Prices(positions[t].Next, t) : null,
            spot.IsEmpty ? 1 : spot[t],
            positions[t + 1]);
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) =>
        new(baseValue, today.Spot, today.Active.Code, ActiveWeight(today.DaysToRollEnd));

    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var level = before.Level * (1 + (LocalReturn(today) * today.Spot / before.Spot));
        return new(level, today.Spot, today.Active.Code, ActiveWeight(today.DaysToRollEnd));
    }

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) =>
        [("weight[active]", state.ActiveWeight), ("weight[next]", 1 - state.ActiveWeight)];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today)
    {
        var held = today.AfterClose ?? new(today.Active.Code, today.Next?.Code ?? "", today.DaysToRollEnd);
        var weight = ActiveWeight(held.DaysToRollEnd);
        return weight < 1 ? [(held.Active, weight), (held.Next, 1 - weight)] : [(held.Active, weight)];
    }

    /// <inheritdoc/>
    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        IndexEvent Roll(string detail) => new(IndexEvent.Roll, detail) { Subject = after.Active };
        return today.Next is { } next ? [Roll($"{after.ActiveWeight.Percent()} is left in it, and the rest is in {next.Code}")]
            : after.Active != before.Active ? [Roll($"the roll out of {before.Active} is complete")]
            : [];
    }

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after) => 2 * Math.Abs(
        after.Active == before.Active ? before.ActiveWeight - after.ActiveWeight : before.ActiveWeight + 1 - after.ActiveWeight);

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after)
    {
        var local = before.Level * LocalReturn(today);
        yield return new(rules.Root, local);
        if (rules.Spot is { } pair)
            yield return new(pair.Id, local * ((today.Spot / before.Spot) - 1));
    }

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today)
    {
        double Units(string code, double weight) => weight * state.Level / (market.Settlement(code, day) * state.Spot);

        var known = Weights(state, today).Where(held => held.Component.Length > 0);
        return new()
        {
            Units = [.. known.Select(held => (held.Component, Units(held.Component, held.Weight)))],
            NextRoll = market.NextDue(Schedule.Daily, day) is { } next ? new ContractChain(rules, market).RollFrom(next) : null,
        };
    }

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today)
    {
        day.Section("Futures calendar and rolling method");
        day.Cite(RollingFutures.ActiveRuling);
        var daysLeft = day.Given("days_to_roll_end", today.DaysToRollEnd);
        var weight = day.Define("weight[active]", Formula.Min(1, daysLeft / day.Given("roll_days", rules.RollDays)));
        var rest = day.Define("weight[next]", 1 - weight);

        day.Section("Index construction: futures subcomponents");
        if (day.IsFirst)
        {
            day.Define("level", day.BaseValue);
            return;
        }

        var local = WeightedReturnOf(day, "active", weight, today.Active);
        if (today.Next is { } next)
        {
            day.Cite(RollingFutures.ExpiryRuling);
            local += WeightedReturnOf(day, "next", rest, next);
        }

        var adjusted = rules.Spot is { } pair ? local * day.ExchangeRate(pair) / day.ExchangeRate(pair, 1) : local;
        day.Define("level", day.Previous("level") * (1 + day.Define("futures_return", adjusted)));
    }

    private static Formula WeightedReturnOf(Workings day, string role, Formula weight, Settlements contract)
    {
        var (price, previous) = (day.Settlement($"{role}_price", contract.Code), day.Settlement($"{role}_price", contract.Code, 1));
        return day.Define($"contribution[{role}]", weight * ((price / previous) - 1));
    }

    private double LocalReturn(Observation today)
    {
        var weight = ActiveWeight(today.DaysToRollEnd);
        return (weight * today.Active.Return) + ((1 - weight) * (today.Next?.Return ?? 0));
    }

    private double ActiveWeight(int daysToRollEnd) => Math.Min(1, (double)daysToRollEnd / rules.RollDays);
}

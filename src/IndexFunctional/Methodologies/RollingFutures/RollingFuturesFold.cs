using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

internal sealed class RollingFuturesFold(RollingFutures rules) : Fold<RollingFuturesFold.State, RollingFuturesFold.Observation>
{
    /// <summary>The next contract is there only during a roll. Without a currency adjustment both spots are 1.</summary>
    internal readonly record struct Observation(Settlements Active, Settlements? Next, int DaysToRollEnd, double Spot, double PreviousSpot);

    internal readonly record struct State(double Level, double ActiveWeight, string Active);

    public override Func<int, Observation> Observe(MarketView market)
    {
        var held = new ContractChain(rules, market).Held();
        var spot = rules.Spot is null ? [] : market.SpotRates(rules.Spot);
        double Spot(int t) => spot.IsEmpty ? 1 : spot[Math.Max(0, t)];
        return t => new(held[t].Active, held[t].Next, held[t].DaysToRollEnd, Spot(t), Spot(t - 1));
    }

    public override State Start(Observation today, double baseValue) => new(baseValue, ActiveWeight(today), today.Active.Code);

    public override State Step(State before, Observation today)
    {
        var weight = ActiveWeight(today);
        var local = (weight * today.Active.Return) + ((1 - weight) * (today.Next?.Return ?? 0));
        return new(before.Level * (1 + (local * today.Spot / today.PreviousSpot)), weight, today.Active.Code);
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
        [("weight[active]", state.ActiveWeight), ("weight[next]", 1 - state.ActiveWeight)];

    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        IndexEvent Roll(string detail) => new(IndexEvent.Roll, detail) { Subject = after.Active };
        return today.Next is { } next ? [Roll($"{after.ActiveWeight.Percent()} is left in it, and the rest is in {next.Code}")]
            : after.Active != before.Active ? [Roll($"the roll out of {before.Active} is complete")]
            : [];
    }

    public override double Traded(State before, Observation today, State after) =>
        2 * (after.Active == before.Active ? before.ActiveWeight - after.ActiveWeight : before.ActiveWeight + 1 - after.ActiveWeight);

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

        var local = Contribution(day, "active", weight, today.Active);
        if (today.Next is { } next)
        {
            day.Cite(RollingFutures.ExpiryRuling);
            local += Contribution(day, "next", rest, next);
        }

        var adjusted = rules.Spot is { } pair ? local * day.ExchangeRate(pair) / day.ExchangeRate(pair, 1) : local;
        day.Define("level", day.Previous("level") * (1 + day.Define("futures_return", adjusted)));
    }

    private static Formula Contribution(Workings day, string role, Formula weight, Settlements contract)
    {
        var (price, previous) = (day.Input($"{role}_price", contract.Today), day.Input($"{role}_price(t-1)", contract.Previous));
        return day.Define($"contribution[{role}]", weight * ((price / previous) - 1));
    }

    private double ActiveWeight(Observation today) => Math.Min(1, (double)today.DaysToRollEnd / rules.RollDays);
}

using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

internal sealed class UnitBasketFold(UnitBasket rules) : Fold<UnitBasketFold.State, UnitBasketFold.Observation>
{
    private readonly ImmutableArray<Component> components = rules.Components;
    private readonly ImmutableArray<double> targets = rules.Components.Targets();
    private readonly ImmutableArray<double> noCosts = [.. rules.Components.Select(_ => 0.0)];

    internal readonly record struct Observation(Row Prices, bool IsScheduled);

    /// <summary>A day's costs come out of the next day's level.</summary>
    internal readonly record struct State(double Level, Row Prices, ImmutableArray<double> Units, ImmutableArray<double> Costs);

    public override Func<int, Observation> Observe(MarketView market)
    {
        var (prices, scheduled) = (new Row.Table(market, components), market.Due(rules.Rebalance));
        return t => new(prices.On(t), scheduled[t]);
    }

    public override State Start(Observation today, double baseValue) =>
        new(baseValue, today.Prices, UnitsAt(baseValue, today.Prices), noCosts);

    public override State Step(State before, Observation today)
    {
        var gain = 0.0;
        for (var i = 0; i < targets.Length; i++)
            gain += (before.Units[i] * (today.Prices[i] - before.Prices[i])) - before.Costs[i];

        var held = new State(before.Level + gain, today.Prices, before.Units, noCosts);
        return today.IsScheduled ? Rebalanced(held, UnitsAt(before.Level, before.Prices)) : held;
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        .. components.Columns("weight", i => state.Units[i] * state.Prices[i] / state.Level),
        .. components.Columns("price", i => state.Prices[i]),
        .. components.Columns("units", i => state.Units[i]),
        .. components.Columns("cost", i => state.Costs[i]),
    ];

    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after) =>
        today.IsScheduled && rules.Rebalance.IsMonthly ? [new(IndexEvent.Reset, "scheduled")] : [];

    public override double Traded(State before, Observation today, State after) =>
        today.IsScheduled ? ValueTraded(before, after) / after.Level : 0;

    public override void Explain(Workings day, State before, Observation today)
    {
        Formula[] Each(string quantity, Func<int, Formula> formula) => day.DefineEach(quantity, components, formula);
        Formula Previous(string quantity, int i) => day.Previous(components[i].Column(quantity));

        day.Cite(UnitBasket.OwnCalendarRuling);
        day.Section("Index construction: level");
        var prices = Each("price", i => day.Level(components[i].Asset));
        var level = day.Define("level", day.IsFirst ? day.BaseValue : day.Previous("level") + Formula.Sum(
            Each("contribution", i => (Previous("units", i) * (prices[i] - Previous("price", i))) - Previous("cost", i))));

        day.Section("Index construction: units and costs");
        var units = Each("units", i => day.IsFirst ? components.Target(i) * level / prices[i]
            : today.IsScheduled ? components.Target(i) * day.Previous("level") / Previous("price", i)
            : Previous("units", i));
        Formula CostRate(int i) => Workings.Setting($"{components[i].Name}.cost", components[i].Cost);
        Each("cost", i => day.IsFirst ? 0 : Formula.Abs(units[i] - Previous("units", i)) * prices[i] * CostRate(i));
        Each("weight", i => units[i] * prices[i] / level);
    }

    private static double ValueTraded(State before, State after) =>
        after.Units.Select((units, i) => Math.Abs(units - before.Units[i]) * after.Prices[i]).Total();

    private ImmutableArray<double> UnitsAt(double level, Row prices) => [.. targets.Select((target, i) => target * level / prices[i])];

    private State Rebalanced(State held, ImmutableArray<double> units) => held with
    {
        Units = units,
        Costs = [.. components.Select((component, i) => Math.Abs(units[i] - held.Units[i]) * held.Prices[i] * component.Cost)],
    };
}

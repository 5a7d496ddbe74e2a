using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a series in another currency.</summary>
public sealed class CurrencyConversionFold(CurrencyConversion rules)
    : Fold<CurrencyConversionFold.State, CurrencyConversionFold.Observation>
{
    /// <summary>One day: the asset's level, and the new currency per unit of the old.</summary>
    public readonly record struct Observation(double Underlying, double Spot);

    /// <summary>The index, its asset and the exchange rate at a close.</summary>
    public readonly record struct State(double Level, double Underlying, double Spot);

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var (underlying, spot) = (market.Levels(rules.Underlying), market.SpotRates(rules.Spot));
        return t => new(underlying[t], spot[t]);
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) => new(baseValue, today.Underlying, today.Spot);

    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var growth = today.Underlying / before.Underlying;
        return new(before.Level * growth * today.Spot / before.Spot, today.Underlying, today.Spot);
    }

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) => [("underlying", state.Underlying)];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today) => [(rules.Underlying.Name, 1)];

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after) => 0;

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after) =>
    [
        Contribution.Held(rules.Underlying, before.Level / before.Underlying, before.Underlying, today.Underlying),
        new(rules.Spot.Id, before.Level * today.Underlying / before.Underlying * ((today.Spot / before.Spot) - 1)),
    ];

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today)
    {
        ValueList<(string, double)> units = [(rules.Underlying.Name, state.Level / (state.Underlying * state.Spot))];
        return new() { Units = units, NextUnits = units };
    }

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) =>
        day.Overlay("Currency indices", rules.Underlying, underlying =>
            day.Previous("level") * day.GrowthTo(underlying) * day.ExchangeRate(rules.Spot) / day.ExchangeRate(rules.Spot, 1));
}

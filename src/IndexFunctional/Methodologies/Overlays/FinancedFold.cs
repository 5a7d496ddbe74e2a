using IndexFunctional.Engine;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>What the folds share that hold a multiple of one asset, and pay or earn interest.</summary>
public abstract class FinancedFold : Fold<FinancedFold.State, FinancedFold.Observation>
{
    private readonly Asset asset;
    private readonly double multiple;
    private readonly Rate rate;

    private protected FinancedFold(Asset asset, double multiple, Rate rate) =>
        (this.asset, this.multiple, this.rate) = (asset, multiple, rate);

    /// <summary>One day: the asset's level, the rate of the day before as a fraction, and the calendar days since then.</summary>
    public readonly record struct Observation(double Underlying, double Rate, int Act);

    /// <summary>The index and its asset at a close, and the multiple of that day's rules.</summary>
    public readonly record struct State(double Level, double Underlying, double Multiple = 1);

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var (underlying, rates) = (market.Levels(asset), market.Rates(rate));
        return t => new(underlying[t], rates[t], market.Act(t));
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) => new(baseValue, today.Underlying, multiple);

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) => [("underlying", state.Underlying)];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today) => [(asset.Name, multiple)];
}

using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a series that follows one asset from day to day, and remembers nothing else.</summary>
/// <typeparam name="TTerms">What a day brings besides the asset's level.</typeparam>
internal abstract class OverlayFold<TTerms>(Asset underlying) : Fold<OverlayFold<TTerms>.State, OverlayFold<TTerms>.Observation>
{
    internal readonly record struct Observation(double Underlying, TTerms Terms);

    internal readonly record struct State(double Level, double Underlying);

    public sealed override Func<int, Observation> Observe(MarketView market)
    {
        var (levels, terms) = (market.Levels(underlying), Terms(market));
        return t => new(levels[t], terms(t));
    }

    public sealed override State Start(Observation today, double baseValue) => new(baseValue, today.Underlying);

    public sealed override State Step(State before, Observation today) => new(NextLevel(before, today), today.Underlying);

    public sealed override double Level(State state) => state.Level;

    public sealed override IEnumerable<(string, double)> Columns(State state) => [("underlying", state.Underlying)];

    public sealed override void Explain(Workings day, State before, Observation today)
    {
        day.Section(Section);
        var level = day.Define("underlying", day.Level(underlying));
        day.Define("level", day.IsFirst ? day.BaseValue : NextLevel(day, level));
    }

    protected abstract string Section { get; }

    protected static double Growth(State before, Observation today) => today.Underlying / before.Underlying;

    protected static Formula Growth(Workings day, Formula underlying) => day.Define("growth", underlying / day.Previous("underlying"));

    protected abstract Func<int, TTerms> Terms(MarketView market);

    protected abstract double NextLevel(State before, Observation today);

    protected abstract Formula NextLevel(Workings day, Formula underlying);
}

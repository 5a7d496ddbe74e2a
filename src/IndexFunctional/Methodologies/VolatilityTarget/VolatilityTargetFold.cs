using System.Runtime.CompilerServices;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a volatility target.</summary>
public sealed class VolatilityTargetFold(VolatilityTarget rules) : Fold<VolatilityTargetFold.State, VolatilityTargetFold.Observation>
{
    private readonly RiskTarget risk = rules.Risk;

    /// <summary>One day: the asset's level, the calendar days since the day before, and where the day lies.</summary>
    public readonly record struct Observation(double Underlying, int Act, Phase Phase = Phase.Live);

    /// <summary>The index at a close. A day's cost comes out of the next day's level. Nothing is held during the warm-up.</summary>
    public readonly record struct State(double Level, double Underlying, Variances Variances, double Exposure, double Units, double Cost);

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var underlying = market.Levels(rules.Underlying);
        return t => new(underlying[t], market.Act(t), market.PhaseOf(t));
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) => today.Phase == Phase.WarmUp
        ? new(baseValue, today.Underlying, default, 0, 0, 0)
        : Invested(baseValue, today, Variances.AtTarget(risk));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override State Step(State before, Observation today)
    {
        var variances = before.Variances.After(today.Underlying / before.Underlying, risk);
        if (today.Phase != Phase.Live)
            return WarmedUp(before, today, variances);

        var decrement = rules.Fee * before.Level * today.Act / rules.Basis;
        var level = before.Level + (before.Units * (today.Underlying - before.Underlying)) - decrement - before.Cost;
        var exposure = risk.Exposure(variances.Volatility(risk));
        var units = (rules.VolatilityLag == 0 ? exposure : before.Exposure) * before.Level / before.Underlying;
        var cost = Math.Abs(units - before.Units) * today.Underlying * rules.Cost;
        return new(level, today.Underlying, variances, exposure, units, cost);
    }

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) =>
    [
        ("exposure", state.Exposure),
        ("underlying", state.Underlying),
        .. state.Variances.Columns(risk),
        ("units", state.Units),
        ("transaction_cost", state.Cost),
    ];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today) =>
        [(rules.Underlying.Name, state.Units * state.Underlying / state.Level)];

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after) =>
        Math.Abs(after.Units - before.Units) * after.Underlying / after.Level;

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after) =>
    [
        Contribution.Held(rules.Underlying, before.Units, before.Underlying, today.Underlying),
        new(Contribution.Fees, -rules.Fee * before.Level * today.Act / rules.Basis),
        new(Contribution.TransactionCosts, -before.Cost),
    ];

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today) => new()
    {
        Units = [(rules.Underlying.Name, state.Units)],
        NextUnits = rules.VolatilityLag == 0 ? [] : [(rules.Underlying.Name, state.Exposure * state.Level / state.Underlying)],
    };

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today)
    {
        day.Section("Index construction: level");
        var underlying = day.Define("underlying", day.Level(rules.Underlying));
        var level = day.Define("level", today.Phase == Phase.Live ? LevelOf(day, underlying) : day.BaseValue);
        var volatility = Variances.Explain(day, risk, () => underlying / day.Previous("underlying"), today.Phase, rules.WarmUp);

        day.Section("Index construction: units and costs");
        var exposure = day.Define("exposure", today.Phase == Phase.WarmUp ? 0 : risk.Exposure(volatility));
        if (today.Phase != Phase.Live)
        {
            var first = rules.FirstExposure is { } given
                ? Formula.Min(risk.CapSetting, Workings.Setting("first-exposure", given))
                : exposure;
            day.Define("units", today.Phase == Phase.WarmUp ? 0 : first * level / underlying);
            day.Define("transaction_cost", 0);
            return;
        }

        day.Cite(VolatilityTarget.LagRuling);
        var used = rules.VolatilityLag == 0 ? exposure : day.Previous("exposure");
        var units = day.Define("units", used * day.Previous("level") / day.Previous("underlying"));
        day.Define("transaction_cost", Formula.Abs(units - day.Previous("units")) * underlying * Workings.Setting("cost", rules.Cost));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override Progress StepThrough(Progress done, Func<int, Observation> observe, Span<double> levels) =>
        StepByStep(done, observe, levels);

    private Formula LevelOf(Workings day, Formula underlying)
    {
        var gain = day.Define($"contribution[{rules.Underlying.Name}]", day.Previous("units") * (underlying - day.Previous("underlying")));
        var (fee, basis) = (Workings.Setting("fee", rules.Fee), Workings.Setting("basis", rules.Basis));
        var decrement = day.Define("decrement", fee * day.Previous("level") * day.Act() / basis);
        return day.Previous("level") + gain - decrement - day.Previous("transaction_cost");
    }

    private State WarmedUp(State before, Observation today, Variances variances) => today.Phase == Phase.BaseDate
        ? Invested(before.Level, today, variances.Seeded(rules.WarmUp, risk))
        : before with { Underlying = today.Underlying, Variances = variances };

    private State Invested(double level, Observation today, Variances variances)
    {
        var exposure = risk.Exposure(variances.Volatility(risk));
        var first = rules.FirstExposure is { } given ? Math.Min(risk.MaxLeverage, given) : exposure;
        return new(level, today.Underlying, variances, exposure, first * level / today.Underlying, Cost: 0);
    }
}

using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

internal sealed class RiskControlFold(RiskControl rules) : Fold<RiskControlFold.State, RiskControlFold.Observation>
{
    private readonly RiskTarget risk = rules.Risk;

    /// <summary>The lagged level is that of 'lag' days before, so the variances run that many days behind.</summary>
    internal readonly record struct Observation(double Underlying, double Lagged, double Interest, Phase Phase);

    internal readonly record struct State(double Level, double Underlying, double Lagged, Variances Variances, double Exposure);

    public override Func<int, Observation> Observe(MarketView market)
    {
        var (underlying, interest) = (market.Levels(rules.Underlying), market.Interest(rules.Rate, rules.Basis));
        return t => new(underlying[t], underlying[t - LagOn(t)], interest(t), market.PhaseOf(t));
    }

    public override State Start(Observation today, double baseValue) =>
        new(baseValue, today.Underlying, today.Lagged, default, Exposure: 0);

    public override State Step(State before, Observation today)
    {
        var k = before.Exposure;
        var inCash = rules.Return == ReturnType.Total ? 1 - k : -k;
        var level = before.Level * (1 + (k * ((today.Underlying / before.Underlying) - 1)) + (inCash * today.Interest));

        var variances = before.Variances.After(today.Lagged / before.Lagged, risk);
        if (today.Phase == Phase.BaseDate)
            variances = variances.Seeded(rules.WarmUp, risk);
        var exposure = today.Phase == Phase.WarmUp ? 0 : risk.Exposure(variances.Volatility(risk));
        return new(level, today.Underlying, today.Lagged, variances, exposure);
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        ("exposure", state.Exposure),
        ("underlying", state.Underlying),
        ("lagged_underlying", state.Lagged),
        .. state.Variances.Columns(risk),
    ];

    public override double Traded(State before, Observation today, State after) =>
        Math.Abs(after.Exposure - (before.Exposure * after.Underlying / before.Underlying * before.Level / after.Level));

    public override void Explain(Workings day, State before, Observation today)
    {
        day.Section("Risk control indices");
        day.Cite(RiskControl.LagRuling);
        var underlying = day.Define("underlying", day.Level(rules.Underlying));
        day.Define("level", today.Phase == Phase.Live ? LevelOf(day, underlying) : day.BaseValue);
        var lagged = day.Define("lagged_underlying", day.Level(rules.Underlying, LagOn(day.Number)));
        var volatility = Variances.Explain(day, risk, () => lagged / day.Previous("lagged_underlying"), today.Phase, rules.WarmUp);
        day.Define("exposure", today.Phase == Phase.WarmUp ? 0 : risk.Exposure(volatility));
    }

    private int LagOn(int day) => Math.Min(day, rules.Lag);

    private Formula LevelOf(Workings day, Formula underlying)
    {
        var k = day.Previous("exposure");
        var inCash = rules.Return == ReturnType.Total ? 1 - k : -k;
        var fromAsset = day.Define("contribution[underlying]", k * ((underlying / day.Previous("underlying")) - 1));
        var fromCash = day.Define("contribution[cash]", inCash * day.Interest(rules.Rate, rules.Basis));
        return day.Previous("level") * (1 + fromAsset + fromCash);
    }
}

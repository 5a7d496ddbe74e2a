using IndexFunctional.Engine;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

internal sealed class RetireeBalancedFold(RetireeBalanced rules) : Fold<RetireeBalancedFold.State, RetireeBalancedFold.Observation>
{
    /// <summary>Any number would do: only the equity asset's returns count.</summary>
    public const double FirstEquityAsset = 100;

    private readonly RiskTarget risk = rules.Risk;

    /// <summary>The closes are rounded. Leaving is the ten-year close that drops out of the moving average today, or 0.</summary>
    internal readonly record struct Observation(Trio Closes, double Leaving, double Rate, int Act, Phase Phase);

    /// <summary>The moving average is a sum of whole ticks and a count, so that it is exact and costs the same for any window.</summary>
    internal readonly record struct Trend(double Sum, int Closes, int DaysBelow);

    internal readonly record struct Allocation(Trio Preliminary, double Volatility, double Exposure)
    {
        public Trio Weights => new(Exposure * Preliminary.Equity, Exposure * Preliminary.TenYear, Exposure * Preliminary.TwoYear);
    }

    internal readonly record struct State(
        double Unrounded, double EquityAsset, Trio Closes, Covariances Short, Covariances Long, Trend Trend, Allocation Allocation);

    public override Func<int, Observation> Observe(MarketView market)
    {
        var (equity, ten, two) = (market.Levels(rules.Equity), market.Levels(rules.TenYear), market.Levels(rules.TwoYear));
        var (rates, window) = (market.Rates(rules.Rate), rules.Trend.Window);
        double Leaving(int t) => t < window ? 0 : Round(ten[t - window]);
        return t => new(new(Round(equity[t]), Round(ten[t]), Round(two[t])), Leaving(t), rates[t], market.Act(t), market.PhaseOf(t));
    }

    public override State Start(Observation today, double baseValue)
    {
        var (first, trend) = (Covariances.First(rules), new Trend(Ticks(today.Closes.TenYear), 1, 0));
        return new(baseValue, FirstEquityAsset, today.Closes, first, first, trend, Allocate(first, first, trend));
    }

    public override State Step(State before, Observation today)
    {
        var (now, then) = (today.Closes, before.Closes);
        var growth = new Trio(now.Equity / then.Equity, now.TenYear / then.TenYear, now.TwoYear / then.TwoYear);
        var (unrounded, equityAsset) = today.Phase == Phase.Live ? Levels(before, today, growth) : (before.Unrounded, before.EquityAsset);
        var logReturn = new Trio(PortableMath.Log(growth.Equity), PortableMath.Log(growth.TenYear), PortableMath.Log(growth.TwoYear));
        return new(
            unrounded,
            equityAsset,
            today.Closes,
            before.Short.After(logReturn, risk.ShortDecay),
            before.Long.After(logReturn, risk.LongDecay),
            Next(before.Trend, today),
            Allocate(before.Short, before.Long, before.Trend));
    }

    public override double Level(State state) => Round(state.Unrounded);

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        .. state.Allocation.Weights.Columns("weight"),
        ("exposure", state.Allocation.Exposure),
        .. state.Closes.Columns("close"),
        ("equity_asset", state.EquityAsset),
        ("unrounded_level", state.Unrounded),
        .. state.Allocation.Preliminary.Columns("preliminary"),
        ("volatility", state.Allocation.Volatility),
        .. state.Short.Columns(1),
        .. state.Long.Columns(2),
        ("window_sum", state.Trend.Sum),
        ("window_count", state.Trend.Closes),
        ("days_below", state.Trend.DaysBelow),
        ("signal", Signal(state.Trend)),
    ];

    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after) =>
        Signal(after.Trend) == Signal(before.Trend) ? []
        : [new(IndexEvent.Trigger, $"the risk signal turns {(Signal(after.Trend) == 1 ? "on" : "off")}") { Subject = rules.TenYear.Name }];

    public override double Traded(State before, Observation today, State after)
    {
        var (old, now, growth) = (before.Allocation.Weights, after.Allocation.Weights, after.Unrounded / before.Unrounded);
        return Math.Abs(now.Equity - (old.Equity * after.EquityAsset / before.EquityAsset / growth))
            + Math.Abs(now.TenYear - (old.TenYear * after.Closes.TenYear / before.Closes.TenYear / growth))
            + Math.Abs(now.TwoYear - (old.TwoYear * after.Closes.TwoYear / before.Closes.TwoYear / growth));
    }

    public override void Explain(Workings day, State before, Observation today) => new RetireeBalancedWorkings(day, rules).State();

    private (double Unrounded, double EquityAsset) Levels(in State before, in Observation today, Trio growth)
    {
        var (w, years) = (before.Allocation.Weights, (double)today.Act / rules.Basis);
        var equityAsset = before.EquityAsset * (growth.Equity - (today.Rate * years));
        var gross = (w.Equity * ((equityAsset / before.EquityAsset) - 1))
            + (w.TenYear * (growth.TenYear - 1))
            + (w.TwoYear * (growth.TwoYear - 1));
        var carried = rules.CarryRounded ? Round(before.Unrounded) : before.Unrounded;
        return (carried * (1 + gross - (rules.Fee * years)), equityAsset);
    }

    private Allocation Allocate(in Covariances shortTerm, in Covariances longTerm, Trend trend)
    {
        var equityVolatility = Math.Sqrt(risk.DaysPerYear) * (Math.Sqrt(shortTerm.Equity) + Math.Sqrt(longTerm.Equity)) / 2;
        var equity = Math.Min(1, risk.Target / equityVolatility);
        var shift = Signal(trend) * rules.Trend.Shift;
        var preliminary = new Trio(equity, (1 - equity) * (1 - shift), (1 - equity) * shift);
        var volatility = Math.Sqrt(risk.DaysPerYear * Math.Max(shortTerm.VarianceOf(preliminary), longTerm.VarianceOf(preliminary)));
        return new(preliminary, volatility, risk.Exposure(volatility));
    }

    private Trend Next(Trend before, in Observation today)
    {
        var ticks = Ticks(today.Closes.TenYear);
        var daysBelow = ticks * before.Closes < before.Sum ? before.DaysBelow + 1 : 0;
        return new(before.Sum + ticks - Ticks(today.Leaving), Math.Min(before.Closes + 1, rules.Trend.Window), daysBelow);
    }

    private int Signal(Trend trend) => trend.DaysBelow >= rules.Trend.Days ? 1 : 0;

    private double Round(double level) => Rounding.HalfUp(level, rules.Decimals);

    private double Ticks(double rounded) => Rounding.HalfUp(rounded * Rounding.Scale(rules.Decimals), 0);
}

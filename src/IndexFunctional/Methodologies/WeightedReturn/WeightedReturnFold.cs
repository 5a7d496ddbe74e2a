using System.Runtime.CompilerServices;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

internal sealed class WeightedReturnFold(WeightedReturn rules) : Fold<WeightedReturnFold.State, WeightedReturnFold.Observation>
{
    private readonly ImmutableArray<double> targets = rules.Components.Targets();
    private readonly Bands bands = new(rules);

    /// <param name="Prices">The components' closes.</param>
    /// <param name="PricingDayPrices">Their closes on the pricing day, were today a reset.</param>
    /// <param name="IsScheduled">Whether the schedule has a reset today.</param>
    internal readonly record struct Observation(Row Prices, Row PricingDayPrices, bool IsScheduled);

    /// <summary>What the last reset fixed.</summary>
    internal readonly record struct Reset(double Level, Row Prices, ImmutableArray<double> Weights);

    internal readonly record struct State(double Level, Row Prices, Reset LastReset, bool WasReset, Bands.Watch? Watch)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Growth(int i) => Prices[i] / LastReset.Prices[i];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Weight(int i) => WasReset ? LastReset.Weights[i] : LastReset.Weights[i] * Growth(i) / (Level / LastReset.Level);
    }

    public override Func<int, Observation> Observe(MarketView market)
    {
        var (prices, scheduled, lag) = (new Row.Table(market, rules.Components), market.Due(rules.Rebalance), rules.PricingLag);
        Observation On(int t) => new(prices.On(t), prices.On(t < lag ? t : t - lag), scheduled[t]);

        // Scaling shares that are worth nothing or less would turn every position round.
        if (lag > 0 && targets.Any(target => target < 0))
        {
            var possibleResets = Enumerable.Range(0, market.Count).Where(t => scheduled[t] || !rules.Bands.IsEmpty);
            foreach (var t in possibleResets.Where(t => Grown(On(t)).Total() <= 0).Take(1))
                market.Refuse($"the shares fixed for {market.Date(t).Iso()} are worth nothing or less by then. Shorten the pricing-lag.");
        }

        return On;
    }

    public override State Start(Observation today, double baseValue) => ResetAt(baseValue, today.Prices, targets);

    // What is marked for inlining becomes part of the engine's loop, where the state stays in registers and is never copied.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override State Step(State before, Observation today)
    {
        var drifted = Drifted(before, today);
        return today.IsScheduled ? ResetAt(drifted.Level, today.Prices, NewWeights(today))
            : before.Watch is { } watch ? Watched(watch, drifted, today)
            : drifted;
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        .. rules.Components.Columns("weight", state.Weight),
        ("reset_level", state.LastReset.Level),
        .. rules.Components.Columns("reset_price", i => state.LastReset.Prices[i]),
        .. rules.Components.Columns("reset_weight", i => state.LastReset.Weights[i]),
        .. state.Watch is { } watch ? bands.Columns(watch) : [],
    ];

    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        if (!today.IsScheduled && before.Watch is { } watch && bands.Trigger(watch, Drifted(before, today)) is { } trigger)
            yield return trigger;
        if (after.WasReset && rules.Rebalance.Day != Schedule.Daily.Day)
            yield return new(IndexEvent.Reset, today.IsScheduled ? "scheduled" : "triggered by a band");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override double Traded(State before, Observation today, State after)
    {
        var traded = 0.0;
        if (!after.WasReset)
            return traded;

        var drifted = Drifted(before, today);
        for (var i = 0; i < targets.Length; i++)
            traded += Math.Abs(after.Weight(i) - drifted.Weight(i));
        return traded;
    }

    public override void Explain(Workings day, State before, Observation today) =>
        WeightedReturnWorkings.State(day, rules, today.IsScheduled);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static State Drifted(State before, Observation today)
    {
        var reset = before.LastReset;
        var sinceReset = 0.0;
        for (var i = 0; i < reset.Weights.Length; i++)
            sinceReset += reset.Weights[i] * ((today.Prices[i] / reset.Prices[i]) - 1);
        return new(reset.Level * (1 + sinceReset), today.Prices, reset, WasReset: false, before.Watch);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private State Watched(Bands.Watch watch, State drifted, Observation today) => bands.After(watch, drifted) is { IsDue: false } next
        ? drifted with { Watch = next }
        : ResetAt(drifted.Level, today.Prices, NewWeights(today));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private State ResetAt(double level, Row prices, ImmutableArray<double> weights) =>
        new(level, prices, new(level, prices, weights), WasReset: true, bands.Calm);

    private ImmutableArray<double> NewWeights(Observation today) => rules.PricingLag == 0 ? targets : SincePricingDay(today);

    private double[] Grown(Observation today) => [.. targets.Select((target, i) => target * today.Prices[i] / today.PricingDayPrices[i])];

    private ImmutableArray<double> SincePricingDay(Observation today)
    {
        var grown = Grown(today);
        var (grownSum, targetSum) = (grown.Total(), targets.Total());
        return [.. grown.Select(value => value / grownSum * targetSum)];
    }
}

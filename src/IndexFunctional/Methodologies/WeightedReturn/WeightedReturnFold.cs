using System.Runtime.CompilerServices;
using IndexFunctional.Engine;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a blend. Every list is in the order of its components.</summary>
public sealed class WeightedReturnFold(WeightedReturn rules) : Fold<WeightedReturnFold.State, WeightedReturnFold.Observation>
{
    private readonly ValueList<double> targets = rules.Components.Targets();
    private readonly Bands bands = new(rules);

    /// <summary>One day.</summary>
    /// <param name="Prices">The components' closes.</param>
    /// <param name="IsScheduled">Whether the schedule has a reset at this close.</param>
    /// <param name="PricingDayPrices">Under a pricing lag, their closes on the pricing day. If empty, a reset gives the targets.</param>
    public readonly record struct Observation(
        ValueList<double> Prices, bool IsScheduled = false, ValueList<double> PricingDayPrices = default);

    /// <summary>What a reset fixes: the level, the closes and the weights.</summary>
    public sealed record Reset(double Level, ValueList<double> Prices, ValueList<double> Weights)
    {
        internal double Units(int component) => Level * Weights[component] / Prices[component];
    }

    /// <summary>The index at a close. It has a watch only if it has bands.</summary>
    public readonly record struct State(double Level, Reset LastReset, BandWatch? Watch = null)
    {
        /// <summary>A component's weight at this close, at which it has the given price.</summary>
        public double Weight(int component, double price) =>
            LastReset.Weights[component] * (price / LastReset.Prices[component]) / (Level / LastReset.Level);
    }

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var (prices, scheduled, lag) = (market.LevelRows(rules.Components.Assets()), market.Due(rules.Rebalance), rules.PricingLag);
        if (lag == 0)
            return t => new(prices[t], scheduled[t]);

        Observation On(int t) => new(prices[t], scheduled[t], prices[t < lag ? t : t - lag]);

        // Scaling shares that are worth nothing or less would turn every position round.
        var possibleResets = Enumerable.Range(0, market.Count).Where(t => scheduled[t] || !rules.Bands.IsEmpty);
        var worthless = possibleResets.Where(t => Grown(prices[t], On(t).PricingDayPrices).Total() <= 0);
        foreach (var t in targets.Any(target => target < 0) ? worthless : [])
            market.Refuse(t, $"the shares fixed for {market.Date(t).Iso()} are worth nothing or less by then. Shorten the pricing-lag.");
        return On;
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) => ResetAt(baseValue, rules.Components.OneEach(today.Prices), targets);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override State Step(State before, Observation today)
    {
        var level = before.LastReset.Level * (1 + ReturnSince(before.LastReset, today.Prices.AsSpan()));
        var drifted = before with { Level = level };
        var watch = bands.Watched(drifted, today.Prices);
        return today.IsScheduled || watch is { IsDue: true }
            ? ResetAt(level, today.Prices, NewWeights(today.Prices, today.PricingDayPrices))
            : drifted with { Watch = watch };
    }

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state, Observation today) =>
    [
        .. rules.Components.Columns("weight", i => state.Weight(i, today.Prices[i])),
        ("reset_level", state.LastReset.Level),
        .. rules.Components.Columns("reset_price", i => state.LastReset.Prices[i]),
        .. rules.Components.Columns("reset_weight", i => state.LastReset.Weights[i]),
        .. state.Watch is { } watch ? bands.Columns(watch) : [],
    ];

    /// <inheritdoc/>
    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        var drifted = before with { Level = after.Level };
        if (!today.IsScheduled && bands.Trigger(drifted, today.Prices) is { } trigger)
            yield return trigger;
        if (IsReset(drifted, today) && !rules.Rebalance.IsDaily)
            yield return new(IndexEvent.Reset, today.IsScheduled ? "scheduled" : "triggered by a band");
    }

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after) =>
        ReferenceEquals(before.LastReset, after.LastReset) ? 0 : Distance(before.LastReset, after.LastReset);

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after) =>
        rules.Components.Select((component, i) =>
            Contribution.Held(component.Asset, before.LastReset.Units(i), yesterday.Prices[i], today.Prices[i]));

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today)
    {
        var (units, scheduled) = (rules.Components.Named(state.LastReset.Units), market.NextDue(rules.Rebalance, day));
        var triggered = state.Watch?.DaysToReset is { } days ? DateOf(day + days, market) : null;
        var areFixed = rules.Bands.IsEmpty && scheduled != market.NextDay(day);
        return new() { Units = units, NextUnits = areFixed ? units : [], NextReset = new[] { scheduled, triggered }.Min() };
    }

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) =>
        WeightedReturnWorkings.State(day, rules, today.IsScheduled);

    /// <inheritdoc/>
    protected override Progress StepThrough(Progress done, Func<int, Observation> observe, Span<double> levels) =>
        StepByStep(done, observe, levels);

    private static double ReturnSince(Reset reset, ReadOnlySpan<double> now)
    {
        ReadOnlySpan<double> weights = reset.Weights.AsSpan(), then = reset.Prices.AsSpan();
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
            sum += weights[i] * ((now[i] / then[i]) - 1);
        return sum;
    }

    private static LocalDate? DateOf(int day, MarketView market) =>
        day < market.Count ? market.Date(day) : market.Calendar.Shift(market.Date(market.Count - 1), day - (market.Count - 1));

    private static double Distance(Reset earlier, Reset reset)
    {
        var (drifted, sum) = (new State(reset.Level, earlier), 0.0);
        for (var i = 0; i < reset.Weights.Count; i++)
            sum += Math.Abs(reset.Weights[i] - drifted.Weight(i, reset.Prices[i]));
        return sum;
    }

    private bool IsReset(State drifted, Observation today) => today.IsScheduled || bands.Watched(drifted, today.Prices) is { IsDue: true };

    private State ResetAt(double level, ValueList<double> prices, ValueList<double> weights) =>
        new(level, new(level, ValueList.Of(prices.AsSpan()), weights), bands.Calm);

    private ValueList<double> NewWeights(ValueList<double> now, ValueList<double> then) =>
        then.Count == 0 ? targets : SincePricingDay(now, then);

    private double[] Grown(ValueList<double> now, ValueList<double> then) => [.. targets.Select((target, i) => target * now[i] / then[i])];

    private ValueList<double> SincePricingDay(ValueList<double> now, ValueList<double> then)
    {
        var grown = Grown(now, then);
        var (grownSum, targetSum) = (grown.Total(), targets.Total());
        return [.. grown.Select(value => value / grownSum * targetSum)];
    }
}

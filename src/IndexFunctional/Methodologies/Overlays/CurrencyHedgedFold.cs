using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a currency-hedged series.</summary>
public sealed class CurrencyHedgedFold(CurrencyHedged rules) : Fold<CurrencyHedgedFold.State, CurrencyHedgedFold.Observation>
{
    // Interest rates would have to be some 300% a year apart. Forward points, or the pair the wrong way round, are further off.
    private const double WidestPremium = 0.25;

    /// <summary>One day. The first is a month's end.</summary>
    /// <param name="Underlying">The asset's level.</param>
    /// <param name="Spot">The new currency per unit of the old.</param>
    /// <param name="Forward">The one-month forward.</param>
    /// <param name="DayOfMonth">d.</param>
    /// <param name="LastDayOfMonth">
    /// D, the month's last scheduled day. At the close that makes up for an unscheduled closure of it, d.
    /// </param>
    public readonly record struct Observation(double Underlying, double Spot, double Forward, int DayOfMonth, int LastDayOfMonth)
    {
        internal bool IsMonthEnd => DayOfMonth == LastDayOfMonth;

        /// <summary>M, what the month's forward is worth at this close.</summary>
        internal double Marked => Spot + ((double)(LastDayOfMonth - DayOfMonth) / LastDayOfMonth * (Forward - Spot));

        /// <summary>The rate of a hedge that is struck at this close: at a month's end, that of a new forward.</summary>
        internal double Strike => IsMonthEnd ? Forward : Marked;
    }

    /// <summary>What was fixed at the last reset, and on the day before it, when the hedge was sized.</summary>
    public sealed record Reset(double Level, double Underlying, double Spot, double Forward, double SizingLevel, double SizingSpot)
    {
        internal double Units => Level / (Underlying * Spot);
    }

    /// <summary>What a daily hedge carries: the close's underlying and marked forward, and the hedge's return since the reset.</summary>
    public readonly record struct DailyHedge(double Underlying, double Forward, double Return);

    /// <summary>The index at a close. A dynamic hedge that is triggered is reset at the next.</summary>
    public readonly record struct State(double Level, double Spot, Reset LastReset, DailyHedge? Daily = null, bool IsTriggered = false);

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var (underlying, monthEnds) = (market.Levels(rules.Underlying), market.Due(Schedule.LastBusinessDay));
        var (spot, forward) = (market.SpotRates(rules.Spot), market.ExchangeRates(rules.Forward));
        if (market.Definition.ExtraDays != ExtraDays.None)
            market.Refuse("a hedge is struck on the calendar's last open day of a month, so the index cannot have extra-days.");
        foreach (var t in Enumerable.Range(0, market.Count).Where(t => Math.Abs((forward[t] / spot[t]) - 1) > WidestPremium).Take(1))
        {
            market.Refuse(t, $"{rules.Forward.Id} is {forward[t].Text()} on {market.Date(t).Iso()}, and the spot is {spot[t].Text()}. "
                + "Give outright forwards, not points.");
        }

        LocalDate MonthEnd(LocalDate date) => market.Calendar.AsScheduled.Shift(date.With(DateAdjusters.EndOfMonth), 0) ?? date;
        int LastDay(int t) => monthEnds[t] ? market.Date(t).Day : MonthEnd(market.Date(t)).Day;
        return t => new(underlying[t], spot[t], forward[t], market.Date(t).Day, LastDay(t));
    }

    /// <inheritdoc/>
    public override State Start(Observation today, double baseValue) => Struck(baseValue, today, baseValue, today.Spot);

    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var reset = before.LastReset;
        var unhedged = today.Underlying * today.Spot / (reset.Underlying * reset.Spot);
        var hedgeReturn = HedgeReturn(before, today);
        var level = reset.Level * (unhedged + (rules.HedgeRatio * hedgeReturn));
        return today.IsMonthEnd || before.IsTriggered
            ? Struck(level, today, before.Level, before.Spot)
            : Held(level, today, reset, hedgeReturn);
    }

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) =>
    [
        ("spot", state.Spot),
        (rules.ResetColumn("level"), state.LastReset.Level),
        (rules.ResetColumn("underlying"), state.LastReset.Underlying),
        (rules.ResetColumn("spot"), state.LastReset.Spot),
        (rules.ResetColumn("forward"), state.LastReset.Forward),
        .. state.Daily is { } daily
            ? [("underlying", daily.Underlying), ("marked_forward", daily.Forward), ("month_hedge_return", daily.Return)]
            : new[] { ("sizing_level", state.LastReset.SizingLevel), ("sizing_spot", state.LastReset.SizingSpot) },
        .. rules.Hedge == HedgeSizing.Dynamic ? [("triggered", state.IsTriggered ? 1 : 0)] : Array.Empty<(string, double)>(),
    ];

    /// <inheritdoc/>
    public override IEnumerable<(string Component, double Weight)> Weights(State state, Observation today) =>
        [(rules.Underlying.Name, state.LastReset.Units * today.Underlying * today.Spot / state.Level)];

    /// <inheritdoc/>
    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after)
    {
        if (today.IsMonthEnd || before.IsTriggered)
            yield return new(IndexEvent.Reset, $"the hedge is struck at {today.Strike.Text()}");
        if (after.IsTriggered)
            yield return new(IndexEvent.Trigger, "the level has moved past the threshold; the hedge is reset at the next close");
    }

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after)
    {
        var units = before.LastReset.Units;
        var hedgeBefore = before.Level - (units * yesterday.Underlying * yesterday.Spot);
        var hedge = before.LastReset.Level * rules.HedgeRatio * HedgeReturn(before, today);
        return
        [
            Contribution.Held(rules.Underlying, units * yesterday.Spot, yesterday.Underlying, today.Underlying),
            new(rules.Spot.Id, units * today.Underlying * (today.Spot - yesterday.Spot)),
            new(rules.Forward.Id, hedge - hedgeBefore),
        ];
    }

    /// <inheritdoc/>
    public override Outlook Outlook(MarketView market, int day, State state, Observation today)
    {
        ValueList<(string, double)> units = [(rules.Underlying.Name, state.LastReset.Units)];
        var reset = state.IsTriggered ? market.NextDay(day) : market.NextDue(Schedule.LastBusinessDay, day);
        return new() { Units = units, NextUnits = reset == market.NextDay(day) ? [] : units, NextReset = reset };
    }

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) => new CurrencyHedgedWorkings(day, rules, today).State();

    private static double HedgeReturn(State before, Observation today)
    {
        var reset = before.LastReset;
        return before.Daily is { } daily
            ? daily.Return + (daily.Underlying / reset.Underlying * (daily.Forward - today.Marked) / reset.Spot)
            : (reset.Forward - today.Marked) / reset.SizingSpot * reset.SizingLevel / reset.Level;
    }

    private State Struck(double level, Observation today, double sizingLevel, double sizingSpot) =>
        Held(level, today, new(level, today.Underlying, today.Spot, today.Strike, sizingLevel, sizingSpot), hedgeReturn: 0);

    private State Held(double level, Observation today, Reset reset, double hedgeReturn) => new(
        level,
        today.Spot,
        reset,
        rules.Hedge == HedgeSizing.Daily ? new(today.Underlying, today.Strike, hedgeReturn) : null,
        rules.Hedge == HedgeSizing.Dynamic && Math.Abs((level / reset.SizingLevel) - 1) > rules.Threshold);
}

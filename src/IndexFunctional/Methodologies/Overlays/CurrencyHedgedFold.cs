using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

internal sealed class CurrencyHedgedFold(CurrencyHedged rules) : Fold<CurrencyHedgedFold.State, CurrencyHedgedFold.Observation>
{
    // Interest rates would have to be some 300% a year apart. Forward points, or the pair the wrong way round, are further off.
    private const double WidestPremium = 0.25;

    internal readonly record struct Observation(double Underlying, double Spot, double Forward, int DayOfMonth, int LastDayOfMonth)
    {
        public bool IsMonthEnd => DayOfMonth == LastDayOfMonth;
    }

    /// <summary>What was fixed at the last month-end, and on the day before it, when the hedge was sized.</summary>
    internal sealed record Hedge(double Level, double Underlying, double Spot, double Forward, double SizingLevel, double SizingSpot);

    internal readonly record struct State(double Level, double Spot, Hedge Hedge);

    public override Func<int, Observation> Observe(MarketView market)
    {
        var (underlying, calendar) = (market.Levels(rules.Underlying), market.Calendar);
        var (spot, forward) = (market.SpotRates(rules.Spot), market.ExchangeRates(rules.Forward));
        if (market.Definition.ExtraDays != ExtraDays.None)
            market.Refuse("a hedge is struck on the calendar's last open day of a month, so the index cannot have extra-days.");
        foreach (var t in Enumerable.Range(0, market.Count).Where(t => Math.Abs((forward[t] / spot[t]) - 1) > WidestPremium).Take(1))
        {
            market.Refuse($"{rules.Forward.Id} is {forward[t].Text()} on {market.Date(t).Iso()}, and the spot is {spot[t].Text()}. "
                + "Give outright forwards, not points.");
        }

        int LastDay(LocalDate date) => Schedule.LastBusinessDay.DayIn(date.ToYearMonth(), calendar).GetValueOrDefault().ToDate().Day;
        return t => new(underlying[t], spot[t], forward[t], market.Date(t).Day, LastDay(market.Date(t)));
    }

    public override State Start(Observation today, double baseValue) => Struck(baseValue, today, baseValue, today.Spot);

    public override State Step(State before, Observation today)
    {
        var hedge = before.Hedge;
        var unhedged = today.Underlying * today.Spot / (hedge.Underlying * hedge.Spot);
        var timeLeft = (double)(today.LastDayOfMonth - today.DayOfMonth) / today.LastDayOfMonth;
        var interpolated = today.Spot + (timeLeft * (today.Forward - today.Spot));
        var hedgeReturn = (hedge.Forward - interpolated) / hedge.SizingSpot * hedge.SizingLevel / hedge.Level;
        var level = hedge.Level * (unhedged + hedgeReturn);
        return today.IsMonthEnd ? Struck(level, today, before.Level, before.Spot) : new(level, today.Spot, hedge);
    }

    public override double Level(State state) => state.Level;

    public override IEnumerable<(string, double)> Columns(State state) =>
    [
        ("spot", state.Spot),
        ("month_level", state.Hedge.Level),
        ("month_underlying", state.Hedge.Underlying),
        ("month_spot", state.Hedge.Spot),
        ("month_forward", state.Hedge.Forward),
        ("sizing_level", state.Hedge.SizingLevel),
        ("sizing_spot", state.Hedge.SizingSpot),
    ];

    public override IEnumerable<IndexEvent> Events(State before, Observation today, State after) =>
        today.IsMonthEnd ? [new(IndexEvent.Reset, $"the hedge is struck at {today.Forward.Text()}")] : [];

    public override void Explain(Workings day, State before, Observation today)
    {
        day.Section("Currency hedged indices");
        day.Cite(CurrencyHedged.HedgeRuling);
        var (underlying, forward) = (day.Level(rules.Underlying), day.ExchangeRate(rules.Forward));
        var spot = day.Define("spot", day.ExchangeRate(rules.Spot));
        var level = day.Define("level", day.IsFirst ? day.BaseValue : LevelOf(day, today, underlying, spot, forward));

        void Keep(string column, Formula fresh) => day.Define(column, today.IsMonthEnd ? fresh : day.Previous(column));
        Keep("month_level", level);
        Keep("month_underlying", underlying);
        Keep("month_spot", spot);
        Keep("month_forward", forward);
        Keep("sizing_level", day.IsFirst ? level : day.Previous("level"));
        Keep("sizing_spot", day.IsFirst ? spot : day.Previous("spot"));
    }

    private static Formula LevelOf(Workings day, Observation today, Formula underlying, Formula spot, Formula forward)
    {
        var (dayOfMonth, lastDay) = (day.Given("day_of_month", today.DayOfMonth), day.Given("last_day_of_month", today.LastDayOfMonth));
        var unhedged = day.Define("unhedged", underlying * spot / (day.Previous("month_underlying") * day.Previous("month_spot")));
        var interpolated = day.Define("interpolated_forward", spot + ((lastDay - dayOfMonth) / lastDay * (forward - spot)));
        var perUnit = (day.Previous("month_forward") - interpolated) / day.Previous("sizing_spot");
        var hedgeReturn = day.Define("hedge_return", perUnit * day.Previous("sizing_level") / day.Previous("month_level"));
        return day.Previous("month_level") * (unhedged + hedgeReturn);
    }

    private static State Struck(double level, Observation today, double sizingLevel, double sizingSpot) =>
        new(level, today.Spot, new(level, today.Underlying, today.Spot, today.Forward, sizingLevel, sizingSpot));
}

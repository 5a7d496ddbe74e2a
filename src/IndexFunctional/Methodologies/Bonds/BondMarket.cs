using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>The bond tables and the trading calendar, from which each day's observation is cut.</summary>
internal sealed class BondMarket
{
    private readonly BondIndex rules;
    private readonly BondHistory[] bonds;
    private readonly Dictionary<string, BondHistory> byId;

    public BondMarket(BondIndex rules, BondData data, BusinessCalendar calendar)
    {
        var events = data.Events.ToLookup(happening => happening.Id);
        bonds = [.. data.Terms.Select((bond, place) => new BondHistory(place, bond, events[bond.Id], data.Prices.Find(bond.Id)))];
        (this.rules, Calendar, byId) = (rules, calendar, bonds.ToDictionary(bond => bond.Id));
    }

    public BusinessCalendar Calendar { get; }

    /// <summary>The day must be one that the calendar knows.</summary>
    public Day On(int day) => new(this, BondDate.Of(day));

    /// <summary>The trading day that comes a number of trading days before the last one of a month.</summary>
    public int BeforeMonthEnd(BondDate date, int tradingDays) =>
        Calendar.Shift(date.MonthEnd.Number + 1, -1 - tradingDays) ?? Calendar.First.Number();

    /// <summary>The market at one day's close. It gives no price or event of a later day.</summary>
    internal sealed class Day(BondMarket market, BondDate date)
    {
        public BondDate Date => date;

        public bool IsTradingDay => market.Calendar.IsOpen(date.Number);

        public int PreviousTradingDay => market.Calendar.Shift(date.Number, -1) ?? 0;

        /// <summary>The rebalancing at this month's end.</summary>
        public Rebalancing NextRebalancing => new(
            date.MonthEnd,
            market.BeforeMonthEnd(date, market.rules.CutOffDays),
            market.BeforeMonthEnd(date, Math.Min(market.rules.CutOffDays, market.rules.BroadIndexCutOffDays)));

        /// <summary>A rebalancing at today's close. Before a month's end, that is the start of an index.</summary>
        public Rebalancing Rebalancing => NextRebalancing with { Date = date, CutOff = Math.Min(NextRebalancing.CutOff, date.Number) };

        public bool IsOf(BondMarket? tables) => tables == market;

        /// <summary>The bonds that are issued by a day and not yet repaid, in order of id.</summary>
        public IEnumerable<KnownBond> Outstanding(BondDate issuedBy) =>
            market.bonds.Where(bond => bond.IsOutstanding(issuedBy.Number, date.Number)).Select(bond => bond.On(date.Number));

        /// <summary>The bond must have been read today, with a price.</summary>
        public PriceWatch Watch(in KnownBond bond) => market.bonds[bond.Place].Watch(market, date.Number, bond.Price.Row);

        /// <summary>A bond that was seen on an earlier day, perhaps in the tables of another run.</summary>
        public KnownBond Latest(in KnownBond earlier)
        {
            var isInPlace = earlier.Place < market.bonds.Length && market.bonds[earlier.Place].Id == earlier.Id;
            var history = isInPlace ? market.bonds[earlier.Place] : market.byId.GetValueOrDefault(earlier.Id);
            return history?.On(date.Number) is { Price.Exists: true } latest ? latest : earlier;
        }
    }
}

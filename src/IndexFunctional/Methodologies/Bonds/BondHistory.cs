using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>All the events and prices of one bond, from which it is read as of any day.</summary>
internal sealed class BondHistory
{
    private const int BidColumn = 0;
    private const int AskColumn = 1;
    private const int RowsNearby = 8;

    private readonly int place;
    private readonly CouponSchedule schedule;
    private readonly Track? prices;
    private readonly BondStatus[] statuses;
    private readonly int[] since;

    public BondHistory(int place, Bond bond, IEnumerable<BondEvent> events, Track? prices)
    {
        List<BondStatus> known = [new(bond)];
        foreach (var happening in events)
        {
            var status = known[^1].After(happening);
            if (status.Since == known[^1].Since)
                known.RemoveAt(known.Count - 1);
            known.Add(status);
        }

        (this.place, Id, schedule, this.prices) = (place, bond.Id, new(bond), prices);
        (statuses, since) = ([.. known], [.. known.Select(status => status.Since)]);
    }

    public string Id { get; }

    /// <summary>Whether it is issued by one day, and was not known on another to be repaid by then.</summary>
    public bool IsOutstanding(int by, int knownOn) => schedule.Issue.Number <= by && StatusOn(knownOn).Repayment.From > knownOn;

    public KnownBond On(int day) => new(place, schedule, StatusOn(day), PriceOn(day));

    /// <param name="market">The tables that this is part of.</param>
    /// <param name="day">From when.</param>
    /// <param name="row">Of the price in force on that day.</param>
    public PriceWatch Watch(BondMarket market, int day, int row) => prices is null ? default : new(
        market,
        day,
        day >= since[^1] ? DayNumber.Latest : since[DayNumber.LastUpTo(since, day) + 1],
        prices.Days[row..],
        prices.Column(BidColumn)[row..]);

    private BondStatus StatusOn(int day) => day >= since[^1] ? statuses[^1] : statuses[DayNumber.LastUpTo(since, day)];

    private LastPrice PriceOn(int day) => prices is not null && RowOn(prices.Days, day) is >= 0 and var row
        ? new(row, prices.Days[row], prices.Column(BidColumn)[row], prices.Column(AskColumn)[row])
        : LastPrice.None;

    // Daily prices are spread evenly, so the row is nearly always close to its share of the days. That spares a search through cold memory.
    private static int RowOn(ReadOnlySpan<int> days, int day)
    {
        if (days.IsEmpty || day < days[0] || day >= days[^1])
            return DayNumber.LastUpTo(days, day);

        var guess = (int)((long)(day - days[0]) * days.Length / (days[^1] - days[0]));
        var (low, high) = (Math.Max(0, guess - RowsNearby), Math.Min(days.Length - 1, guess + RowsNearby));
        return days[low] <= day && day < days[high] ? low + DayNumber.LastUpTo(days[low..high], day) : DayNumber.LastUpTo(days, day);
    }
}

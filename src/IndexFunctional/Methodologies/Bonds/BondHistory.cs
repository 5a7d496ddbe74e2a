using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>All the events and prices of one bond, from which it is read as of any day.</summary>
internal sealed class BondHistory
{
    private const int BidColumn = 0;
    private const int AskColumn = 1;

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

    /// <param name="day">As of when.</param>
    /// <param name="earlierRow">The row of a recent price, which spares the search.</param>
    public KnownBond On(int day, int earlierRow = -1) => new(place, schedule, StatusOn(day), PriceOn(day, earlierRow));

    private BondStatus StatusOn(int day) => day >= since[^1] ? statuses[^1] : statuses[DayNumber.LastUpTo(since, day)];

    private LastPrice PriceOn(int day, int row)
    {
        if (prices is null)
            return LastPrice.None;

        var days = prices.Days;
        if (row < 0 || row >= days.Length || days[row] > day)
            row = prices.RowOn(day);
        while (row + 1 < days.Length && days[row + 1] <= day)
            row++;
        return row < 0 ? LastPrice.None : new(row, days[row], prices.Column(BidColumn)[row], prices.Column(AskColumn)[row]);
    }
}

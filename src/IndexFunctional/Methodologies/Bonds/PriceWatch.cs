using System.Numerics;

namespace IndexFunctional.Methodologies;

/// <summary>Reads one bond's bids in the month after a day without a search. It answers only for the day that asks.</summary>
internal readonly struct PriceWatch
{
    private const int DaysWatched = 31;

    private readonly BondMarket? market;
    private readonly double[] bids;
    private readonly int from;
    private readonly int until;

    // Bit n is set if there is a price n days later.
    private readonly uint pricedDays;

    /// <param name="market">The tables that it reads.</param>
    /// <param name="from">The day from which it watches.</param>
    /// <param name="nextEvent">The day of the bond's next event.</param>
    /// <param name="days">Of the price in force, and of the later ones.</param>
    /// <param name="bids">Of the same prices.</param>
    public PriceWatch(BondMarket market, int from, int nextEvent, ReadOnlySpan<int> days, ReadOnlySpan<double> bids)
    {
        (this.market, this.from, until) = (market, from, Math.Min(nextEvent, from + DaysWatched + 1));
        for (var row = 1; row < days.Length && days[row] < until; row++)
            pricedDays |= 1u << (days[row] - from);
        this.bids = bids[..(1 + BitOperations.PopCount(pricedDays))].ToArray();
    }

    /// <summary>Whether a later day is of the same tables, and no event of the bond has become known since.</summary>
    public bool HasNoNews(BondMarket.Day today) => today.Date.Number < until && today.IsOf(market);

    public bool IsPriced(BondMarket.Day today) => (pricedDays & (1u << (today.Date.Number - from))) != 0;

    public double Bid(BondMarket.Day today) => bids[BitOperations.PopCount(pricedDays << (DaysWatched - (today.Date.Number - from)))];
}

using IndexFunctional.Calendars;
using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Refuses a run of a bond index that could not be right, and warns of one that is probably not meant.</summary>
internal static class BondRunChecks
{
    public static void Apply(MarketView market, BondMarket bonds, Eligibility eligibility)
    {
        foreach (var fault in market.Data.Bonds.CrossFaults())
            market.Refuse(fault);
        bonds.Calendar.Knowing(market.Date(0), market.Date(market.Count - 1)).IfFail(error => market.Refuse(error.Message));
        RefuseMissedMonthEnd(market);
        if (market.Log.Faults.Count > 0)
            return;

        WarnOfEmptyStart(market, bonds.On(market.Days[0]), eligibility);
        WarnOfDayWithoutPrices(market, bonds.Calendar);
    }

    private static void RefuseMissedMonthEnd(MarketView market)
    {
        for (var end = BondDate.Of(market.Days[0]).MonthEnd; end.Number < market.Days[^1]; end = BondDate.In(end.Month + 1, 31))
        {
            if (market.Days.BinarySearch(end.Number) < 0)
            {
                market.Refuse($"it rebalances on {end.Date.Iso()}, which is not a calculation day. "
                    + "Add 'extra-days: month-ends' to its definition.");
                return;
            }
        }
    }

    private static void WarnOfEmptyStart(MarketView market, BondMarket.Day first, Eligibility eligibility)
    {
        var verdicts = first.Outstanding(first.Date).Select(bond => eligibility.Of(bond, first, first.Rebalancing, isMember: false));
        if (verdicts.Any(verdict => verdict.IsEligible))
            return;

        var commonest = verdicts.SelectMany(verdict => verdict.Reasons).CountBy(reason => reason).OrderByDescending(count => count.Value);
        var why = commonest.Select(count => $" The commonest reason is '{count.Key}'.").FirstOrDefault();
        Warn(market, first.Date.Number, $"No bond is eligible for {market.Definition.Id} on {first.Date.Date.Iso()}, "
            + $"so its level stands still until one is.{why} 'indexfn bonds' gives the reasons of each bond.");
    }

    private static void WarnOfDayWithoutPrices(MarketView market, BusinessCalendar calendar)
    {
        var (first, last) = (market.Days[0] + 1, market.Days[^1]);
        var isPriced = new bool[last - first + 1];
        foreach (var track in market.Data.Bonds.Prices.Tracks)
        {
            foreach (var day in track.Days[(track.RowOn(first - 1) + 1)..(track.RowOn(last) + 1)])
                isPriced[day - first] = true;
        }

        foreach (var day in calendar.OpenBetween(first, last))
        {
            if (!isPriced[day - first])
            {
                Warn(market, day, $"No bond has a price on {day.ToDate().Iso()}, when {calendar.Name} is open. "
                    + "On every such day the last prices are used.");
                return;
            }
        }
    }

    private static void Warn(MarketView market, int day, string message) =>
        market.Log.Note(day, IndexEvent.Warning, BondIndex.Need.Id, message);
}

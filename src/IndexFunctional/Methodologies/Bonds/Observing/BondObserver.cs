using IndexFunctional.Engine;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>Makes the observations of a run from the bond tables.</summary>
internal sealed class BondObserver
{
    private const int MonthsAtOnce = 12;

    private readonly BondMarket market;
    private readonly BondSelection selection;
    private readonly BondDate[] days;

    // The numbers of the days that rebalance, and what is eligible on each.
    private readonly int[] rebalancings;
    private readonly ValueList<EligibleBond>[] eligible;

    // Days are nearly always asked for in order, so only the months that were last laid out are kept.
    private BondMonth[] months = [];

    private BondObserver(BondMarket market, BondSelection selection, BondDate[] days, PriceCoverage coverage, (int First, int Last) inForce)
    {
        (this.market, this.selection, this.days) = (market, selection, days);
        rebalancings = [.. Enumerable.Range(0, days.Length).Where(t => t == 0 || days[t].IsMonthEnd)];
        eligible = SelectAll(coverage, inForce);
    }

    public static Func<int, BondIndexObservation> Of(BondIndex rules, MarketView view)
    {
        BondDate[] days = [.. Enumerable.Range(0, view.Count).Select(t => BondDate.Of(view.Date(t)))];
        var (market, calendar) = (new BondMarket(view.Bonds(new BondTable())), view.CalendarNamed(rules.TradingCalendar));
        var (checks, coverage) = (new BondRunChecks(view, days), new PriceCoverage(days[0], days[^1]));
        if (!checks.CanRun(calendar))
            return _ => new([]);

        var observer = new BondObserver(market, new(rules, calendar), days, coverage, view.InForce);
        checks.RefuseInvalidPrices(coverage);
        checks.WarnOfCriteria(rules.Criteria, market);
        if (BondMembers.First(observer.eligible[0]).Count == 0)
            checks.WarnOfEmptyStart(market, observer.selection);
        checks.WarnOfMissingPrices(coverage, observer.selection.Calendar);
        return observer.On;
    }

    // Bond by bond through several months, so that one bond's terms and prices stay in the processor's cache.
    private ValueList<EligibleBond>[] SelectAll(PriceCoverage coverage, (int First, int Last) inForce)
    {
        var (first, last) = (RebalancingBefore(inForce.First), RebalancingBefore(inForce.Last + 1));
        var dates = Array.ConvertAll(rebalancings, t => selection.At(days[t]));
        var (all, isMember) = (new ValueList<EligibleBond>[rebalancings.Length], new bool[market.Bonds.Length]);
        List<EligibleBond>[] found = [.. Enumerable.Range(0, MonthsAtOnce).Select(_ => new List<EligibleBond>())];

        void Select(BondTimeline bond, int at, ref bool isMember)
        {
            var selected = selection.Select(bond, dates[at]);

            // After a change of rules, the members are at first those that the earlier rules chose.
            var mayEnter = at > first && (!isMember || (at == first + 1 && inForce.First > 0));
            isMember = selected is { } some && (isMember || !some.IsCalled);
            if (isMember && mayEnter && selected is { Ask: not null })
                coverage.AddEntry(bond, dates[at].Date.Number);
            if (selected is not null)
                found[at % MonthsAtOnce].Add(selected.Value);
            if (isMember)
                coverage.Add(bond, dates[at].Date.Number, days[LastDayOf(at)].Number);
        }

        foreach (var some in Enumerable.Range(first, last - first + 1).Chunk(MonthsAtOnce))
        {
            for (var place = 0; place < market.Bonds.Length; place++)
            {
                foreach (var at in some)
                    Select(market.Bonds[place], at, ref isMember[place]);
            }

            foreach (var at in some)
            {
                all[at] = found[at % MonthsAtOnce].ToValueList();
                found[at % MonthsAtOnce].Clear();
            }
        }

        return all;
    }

    private BondIndexObservation On(int t)
    {
        var at = RebalancingBefore(t);
        var month = Array.Find(months, kept => kept.Days[0] == days[rebalancings[at]]) ?? (months = MonthsFrom(at))[0];
        var quotes = new BondDay(market, selection, month, t - rebalancings[at]);
        return Array.BinarySearch(rebalancings, t) is >= 0 and var today ? new(quotes, eligible[today]) : new(quotes);
    }

    private BondMonth[] MonthsFrom(int rebalancing) => BondMonth.Of(
        market, [.. rebalancings.Index().Skip(rebalancing).Take(MonthsAtOnce).Select(at => days[at.Item..(LastDayOf(at.Index) + 1)])]);

    /// <summary>The place of the last rebalancing before a day; for day 0, its own.</summary>
    private int RebalancingBefore(int t) => Math.Max(0, (Array.BinarySearch(rebalancings, t) is var at && at >= 0 ? at : ~at) - 1);

    private int LastDayOf(int rebalancing) => rebalancing + 1 < rebalancings.Length ? rebalancings[rebalancing + 1] : days.Length - 1;
}

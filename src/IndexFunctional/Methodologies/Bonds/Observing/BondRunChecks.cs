using IndexFunctional.Calendars;
using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Refuses a run of a bond index that could not be right, and warns of one that is probably not meant.</summary>
internal sealed class BondRunChecks(MarketView view, BondDate[] days)
{
    private const string Input = "bonds";

    public bool CanRun(BusinessCalendar trading)
    {
        var known = trading.OpenDays(days[0].Date, days[^1].Date);
        known.IfFail(error => view.Refuse(error.Problems()));
        var missed = days.Zip(days.Skip(1), (day, next) => (MonthEnd: day.NextMonthEnd, Next: next))
            .Where(step => step.MonthEnd.Number < step.Next.Number).Select(step => step.MonthEnd.Date.Iso()).FirstOrDefault();
        if (missed is not null)
            view.Refuse($"it rebalances on {missed}, which is not a calculation day. Add 'extra-days: month-ends' to its definition.");
        return known.IsSucc && missed is null;
    }

    public void RefuseInvalidPrices(PriceCoverage coverage)
    {
        foreach (var (id, day, price, isAsk) in coverage.InvalidPrices.OrderBy(invalid => invalid.Id, StringComparer.Ordinal))
        {
            var date = BondDate.Of(day).Date;
            var what = isAsk ? "the ask at which a bond enters" : "a member's bid";
            var text = $"{id} is {price.Text()} on {date.Iso()}, but {what} must be above zero.";
            view.Refuse([new Problem(ProblemKind.InvalidData, text) { Input = id, Date = date }]);
        }
    }

    public void WarnOfCriteria(BondCriteria criteria, BondMarket market)
    {
        foreach (var warning in CriteriaCheck.Warnings(criteria, market))
            view.Warn(view.InForce.First, Input, $"{view.Definition.Id}: {warning}");
    }

    public void WarnOfEmptyStart(BondMarket market, BondSelection selection)
    {
        var (first, rebalancing) = (days[0], selection.At(days[0]));
        var why = market.Outstanding(first.Number, first.Number)
            .SelectMany(bond => selection.Reasons(bond.On(first.Number), first, rebalancing, isMember: false))
            .CountBy(reason => reason).OrderByDescending(count => count.Value)
            .Select(count => $" The commonest reason is '{count.Key}'.").FirstOrDefault();
        var text = $"No bond is eligible for {view.Definition.Id} on {first.Date.Iso()}, so its level stands still until one is.{why} "
            + "The list of that day's bonds gives the reasons of each.";
        view.Warn(0, Input, text);
    }

    public void WarnOfMissingPrices(PriceCoverage coverage, TradingCalendar trading)
    {
        var (first, last) = view.InForce;
        int[] found =
        [
            .. Enumerable.Range(first, last - first + 1)
                .Where(t => coverage.On(days[t]) is var (members, unpriced) && 2 * unpriced > members && trading.IsOpen(days[t].Number)),
        ];
        if (found is not [var day, .. var later])
            return;

        var count = coverage.On(days[day]);
        var more = later is [] ? "" : $" Most have none on {later.Length.Counted("later day")} either, up to {view.Date(later[^1]).Iso()}.";
        var text = $"On {view.Date(day).Iso()}, when {trading.Name} is open, there is no price for {count.Unpriced.Text()} of the "
            + $"{count.Members.Counted("member")} of {view.Definition.Id}.{more} "
            + "Their last prices are used. Is the table of prices cut short?";
        view.Warn(day, Input, text);
    }
}

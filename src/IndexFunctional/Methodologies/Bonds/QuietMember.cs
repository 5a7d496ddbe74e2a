namespace IndexFunctional.Methodologies;

/// <summary>
/// A member on the days when nothing happens to it but a new price and a day's interest, which is nearly always.
/// It gives the bits that a <see cref="Position"/> does, many times faster.
/// </summary>
internal sealed class QuietMember
{
    private readonly PriceWatch prices;
    private readonly CouponSchedule schedule;
    private readonly BondDate periodStart;
    private readonly BondDate couponDate;
    private readonly int yearDays;
    private readonly int nextYearDays;
    private readonly int until;
    private readonly double amount;
    private readonly double factor;
    private readonly double rate;
    private readonly double couponCash;

    public QuietMember(Member member, BondMarket.Day since)
    {
        var (status, period, last) = (member.Bond.Status, member.Period, member.Bond.Status.Rates[^1]);
        (prices, schedule, periodStart, couponDate) = (since.Watch(member.Bond), member.Bond.Schedule, period.Start, period.End);
        (amount, factor, rate, yearDays) = (member.Amount.Value, member.Factor, last.Value, schedule.YearDays(period));
        if (couponDate.Month <= since.Date.Month + 1)
        {
            nextYearDays = schedule.YearDays(schedule.After(period));
            couponCash = member.ValueOf(factor * member.Bond.Interest(period, couponDate).Amount);
        }

        var accruesEvenly = !status.IsFlat && last.From <= period.Start.Number && !(period.IsOdd && schedule.IsActualActual);
        until = accruesEvenly ? status.Repayment.From : 0;
        foreach (var sink in status.Sinks)
            until = sink.From > since.Date.Number ? Math.Min(until, sink.From) : until;
    }

    public bool IsQuietOn(BondMarket.Day today) => today.Date.Number < until && prices.HasNoNews(today);

    public bool IsPricedOn(BondMarket.Day today) => prices.IsPriced(today);

    public Valuation ValueOn(BondMarket.Day today)
    {
        var (bid, isPaid) = (prices.Bid(today), couponDate.Number <= today.Date.Number);
        var accrued = isPaid
            ? rate * schedule.Days(couponDate, today.Date) / nextYearDays
            : rate * schedule.Days(periodStart, today.Date) / yearDays;
        return new(amount * (factor * (bid + accrued)) / 100, isPaid ? couponCash : 0, amount * (factor * bid) / 100);
    }
}

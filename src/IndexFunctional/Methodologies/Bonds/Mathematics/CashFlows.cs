namespace IndexFunctional.Methodologies;

/// <summary>A payment per 100 of today's face.</summary>
/// <param name="Periods">How many coupon periods away it is.</param>
/// <param name="Amount">How much.</param>
/// <param name="FollowsByAPeriod">Whether it comes one whole period after the payment that is listed before it.</param>
internal readonly record struct CashFlow(double Periods, double Amount, bool FollowsByAPeriod = false);

/// <summary>What a bond pays after a day, as far as is known, if it is repaid at par on its workout date.</summary>
internal static class CashFlows
{
    public static List<CashFlow> Of(CouponSchedule schedule, BondStatus status, BondDate today, BondDate workout)
    {
        var (current, face) = (schedule.PeriodOn(today), status.FactorOn(today.Number));
        var elapsed = schedule.Elapsed(current, today);
        var toNextCoupon = schedule.Elapsed(current, current.End) - elapsed;

        double Held(BondDate until) => status.FactorOn(until.Number - 1) / face;
        double Interest(CouponPeriod period, BondDate upTo) => new BondInterest(schedule, status.Rates, period, upTo).Amount;
        double PeriodsTo(BondDate date) => schedule.PeriodOn(date) is var then && then.Number == current.Number
            ? schedule.Elapsed(then, date) - elapsed
            : toNextCoupon + (then.Number - current.Number - 1) + schedule.Elapsed(then, date);

        var (flows, period) = (new List<CashFlow>(schedule.PeriodOn(workout).Number - current.Number + 1 + status.Sinks.Length), current);
        for (; period.End.Number <= workout.Number; period = schedule.After(period))
            flows.Add(new(toNextCoupon + flows.Count, Held(period.End) * Interest(period, period.End), FollowsByAPeriod: flows.Count > 0));
        foreach (var sink in status.Sinks)
        {
            if (sink.From > today.Number && sink.From < workout.Number)
                flows.Add(new(PeriodsTo(BondDate.Of(sink.From)), sink.Value / face));
        }

        flows.Add(new(PeriodsTo(workout), Held(workout) * (BondStatus.Par + Interest(period, workout))));
        return flows;
    }
}

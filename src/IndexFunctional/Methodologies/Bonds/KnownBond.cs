using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>A bond's last price, with its row and day. The ask is NaN if the row has none.</summary>
internal readonly record struct LastPrice(int Row, int Day, double Bid, double Ask)
{
    public static LastPrice None => new(-1, 0, double.NaN, double.NaN);

    public bool Exists => Row >= 0;
}

/// <summary>A bond as it is known at one day's close.</summary>
/// <param name="Place">Its position among all bonds.</param>
/// <param name="Schedule">Its terms.</param>
/// <param name="Status">What its events have said so far.</param>
/// <param name="Price">Its last price.</param>
internal readonly record struct KnownBond(int Place, CouponSchedule Schedule, BondStatus Status, LastPrice Price)
{
    public Bond Terms => Schedule.Bond;

    public string Id => Terms.Id;

    public bool IsLiveOn(int day) => Schedule.Issue.Number <= day && day < Status.Repayment.From;

    /// <summary>It is nothing if the bond traded flat on that day.</summary>
    public BondInterest Interest(in CouponPeriod period, BondDate upTo) =>
        new(Schedule, Status.Rates, period, Status.AsOf(upTo.Number).IsFlat ? period.Start : upTo);

    public BondInterest AccruedOn(BondDate day) => Interest(Schedule.PeriodOn(day), day);
}

using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>The days over which one coupon accrues.</summary>
/// <param name="Number">The place of its end in the cycle of coupon dates.</param>
/// <param name="Start">The coupon date before, or the issue date.</param>
/// <param name="End">The day on which it is paid.</param>
/// <param name="IsOdd">Whether it is a first period that is shorter or longer than the others.</param>
internal readonly record struct CouponPeriod(int Number, BondDate Start, BondDate End, bool IsOdd);

/// <summary>A bond's coupon dates and its day count. The dates are a cycle through the maturity, or a perpetual's first coupon.</summary>
internal sealed class CouponSchedule
{
    private const int FrequencyWithoutCoupons = 2;

    private readonly BondDayCount dayCount;
    private readonly int months;
    private readonly int anchorMonth;
    private readonly int dayOfMonth;
    private readonly int first;

    public CouponSchedule(Bond bond)
    {
        var anchor = BondDate.Of(bond.Maturity ?? bond.FirstCoupon ?? bond.IssueDate);
        (Bond, Issue, dayCount) = (bond, BondDate.Of(bond.IssueDate), bond.DayCount);
        Frequency = bond.Frequency == 0 ? FrequencyWithoutCoupons : bond.Frequency;
        (months, anchorMonth, dayOfMonth) = (12 / Frequency, anchor.Month, anchor.IsMonthEnd ? 31 : anchor.Day);
        first = bond.Type == BondType.PayAtMaturity ? 0
            : bond.FirstCoupon is { } date ? LastUpTo(BondDate.Of(date))
            : LastUpTo(Issue) + 1;
    }

    public Bond Bond { get; }

    public BondDate Issue { get; }

    public int Frequency { get; }

    /// <summary>Whether a year has as many days as its coupon periods say.</summary>
    public bool IsActualActual => dayCount == BondDayCount.ActualActual;

    private bool PaysOnMonthEnds => dayOfMonth == 31;

    public bool IsCouponDate(LocalDate date) => CycleDate(LastUpTo(BondDate.Of(date))).Date == date;

    /// <summary>The period that is accruing at a day's close. On a coupon date it is the new one.</summary>
    public CouponPeriod PeriodOn(BondDate date) => Period(Math.Max(first, LastUpTo(date) + 1));

    public CouponPeriod After(CouponPeriod period) => new(period.Number + 1, period.End, CycleDate(period.Number + 1), IsOdd: false);

    /// <summary>The regular period that a day falls in, or would if the bond had been issued long ago.</summary>
    public CouponPeriod NotionalPeriodOn(BondDate date)
    {
        var last = LastUpTo(date);
        return new(last + 1, CycleDate(last), CycleDate(last + 1), IsOdd: false);
    }

    public int Days(BondDate from, BondDate to) => dayCount switch
    {
        BondDayCount.Thirty360 => UsDays(from, to),
        BondDayCount.ThirtyE360 => (30 * (to.Month - from.Month)) + Math.Min(to.Day, 30) - Math.Min(from.Day, 30),
        _ => to.Number - from.Number,
    };

    /// <summary>The days that make a year, during a regular period.</summary>
    public int YearDays(in CouponPeriod regular) => dayCount switch
    {
        BondDayCount.ActualActual => Frequency * Days(regular.Start, regular.End),
        BondDayCount.Actual365 => 365,
        _ => 360,
    };

    public double Years(BondDate from, BondDate to)
    {
        if (!IsActualActual)
            return (double)Days(from, to) / YearDays(default);

        var (early, late) = (NotionalPeriodOn(from), NotionalPeriodOn(to));
        return (late.Number - early.Number + (Elapsed(late, to) - Elapsed(early, from))) / Frequency;
    }

    /// <summary>How far a period has run by a day, where a regular one runs from 0 to 1.</summary>
    public double Elapsed(in CouponPeriod period, BondDate date) =>
        period.IsOdd ? Frequency * Years(period.Start, date) : (double)Days(period.Start, date) / Days(period.Start, period.End);

    private int UsDays(BondDate from, BondDate to)
    {
        var fromFebruary = PaysOnMonthEnds && from.IsLastOfFebruary;
        var start = fromFebruary ? 30 : Math.Min(from.Day, 30);
        var end = (to.Day == 31 && start == 30) || (fromFebruary && to.IsLastOfFebruary) ? 30 : to.Day;
        return (30 * (to.Month - from.Month)) + end - start;
    }

    private CouponPeriod Period(int number) => CycleDate(number - 1) is var before && number > first
        ? new(number, before, CycleDate(number), IsOdd: false)
        : new(number, Issue, CycleDate(number), IsOdd: Issue != before);

    private BondDate CycleDate(int number) => BondDate.In(anchorMonth + (number * months), dayOfMonth);

    private int LastUpTo(BondDate date)
    {
        var number = (date.Month - anchorMonth) / months;
        return CycleDate(number).Number > date.Number ? number - 1 : number;
    }
}

using FsCheck;
using FsCheck.Xunit;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using static IndexFunctional.Tests.Bonds.Desk;
using Q = QLNet;

namespace IndexFunctional.Tests.Bonds;

public class AnalyticsTests
{
    [Property(MaxTest = 300)]
    public void Accrued_yield_duration_and_convexity_agree_with_QLNet(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (dayCount, months) = ((BondDayCount)random.Next(5), new[] { 3, 6, 6, 12 }[random.Next(4)]);
        var cycle = new LocalDate(random.Next(2005, 2025), random.Next(1, 13), random.Next(1, 28));
        var (first, maturity) = (cycle.PlusMonths(months), cycle.PlusYears(random.Next(2, 31)));
        var issue = random.Next(2) == 0 ? cycle : cycle.PlusDays(random.Next(-50, 50));
        var today = issue.PlusDays(random.Next(1, random.Next(2) == 0 ? 300 : Period.DaysBetween(issue, maturity) - 90));
        var bond = new Bond("A", random.Next(8, 80) / 8.0, 12 / months, dayCount, issue, maturity) { FirstCoupon = first };
        var bid = random.Next(850, 1150) / 10.0;
        var ours = new Desk(bond).Priced(today.Iso(), "A", bid).Line(today.Iso());

        var (theirs, counter) = InQLNet(bond);
        Assert.Equal(theirs.accruedAmount(Day(today)), ours.Accrued, 1e-10);

        // Under ACT/360 and ACT/365 QLNet's coupons and periods vary in length, where ours are regular.
        if (dayCount is BondDayCount.Actual360 or BondDayCount.Actual365)
            return;
        var yield = theirs.yield(bid, counter, Q.Compounding.Compounded, Q.Frequency.Semiannual, Day(today), 1e-13, 1000);
        var rate = new Q.InterestRate(yield, counter, Q.Compounding.Compounded, Q.Frequency.Semiannual);
        Assert.Equal(100 * yield, ours.Analytics.Yield, 1e-7);
        Assert.Equal(100 * rate.equivalentRate(Q.Compounding.Compounded, Q.Frequency.Annual, 1).rate(), ours.Analytics.AnnualYield, 1e-7);
        Assert.Equal(Q.BondFunctions.duration(theirs, rate, Q.Duration.Type.Macaulay, Day(today)), ours.Analytics.Duration, 1e-7);
        Assert.Equal(Q.BondFunctions.duration(theirs, rate, Q.Duration.Type.Modified, Day(today)), ours.Analytics.ModifiedDuration, 1e-7);
        Assert.Equal(Q.BondFunctions.convexity(theirs, rate, Day(today)), ours.Analytics.Convexity, 1e-6);
    }

    [Theory]
    [InlineData(0.001, 30)]
    [InlineData(2, 1)]
    [InlineData(15, 100)]
    [InlineData(136, 6)]
    [InlineData(400, 2)]
    [InlineData(5000, 100)]
    public void The_yield_gives_back_a_distressed_price_and_one_above_all_payments(double price, int years)
    {
        var yield = new Desk(Plain with { Maturity = Date("2024-03-15").PlusYears(years) })
            .Priced("2024-03-15", "A", price).Line("2024-03-15").Analytics.Yield;
        var value = Enumerable.Range(1, 2 * years).Sum(n => (n == 2 * years ? 103 : 3) / Math.Pow(1 + (yield / 200), n));
        Assert.Equal(1, value / price, 1e-11);
    }

    [Theory]
    [InlineData("2030-03-31", "2030-03-30", 100)]
    [InlineData("2030-03-31", "2030-03-30", 90)]
    [InlineData("2030-03-15", "2030-03-14", 1e-300)]
    public void No_yield_is_given_or_it_is_finite_on_the_eve_of_maturity(string maturity, string date, double price)
    {
        var analytics = new Desk(Plain with { Maturity = Date(maturity) }).Priced(date, "A", price).Line(date).Analytics;
        Assert.True(analytics is null || double.IsFinite(analytics.AnnualYield + analytics.Convexity));
    }

    [Fact]
    public void A_sinking_fund_at_par_yields_its_coupon_over_its_average_life()
    {
        var line = new Desk(Plain with { Type = BondType.Sinking })
            .With(BondEvent.Sink(Date("2020-03-01"), "A", 20, Date("2023-03-15")),
                BondEvent.Sink(Date("2020-03-01"), "A", 40, Date("2026-03-15")))
            .Line("2024-03-15");
        Assert.Equal((0.8, 4), (line.Factor, line.Life));
        Assert.Equal(6, line.Analytics.Yield, 10);
    }

    [Fact]
    public void A_workout_date_between_coupons_pays_the_accrued_interest()
    {
        var line = new Desk(Plain with { FirstReset = Date("2024-06-15") }).Line("2024-03-15");
        Assert.Equal(200 * ((1.015 * 1.015) - 1), line.Analytics.Yield, 10);
        Assert.Equal(0.25, line.Analytics.Duration, 12);
    }

    [Theory]
    [InlineData("financial|hybrid", "2050-03-15", "2025-03-15", "2026-03-15", null, "2024-06-28", "2025-03-15")]
    [InlineData("hybrid", "2050-03-15", "2025-03-15", "2026-03-15", null, "2024-06-28", "2026-03-15")]
    [InlineData("callable", "2050-03-15", "2025-03-15", null, null, "2024-06-28", "2050-03-15")]
    [InlineData("callable", null, "2025-03-15", null, null, "2025-03-14", "2025-03-15")]
    [InlineData("callable", null, "2025-03-15", null, null, "2025-03-15", "2030-03-15")]
    [InlineData("callable", null, "2025-03-15", null, null, "2031-01-02", "2035-03-15")]
    [InlineData("hybrid", null, "2025-03-15", "2025-03-15", 3.0, "2028-06-28", "2031-03-15")]
    [InlineData("hybrid", "2030-03-15", null, "2025-03-15", 3.0, "2025-06-27", "2028-03-15")]
    [InlineData("hybrid", "2030-03-15", null, "2025-03-15", 3.0, "2028-06-28", "2030-03-15")]
    [InlineData("soft-bullet", "2040-03-15", null, null, null, "2024-06-28", "2027-03-15")]
    [InlineData("", null, null, null, null, "2024-06-28", null)]
    public void The_workout_date_follows_the_rule_books_tables(
        string features, string? maturity, string? call, string? reset, double? years, string date, string? workout)
    {
        static LocalDate? Maybe(string iso) => iso is null ? null : Date(iso);
        var bond = Plain with
        {
            Features = BondWords.FeaturesIn(features).Features,
            Maturity = Maybe(maturity),
            FirstCall = Maybe(call),
            FirstReset = Maybe(reset),
            ResetYears = years,
            ExpectedMaturity = Date("2027-03-15"),
        };
        Assert.Equal(Maybe(workout), new Desk(bond).Line(date).WorkoutDate);
    }

    [Fact]
    public void Index_averages_have_their_weights_and_leave_out_a_flat_bond()
    {
        var desk = new Desk(Plain, Plain with { Id = "B", Coupon = 4, Maturity = Date("2044-03-15") }, Plain with { Id = "C", Coupon = 9 })
            .With(BondEvent.Amount(Date("2023-01-05"), "B", 3e9), BondEvent.Flat(Date("2024-03-01"), "C", true))
            .Priced("2024-03-15", "B", 80);
        var (a, b) = (desk.Line("2024-03-15").Analytics, desk.Line("2024-03-15", "B").Analytics);
        var index = desk.Publications.Analytics(Date("2024-03-01"), Date("2024-03-15")).Last();
        Assert.Null(desk.Line("2024-03-15", "C").Analytics);
        Assert.Equal((3, 4.4e9, 9e7, 4.5, 16.5), (index.Members, index.MarketValue, index.Cash, index.Coupon, index.Life));
        Assert.Equal(((a.Yield * a.Duration) + (2.4 * b.Yield * b.Duration)) / (a.Duration + (2.4 * b.Duration)), index.Averages.Yield, 10);
        Assert.Equal((a.ModifiedDuration + (2.4 * b.ModifiedDuration)) / 3.4, index.Averages.ModifiedDuration, 10);
        Assert.Equal((a.Convexity + (2.4 * b.Convexity)) / 3.4, index.Averages.Convexity, 10);
    }

    private static Q.Date Day(LocalDate date) => new(date.Day, date.Month, date.Year);

    private static (Q.FixedRateBond, Q.DayCounter) InQLNet(Bond bond)
    {
        const Q.BusinessDayConvention Unadjusted = Q.BusinessDayConvention.Unadjusted;
        var schedule = new Q.Schedule(
            Day(bond.IssueDate), Day(bond.Maturity.Value), new Q.Period((Q.Frequency)bond.Frequency), new Q.NullCalendar(),
            Unadjusted, Unadjusted, Q.DateGeneration.Rule.Backward, false, Day(bond.FirstCoupon.Value));
        Q.DayCounter counter = bond.DayCount switch
        {
            BondDayCount.Thirty360 => new Q.Thirty360(Q.Thirty360.Thirty360Convention.BondBasis),
            BondDayCount.ThirtyE360 => new Q.Thirty360(Q.Thirty360.Thirty360Convention.European),
            BondDayCount.ActualActual => new Q.ActualActual(Q.ActualActual.Convention.ISMA),
            BondDayCount.Actual360 => new Q.Actual360(),
            _ => new Q.Actual365Fixed(),
        };
        return (new Q.FixedRateBond(0, 100, schedule, [bond.Coupon / 100], counter, Unadjusted), counter);
    }
}

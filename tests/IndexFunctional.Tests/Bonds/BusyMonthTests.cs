using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using IndexFunctional.Tests.Methods;
using static IndexFunctional.Market.BondEvent;
using static IndexFunctional.Tests.Bonds.Desk;

namespace IndexFunctional.Tests.Bonds;

/// <summary>March 2024, in which something else happens to each bond. The workings take the long way, and check the quick one.</summary>
public class BusyMonthTests
{
    private static readonly LocalDate Earlier = Date("2023-01-05");

    private static Desk Busy => new Desk(
            Plain,
            Plain with { Id = "C" },
            Plain with { Id = "F" },
            Plain with { Id = "M", Maturity = Date("2024-03-15") },
            Plain with { Id = "N", IssueDate = Date("2024-03-20"), Maturity = Date("2030-03-20") },
            Plain with { Id = "R" },
            Plain with { Id = "S" })
    { Start = "2024-02-29" }
        .With(
            Coupon(Earlier, "C", 7, Date("2024-03-05")),
            Flat(Date("2024-03-11"), "F", true), Flat(Date("2024-03-20"), "F", false),
            Redeem(Date("2024-03-01"), "R", 102, Date("2024-03-20")),
            Sink(Earlier, "S", 20, Date("2023-03-15")), Sink(Earlier, "S", 20, Date("2024-03-15")))
        .Set(("minimum-life", "0"));

    [Theory]
    [InlineData("total")]
    [InlineData("clean-price")]
    public void The_index_states_its_rules_as_before(string kind) => StatementTests.Pinned(
        $"bonds-{kind}",
        OnPaper(Quoted(Busy.Set(("return", kind)), "2024-04-02"), "2024-04-02"),
        "2024-02-29", "2024-03-01", "2024-03-15", "2024-03-31");

    [Fact]
    public void Each_event_is_told_once_on_its_day() => Assert.Equal(
        [
            "2024-03-11 flat [F] trades flat of accrued interest",
            "2024-03-15 redemption [M] repaid on 2024-03-15 at 100 plus accrued interest",
            "2024-03-15 sinking [S] the factor goes from 0.8 to 0.6",
            "2024-03-20 flat [F] no longer trades flat",
            "2024-03-20 redemption [R] repaid on 2024-03-20 at 102 plus accrued interest",
            "2024-03-31 reset [] 5 members, chosen from what was known on 2024-03-25",
            "2024-03-31 exit [M] redeemed and life-too-short",
            "2024-03-31 exit [R] redeemed",
            "2024-03-31 entry [N] 1000000000 of face at the ask of 2024-03-28, 100",
        ],
        Quoted(Busy, "2024-04-02").Run("2024-04-02").Happenings());

    [Theory]
    [InlineData(BondDayCount.ActualActual, "2023-12-01", "2024-03-15")]
    [InlineData(BondDayCount.ActualActual, "2023-06-01", "2024-03-15")]
    [InlineData(BondDayCount.ActualActual, "2023-09-15", "2024-03-15")]
    [InlineData(BondDayCount.Actual365, "2023-12-01", "2024-03-15")]
    [InlineData(BondDayCount.Thirty360, "2023-12-01", "2024-09-15")]
    public void The_quick_way_agrees_with_the_workings_over_a_first_coupon(BondDayCount dayCount, string issue, string first)
    {
        var bond = Plain with { DayCount = dayCount, IssueDate = Date(issue), FirstCoupon = Date(first) };
        var desk = Quoted(new Desk(bond) { Start = "2024-02-29" }, "2024-03-20");
        var (start, end) = (desk.Line("2024-02-29"), desk.Line("2024-03-20"));
        Near(100 * (end.MarketValue.Value + end.Cash.Value) / start.MarketValue.Value, OnPaper(desk, "2024-03-20").Run().Values[^1]);
    }

    [Fact]
    public void A_month_without_members_has_workings_that_say_so()
    {
        var last = OnPaper(new Desk(Plain).Set(("sectors", "Energy")), "2024-02-01").Run().States().Last();
        Assert.Equal("base_level(t-1)", last.Workings().Single(line => line.Name == "level").Symbols);
        Assert.Contains(BondIndex.EmptyRuling, last.Explain().Rulings);
        Assert.Equal("no bond is eligible, so the level stands still this month", Assert.Single(last.Events()).Detail);
    }

    [Fact]
    public void The_members_lines_add_up_to_the_index()
    {
        // On 20 March all are priced at 99. Five days have accrued, at 6% or 7%.
        var desk = Quoted(Busy, "2024-03-20");
        var (lines, state) = (desk.Publications.Members(Date("2024-03-20")), desk.Run("2024-03-20").States().Last());
        var (six, seven) = (99 + (6.0 * 5 / 360), 99 + (7.0 * 5 / 360));
        double[] values = [six, seven, six, 0, 0, 0.6 * six];
        double[] cash = [3, ((6.0 * 170) + (7 * 10)) / 360, 0, 103, 105 + (6.0 * 5 / 360), 20 + (0.8 * 3)];
        Near(values, lines.Select(line => line.MarketValue.Value / 1e7));
        Near(cash, lines.Select(line => line.Cash.Value / 1e7));
        Near([.. values.Select(value => value / (values.Sum() + cash.Sum()))], lines.Select(line => line.Weight.Value));
        Near([values.Sum() * 1e7, cash.Sum() * 1e7], [state.Column("market_value"), state.Column("cash")]);
        Assert.Equal([99, 99, 99, 100, 102, 99], lines.Select(line => line.Price.Value));
        Assert.Equal([6, 7, 6, 6, 6, 6], lines.Select(line => line.Coupon));
        Assert.Equal([true, true, true, false, false, true], lines.Select(line => line.Analytics is not null));
        Assert.Equal(Date("2024-03-15"), lines[3].PriceDate);
        Assert.All(lines, line => Assert.True(line.IsMember));
    }

    [Fact]
    public void Turnover_counts_new_members_and_spends_cash_without_a_sale()
    {
        // At the end of March A is worth 100 + 16 days, and has paid 3. N enters at 101 + 11 days.
        var desk = new Desk(Plain, Plain with { Id = "N", IssueDate = Date("2024-03-20") }) { Start = "2024-02-29" };
        var (a, n) = (100 + (6.0 * 16 / 360), 101 + (6.0 * 11 / 360));
        Near((a / (a + 3)) - (a / (a + n)) + (n / (a + n)), desk.Run("2024-04-02").Traded);
        Near(a / (a + 3), (desk with { Bonds = [Plain] }).With(Sp(Date("2024-03-05"), "A", "BB")).Run("2024-04-02").Traded);
    }

    internal static Paper OnPaper(Desk desk, string end) => new Paper(desk.Stack) { Data = desk.Data }.Start(desk.Start).End(end);

    /// <summary>Every bond has a price on every trading day after the start: 98 on odd days of the month, and 99 on even ones.</summary>
    private static Desk Quoted(Desk desk, string end) => desk with
    {
        Prices =
        [
            .. from day in Paper.Weekdays(Date(desk.Start).PlusDays(1)).TakeWhile(day => day <= Date(end))
               from bond in desk.Bonds
               where day != Date("2024-03-29") && day > bond.IssueDate
               select new BondPrice(day, bond.Id, 99 - (day.Day % 2), 100),
        ],
    };
}

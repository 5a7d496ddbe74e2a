using IndexFunctional.Market;
using static IndexFunctional.Market.BondEvent;
using static IndexFunctional.Tests.Bonds.Desk;

namespace IndexFunctional.Tests.Bonds;

public class BondEdgeTests
{
    private static readonly LocalDate Earlier = Date("2023-01-05");

    [Fact]
    public void Every_member_that_stays_is_kept_at_its_bid()
    {
        var desk = new Desk(Plain, Plain with { Id = "B" }, Plain with { Id = "C" }).Set(("return", "clean-price"));
        Near(100, desk.Level("2024-03-01"));
        Assert.Equal(0, desk.Run("2024-03-01").Traded, 12);
    }

    [Fact]
    public void An_entry_says_which_price_was_paid() => Assert.Contains(
        "2024-02-29 entry [B] 1000000000 of face at the bid of 2024-02-10, 100",
        new Desk(Plain, Plain with { Id = "B", IssueDate = Date("2024-02-10"), Features = BondFeatures.BroadIndex })
            .Run("2024-02-29").Happenings());

    [Fact]
    public void Up_to_five_stale_prices_are_told_one_by_one() => Assert.Contains(
        "2024-02-01 stale [E] no price; 100 of 2020-03-15 is used until it has one",
        new Desk([.. "ABCDE".Select(id => Plain with { Id = $"{id}" })]).Run("2024-02-01").Happenings());

    [Fact]
    public void A_member_that_leaves_is_not_said_to_be_called() => Assert.Contains(
        "2024-02-29 exit [A] rating-too-low",
        new Desk(Plain).With(Sp(Date("2024-02-05"), "A", "BB"), Redeem(Date("2024-02-05"), "A", 101, Date("2024-04-05")))
            .Run("2024-02-29").Happenings());

    [Fact]
    public void A_new_rate_is_in_force_on_its_day() =>
        Assert.Equal(7, new Desk(Plain).With(Coupon(Earlier, "A", 7, Date("2024-03-05"))).Line("2024-03-05").Coupon);

    [Fact]
    public void Rates_apply_in_the_order_of_their_days_whenever_they_became_known() => Near(
        ((6.0 * 10) + (7 * 10) + (8 * 5)) / 360,
        new Desk(Plain).With(Coupon(Earlier, "A", 8, Date("2024-04-05")), Coupon(Earlier.PlusDays(1), "A", 7, Date("2024-03-25")))
            .Line("2024-04-10").Accrued);

    [Fact]
    public void A_rating_of_C_is_not_a_default()
    {
        var line = new Desk(Plain).With(Sp(Earlier, "A", "C")).Line("2024-03-05");
        Assert.Equal(("C", false), (line.Rating, line.IsFlat));
    }

    [Theory]
    [InlineData(BondType.Floating)]
    [InlineData(BondType.InflationLinked)]
    public void A_bond_whose_cash_flows_cannot_be_known_has_no_yield(BondType type) =>
        Assert.Null(new Desk(Plain with { Type = type }).Line("2024-03-05").Analytics);

    [Theory]
    [InlineData("2024-06-15", 0.25)]
    [InlineData("2024-12-15", 0.75)]
    public void A_sinking_payment_between_coupons_is_discounted_from_its_own_day(string sinks, double yearsFromCoupon)
    {
        // Without coupons and at par the yield is 0, so the duration is the mean time of the payments. A month has gone since March.
        var desk = new Desk(Plain with { Coupon = 0 }).With(Sink(Earlier, "A", 50, Date(sinks)));
        Near(((yearsFromCoupon + 6) / 2) - (1.0 / 12), desk.Line("2024-04-15").Analytics.Duration);
    }

    [Fact]
    public void An_empty_start_is_told_with_the_commonest_reason_and_one_eligible_bond_is_enough()
    {
        Bond[] bonds = [Plain with { Country = "CA" }, Plain with { Id = "B", Currency = "EUR" },
            Plain with { Id = "C", Currency = "EUR" }];
        var warning = Assert.Single(new Desk(bonds).Run("2024-01-31").Events).Detail;
        Assert.StartsWith($"No bond is eligible for {Id} on 2024-01-31", warning);
        Assert.Contains("The commonest reason is 'currency'.", warning);
        Assert.Empty(new Desk([.. bonds, Plain with { Id = "D" }]).Run("2024-01-31").Events);
    }

    [Fact]
    public void The_line_of_a_bond_that_is_not_a_member_has_its_own_amount_and_value()
    {
        var line = new Desk(Plain with { Country = "CA" }).With(Sink(Earlier, "A", 20, Date("2023-03-15"))).Line("2024-04-15");
        Near([1e9, 0.8e9 * 1.005], [line.Amount.Value, line.MarketValue.Value]);
    }

    [Fact]
    public void What_is_not_known_of_a_bond_is_left_empty()
    {
        var perpetual = Plain with { Id = "B", Maturity = null, FirstCoupon = Date("2020-09-15") };
        var line = (new Desk(Plain, perpetual) { Unpriced = ["B"] }).With(Sp(Earlier, "B", "NR")).Line("2024-04-15", "B");
        Assert.All(new object[] { line.Price, line.PriceDate, line.MarketValue, line.Life, line.RatingScore, line.Analytics }, Assert.Null);
    }

    [Fact]
    public void The_average_coupon_is_by_the_face_that_has_not_sunk_and_there_is_none_without_members()
    {
        var desk = new Desk(Plain, Plain with { Id = "B", Coupon = 3 }).With(Sink(Earlier, "B", 50, Date("2023-03-15")));
        var day = Date("2024-02-15");
        Near(5, desk.Publications.Analytics(day, day).Single().Coupon.Value);
        Assert.Null(desk.Set(("sectors", "Energy")).Publications.Analytics(day, day).Single().Coupon);
    }

    [Theory]
    [InlineData("2024-02-10", "2024-02-12")]
    [InlineData("2019-01-02", "2020-03-16")]
    public void Publications_begin_on_the_first_calculation_day_with_prices(string start, string first) =>
        Assert.Equal(Date(first), new Desk(Plain) { Start = start }.Publications.FirstDate);
}

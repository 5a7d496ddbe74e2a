using IndexFunctional.Analysis;
using IndexFunctional.IO;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Methods;

/// <summary>What each method says that it holds and trades.</summary>
public class HoldingTests
{
    private static Holding[] Held(Paper paper) => [.. Holdings.Of(paper.Run()).Rows];

    [Theory]
    [InlineData("method: decrement\nunderlying: A\nfee: 0", 1, 110)]
    [InlineData("method: excess-return\nunderlying: A\nrate: 0%", 1, 110)]
    [InlineData("method: leveraged\nunderlying: A\nleverage: 2\nrate: 0%", 2, 120)]
    [InlineData("method: excess-return-fund\nfund: A\ndividends: D\nrate: 0%", 1, 110)]
    public void An_overlay_holds_a_multiple_of_its_level(string rules, double weight, double level)
    {
        var held = Assert.Single(Held(Paper.Of(rules).With("A", 50, 55).With("D")));
        Assert.Equal("A", held.Asset);
        Near([weight, weight * level / 55], [held.Weight, held.Units.Value]);
    }

    [Fact]
    public void Units_in_another_currency_are_bought_at_the_exchange_rate()
    {
        var converted = Held(Paper.Of("method: currency\nunderlying: A\nspot: USDEUR").With("A", 50, 55).With("USDEUR", 0.8, 0.84))[0];
        Near([1, 2.5, 2.5], [converted.Weight, converted.Units.Value, converted.NextUnits.Value]);
    }

    [Theory]
    [InlineData("", "2024-02-29", 2.5)]
    [InlineData("hedge: dynamic\nthreshold: 5%", "2024-02-02", null)]
    public void A_hedged_index_keeps_the_units_of_its_last_reset(string more, string nextReset, double? nextUnits)
    {
        var paper = Paper.Of($"method: currency-hedged\nunderlying: A\nspot: USDEUR\nforward: USDEUR_1M\n{more}").From("2024-01-31")
            .With("A", 50, 55).With("USDEUR", 0.8, 0.84).With("USDEUR_1M", 0.8, 0.84);
        Near([2.5, 115.5 / 110.5], [Held(paper)[0].Units.Value, Held(paper)[0].Weight]);
        Assert.Equal((Date(nextReset), nextUnits), (Held(paper)[0].NextReset, Held(paper)[0].NextUnits));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, true)]
    public void A_volatility_target_fixes_its_next_units_only_under_a_lag(int lag, bool areFixed)
    {
        var paper = Paper.Of($"method: volatility-target\nunderlying: A\ntarget: 10%\nmax-leverage: 90%\ndecay: 0.9\nvolatility-lag: {lag}")
            .With("A", 50, 55);
        var (held, state) = (Held(paper)[0], paper.Run().States().Last());
        Near([state.Column("units"), state.Column("units") * 55 / 109], [held.Units.Value, held.Weight]);
        Assert.Equal(areFixed ? state.Column("exposure") * state.Level / 55 : null, held.NextUnits);
    }

    [Fact]
    public void A_band_that_has_fired_brings_the_next_reset_forward()
    {
        var blend = Examples.EvenBlend.Replace("daily", "last-business-day") + "\nband: { component: A, upper: 55%, delay: 2 }";
        var paper = new Paper(Catalog.BuiltIn.Parse(blend)).Flat("B", 2);
        Assert.Equal(
            (Date("2024-01-31"), null), (Held(paper.With("A", 100, 101))[0].NextReset, Held(paper.With("A", 100, 101))[0].NextUnits));
        Assert.Equal(Date("2024-01-11"), Held(paper.With("A", 100, 125))[0].NextReset);
        Assert.Null(Held(new Paper(Catalog.BuiltIn.Parse(Examples.EvenBlend)).Flat("A", 2).Flat("B", 2))[0].NextUnits);
    }

    [Fact]
    public void A_basket_fixes_no_units_of_an_index_that_has_fallen_to_zero()
    {
        var paper = Paper.Of("""
            method: unit-basket
            components: [{ index: low, weight: 50% }]
            rebalance: daily
            ---
            id: low
            calendar: Weekdays
            method: leveraged
            underlying: A
            leverage: 2
            rate: 0%
            """);
        var held = Held(paper.With("A", 100, 40))[0];
        Assert.Equal(("low", 0, 0.5, null), (held.Asset, held.Weight, held.Units, held.NextUnits));
    }

    [Fact]
    public void A_bond_is_held_in_the_face_that_has_not_been_repaid()
    {
        var stack = Catalog.BuiltIn.Load("iboxx-regulated-utilities");
        var history = stack.Run(stack.Sample(), new() { Start = Date("2020-06-30"), End = Date("2020-07-17") }).Main;
        double Face(string date) => Holdings.Of(history, Date(date)).Rows.Single(row => row.Asset == "UT10B14").Units.Value;

        Assert.Contains("2020-07-17 sinking [UT10B14] the factor goes from 0.625 to 0.5", history.Happenings());
        Near([Face("2020-06-30"), Face("2020-06-30") * 0.5 / 0.625], [Face("2020-07-16"), Face("2020-07-17")]);
    }

    [Fact]
    public void Members_are_held_in_their_index_shares_over_the_divisor()
    {
        ConstituentRow[] rows = [new(Date("2024-01-08"), "A", 10, 30), new(Date("2024-01-08"), "B", 50, 2)];
        var held = Held(Paper.Of("method: cap-weighted") with { Data = MarketData.Empty.WithConstituents(rows) });
        Near([0.75, 7.5, 0.25, 0.5], held.SelectMany(member => new[] { member.Weight, member.Units.Value }));
    }

    [Theory]
    [InlineData("gmab-europe", "EURUSD")]
    [InlineData("gmab-us", null)]
    [InlineData("risk-total", null)]
    [InlineData("cash-360", null)]
    public void The_units_of_one_close_earn_the_next_day_s_move(string id, string spot)
    {
        var stack = Examples.Load(id);
        var run = stack.Run(stack.Sample(), new() { Start = Date("2024-01-02"), End = Date("2024-04-17") });
        var (before, after) = (Holdings.Of(run.Main, Date("2024-04-16")).Rows[0], Holdings.Of(run.Main).Rows[0]);
        double Price(Holding held, string date) => held.Weight * run.Main.LevelOn(Date(date)).Value / held.Units.Value;
        double Spot(string date) => spot is null ? 1 : run.Data.ValuesOf(spot).Single(day => day.Date == Date(date)).Value;

        var move = (Price(after, "2024-04-17") * Spot("2024-04-16") / Spot("2024-04-17")) - Price(before, "2024-04-16");
        Assert.Equal(before.Units.Value * move, Attribution.Of(run.Main, Date("2024-04-16")).Rows[0].Points, 9);
    }
}

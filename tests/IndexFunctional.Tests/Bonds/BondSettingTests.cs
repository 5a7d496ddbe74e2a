using IndexFunctional.IO;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using static IndexFunctional.Tests.Bonds.Desk;

namespace IndexFunctional.Tests.Bonds;

public class BondSettingTests
{
    private const string Least = "method: bond-index\nextra-days: month-ends\ntrading-calendar: SIFMA\n";

    private static BondIndex Rules(string yaml) => (BondIndex)Paper.Of(yaml).Stack["x"].Methodology;

    private static string Reasons(Bond bond, string more = "") => (new Desk(bond) with { Stack = Paper.Of(Least + more).Stack }).Reasons();

    [Fact]
    public void Every_setting_is_read_and_reads_back_as_it_was_written()
    {
        var stack = Paper.Of("""
            method: bond-index
            return: clean-price
            trading-calendar: London
            cut-off-days: 5
            broad-index-cut-off-days: 4
            bond-currency: GBP
            countries: [GB, IE]
            sectors: Energy
            subsectors: Wind
            regulated-only: yes
            types: [zero]
            sinking-funds: no
            exclude: [secured+callable, { features: putable, from: 2020-01-31 }]
            financial-perpetuals: yes
            extended-bonds: yes
            best-rating: Aa2
            worst-rating: C
            minimum-initial-months: 6
            minimum-life: 2
            maximum-life: 7
            minimum-amount: 1000
            """).Stack;
        foreach (var rules in new[] { stack, Catalog.BuiltIn.Parse(stack["x"].ToYaml()) }.Select(one => (BondIndex)one["x"].Methodology))
        {
            var c = rules.Criteria;
            Assert.Equal(
                (BondReturn.CleanPrice, "London", 5, 4),
                (rules.Return, rules.TradingCalendar, rules.CutOffDays, rules.BroadIndexCutOffDays));
            Assert.Equal("GBP GB IE Energy Wind AA C",
                string.Join(' ', [c.Currency, .. c.Countries, .. c.Sectors, .. c.Subsectors, c.BestRating, c.WorstRating]));
            Assert.Equal((true, false, true, true), (c.RegulatedOnly, c.SinkingFunds, c.FinancialPerpetuals, c.ExtendedBonds));
            Assert.Equal((6, 2, 7, 1000), (c.MinimumInitialMonths, c.MinimumLife, c.MaximumLife.Value, c.MinimumAmount));
            Assert.Equal(BondType.Zero, Assert.Single(c.Types));
            Assert.Equal(
                [new(BondFeatures.Secured | BondFeatures.Callable), new BondExclusion(BondFeatures.Putable, Date("2020-01-31"))],
                c.Exclusions.ToArray());
            Assert.Contains(rules.Rulings(), ruling => ruling.EndsWith("Here they are out.", StringComparison.Ordinal));
        }
    }

    [Fact]
    public void By_default_any_large_investment_grade_dollar_bond_with_known_cash_flows_is_eligible()
    {
        var (rules, elsewhere) = (Rules(Least), Plain with { Country = "CA", Sector = "Energy", Subsector = "Oil", IsRegulated = false });
        Assert.Equal(("SIFMA", 3, 2), (new BondIndex().TradingCalendar, rules.CutOffDays, rules.BroadIndexCutOffDays));
        Assert.Equal("", Reasons(elsewhere));
        Assert.Equal("", Reasons(elsewhere with { Type = BondType.Sinking }));
        Assert.Equal("type", Reasons(elsewhere with { Type = BondType.Convertible }));
        Assert.Equal("retail", Reasons(elsewhere with { Features = BondFeatures.Retail | BondFeatures.Rule144A }));
        Assert.Equal("", Reasons(elsewhere with { Features = BondFeatures.HasRegS }));
        Assert.Equal("144a+has-regs", Reasons(elsewhere with { Features = BondFeatures.HasRegS | BondFeatures.Rule144A }));
    }

    [Theory]
    [InlineData("types: []", "'types' is empty, so no bond would be eligible.")]
    [InlineData("types: fixd", "'types' has 'fixd', which")]
    [InlineData("types: inflation-linked", "'types' has 'inflation-linked', but such bonds cannot be valued")]
    [InlineData("exclude: secured+retale", "'features' has 'retale', which")]
    [InlineData("exclude: '+'", "'features' has '', which")]
    [InlineData("best-rating: NR", "'best-rating' is 'NR', but must be a rating")]
    [InlineData("best-rating: BB", "'best-rating' is BB, but must not be below")]
    [InlineData("maximum-life: 1", "'maximum-life' is 1, but must be above")]
    public void A_faulty_setting_is_named(string setting, string message) => Assert.Contains(message, Paper.Faulty(Least + setting));

    [Fact]
    public void The_best_and_the_worst_rating_may_be_the_same() => Assert.Equal("", Reasons(Plain, "best-rating: A\nworst-rating: A"));

    [Fact]
    public void The_cut_off_can_be_moved_and_the_broad_index_one_is_never_the_earlier()
    {
        // The last trading day of June 2024 is the 28th.
        var desk = new Desk(Plain with { Features = BondFeatures.BroadIndex })
            .With(BondEvent.Sp(Date("2024-06-03"), "A", "BB"), BondEvent.Sp(Date("2024-06-28"), "A", "A"));
        Assert.Equal("rating-too-low", desk.Reasons());
        Assert.Equal("", desk.Set(("broad-index-cut-off-days", "0")).Reasons());
        Assert.Equal("", desk.Set(("cut-off-days", "0")).Reasons());
    }
}

using FsCheck;
using FsCheck.Xunit;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using IndexFunctional.Testing;
using static IndexFunctional.Tests.Bonds.Desk;

namespace IndexFunctional.Tests.Bonds;

public class BondProperties
{
    private static readonly IndexStack Stack = Catalog.BuiltIn.Load(Id);
    private static readonly Lazy<IndexRun> Sample = new(() => Stack.Run(Stack.Sample()));

    [Property(MaxTest = 25)]
    public void Weights_and_cash_sum_to_one_and_the_members_are_those_of_the_fold(DoNotSize<uint> seed)
    {
        var date = AnyDate(seed.Item);
        var (members, state) =
            (BondPublications.Of(Stack, Sample.Value.Data).Members(date), Sample.Value.Main.StateOn(date).Columns().ToDictionary());
        var (value, cash) = (members.Sum(line => line.MarketValue.Value), members.Sum(line => line.Cash.Value));
        Assert.Equal(1, members.Sum(line => line.Weight.Value) + (cash / (value + cash)), 12);
        Assert.Equal(state["members"], members.Length);
        if (!BondDate.Of(date).IsMonthEnd)
            Assert.Equal((state["market_value"], state["cash"]), (value, cash));
    }

    [Property(MaxTest = 60)]
    public void A_coupon_date_makes_no_jump_in_total_return(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var bond = Plain with
        {
            DayCount = (BondDayCount)random.Next(5),
            Frequency = new[] { 1, 2, 4, 12 }[random.Next(4)],
            IssueDate = Date("2023-11-01").PlusDays(random.Next(90)),
            Maturity = Date("2030-01-01").PlusDays(random.Next(365)),
        };
        var levels = new Desk(bond).Run("2025-02-28").Levels;

        // Up to three days pass between levels, and ACT/360 accrues up to six days a year more than it pays.
        var moves = levels.Zip(levels.Skip(1), (before, after) => Math.Abs((after.Level / before.Level) - 1));
        Assert.InRange(moves.Max(), 0.06 / 400, 6 * 0.06 / 360);
    }

    [Property(MaxTest = 8)]
    public void An_event_changes_nothing_before_it_is_known(DoNotSize<uint> seed)
    {
        var (date, full) = (AnyDate(seed.Item), Sample.Value);
        var cut =
            Stack.Run(full.Data with { Bonds = full.Data.Bonds.InForce(Date("2005-12-31").Number(), date.Number()) }, new() { End = date });
        Assert.Equal(full.Main.Levels.TakeWhile(day => day.Date <= date), cut.Main.Levels);
        Assert.Equal(full.Main.Events.TakeWhile(happening => happening.Date <= date), cut.Main.Events);

        IEnumerable<(string, MembershipChange?, BondAnalytics)> Preview(IndexRun run) =>
            BondPublications.Of(run.Main).Preview(date).Select(line => (line.Bond.Id, line.Change, line.Analytics));
        Assert.Equal(Preview(full), Preview(cut));
    }

    [Fact]
    public void The_fast_valuation_gives_the_bits_of_the_full_one_on_every_day()
    {
        foreach (var day in Sample.Value.Main.As(new BondIndex().ToFold()).Observations.Select(today => (BondDay)today.Quotes))
            Assert.Equal(day.Select(quote => day.PositionOf(day.Bond(quote.Id)).Quote), day);
    }

    [Fact]
    public void Contributions_add_up_to_the_days_return()
    {
        var states = Sample.Value.Main.States().Skip(500).Take(200).ToArray();
        Assert.All(states.Zip(states.Skip(1)), days => Assert.Equal(
            (days.Item2.Level / days.Item1.Level) - 1,
            days.Item2.Workings().Where(line => line.Name.StartsWith("contribution[", StringComparison.Ordinal)).Sum(line => line.Value),
            1e-14));
    }

    [Fact]
    public void A_narrow_bucket_that_is_often_empty_obeys_the_laws()
    {
        var bucket = Stack.Set([("minimum-life", "0"), ("maximum-life", "0.3"), ("best-rating", "A"), ("cut-off-days", "1")]);
        foreach (var law in Laws.All.Add(Laws.SavedState))
            law.Check(bucket, scenarios: 3);
    }

    [Fact]
    public void The_sample_has_every_kind_of_bond_and_the_usual_events()
    {
        var tables = Sample.Value.Data.Bonds;
        Assert.Empty(Enum.GetValues<BondType>().Except(tables.Terms.Select(bond => bond.Type)));
        Assert.Empty(Enum.GetValues<BondDayCount>().Except(tables.Terms.Select(bond => bond.DayCount)));
        Assert.All(Enum.GetValues<BondFeatures>(), feature => Assert.Contains(tables.Terms, bond => bond.Has(feature)));
        Assert.Equal(
            Enum.GetValues<BondEventKind>().Where(kind => kind <= BondEventKind.Redeem),
            tables.Events.Select(happening => happening.Kind).Distinct().Order());
        Assert.Equal(["entry", "exit", "flat", "redemption", "reset", "sinking", "stale"],
            Sample.Value.Main.Events.Select(each => each.Kind).Distinct().Order());
    }

    private static LocalDate AnyDate(uint seed) => Sample.Value.Main.Levels[(int)(seed % Sample.Value.Main.Levels.Count)].Date;
}

using IndexFunctional.Analysis;
using IndexFunctional.Calendars;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.Analysis;

public class DaysAheadTests
{
    // From Thursday 2024-01-11. New York is closed on Monday the 15th, when B trades.
    private static Paper WithExtraDays(string rebalance) => Paper.Of(
        $$"""
        method: weighted-return
        extra-days: input-days
        components: [{ series: A, weight: 50% }, { series: B, weight: 50%, calendar: London }]
        rebalance: {{rebalance}}
        """,
        "NYSE").From("2024-01-11").With("A", 100, 100, Paper.Gap, 100, 100).With("B", 100, 100, 120, 60, 120);

    [Fact]
    public void Moving_one_day_of_a_daily_schedule_leaves_the_extra_day_before_it()
    {
        var history = WithExtraDays("{ day: daily, moved: [{ from: 2024-01-16, to: 2024-01-17 }] }").Run();
        Near([100, 100, 110, 82.5, 110], history.Values);
    }

    [Fact]
    public void A_daily_reset_can_be_moved_to_a_day_whose_own_is_moved()
    {
        var history = WithExtraDays("{ day: daily, moved: [{ from: 2024-01-12, to: 2024-01-16 }, { from: 2024-01-16, to: 2024-01-17 }] }");
        Near(82.5 * 1.5, history.Run().Values[^1]);
    }

    [Theory]
    [InlineData("daily")]
    [InlineData("{ day: 15, calendar: London }")]
    public void Units_are_not_fixed_when_an_extra_day_resets_them(string rebalance)
    {
        var held = Holdings.Of(WithExtraDays(rebalance).Run(), Date("2024-01-12")).Rows[0];
        Assert.Equal(Date("2024-01-15"), held.NextReset);
        Assert.Null(held.NextUnits);
    }

    [Fact]
    public void The_delay_of_a_band_counts_an_extra_day()
    {
        var history = WithExtraDays("never\nband: { component: A, upper: 1%, delay: 1 }").Run();
        var fired = history.Events.Single(happening => happening.Date == Date("2024-01-12"));
        Assert.Equal("trigger", fired.Kind);
        Assert.Equal(Date("2024-01-15"), Holdings.Of(history, Date("2024-01-12")).Rows[0].NextReset);
    }

    [Fact]
    public void A_daily_reset_is_next_due_on_a_month_end_past_the_data()
    {
        var paper = Paper.Of("method: weighted-return\nextra-days: month-ends\ncomponents: [{ series: A, weight: 50% }]\nrebalance: daily");
        var held = Holdings.Of(paper.From("2024-08-29").With("A", 100, 101).Run()).Rows[0];
        Assert.Equal(Date("2024-08-31"), held.NextReset);
        Assert.Null(held.NextUnits);
    }

    [Fact]
    public void The_next_reset_of_a_lagged_index_is_after_the_close()
    {
        var paper = Paper.Of("""
            method: decrement
            underlying: { index: blend, lag: 3 }
            fee: 1%
            ---
            id: blend
            calendar: Weekdays
            method: weighted-return
            components: [{ series: A, weight: 50% }]
            rebalance: every-friday
            """);
        Assert.Equal(Date("2024-01-19"), Holdings.Of(paper.Flat("A", 6).Run(), Date("2024-01-15")).Rows[0].NextReset);
    }

    // On both the holiday and the day after, the last New York close before is Friday's.
    [Fact]
    public void The_next_units_of_a_lagged_index_are_not_those_of_a_close_that_is_yet_to_be_read()
    {
        var paper = Paper.Of("""
            method: weighted-return
            components: [{ index: basket, lag: 1, weight: 100% }]
            rebalance: never
            ---
            id: basket
            calendar: NYSE
            method: unit-basket
            components: [{ series: A, weight: 50% }]
            rebalance: daily
            """).From("2024-01-11").With("A", 100, 120, Paper.Gap, 120, 120);
        var (holiday, next) = (Holdings.Of(paper.Run(), Date("2024-01-15")).Rows[0], Holdings.Of(paper.Run(), Date("2024-01-16")).Rows[0]);
        Assert.Equal((0.5, 0.5, null), (holiday.Units, next.Units, holiday.NextUnits));
    }

    [Fact]
    public void A_roll_day_that_closes_without_notice_is_made_up_at_the_next_close()
    {
        var listed = Catalog.BuiltIn.Load("gmab-us");
        var stack = listed.Calendars.WithUnscheduled("NYSE", [Date("2024-03-07")]).Bind(listed.With).OrThrow();
        var history = stack.Run(listed.Sample(), new() { Start = Date("2024-02-01"), End = Date("2024-03-20") }).Main;
        Assert.Equal("2024-03-08", history.DatesOf("roll")[0]);
        Assert.Equal(Date("2024-03-08"), Holdings.Of(history, Date("2024-02-15")).Rows[0].NextRoll);
    }

    [Theory]
    [InlineData("2024-02-20", "roll-start", "9", "2024-02-15", "2024-03-05")]
    [InlineData("2024-02-20", "roll-end", "5", "2024-02-16", "2024-03-07")]
    [InlineData("2024-03-08", "roll-start", "4", "2024-03-07", "2024-03-12")]
    [InlineData("2024-03-11", "roll-start", "9", "2024-02-15", "2024-03-07")]
    public void The_next_roll_follows_the_rules_of_its_day(string from, string key, string value, string close, string roll)
    {
        var stack = Catalog.BuiltIn.Load("gmab-us").Change(Date(from), key, value);
        var history = stack.Run(stack.Sample(), new() { Start = Date("2024-02-01"), End = Date("2024-03-20") }).Main;
        Assert.Contains(roll, history.DatesOf("roll"));
        var held = Holdings.Of(history, Date(close)).Rows.Where(row => row.Weight > 0);
        Assert.Equal((Date(roll), true), Assert.Single(held.Select(row => (row.NextRoll, row.Units > 0)).Distinct()));
    }

    [Fact]
    public void A_closure_of_joined_calendars_is_refused_with_their_names() => Assert.Contains(
        "Name the one that closed: NYSE or Eurex.",
        FaultsOf(CalendarSet.BuiltIn.WithUnscheduled("NYSE and Eurex", [Date("2024-03-07")])),
        StringComparison.Ordinal);
}

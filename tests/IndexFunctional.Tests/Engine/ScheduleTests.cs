using IndexFunctional.IO;

namespace IndexFunctional.Tests.Folds;

public class ScheduleTests
{
    private static string[] Resets(string rebalance, string first, string last, string calendar = "NYSE") =>
        Plain.Blend(rebalance, calendar).From(first).Flat("A", 300).Flat("B", 300).End(last).RunLong().DatesOf("reset");

    [Fact]
    public void Data_that_ends_on_14_February_causes_no_month_end_reset_and_a_further_day_changes_no_earlier_level()
    {
        Paper Days(int count) => Plain.Blend("last-business-day", "NYSE").From("2024-01-29")
            .With("A", Walks.Of(1, count)).With("B", Walks.Of(2, count));
        var history = Days(13).Run();
        Assert.Equal("2024-02-14", history.Dates()[^1]);
        Assert.Equal(["2024-01-31"], history.DatesOf("reset"));

        var full = Days(30).RunLong().Values;
        Assert.All(Enumerable.Range(1, 29).Select(count => Days(count).RunLong().Values), part =>
            Assert.Equal(full.Take(part.Length), part));
    }

    [Fact]
    public void The_reset_of_July_2016_is_on_Friday_the_29th_even_if_the_data_ends_there()
    {
        Assert.Equal(["2016-07-29"], Resets("last-business-day", "2016-07-01", "2016-08-05"));
        Assert.Equal(["2016-07-29"], Resets("last-business-day", "2016-07-01", "2016-07-29"));
    }

    [Fact]
    public void The_UC_index_resets_on_the_day_before_a_third_Friday_that_is_closed()
    {
        var stack = Catalog.BuiltIn.Load("uc-90-10");
        var resets = stack.Run(stack.Sample()).Main.DatesOf("reset");
        Assert.Equal(["2008-03-20", "2008-06-20", "2008-09-19", "2008-12-19"],
            resets.Where(date => date.StartsWith("2008", StringComparison.Ordinal)));
        Assert.Equal(["2026-03-20", "2026-06-18"], resets[^2..]);
    }

    [Theory]
    [InlineData("first-business-day", "2024-01-02 2024-02-01 2024-03-01 2024-04-01")]
    [InlineData("{ day: first-business-day, offset: -1, months: [4] }", "2024-03-28")]
    [InlineData("{ day: last-business-day, offset: -2 }", "2023-12-27 2024-01-29 2024-02-27 2024-03-26")]
    [InlineData("{ day: last-business-day, offset: 1, months: [dec, feb] }", "2024-01-02 2024-03-01")]
    [InlineData("third-monday", "2024-01-12 2024-02-16 2024-03-18")]
    [InlineData("last-friday", "2023-12-29 2024-01-26 2024-02-23 2024-03-28")]
    [InlineData("{ day: last-business-day, months: [3], calendar: Weekdays }", "2024-03-28")]
    [InlineData("never", "")]
    public void Reset_days_come_from_the_calendar(string rebalance, string dates) =>
        Assert.Equal(dates, string.Join(' ', Resets(rebalance, "2023-12-20", "2024-04-05")));

    [Fact]
    public void The_bitcoin_blend_resets_on_NYSE_s_month_end_or_as_an_option_on_the_last_weekday()
    {
        // 31 May 2021 was Memorial Day.
        var paper = Paper.Listed("sp500-btc-75-25").From("2021-05-27").With("SPX", 100, 100, Paper.Gap, 100)
            .With("SPBTC", 100, 100, 120, 120);
        Near([100, 100, 105, 105], paper.Strict().Run());
        Assert.Equal(["2021-05-28"], paper.Run().DatesOf("reset"));
        Assert.Equal(["2021-05-31"], paper.Set("rebalance.calendar", "Weekdays").Run().DatesOf("reset"));
    }

    [Fact]
    public void An_extra_day_needs_an_input_whose_own_calendar_is_open_and_that_has_a_value()
    {
        // Hurricane Sandy closed NYSE on 29 and 30 October 2012, and the bond market on the 30th.
        var paper = Paper.Listed("uc-90-10").From("2012-10-26").Start("2012-10-26").Flat("SPXT", 4);
        Assert.Equal(["2012-10-26", "2012-10-29", "2012-10-31"], paper.Flat("SP_IG_1_3", 4).Run().Dates());
        Assert.Equal(["2012-10-26", "2012-10-31"], paper.With("SP_IG_1_3", 100, Paper.Gap, 100, 100).Run().Dates());
    }

    [Fact]
    public void A_joint_calendar_has_only_the_days_on_which_both_are_open() => Assert.Equal(
        ["2024-03-28", "2024-04-02"], Plain.Tracker("A", "NYSE and London").From("2024-03-28").Flat("A", 4).Run().Dates());

    [Fact]
    public void Month_ends_can_be_extra_days() => Assert.Equal(
        ["2024-08-30", "2024-08-31", "2024-09-02"],
        Plain.Tracker(more: "extra-days: month-ends").From("2024-08-30").Flat("A", 2).Run().Dates());
}

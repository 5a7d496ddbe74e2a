using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using IndexFunctional.Calendars;

namespace IndexFunctional.Tests.Calendars;

public class BusinessCalendarTests
{
    // 2024 runs from a Monday to a Tuesday. Its first day is closed here and its last is open.
    private static readonly BusinessCalendar Year =
        BusinessCalendar.Create("Test", 2024, 2024, [Date("2024-01-01"), Date("2024-03-29"), Date("2024-04-01"), Date("2024-06-01")]);

    private static readonly Arbitrary<int> Days = Gen.OneOf(
        Gen.Choose(Year.First.Number() - 5, Year.First.Number() + 10),
        Gen.Choose(Year.First.Number(), Year.Last.Number()),
        Gen.Choose(Year.Last.Number() - 10, Year.Last.Number() + 5)).ToArbitrary();

    [Theory]
    [InlineData("2024-03-28", 1, "2024-04-02")]
    [InlineData("2024-03-30", 1, "2024-04-02")]
    [InlineData("2024-04-02", -1, "2024-03-28")]
    [InlineData("2024-04-01", -2, "2024-03-27")]
    [InlineData("2024-04-01", 0, "2024-03-28")]
    [InlineData("2024-04-02", 0, "2024-04-02")]
    [InlineData("2023-12-31", 1, "2024-01-02")]
    [InlineData("2025-01-01", -1, "2024-12-31")]
    [InlineData("2023-12-28", 1, null)]
    [InlineData("2024-01-01", 0, null)]
    [InlineData("2024-01-02", -1, null)]
    [InlineData("2024-12-31", 1, null)]
    [InlineData("2025-01-01", 0, null)]
    [InlineData("2024-06-03", int.MaxValue, null)]
    [InlineData("2024-06-03", int.MinValue, null)]
    public void Shift_counts_open_days_and_never_guesses(string date, int n, string? expected) =>
        Assert.Equal(expected, Year.Shift(Date(date), n)?.Iso());

    [Property(MaxTest = 2000)]
    public Property Shift_equals_walking_day_by_day() =>
        Prop.ForAll(Days, Gen.Choose(-8, 8).ToArbitrary(), (day, n) => Year.Shift(day, n) == (n == 0 ? Walk(day + 1, -1) : Walk(day, n)));

    [Property(MaxTest = 1000)]
    public Property A_period_holds_its_known_open_days() => Prop.ForAll(Days, Days, (from, to) =>
    {
        var open = Enumerable.Range(from, Math.Max(0, to - from + 1)).Where(day => Year.Knows(day) && Year.IsOpen(day)).ToArray();
        return Year.CountBetween(from, to) == open.Length && Year.OpenBetween(from, to).SequenceEqual(open);
    });

    [Fact]
    public void Every_weekday_is_open_or_closed()
    {
        Assert.Equal(["2024-01-01", "2024-03-29", "2024-04-01"], Year.ClosedWeekdays(Year.First, Year.Last).OrThrow().Select(Formats.Iso));
        Assert.Equal(262 - 3, Year.OpenDays(Year.First, Year.Last).OrThrow().Length);
        Assert.False(Year.IsOpen(Date("2024-06-02")));
    }

    [Fact]
    public void A_period_that_ends_before_it_starts_is_empty()
    {
        Assert.Empty(Year.OpenDays(Year.Last, Year.First).OrThrow());
        Assert.Empty(Year.ClosedWeekdays(Year.Last, Year.First).OrThrow());
    }

    [Fact]
    public void A_period_beyond_the_known_years_names_the_date()
    {
        Assert.Contains("leaves out 2023-12-31", FaultsOf(Year.OpenDays(Date("2023-12-31"), Year.Last)));
        Assert.Contains("leaves out 2025-01-01", FaultsOf(Year.ClosedWeekdays(Year.First, Date("2025-01-01"))));
    }

    private static int? Walk(int day, int n)
    {
        var next = day + Math.Sign(n);
        return n == 0 ? day : Year.Knows(next) ? Walk(next, Year.IsOpen(next) ? n - Math.Sign(n) : n) : null;
    }
}

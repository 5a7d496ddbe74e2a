using IndexFunctional.Calendars;

namespace IndexFunctional.Tests.Calendars;

public class CalendarSetTests
{
    private static readonly CalendarSet BuiltIn = CalendarSet.BuiltIn;

    [Theory]
    [InlineData("sifma", "SIFMA")]
    [InlineData(" nyse ", "NYSE")]
    [InlineData("nyse and NYSE", "NYSE")]
    [InlineData("eurex  AND\tnyse", "Eurex and NYSE")]
    [InlineData("krx or b3 OR london", "KRX or B3 or London")]
    public void Any_spelling_finds_the_same_calendar(string typed, string name)
    {
        var set = BuiltIn.With(BusinessCalendar.Create("Unshared", 2024, 2024, []));
        Assert.Equal(name, set.Canonical(typed).OrThrow());
        Assert.Equal(name, set.Find(typed).OrThrow().Name);
        Assert.Same(set.Find(name).OrThrow(), set.Find(typed).OrThrow());
    }

    [Fact]
    public void And_needs_all_parts_open_and_or_needs_any()
    {
        var parts = CalendarSet.PartsOf("NYSE and KRX and B3").Select(part => BuiltIn.Find(part).OrThrow()).ToArray();
        var (all, any) = (BuiltIn.Find("NYSE and KRX and B3").OrThrow(), BuiltIn.Find("NYSE or KRX or B3").OrThrow());
        Assert.Equal((3, Date("2001-01-01"), Date("2001-01-01")), (parts.Length, all.First, any.First));
        for (var day = all.First.Number(); day <= all.Last.Number(); day++)
            Assert.Equal((parts.All(part => part.IsOpen(day)), parts.Any(part => part.IsOpen(day))), (all.IsOpen(day), any.IsOpen(day)));
    }

    [Theory]
    [InlineData("NYES", "Did you mean 'NYSE'? Choose from NYSE, SIFMA, Eurex, London, KRX, B3, ANBIMA and Weekdays")]
    [InlineData("Tokyo and Londn", "'Tokyo'")]
    [InlineData("Tokyo and Londn", "Did you mean 'London'?")]
    [InlineData("NYSE and Eurex or London", "mixes 'and' with 'or'")]
    [InlineData("NYSE Eurex London", "is not a calendar")]
    [InlineData("NYSE and", "is not a calendar")]
    [InlineData("or", "is not a calendar")]
    [InlineData("", "is not a calendar")]
    public void A_faulty_name_is_explained(string name, string fault)
    {
        Assert.Contains(fault, FaultsOf(BuiltIn.Find(name)));
        Assert.Contains(fault, FaultsOf(BuiltIn.Canonical(name)));
    }

    [Fact]
    public void Closures_reach_combinations_and_leave_the_first_set_alone()
    {
        var day = Date("2027-03-10");
        Assert.True(BuiltIn.Find("NYSE and Eurex").OrThrow().IsOpen(day));
        var set = BuiltIn.WithClosures("nyse", [day, day]).OrThrow();
        Assert.False(set.Find("NYSE and Eurex").OrThrow().IsOpen(day));
        Assert.Equal(BuiltIn.Names.ToArray(), set.Names);

        var (before, after) = (BuiltIn.Find("NYSE").OrThrow(), set.Find("NYSE").OrThrow());
        Assert.Equal([day], before.OpenDays(before.First, before.Last).OrThrow().Except(after.OpenDays(after.First, after.Last).OrThrow()));
    }

    [Fact]
    public void Added_closures_and_added_calendars_combine()
    {
        var joint = CalendarSet.BuiltIn
            .WithClosures("NYSE", [new LocalDate(2027, 3, 10)]).OrThrow()
            .With(BusinessCalendar.Create("Desk", 2020, 2030, [new LocalDate(2027, 3, 11)]))
            .Find("NYSE and Desk").OrThrow();
        Assert.Equal([Date("2027-03-12")], joint.OpenDays(Date("2027-03-10"), Date("2027-03-12")).OrThrow().ToArray());
    }

    [Fact]
    public void Closures_outside_the_known_years_are_refused() =>
        Assert.Contains("1989-12-25 and 1 more", FaultsOf(BuiltIn.WithClosures("NYSE", [Date("2051-01-02"), Date("1989-12-25")])));

    [Fact]
    public void A_new_name_knows_the_years_of_its_closures()
    {
        var set = CalendarSet.Empty.WithClosures("My-desk_2", [Date("2025-05-01"), Date("2023-12-31")]).OrThrow();
        var calendar = set.Find("MY-DESK_2").OrThrow();
        Assert.Equal(("My-desk_2", Date("2023-01-01"), Date("2025-12-31")), (calendar.Name, calendar.First, calendar.Last));
        Assert.Equal([Date("2025-05-01")], calendar.ClosedWeekdays(calendar.First, calendar.Last).OrThrow().ToArray());
        Assert.Contains("no closures", FaultsOf(set.WithClosures("Other", [])));
    }

    [Theory]
    [InlineData("")]
    [InlineData("../up")]
    [InlineData("São")]
    [InlineData("AND")]
    [InlineData("NYSE and Eurex")]
    public void A_new_name_must_do_as_a_file_name(string name)
    {
        Assert.Contains("cannot name a calendar", FaultsOf(BuiltIn.WithClosures(name, [Date("2024-01-02")])));
        Assert.Throws<ArgumentException>(() => BuiltIn.With(BusinessCalendar.Create(name, 2024, 2024, [])));
    }

    [Fact]
    public void A_whole_calendar_replaces_the_one_of_its_name()
    {
        var old = BusinessCalendar.Create("NYSE", 1970, 1979, []);
        var set = BuiltIn.With(old);
        Assert.Same(old, set.Find("nyse").OrThrow());
        Assert.Equal(BuiltIn.Names.ToArray(), set.Names);
        Assert.Contains("no year in common", FaultsOf(set.Find("NYSE or Eurex")));
    }
}

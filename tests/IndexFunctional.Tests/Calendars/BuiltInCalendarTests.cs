using IndexFunctional.Calendars;
using IndexFunctional.Calendars.Holidays;

namespace IndexFunctional.Tests.Calendars;

public class BuiltInCalendarTests
{
    [Theory]
    [InlineData("NYSE", 1990, 2050)]
    [InlineData("SIFMA", 1990, 2050)]
    [InlineData("Eurex", 2000, 2050)]
    [InlineData("London", 1990, 2050)]
    [InlineData("KRX", 2000, 2050)]
    [InlineData("B3", 2001, 2050)]
    [InlineData("ANBIMA", 2001, 2050)]
    [InlineData("Weekdays", 1900, 2100)]
    public void A_calendar_knows_whole_years_and_no_others(string name, int firstYear, int lastYear)
    {
        var calendar = Named(name);
        Assert.Equal(name, calendar.Name);
        Assert.Equal((new LocalDate(firstYear, 1, 1), new LocalDate(lastYear, 12, 31)), (calendar.First, calendar.Last));
        Assert.Throws<IndexException>(() => calendar.IsOpen(calendar.First.PlusDays(-1)));
        Assert.Throws<IndexException>(() => calendar.IsOpen(calendar.Last.PlusDays(1)));
    }

    [Theory]
    [InlineData("NYSE", "1997-01-20", true, "Martin Luther King Day is kept from 1998")]
    [InlineData("NYSE", "2021-12-31", true, "a Saturday New Year is not made up")]
    [InlineData("NYSE", "2027-06-18", false, "Juneteenth on a Saturday")]
    [InlineData("NYSE", "2025-01-09", false, "a day of mourning")]
    [InlineData("SIFMA", "2025-01-09", true, "only an early close")]
    [InlineData("SIFMA", "1994-04-01", false, "Good Friday before 1996")]
    [InlineData("SIFMA", "2034-04-07", true, "Good Friday with an employment report")]
    [InlineData("SIFMA", "2039-04-08", false, "Good Friday a week after the report")]
    [InlineData("SIFMA", "2023-11-10", true, "a Saturday Veterans Day is not made up")]
    [InlineData("London", "2020-05-04", true, "the bank holiday moved to VE Day")]
    [InlineData("London", "2021-12-28", false, "Boxing Day on a Sunday")]
    [InlineData("Eurex", "2023-01-02", true, "no holiday moves")]
    [InlineData("B3", "2020-07-09", true, "the holiday was brought forward")]
    [InlineData("B3", "2022-01-25", true, "local holidays ended in 2021")]
    [InlineData("B3", "2028-12-29", false, "the year's last weekday")]
    [InlineData("ANBIMA", "2023-11-20", true, "a national holiday only from 2024")]
    [InlineData("KRX", "2009-10-05", true, "no substitutes before 2014")]
    [InlineData("KRX", "2018-06-13", false, "the election gave way to Memorial Day")]
    [InlineData("KRX", "2020-04-30", false, "Buddha's Birthday before a leap fourth month")]
    [InlineData("KRX", "2026-09-28", true, "Chuseok's Saturday is not made up")]
    [InlineData("KRX", "2027-05-03", false, "Labour Day on a Saturday")]
    [InlineData("KRX", "2027-06-07", true, "Memorial Day is never made up")]
    [InlineData("KRX", "2027-07-19", false, "Constitution Day on a Saturday")]
    [InlineData("KRX", "2028-04-12", false, "the National Assembly election")]
    [InlineData("KRX", "2028-10-05", false, "Chuseok on National Foundation Day")]
    [InlineData("KRX", "2030-03-27", false, "the presidential election")]
    [InlineData("KRX", "2030-06-05", true, "no election on the eve of Memorial Day")]
    [InlineData("KRX", "2030-06-12", false, "the local elections, a week later")]
    [InlineData("KRX", "2033-09-08", false, "Chuseok in the year with a leap eleventh month")]
    [InlineData("KRX", "2036-10-07", false, "Chuseok loses two days")]
    [InlineData("KRX", "2044-05-06", false, "Buddha's Birthday on Children's Day")]
    [InlineData("KRX", "2044-05-09", true, "two holidays on one day earn one substitute")]
    [InlineData("KRX", "2050-09-30", false, "Chuseok in the last lunar year")]
    [InlineData("Weekdays", "2024-12-25", true, "there are no holidays")]
    public void The_rules_decide_the_hard_days(string name, string date, bool open, string why)
    {
        Assert.False(Date(date).IsWeekend());
        Assert.True(Named(name).IsOpen(Date(date)) == open, why);
    }

    [Theory]
    [InlineData("NYSE", 2001, 248)]
    [InlineData("NYSE", 2012, 250)]
    [InlineData("SIFMA", 2024, 250)]
    [InlineData("KRX", 2000, 241)]
    [InlineData("KRX", 2017, 243)]
    [InlineData("KRX", 2024, 244)]
    [InlineData("KRX", 2025, 242)]
    [InlineData("B3", 2014, 248)]
    [InlineData("ANBIMA", 2024, 253)]
    public void A_year_has_its_number_of_open_days(string name, int year, int days) =>
        Assert.Equal(days, Named(name).OpenDays(new(year, 1, 1), new(year, 12, 31)).OrThrow().Length);

    [Theory]
    [InlineData("NYSE", 2026)]
    [InlineData("Eurex", 2000)]
    [InlineData("London", 2024)]
    [InlineData("ANBIMA", 2001, "11-20")] // QLNet lacks the holiday of 2024.
    [InlineData("B3", 2024, "01-25")] // QLNet still closes for the city's anniversary.
    public void The_rules_agree_with_QLNet_to_2050(string name, int firstYear, params string[] exceptions)
    {
        QLNet.Calendar other = name switch
        {
            "NYSE" => new QLNet.UnitedStates(QLNet.UnitedStates.Market.NYSE),
            "Eurex" => new QLNet.Germany(QLNet.Germany.Market.Eurex),
            "London" => new QLNet.UnitedKingdom(QLNet.UnitedKingdom.Market.Exchange),
            "ANBIMA" => new QLNet.Brazil(QLNet.Brazil.Market.Settlement),
            _ => new QLNet.Brazil(QLNet.Brazil.Market.Exchange),
        };
        var differences = Named("Weekdays").OpenDays(new(firstYear, 1, 1), new(2050, 12, 31)).OrThrow()
            .Where(day => Named(name).IsOpen(day) != other.isBusinessDay(new QLNet.Date(day.Day, day.Month, day.Year)));
        Assert.Equal(exceptions, differences.Select(day => day.Iso()[5..]).Distinct().Order());
    }

    [Theory]
    [InlineData("1954-04-18")]
    [InlineData("1981-04-19")]
    [InlineData("2008-03-23")]
    [InlineData("2038-04-25")]
    [InlineData("2049-04-18")]
    public void Easter_is_right_in_its_extreme_years(string easter) => Assert.Equal(Date(easter), HolidayDates.Easter(Date(easter).Year));

    private static BusinessCalendar Named(string name) => CalendarSet.BuiltIn.Find(name).OrThrow();
}

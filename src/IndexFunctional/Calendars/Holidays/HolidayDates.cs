namespace IndexFunctional.Calendars.Holidays;

/// <summary>The words in which holiday rules are stated.</summary>
internal static class HolidayDates
{
    public static bool IsWeekend(this LocalDate date) => date.DayOfWeek >= IsoDayOfWeek.Saturday;

    /// <summary>The first such weekday on or after a date.</summary>
    public static LocalDate FirstFrom(LocalDate date, IsoDayOfWeek weekday) => date.PlusDays(-1).Next(weekday);

    public static LocalDate NthMonday(int n, int year, int month) => FirstFrom(new(year, month, 7 * n - 6), IsoDayOfWeek.Monday);

    public static LocalDate LastMonday(int year, int month) => new LocalDate(year, month, 1).PlusMonths(1).Previous(IsoDayOfWeek.Monday);

    public static LocalDate SundayToMonday(this LocalDate date) => date.DayOfWeek == IsoDayOfWeek.Sunday ? date.PlusDays(1) : date;

    public static LocalDate WeekendToMonday(this LocalDate date) => date.IsWeekend() ? date.Next(IsoDayOfWeek.Monday) : date;

    public static LocalDate WeekendToFriday(this LocalDate date) => date.IsWeekend() ? date.Previous(IsoDayOfWeek.Friday) : date;

    public static LocalDate NearestWeekday(this LocalDate date) => date.SundayToMonday().WeekendToFriday();

    public static LocalDate GoodFriday(int year) => Easter(year).PlusDays(-2);

    public static LocalDate EasterMonday(int year) => Easter(year).PlusDays(1);

    /// <summary>The Sunday after the Church's spring full moon, which repeats every 19 years. It holds from 1900 to 2199.</summary>
    public static LocalDate Easter(int year)
    {
        // Each year the moon comes 11 days earlier, or 19 later. The Gregorian tables take a day off the two latest dates.
        var daysAfterEquinox = (24 + 19 * (year % 19)) % 30;
        var fullMoon = new LocalDate(year, 3, 21).PlusDays(daysAfterEquinox >= 28 ? daysAfterEquinox - 1 : daysAfterEquinox);
        return fullMoon.Next(IsoDayOfWeek.Sunday);
    }
}

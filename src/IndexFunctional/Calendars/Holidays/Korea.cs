using System.Globalization;
using static IndexFunctional.Calendars.Holidays.HolidayDates;

namespace IndexFunctional.Calendars.Holidays;

/// <summary>The Korea Exchange: public holidays and their substitutes, elections, and the year's last weekday.</summary>
internal static class Korea
{
    private const int Never = int.MaxValue;

    public static LocalDate[] KrxOneOffs =>
    [
        new(2000, 1, 3), new(2000, 12, 27), new(2000, 12, 28), // Longer breaks at the turn of the year
        new(2002, 7, 1), // The World Cup

        // Elections before today's cycles began
        new(2000, 4, 13), new(2002, 6, 13), new(2002, 12, 19), new(2004, 4, 15), new(2007, 12, 19), new(2012, 12, 19),
        new(2017, 5, 9), new(2022, 3, 9), new(2025, 6, 3),

        // Temporary public holidays
        new(2015, 8, 14), new(2016, 5, 6), new(2017, 10, 2), new(2020, 8, 17), new(2023, 10, 2), new(2024, 10, 1), new(2025, 1, 27),
    ];

    public static IEnumerable<LocalDate> Krx(int year)
    {
        var holidays = Holidays(year).ToList();
        var closed = holidays.Select(holiday => holiday.Date).ToList();
        var taken = new List<LocalDate>();
        foreach (var holiday in holidays)
        {
            if (year >= holiday.SubstitutedFrom && IsLost(holiday, taken))
                closed.Add(NextFreeWeekday(holiday.Date, closed));
            taken.Add(holiday.Date);
        }

        if (year >= 2008 && year % 4 == 0)
            closed.Add(Election(new(year, 5, 29), 50, closed)); // The National Assembly
        if (year >= 2006 && year % 4 == 2)
            closed.Add(Election(new(year, 6, 30), 30, closed)); // Local government
        if (year >= 2030 && year % 5 == 0)
            closed.Add(Election(new(year, 6, 3), 70, closed)); // The President
        closed.Add(new LocalDate(year, 12, 31).WeekendToFriday());
        return closed;
    }

    // Of two holidays on one weekday, the later in this list is the one that is lost.
    private static IEnumerable<Holiday> Holidays(int year)
    {
        yield return new(new(year, 1, 1), Never); // New Year's Day
        yield return new(new(year, 3, 1), 2022); // Independence Movement Day
        if (year <= 2005)
            yield return new(new(year, 4, 5), Never); // Arbor Day
        yield return new(new(year, 5, 1), 2026); // Labour Day
        yield return new(Lunar(year, 4, 8), 2023); // Buddha's Birthday
        yield return new(new(year, 5, 5), 2014); // Children's Day
        yield return new(new(year, 6, 6), Never); // Memorial Day
        if (year is <= 2007 or >= 2026)
            yield return new(new(year, 7, 17), 2026); // Constitution Day
        yield return new(new(year, 8, 15), 2021); // Liberation Day
        yield return new(new(year, 10, 3), 2021); // National Foundation Day
        if (year >= 2013)
            yield return new(new(year, 10, 9), 2021); // Hangul Day
        yield return new(new(year, 12, 25), 2023); // Christmas Day
        for (var day = -1; day <= 1; day++)
        {
            yield return new(Lunar(year, 1, 1).PlusDays(day), 2014, LostOnSaturday: false); // Seollal
            yield return new(Lunar(year, 8, 15).PlusDays(day), 2014, LostOnSaturday: false); // Chuseok
        }
    }

    private static bool IsLost(Holiday holiday, List<LocalDate> taken) => holiday.Date.DayOfWeek switch
    {
        IsoDayOfWeek.Saturday => holiday.LostOnSaturday,
        IsoDayOfWeek.Sunday => true,
        _ => taken.Contains(holiday.Date),
    };

    private static LocalDate NextFreeWeekday(LocalDate date, List<LocalDate> closed) =>
        date.IsWeekend() || closed.Contains(date) ? NextFreeWeekday(date.PlusDays(1), closed) : date;

    // The first Wednesday from so many days before the term ends, or a week later if that is a holiday or next to one.
    private static LocalDate Election(LocalDate termEnd, int daysBefore, List<LocalDate> holidays)
    {
        var day = FirstFrom(termEnd.PlusDays(-daysBefore), IsoDayOfWeek.Wednesday);
        return holidays.Contains(day.PlusDays(-1)) || holidays.Contains(day) || holidays.Contains(day.PlusDays(1)) ? day.PlusDays(7) : day;
    }

    // .NET counts a leap month like any other, so the months after it have a number one higher than their name.
    private static LocalDate Lunar(int year, int month, int day)
    {
        var calendar = new KoreanLunisolarCalendar();
        var leapMonth = calendar.GetLeapMonth(year);
        return LocalDate.FromDateTime(calendar.ToDateTime(year, leapMonth > 0 && leapMonth <= month ? month + 1 : month, day, 0, 0, 0, 0));
    }

    /// <summary>From the year <paramref name="SubstitutedFrom"/>, a holiday that is lost is made up on the next free weekday.</summary>
    private sealed record Holiday(LocalDate Date, int SubstitutedFrom, bool LostOnSaturday = true);
}

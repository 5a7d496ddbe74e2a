using static IndexFunctional.Calendars.Holidays.HolidayDates;

namespace IndexFunctional.Calendars.Holidays;

/// <summary>Eurex, and the London Stock Exchange.</summary>
internal static class Europe
{
    public static LocalDate[] LondonOneOffs =>
    [
        new(1999, 12, 31), // The millennium
        new(2002, 6, 3), // The Golden Jubilee
        new(2011, 4, 29), // A royal wedding
        new(2012, 6, 5), // The Diamond Jubilee
        new(2022, 6, 3), // The Platinum Jubilee
        new(2022, 9, 19), // Queen Elizabeth II's funeral
        new(2023, 5, 8), // King Charles III's coronation
    ];

    public static IEnumerable<LocalDate> Eurex(int year) =>
    [
        new(year, 1, 1), // New Year's Day
        GoodFriday(year),
        EasterMonday(year),
        new(year, 5, 1), // Labour Day
        new(year, 12, 24), new(year, 12, 25), new(year, 12, 26), // Christmas
        new(year, 12, 31), // New Year's Eve
    ];

    public static IEnumerable<LocalDate> London(int year) =>
    [
        new LocalDate(year, 1, 1).WeekendToMonday(), // New Year's Day
        GoodFriday(year),
        EasterMonday(year),
        EarlyMayBankHoliday(year),
        SpringBankHoliday(year),
        LastMonday(year, 8), // Summer bank holiday
        LondonChristmas(year),
        LondonChristmas(year).PlusDays(1).WeekendToMonday(), // Boxing Day
    ];

    // Moved for two anniversaries of VE Day.
    private static LocalDate EarlyMayBankHoliday(int year) => year is 1995 or 2020 ? new(year, 5, 8) : NthMonday(1, year, 5);

    // Moved for three jubilees.
    private static LocalDate SpringBankHoliday(int year) => year switch
    {
        2002 or 2012 => new(year, 6, 4),
        2022 => new(year, 6, 2),
        _ => LastMonday(year, 5),
    };

    private static LocalDate LondonChristmas(int year) => new LocalDate(year, 12, 25).WeekendToMonday();
}

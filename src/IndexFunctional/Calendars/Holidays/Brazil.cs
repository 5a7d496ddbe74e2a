using static IndexFunctional.Calendars.Holidays.HolidayDates;

namespace IndexFunctional.Calendars.Holidays;

/// <summary>Brazil's banks, and the B3 exchange. No holiday moves off a weekend.</summary>
internal static class Brazil
{
    public static LocalDate[] B3OneOffs =>
    [
        new(2014, 6, 12), // The World Cup's opening match
    ];

    public static IEnumerable<LocalDate> Anbima(int year)
    {
        yield return new(year, 1, 1); // New Year's Day
        yield return Easter(year).PlusDays(-48); // Carnival Monday
        yield return Easter(year).PlusDays(-47); // Carnival Tuesday
        yield return GoodFriday(year);
        yield return new(year, 4, 21); // Tiradentes
        yield return new(year, 5, 1); // Labour Day
        yield return Easter(year).PlusDays(60); // Corpus Christi
        yield return new(year, 9, 7); // Independence Day
        yield return new(year, 10, 12); // Our Lady of Aparecida
        yield return new(year, 11, 2); // All Souls' Day
        yield return new(year, 11, 15); // Republic Day
        if (year >= 2024)
            yield return new(year, 11, 20); // Black Consciousness Day
        yield return new(year, 12, 25); // Christmas Day
    }

    public static IEnumerable<LocalDate> B3(int year)
    {
        foreach (var holiday in Anbima(year))
            yield return holiday;
        yield return new(year, 12, 24); // Christmas Eve
        yield return new LocalDate(year, 12, 31).WeekendToFriday(); // The year's last weekday

        // São Paulo's own holidays closed the exchange until 2021. It traded on two of them in 2020, when they were brought forward.
        if (year <= 2021)
            yield return new(year, 1, 25); // The city's anniversary
        if (year is <= 2021 and not 2020)
            yield return new(year, 7, 9); // The Constitutionalist Revolution
        if (year is >= 2006 and <= 2021 and not 2020)
            yield return new(year, 11, 20); // Black Consciousness Day
    }
}

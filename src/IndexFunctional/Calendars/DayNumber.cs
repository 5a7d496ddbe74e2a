namespace IndexFunctional.Calendars;

/// <summary>Dates as consecutive integers, for the loops that run once a day.</summary>
internal static class DayNumber
{
    /// <summary>Later than any date, with room to add to it.</summary>
    public const int Latest = int.MaxValue / 2;

    public static int Number(this LocalDate date) => date.ToDateOnly().DayNumber;

    public static LocalDate ToDate(this int day) => LocalDate.FromDateOnly(DateOnly.FromDayNumber(day));

    public static string Iso(this int day) => day.ToDate().Iso();

    /// <summary>The later of two days, or the one that is given.</summary>
    public static int? Later(int? day, int? other) => day is null || other > day ? other : day;

    /// <summary>Day 0 is Monday, 1 January of the year 1.</summary>
    public static bool IsWeekday(int day) => day % 7 < 5;

    /// <summary>The position of the last of the sorted days that is not after the given one, or -1.</summary>
    public static int LastUpTo(ReadOnlySpan<int> days, int day) => days.BinarySearch(day) is var at && at >= 0 ? at : ~at - 1;

    /// <summary>The position of the first of the sorted days that is not before the given one, or their number.</summary>
    public static int FirstFrom(ReadOnlySpan<int> days, int day) => LastUpTo(days, day - 1) + 1;
}

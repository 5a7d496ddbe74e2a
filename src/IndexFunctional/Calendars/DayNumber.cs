namespace IndexFunctional.Calendars;

/// <summary>Dates as consecutive integers, for the loops that run once a day.</summary>
internal static class DayNumber
{
    /// <summary>Later than any date, with room to add to it.</summary>
    public const int Latest = int.MaxValue / 2;

    public static int Number(this LocalDate date) => date.ToDateOnly().DayNumber;

    public static LocalDate ToDate(this int day) => LocalDate.FromDateOnly(DateOnly.FromDayNumber(day));

    /// <summary>Day 0 is Monday, 1 January of the year 1.</summary>
    public static bool IsWeekday(int day) => day % 7 < 5;

    /// <summary>The position of the last of the sorted days that is not after the given one, or -1.</summary>
    public static int LastUpTo(ReadOnlySpan<int> days, int day) => days.BinarySearch(day) is var at && at >= 0 ? at : ~at - 1;
}

namespace IndexFunctional.Calendars;

/// <summary>The days on which something is due. They come from a calendar, never from the rows of the data.</summary>
public sealed record Schedule
{
    internal const int LongestOffset = 20;

    private const int LastOfMonth = 5;

    private readonly int nth;
    private readonly IsoDayOfWeek weekday;

    private Schedule(string day, int nth = 0, IsoDayOfWeek weekday = IsoDayOfWeek.None) =>
        (Day, this.nth, this.weekday) = (day, nth, weekday);

    /// <summary>Every calculation day.</summary>
    public static Schedule Daily { get; } = new("daily");

    /// <summary>No day.</summary>
    public static Schedule Never { get; } = new("never");

    /// <summary>The first open day of a month.</summary>
    public static Schedule FirstBusinessDay { get; } = new("first-business-day", 1);

    /// <summary>The last open day of a month.</summary>
    public static Schedule LastBusinessDay { get; } = new("last-business-day", LastOfMonth);

    /// <summary>The day as a definition names it, such as third-friday.</summary>
    public string Day { get; }

    /// <summary>The months in which it is due, from 1 to 12. Empty means every month.</summary>
    public ImmutableArray<int> Months { get; init; } = [];

    /// <summary>Open days after the named day, or before it if negative.</summary>
    public int Offset { get; init; }

    /// <summary>The calendar that it follows, if not the index's.</summary>
    public string? Calendar { get; init; }

    internal bool IsMonthly => nth > 0;

    /// <summary>The nth such weekday of a month, where 5 means the last. If it is closed, the open day before it.</summary>
    public static Schedule Weekday(int nth, IsoDayOfWeek weekday)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nth, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(nth, LastOfMonth);
        string[] ordinals = ["first", "second", "third", "fourth", "last"];
        return new($"{ordinals[nth - 1]}-{weekday.ToString().ToLowerInvariant()}", nth, weekday);
    }

    /// <summary>The days of a monthly schedule within a period that the calendar knows.</summary>
    internal IEnumerable<int> DaysBetween(BusinessCalendar calendar, int from, int to)
    {
        // An offset or a holiday can carry a month's day into another month.
        var last = to.ToDate().ToYearMonth().PlusMonths(2);
        for (var month = from.ToDate().ToYearMonth().PlusMonths(-2); month <= last; month = month.PlusMonths(1))
        {
            if ((Months.IsEmpty || Months.Contains(month.Month)) && DayIn(month, calendar) is { } day && day >= from && day <= to)
                yield return day;
        }
    }

    /// <summary>Null if the calendar does not know.</summary>
    internal int? DayIn(YearMonth month, BusinessCalendar calendar) =>
        NamedDay(month, calendar) is { } day ? calendar.Shift(day, Offset) : null;

    private int? NamedDay(YearMonth month, BusinessCalendar calendar) => (weekday, nth) switch
    {
        (IsoDayOfWeek.None, 1) => calendar.Shift(month.OnDayOfMonth(1).Number() - 1, 1),
        (IsoDayOfWeek.None, _) => calendar.Shift(month.ToDateInterval().End.Number(), 0),
        _ => calendar.Shift(LocalDate.FromYearMonthWeekAndDay(month.Year, month.Month, nth, weekday).Number(), 0),
    };
}

using System.Globalization;
using IndexFunctional.Calendars;

namespace IndexFunctional.Definitions;

/// <summary>How calendars and schedules are written in a definition.</summary>
public static class CalendarSettings
{
    /// <summary>Reads a calendar's name, or names joined by "and" or by "or". A list means "and".</summary>
    public static string Calendar(this SettingsReader settings, string key)
    {
        var name = string.Join(" and ", settings.List(key, (item, _) => item.Text(key)));
        settings.Findings.Calendars.Canonical(name).Match(
            known => settings.Findings.CalendarsNamed.Add(name = known),
            error => settings.Refuse(key, $"is faulty. {error.Message}"));
        return name;
    }

    /// <summary>Reads <c>daily</c>, <c>never</c>, or <c>{ day: third-friday }</c> with months, an offset and a calendar.</summary>
    public static Schedule Schedule(this SettingsReader settings, string key)
    {
        if (!settings.Has(key))
            settings.Refuse(key, "is missing, and there is no default. Write daily, never, or a day such as { day: last-business-day }.");
        return settings.Nested(key, settings.Find(key), ReadSchedule, "day");
    }

    /// <summary>Writes a schedule.</summary>
    public static SettingsWriter Schedule(this SettingsWriter settings, string key, Schedule schedule) =>
        settings.Section(key, section => section
            .Text("day", schedule.Day)
            .List("months", schedule.Months.IsEmpty ? null : schedule.Months.AsEnumerable(), (item, at, month) => item.Number(at, month))
            .Number("offset", schedule.Offset == 0 ? null : schedule.Offset)
            .Text("calendar", schedule.Calendar));

    internal static string? OptionalCalendar(this SettingsReader settings, string key) => settings.Has(key) ? settings.Calendar(key) : null;

    private static Schedule ReadSchedule(SettingsReader settings)
    {
        var day = Setting.Plain(settings.Text("day"));
        var schedule = Days().FirstOrDefault(known => known.Day == day);
        if (schedule is null)
        {
            var hint = Spelling.DidYouMean(day, Days().Select(known => known.Day));
            const string Choices = "daily, never, first-business-day, last-business-day or a weekday such as third-friday";
            settings.Refuse("day", $"is '{day}', but must be {Choices}.{hint}");
        }

        return schedule is { IsMonthly: false } ? schedule : (schedule ?? Calendars.Schedule.Never) with
        {
            Months = settings.Has("months") ? Months(settings) : [],
            Offset = settings.Whole("offset", -Calendars.Schedule.LongestOffset, Calendars.Schedule.LongestOffset, 0),
            Calendar = settings.OptionalCalendar("calendar"),
        };
    }

    private static IEnumerable<Schedule> Days() =>
    [
        Calendars.Schedule.Daily,
        Calendars.Schedule.Never,
        Calendars.Schedule.FirstBusinessDay,
        Calendars.Schedule.LastBusinessDay,
        .. from week in Enumerable.Range(1, 5)
           from weekday in Enumerable.Range((int)IsoDayOfWeek.Monday, 5)
           select Calendars.Schedule.Weekday(week, (IsoDayOfWeek)weekday),
    ];

    private static ImmutableArray<int> Months(SettingsReader settings)
    {
        var months = settings.List("months", Month);
        if (months.IsEmpty)
            settings.Refuse("months", "is empty. Leave it out for every month.");
        return [.. months.Distinct().Order()];
    }

    private static int Month(SettingsReader item, string key)
    {
        var text = item.Text(key);
        var names = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        var named = Array.FindIndex(names, name => text.Length >= 3 && name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return named >= 0 ? named + 1 : item.Whole(key, 1, 12);
    }
}

using System.Globalization;
using IndexFunctional.Calendars;

namespace IndexFunctional.Definitions;

/// <summary>The keys of a schedule.</summary>
internal static class ScheduleSettings
{
    private const string Choices =
        "daily, never, first-business-day, last-business-day, a day of the month such as 15, "
        + "or a weekday such as third-friday or every-friday";

    public static Schedule Read(SettingsReader settings)
    {
        var schedule = settings.Has("dates") ? Listed(settings) : Named(settings);
        if (schedule.IsMonthly || schedule.IsWeekly)
            schedule = schedule with { Months = settings.Has("months") ? Months(settings) : [] };
        if (schedule.IsMonthly || schedule.IsWeekly || schedule.IsListed)
        {
            var offset = settings.Whole("offset", -Schedule.LongestOffset, Schedule.LongestOffset, 0);
            schedule = schedule with { Offset = offset, Calendar = settings.OptionalCalendar("calendar") };
        }

        return settings.Has("moved") ? WithMoves(settings, schedule) : schedule;
    }

    public static void Write(SettingsWriter settings, Schedule schedule)
    {
        settings
            .Text("day", schedule.IsListed ? null : schedule.Day)
            .List("dates", schedule.IsListed ? schedule.Dates.AsEnumerable() : null, (item, key, date) => item.Date(key, date))
            .List("months", schedule.Months.IsEmpty ? null : schedule.Months.AsEnumerable(), (item, key, month) => item.Number(key, month))
            .Number("offset", schedule.Offset == 0 ? null : schedule.Offset)
            .Text("calendar", schedule.Calendar);
        if (schedule.Moved.Count > 0)
            settings.Sections("moved", schedule.Moved, (item, move) => item.Date("from", move.From).Date("to", move.To));
    }

    private static Schedule Listed(SettingsReader settings)
    {
        var schedule = Schedule.On(settings.List("dates", (item, key) => item.Date(key)));
        if (settings.Has("day"))
            settings.Refuse("dates", "cannot stand beside 'day'. Keep one.");
        if (schedule.Dates.Count == 0)
            settings.Refuse("dates", "is empty. List a date, or write never.");
        return schedule;
    }

    private static Schedule Named(SettingsReader settings)
    {
        var day = Setting.Plain(settings.Text("day"));
        if (int.TryParse(day, CultureInfo.InvariantCulture, out var number) && number is >= 1 and <= Schedule.LongestMonth)
            return Schedule.DayOfMonth(number);
        if (NamedDays().FirstOrDefault(known => known.Day == day) is { } schedule)
            return schedule;

        settings.Refuse("day", $"is '{day}', but must be {Choices}.{Spelling.DidYouMean(day, NamedDays().Select(known => known.Day))}");
        return Schedule.LastBusinessDay;
    }

    private static IEnumerable<Schedule> NamedDays()
    {
        var weekdays = Enumerable.Range((int)IsoDayOfWeek.Monday, 5).Cast<IsoDayOfWeek>();
        Schedule[] plain = [Schedule.Daily, Schedule.Never, Schedule.FirstBusinessDay, Schedule.LastBusinessDay];
        return plain
            .Concat(Enumerable.Range(1, 5).SelectMany(_ => weekdays, Schedule.Weekday))
            .Concat(weekdays.Select(Schedule.Every));
    }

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

    private static Schedule WithMoves(SettingsReader settings, Schedule schedule)
    {
        schedule = schedule with { Moved = [.. settings.Sections("moved", move => new MovedDay(move.Date("from"), move.Date("to")))] };
        if (schedule.Moved.CountBy(move => move.From).FirstOrDefault(moves => moves.Value > 1) is { Value: > 1, Key: var twice })
            settings.Refuse("moved", $"moves {twice.Iso()} twice. Keep one.");
        if (settings.Context.TimetableOf(schedule)?.StrayMoves.FirstOrDefault() is ({ } stray, var nearest))
        {
            var hint = nearest is { } day ? $" The nearest that it has is {day.Iso()}." : "";
            settings.Refuse("moved", $"moves {stray.From.Iso()}, which is not a day of the schedule.{hint}");
        }

        return schedule;
    }
}

using IndexFunctional.Calendars;

namespace IndexFunctional.Definitions;

/// <summary>How calendars and schedules are written in a definition.</summary>
public static class CalendarSettings
{
    /// <summary>Reads a calendar's name, or names joined by "and" or by "or". A list means "and".</summary>
    public static string Calendar(this SettingsReader settings, string key)
    {
        var name = string.Join(" and ", settings.List(key, (item, _) => item.Text(key)));
        settings.Context.Calendars.Canonical(name).Match(
            known => settings.Context.CalendarsNamed.Add(name = known),
            error => settings.Refuse(key, $"is faulty. {string.Join(' ', error.Messages())}", error.Problems()[0].Remedies));
        return name;
    }

    /// <summary>Reads <c>daily</c>, <c>never</c>, <c>{ day: third-friday }</c> or <c>{ dates: [..] }</c>, with what they take.</summary>
    public static Schedule Schedule(this SettingsReader settings, string key)
    {
        if (!settings.Has(key))
            settings.Refuse(key, "is missing, and there is no default. Write daily, never, or a day such as { day: last-business-day }.");
        return settings.Nested(key, settings.Find(key), ScheduleSettings.Read, "day");
    }

    /// <summary>Writes a schedule.</summary>
    public static SettingsWriter Schedule(this SettingsWriter settings, string key, Schedule schedule) =>
        settings.Section(key, section => ScheduleSettings.Write(section, schedule));

    /// <summary>Reads a calendar's name, if one is given.</summary>
    public static string? OptionalCalendar(this SettingsReader settings, string key) => settings.Has(key) ? settings.Calendar(key) : null;
}

using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using LanguageExt;
using Repeated = System.CommandLine.Option<string[]>;

namespace IndexFunctional.Cli;

/// <summary>The flags that add closures to a calendar, or make a new one.</summary>
internal sealed class HolidayOptions(Terminal terminal, LastDate last)
{
    private readonly Repeated holidays = new("--holidays")
    {
        Description = "Close the calendar NAME on the dates in FILE. A new NAME makes a new calendar. Repeatable.",
        HelpName = "NAME=FILE",
    };

    private readonly Repeated unscheduled = new("--unscheduled")
    {
        Description = "Close a calendar without notice, on a date or on the dates in a file. No earlier level changes. Repeatable.",
        HelpName = "CALENDAR=DATE-or-FILE",
    };

    // The files are read once, as one may be a pipe.
    private Fin<CalendarSet>? withHolidays;
    private Fin<ImmutableArray<Closures>>? sudden;

    public void AddTo(Command command)
    {
        command.Add(holidays);
        command.Add(unscheduled);
    }

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(holidays) is [_, ..] || parsed.GetValue(unscheduled) is [_, ..];

    /// <summary>Adds the closures to a command's calendars. Each new one is announced, as its name may be mistyped.</summary>
    public Func<CalendarSet, Fin<CalendarSet>> Closing(ParseResult parsed, ReadOptions options)
    {
        Fin<ImmutableArray<Closures>> Each(Repeated flags, Func<string, ReadOptions, Fin<Closures>> read) =>
            (parsed.GetValue(flags) ?? []).Select(flag => read(flag, options)).All();

        var dated = (sudden ??= Each(unscheduled, ReadUnscheduled)).Map(all => all.Select(Resolved).ToArray());
        return known =>
            from announced in withHolidays ??= Each(holidays, Read).Bind(files => Applied(files, known))
            from closures in dated
            from closed in closures.Aggregate(Fin<CalendarSet>.Succ(announced), (sofar, some) => sofar.Bind(set => Closed(set, some)))
            select closed;
    }

    /// <summary>The wrong calendar may have been named. This is no warning, as one list of closures may serve many runs.</summary>
    public void NoteUnused(ParseResult parsed, IndexStack stack)
    {
        var used = stack.CalendarsUsed.Select(calendar => calendar.Name);
        var notes = from option in new[] { holidays, unscheduled }
                    from flag in parsed.GetValue(option) ?? []
                    let name = flag.Split('=')[0].Trim()
                    where !used.Any(name.SameName)
                    select $"note: {option.Name} {name} changes nothing, as no index here uses that calendar, only {used.Listed()}.";
        foreach (var note in notes.Distinct())
            terminal.Say(note);
    }

    private static Fin<Closures> ReadUnscheduled(string flag, ReadOptions options) => flag.Split('=', 2) switch
    {
        [{ Length: > 0 } name, var text] when Dates.Read(text) is { } date => new Closures(name.Trim(), text, [date]),
        [{ Length: > 0 }, var path] when path == "-" || Path.Exists(path) => Read(flag, options),
        _ => Faults.Of($"--unscheduled '{flag}' needs a calendar, and a date or a file that exists. Write it as NYSE=2027-03-15."),
    };

    private static Fin<Closures> Read(string flag, ReadOptions options) =>
        flag.Split('=', 2) is [{ Length: > 0 } name, { Length: > 0 } path]
            ? HolidayFile.Read(path, options).Map(dates => new Closures(name.Trim(), path, dates))
            : Faults.Of($"--holidays '{flag}' needs a calendar and a file. Write it as NAME=FILE, such as NYSE=closures.csv.");

    private Closures Resolved(Closures given) =>
        given with { Dates = [.. given.Dates.Select(date => last.Resolved(date)).OfType<LocalDate>()] };

    private Fin<CalendarSet> Closed(CalendarSet calendars, Closures some) =>
        calendars.WithUnscheduled(some.Name, some.Dates).Reworded(fault => $"{unscheduled.Name} {some.Name}={some.Path}: {fault}");

    // The files of one name count as one, so that a new calendar can come as a file for each year.
    private Fin<CalendarSet> Applied(ImmutableArray<Closures> files, CalendarSet known) => files
        .GroupBy(file => file.Name, StringComparer.OrdinalIgnoreCase)
        .Select(same => Calendar(same, known))
        .All()
        .Map(calendars => calendars.Aggregate(known, (set, calendar) => set.With(calendar)));

    private Fin<BusinessCalendar> Calendar(IGrouping<string, Closures> files, CalendarSet known)
    {
        var dates = files.SelectMany(file => file.Dates).ToArray();
        var calendar = known.WithClosures(files.Key, dates)
            .Bind(set => set.Find(files.Key))
            .Reworded(fault => $"{files.Select(file => file.Path).Listed()}: {fault}");
        if (!known.Names.Any(files.Key.SameName))
            calendar.IfSucc(made => Announce(made, dates));
        return calendar;
    }

    private void Announce(BusinessCalendar calendar, LocalDate[] closures)
    {
        terminal.Say(
            $"{calendar.Name} is a new calendar, known from {calendar.First.Iso()} to {calendar.Last.Iso()}."
            + Spelling.DidYouMean(calendar.Name, CalendarSet.BuiltIn.Names));

        // A mistyped year or a missing file would otherwise pass for years without a holiday.
        var years = Enumerable.Range(calendar.First.Year, calendar.Last.Year - calendar.First.Year + 1);
        if (years.Except(closures.Select(date => date.Year)).ToArray() is [var year, .. var later])
        {
            var others = later.Length > 0 ? $" or in {later.Length.Counted("later year")}" : "";
            terminal.Warn([$"{calendar.Name} has no closure in {year.Text()}{others}, so every weekday there counts as open."]);
        }
    }

    private sealed record Closures(string Name, string Path, ImmutableArray<LocalDate> Dates);
}

using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.IO.Output;
using LanguageExt;

namespace IndexFunctional.Cli.Commands;

internal static class CalendarCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string[]>("NAME")
        {
            Description = $"{CalendarSet.BuiltIn.Names.Listed("or")}. Join several with 'and' (all are open) or 'or' (any is open).",
            Arity = ArgumentArity.OneOrMore,
        };
        var from = Dates.Option("--from", "The first day of the period.");
        var to = Dates.Option("--to", "The last day of the period.");
        from.Required = to.Required = true;
        var closed = new System.CommandLine.Option<bool>("--closed") { Description = "Print the closed weekdays instead." };
        var command = new ExampleCommand(
            "calendar",
            "Print the days on which a market is open.",
            "indexfn calendar NYSE --from 2024-03-25 --to 2024-04-05",
            "indexfn calendar \"NYSE and Eurex\" --closed --from 2025-01-01 --to 2025-12-31",
            "indexfn calendar NYSE --holidays NYSE=closures.csv --closed --from 2027-01-01 --to 2027-12-31")
        {
            name, from, to, closed,
        };
        var last = new LastDate();
        var (holidays, reading) = (new HolidayOptions(terminal, last), new ReadingOptions());
        holidays.AddTo(command);
        reading.AddTo(command);
        command.SetAction(parsed => terminal.Finish(
            last.Refusing(() => holidays.Closing(parsed, reading.Read(parsed, terminal))(CalendarSet.BuiltIn))
                .Bind(calendars => calendars.Find(string.Join(' ', parsed.GetRequiredValue(name))))
                .Bind(calendar => Days(calendar, First(parsed, calendar), Last(parsed, calendar), parsed.GetValue(closed))),
            days => Print(days, terminal)));
        return command;

        LocalDate First(ParseResult parsed, BusinessCalendar calendar) =>
            parsed.GetValue(from).WithLast(LastOpen(calendar)).GetValueOrDefault();
        LocalDate Last(ParseResult parsed, BusinessCalendar calendar) => parsed.GetValue(to).WithLast(calendar.Last).GetValueOrDefault();
    }

    private static LocalDate LastOpen(BusinessCalendar calendar) =>
        calendar.Shift(calendar.Last.Number() + 1, -1)?.ToDate() ?? calendar.Last;

    private static Fin<ImmutableArray<LocalDate>> Days(BusinessCalendar calendar, LocalDate from, LocalDate to, bool closed) =>
        from > to ? Faults.Of($"--from {from.Iso()} is after --to {to.Iso()}. Give the earlier date to --from.")
        : closed ? calendar.ClosedWeekdays(from, to)
        : calendar.OpenDays(from, to);

    private static void Print(ImmutableArray<LocalDate> days, Terminal terminal)
    {
        using var table = new CsvOutput(terminal.Out, "date");
        foreach (var day in days)
            table.Date(day).EndRow();
    }
}

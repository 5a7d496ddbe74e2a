using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Input;
using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>The flags that change definitions and their calendars.</summary>
internal sealed class DefinitionOptions(Terminal terminal, LastDate last)
{
    private readonly System.CommandLine.Option<string[]> set = new("--set")
    {
        Description = "Change a setting, such as fee=1%, SPXT.weight=80%, or ID.target=12% for an index further down. Repeatable.",
        HelpName = "KEY=VALUE",
    };

    private readonly ChangeOption changes = new(last);
    private readonly HolidayOptions holidays = new(terminal, last);

    public static Argument<string> Index() => new("ID-or-FILE.yaml") { Description = "A catalog index, or a definition of your own." };

    public void AddTo(Command command)
    {
        command.Add(set);
        changes.AddTo(command);
        holidays.AddTo(command);
    }

    /// <summary>A stored stack takes the place of the names, and its calendars that of the built-in ones.</summary>
    public Fin<IndexStack> Load(ParseResult parsed, IEnumerable<string> idsOrFiles, ReadOptions reading, IndexStack? stored = null) =>
        from calendars in holidays.Closing(parsed, reading)(stored is null ? CalendarSet.BuiltIn : CalendarsOf(stored))
        from stack in stored?.With(calendars) ?? terminal.Catalog.With(calendars).TryLoad(idsOrFiles)
        from settings in Pairs.Of(set, parsed)
        from altered in stack.TrySet(settings, $"{set.Name} ")
        from changed in changes.Applied(parsed, altered)
        select changed;

    /// <inheritdoc cref="HolidayOptions.NoteUnused"/>
    public void NoteUnusedCalendars(ParseResult parsed, IndexStack stack) => holidays.NoteUnused(parsed, stack);

    private static CalendarSet CalendarsOf(IndexStack stored) =>
        stored.CalendarsUsed.Aggregate(CalendarSet.BuiltIn, (all, own) => all.With(own));
}

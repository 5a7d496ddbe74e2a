using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>The flags that say which data, period and settings a run has. With a run folder, they say what differs from it.</summary>
internal sealed class RunInputs
{
    private readonly Terminal terminal;
    private readonly LastDate last = new();
    private readonly DataOptions data;
    private readonly DefinitionOptions definitions;
    private readonly PeriodOptions period;

    public RunInputs(Terminal terminal) =>
        (this.terminal, data, definitions, period) = (terminal, new(terminal), new(terminal, last), new(terminal, last));

    public void AddTo(Command command)
    {
        data.AddTo(command);
        period.AddTo(command);
        definitions.AddTo(command);
    }

    /// <summary>The run folder that is named in place of an index, if one is. A catalog id stays one, whatever folders there are.</summary>
    public RunFolder? Stored(string[] asked)
    {
        if (Array.Find(asked, name => Directory.Exists(name) && !terminal.Catalog.Ids.Any(name.SameName)) is not { } path)
            return null;
        if (asked.Length > 1)
            throw new IndexException([$"{path} is a folder. A run folder brings its own indices, so name it alone."]);

        var folder = RunFolder.Open(path, terminal.Catalog);
        terminal.Warn(folder.Notices);
        return folder;
    }

    /// <summary>This finds what "last" stands for, so it comes before <see cref="Options"/>.</summary>
    /// <remarks>A pipe can be read only once, so <paramref name="covering"/> adds the needs of all that will be run.</remarks>
    public Fin<IndexStack> Stack(ParseResult parsed, string[] asked, RunFolder? stored, Func<IndexStack, IndexStack> covering)
    {
        Fin<(IndexStack Stack, RunOptions Options)> Read() =>
            from loaded in definitions.Load(parsed, asked, data.Reading(parsed), stored?.Run.Stack)
            from served in data.StandIn(parsed, loaded)
            select (served, Options(parsed, stored));

        return last
            .Settle(Read, run => Market(parsed, covering(run.Stack), stored).Bind(market => LastDay(new(run.Stack, market, run.Options))))
            .Map(run => run.Stack);
    }

    /// <summary>The stack has all that will be run, which in a sweep is every variant.</summary>
    public Fin<MarketData> Data(ParseResult parsed, IndexStack stack, RunFolder? stored)
    {
        definitions.NoteUnusedCalendars(parsed, stack);
        return Market(parsed, stack, stored);
    }

    public RunOptions Options(ParseResult parsed, RunFolder? stored) => period.Read(parsed, stored?.Run.Options ?? new());

    public Fin<IndexRun> Run(ParseResult parsed, string[] asked, RunFolder? stored) =>
        from stack in Stack(parsed, asked, stored, stack => stack)
        from market in Data(parsed, stack, stored)
        from run in stack.TryRun(market, Options(parsed, stored))
        select run;

    /// <summary>Nothing is computed, as the run may be possible only with the flags that wait for this day.</summary>
    private static Fin<LocalDate> LastDay(Sources sources) =>
        Faults.Unless([.. MissingData.In(sources)], () => sources).Bind(LastDays.Of).Map(days => days.Max().ToDate());

    private Fin<MarketData> Market(ParseResult parsed, IndexStack stack, RunFolder? stored) =>
        stored is null ? data.Read(parsed, stack)
        : data.IsGiven(parsed) ? data.Read(parsed, stack).Map(given => stored.Run.Data.ReplacedBy(given))
        : stored.Run.Data;
}

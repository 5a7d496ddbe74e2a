using System.CommandLine;
using IndexFunctional.Audit;
using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Cli.Commands;

internal sealed class AdvanceCommand(Terminal terminal, LastDate last)
{
    private const int MostNames = 8;

    private readonly Argument<string> run = RunArgument.Create();
    private readonly Option<LocalDate?> end = Dates.Option("--end", "Stop here. Without it, the run goes as far as the data.");
    private readonly Option<bool> restate =
        new("--restate") { Description = "Accept and record corrected history, and print what changes." };
    private readonly Option<string> reason =
        new("--reason") { Description = "With --restate, say why, for the record.", HelpName = "TEXT" };
    private readonly DataOptions data = new(terminal);
    private readonly ChangeOption changes = new(last);
    private readonly HolidayOptions holidays = new(terminal, last);
    private readonly LabelOption labels = new();

    public static Command Create(Terminal terminal) => new AdvanceCommand(terminal, new()).Create();

    private Command Create()
    {
        var command = new ExampleCommand(
            "advance",
            "Add new days to a run folder, and print their levels.",
            "indexfn advance out/uc --data today.csv",
            "indexfn advance out/uc --change 2024-06-03:SPXT.weight=80% --unscheduled NYSE=2024-04-02",
            "indexfn advance out/uc --data corrected.csv --restate --reason \"the vendor corrected SPXT\"")
        {
            run, end, restate, reason,
        };
        data.AddTo(command);
        changes.AddTo(command);
        holidays.AddTo(command);
        labels.AddTo(command);
        command.SetAction(parsed => command.Options.All(option => parsed.GetResult(option) is null or { Implicit: true })
            ? terminal.Refuse(["Give the new data with --data FILE-or-FOLDER or --map ID=FILE."])
            : terminal.Finish(last.Settle(() => Options(parsed), without => LastDay(parsed, without)), asked => Advance(parsed, asked)));
        return command;
    }

    private LanguageExt.Fin<AdvanceOptions> Options(ParseResult parsed)
    {
        var close = holidays.Closing(parsed, data.Reading(parsed));
        return changes.Read(parsed).Map(dated => new AdvanceOptions
        {
            End = parsed.GetValue(end).WithLast(null),
            WarningsAsErrors = terminal.WarningsAreErrors,
            Restate = parsed.GetValue(restate),
            Reason = parsed.GetValue(reason),
            Changes = dated,
            Calendars = holidays.IsGiven(parsed) ? stored => close(stored).OrThrow() : null,
            Labels = labels.Read(parsed),
            BeforeCommit = ready => Print(ready, parsed.GetValue(restate), terminal),
        });
    }

    private MarketData Read(ParseResult parsed, IndexRun old) =>
        data.IsGiven(parsed) ? Fitting(data.Read(parsed, old.Stack, old).OrThrow(), old) : MarketData.Empty;

    /// <summary>Where the folder would end. Whether history may change is for the advance itself to say.</summary>
    private LanguageExt.Fin<LocalDate> LastDay(ParseResult parsed, AdvanceOptions options) =>
        from folder in RunFolder.TryOpen(parsed.GetRequiredValue(run), terminal.Catalog)
        let stack = options.Applied(folder.Run.Stack)
        let newer = Read(parsed, Continuation.Needing(folder.Run, stack))
        from longer in Continuation.Of(folder.Run, stack, newer, [], options.End, restate: true)
        select longer.Run.LastDay.ToDate();

    private void Advance(ParseResult parsed, AdvanceOptions options)
    {
        var folder = parsed.GetRequiredValue(run);
        var advanced = RunAdvance.Of(folder, old => Read(parsed, old), options, terminal.Catalog);
        try
        {
            terminal.Say(Summary(advanced, options.Restate, folder));
            holidays.NoteUnused(parsed, advanced.After.Run.Stack);
            foreach (var line in Waiting.ForAnyInput(advanced.After.Run).Concat(advanced.After.Notices))
                terminal.Say(line);
            terminal.MarkIfMadeUp(advanced.After.Run.Data.IsMadeUp);
        }
        catch (IOException)
        {
            // The folder has changed, and the exit code must not say otherwise.
        }
    }

    /// <summary>A daily job whose vendor has renamed the columns must not go on succeeding with nothing.</summary>
    private static MarketData Fitting(MarketData data, IndexRun run)
    {
        var needed = run.Supplies.Select(need => need.Id).Distinct().ToArray();
        if (!data.HasNoRows() || data.NamesSeen.IsEmpty || data.NamesSeen.Any(name => needed.Any(name.SameName)))
            return data;

        var seen = data.NamesSeen.AtMost(MostNames + 1, others => $"{others.Text()} more").Listed();
        throw new IndexException([$"The new data has {seen}, and the run reads {needed.Listed()}. Say which is which with --map ID=FILE."]);
    }

    /// <summary>This comes before the folder changes, so that output which cannot be written leaves it as it was.</summary>
    private static void Print(Advanced advanced, bool isRestated, Terminal terminal)
    {
        var (before, after) = (advanced.Before.Run, advanced.After.Run);
        if (isRestated)
            PrintRestated(advanced, terminal);
        else
            RunFiles.WriteLevels(terminal.Out, after, from: FirstNewDay(before, after));
        terminal.Out.Flush();
        terminal.Warn(advanced.Warnings);
    }

    /// <summary>An index whose data has stopped does not make the others print their old days again.</summary>
    private static int FirstNewDay(IndexRun before, IndexRun after)
    {
        var extended = before.Asked.Where(history => after[history.Definition.Id].Last > history.Last);
        return extended.Select(history => history.Last.Number()).DefaultIfEmpty(after.LastDay).Min() + 1;
    }

    private static string Summary(Advanced advanced, bool isRestated, string folder)
    {
        var (before, after) = (advanced.Before.Run, advanced.After.Run);
        var last = after.LastDay.ToDate().Iso();
        if (advanced.Before.Fingerprint == advanced.After.Fingerprint)
            return $"{folder} is unchanged, and ends on {last}. The data has nothing new for it.";

        var days = after.Asked.Max(history => history.Levels.Count(day => day.Date > before[history.Definition.Id].Last));
        var restated = isRestated ? $" and {advanced.Restated.Length.Counted("restated level")}" : "";
        var changes = after.Stack.Definitions.Sum(index => ChangeSettings.Differing(before.Stack[index.Id], index).Count());
        var kept = changes > 0 ? $" It keeps {changes.Counted("new change")} of rules." : "";
        return $"{folder} has {days.Counted("new day")}{restated}, and ends on {last}.{kept}";
    }

    private static void PrintRestated(Advanced advanced, Terminal terminal)
    {
        using var table = new CsvOutput(terminal.Out, "date", "index", "old_level", "new_level");
        foreach (var change in advanced.Restated)
            table.Date(change.Date).Text(change.Index).Number(change.Old).Number(change.New).EndRow();
    }
}

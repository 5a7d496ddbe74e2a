using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Cli.Commands;

internal static class AdvanceCommand
{
    public static Command Create(Terminal terminal)
    {
        var (run, data, holidays) = (RunArgument.Create(), new DataOptions(terminal), new HolidayOptions(terminal));
        var end = Dates.Option("--end", "Stop here. Without it, the run goes as far as the data.");
        var restate = new Option<bool>("--restate") { Description = "Accept corrected history, and print each level that changes." };
        var command = new ExampleCommand(
            "advance", "Add new days to a run folder, and print their levels.", "indexfn advance out/uc --data today.csv", "indexfn advance out/uc --data corrected.csv --restate")
        {
            run, end, restate,
        };
        data.AddTo(command);
        holidays.AddTo(command);
        command.SetAction(parsed =>
        {
            if (!data.IsGiven(parsed) && !holidays.IsGiven(parsed) && parsed.GetValue(end) is null)
                return terminal.Refuse(["Give the new data with --data FILE-or-FOLDER or --map ID=FILE."]);

            var options = new AdvanceOptions
            {
                End = parsed.GetValue(end),
                Restate = parsed.GetValue(restate),
                Calendars = holidays.IsGiven(parsed) ? stored => holidays.Calendars(parsed, data.Reading(parsed), stored).OrThrow() : null,
            };
            var folder = parsed.GetRequiredValue(run);
            Print(RunFolder.Advance(folder, old => data.Read(parsed, old.Stack, old.Data), options, null), options.Restate, folder, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Print(Advanced advanced, bool isRestated, string folder, Terminal terminal)
    {
        var (before, after) = (advanced.Before.Run, advanced.After.Run);
        if (isRestated)
            PrintRestated(advanced, terminal);
        else
            RunFiles.WriteLevels(terminal.Out, after, from: before.Asked.Min(history => history.Track.Days[^1]) + 1);
        terminal.Out.Flush();

        var (last, days) = (after.LastDay.ToDate().Iso(), after.Asked.Max(history => history.Levels.Count(day => day.Date > before[history.Definition.Id].Last)));
        terminal.Warn(after.Warnings.Except(before.Warnings));
        terminal.Say(advanced.Before.Fingerprint == advanced.After.Fingerprint
            ? $"{folder} is unchanged, and ends on {last}. The data has nothing new for it."
            : $"{folder} has {days.Counted("new day")}{(isRestated ? $" and {advanced.Restated.Length.Counted("restated level")}" : "")}, and ends on {last}.");
        if (after.Data.After(after.LastDay).Series.Tracks is [_, ..] waiting)
            terminal.Say($"Later values of {waiting.Select(track => track.Id).Listed()} are kept until the other inputs catch up.");
        terminal.MarkIfMadeUp(after.Data.IsMadeUp);
    }

    private static void PrintRestated(Advanced advanced, Terminal terminal)
    {
        using var table = new CsvOutput(terminal.Out, "date", "index", "old_level", "new_level");
        foreach (var change in advanced.Restated)
            table.Date(change.Date).Text(change.Index).Number(change.Old).Number(change.New).EndRow();
    }
}

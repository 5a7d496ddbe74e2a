using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Runs;
using IndexFunctional.Reports;

namespace IndexFunctional.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var indices = new Argument<string[]>("ID-or-FILE.yaml")
        {
            Description = "Catalog indices, definitions of your own, or a run folder to run again with other flags.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var all = new Option<bool>("--all") { Description = "Run the whole catalog." };
        var folder = new Option<string>("--out") { Description = "Write a run folder, and print a summary.", HelpName = "DIR" };
        var report = new Option<bool>("--report") { Description = $"With --out, also write the factsheet, {RunFiles.Report}." };
        var (inputs, labels) = (new RunInputs(terminal), new LabelOption());
        var command = new ExampleCommand(
            "run",
            "Print the daily levels of indices.",
            "indexfn run --all --sample",
            "indexfn run ID --sample --out out/first --report",
            "indexfn run ID --map SPXT=stocks.csv --map SP_IG_1_3=bonds.xlsx:Close --start 2010-01-04",
            "indexfn run mine.yaml --data downloads --set target=10% --out runs/mine",
            "indexfn run runs/mine --set target=8%")
        {
            indices, all, folder, report,
        };
        inputs.AddTo(command);
        labels.AddTo(command);
        command.SetAction(parsed =>
        {
            string[] asked = [.. parsed.GetValue(indices) ?? [], .. parsed.GetValue(all) ? terminal.Catalog.Ids : []];
            var path = parsed.GetValue(folder);
            var stored = inputs.Stored(asked);
            InputNotes Notes(IndexRun run) =>
                (stored?.Notes.Without(run.Data) ?? InputNotes.None).With(run.Data).Labelled(run, labels.Read(parsed));
            RunFolder? Saved(IndexRun run) =>
                path is null ? null : RunWriter.Save(run, path, Notes(run), NamedFiles.Besides(folder, parsed));

            var misuse = path switch
            {
                _ when asked.Length == 0 => "Name an index or a .yaml file, or give --all. 'indexfn list' shows the catalog.",
                null when parsed.GetValue(report) => "--report writes the factsheet into a run folder. Name one with --out DIR.",
                null when labels.Read(parsed).Count > 0 => "--label is kept in a run folder, for its factsheet. Name one with --out DIR.",
                not null when stored is not null && OutputPath.AreSame(path, stored.Path) =>
                    $"{path} is the input of this run, so it is left as it is. Name another folder with --out.",
                _ => null,
            };
            return misuse is not null
                ? terminal.Refuse([misuse])
                : terminal.Finish(
                    inputs.Run(parsed, asked, stored), run => Print(run, stored?.Run, Saved(run), path, parsed.GetValue(report), terminal));
        });
        return command;
    }

    private static void Print(IndexRun run, IndexRun? stored, RunFolder? saved, string? folder, bool report, Terminal terminal)
    {
        if (saved is null)
            RunFiles.WriteLevels(terminal.Out, run);
        else
            PrintSummary(run, terminal.Out);
        terminal.Out.Flush();

        terminal.Warn(run.Problems);
        terminal.MarkIfMadeUp(run.Data.IsMadeUp);
        var moved = run.Asked.SelectMany(each => PeriodNotes.Against(stored, run.Options, each.Definition.Id, new(each.First, each.Last)));
        foreach (var notice in Waiting.ForRatesAlone(run).Concat(moved).Concat(saved?.Notices ?? []))
            terminal.Say(notice);
        if (saved is null || folder is null)
            return;

        terminal.Say($"Wrote {folder}, with the fingerprint {saved.Fingerprint}");
        if (report)
            ReportCommand.Save(Factsheet.Of(saved), Path.Combine(folder, RunFiles.Report), terminal);
    }

    private static void PrintSummary(IndexRun run, TextWriter to)
    {
        using var table = new CsvOutput(to, "index", "first_date", "last_date", "days", "final_level");
        foreach (var history in run.Asked)
        {
            table.Text(history.Definition.Id).Date(history.First).Date(history.Last);
            table.Number(history.Values.Length).Number(history.Values[^1]).EndRow();
        }
    }
}

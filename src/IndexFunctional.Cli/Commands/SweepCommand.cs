using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Sweeps;
using IndexFunctional.Market;

namespace IndexFunctional.Cli.Commands;

internal static class SweepCommand
{
    // What shells report for a process that Ctrl-C ended.
    private const int Interrupted = 130;

    public static Command Create(Terminal terminal)
    {
        var index = DefinitionOptions.Index();
        var file = new Option<string>("--out") { Description = "Write the rows to a .csv or .parquet file.", HelpName = "FILE" };
        var threads = new Option<int?>("--threads") { Description = "How many threads to use (all cores unless given).", HelpName = "N" };
        var (grid, inputs) = (new GridOptions(), new RunInputs(terminal));
        index.Description = "A catalog index, a definition of your own, or a run folder with its data.";
        var command = new ExampleCommand(
            "sweep",
            "Print a row of statistics for each combination of some settings.",
            "indexfn sweep ID --sample --vary target=5%:10%:0.5% --vary fee=0%,0.5%,1%",
            "indexfn sweep mine.yaml --data downloads --vary SPXT.weight=0%:100%:1% --out weights.parquet")
        {
            index,
        };
        grid.AddTo(command);
        command.Add(file);
        command.Add(threads);
        inputs.AddTo(command);
        command.SetAction(parsed => parsed.GetValue(threads) is < 1 and var none
            ? terminal.Refuse([$"--threads is {none.Text()}, but must be 1 or more."])
            : terminal.Finish(Requested(parsed), request => Run(request, NamedFiles.Besides(file, parsed), terminal)));
        return command;

        LanguageExt.Fin<Request> Requested(ParseResult parsed)
        {
            string[] asked = [parsed.GetRequiredValue(index)];
            var stored = inputs.Stored(asked);
            IndexStack Covering(IndexStack stack) => grid.Read(parsed, stack).Bind(sweep => sweep.Inputs).IfFail(stack);
            return from stack in inputs.Stack(parsed, asked, stored, Covering)
                   from sweep in stack.Ids.Length == 1
                       ? grid.Read(parsed, stack)
                       : Faults.Of($"{asked[0]} has several indices, and a sweep varies one. Name its definition, and the folder's inputs.")
                   from needed in sweep.Inputs
                   from market in inputs.Data(parsed, needed, stored)
                   let options = inputs.Options(parsed, stored)
                   select new Request(sweep, market, options, parsed.GetValue(threads), parsed.GetValue(file), stored?.Run);
        }
    }

    private static int Run(Request request, string[] inputs, Terminal terminal)
    {
        if (request.Path is not null)
            OutputPath.Check(request.Path, [.. inputs, .. request.Data.FilesRead()]);

        using var interrupt = new CancellationTokenSource();
        using var watch = terminal.OnInterrupt(interrupt.Cancel);
        using var file = request.Path is null ? null : VariantFile.Create(request.Path).OrThrow();
        var (sweep, isMadeUp) = (request.Sweep, request.Data.IsMadeUp);
        var variants = sweep.Run(request.Data, request.Options, request.Threads, interrupt.Token);

        terminal.MarkIfMadeUp(isMadeUp);
        var printer = new SweepPrinter(terminal, sweep.Count, printsRows: file is null);
        using (var table = file?.Table(sweep.Axes, isMadeUp) ?? new CsvVariants(terminal.Out, sweep.Axes))
            printer.Print(variants, table);

        var notes = request.Stored is { } stored && printer.Periods.ToArray() is [var only]
            ? PeriodNotes.Against(stored, request.Options, stored.Main.Definition.Id, only)
            : PeriodNotes.Among(printer.Periods);
        foreach (var note in notes)
            terminal.Say(note);

        var isRefused = printer.Failed > 0 && (printer.Failed == printer.Done || terminal.WarningsAreErrors);
        if (file is not null && !isRefused)
            terminal.Say($"Wrote {printer.Done.Counted("row")} to {file.Keep(isWhole: !printer.WasInterrupted)}");
        return Conclude(printer, sweep.Count, terminal);
    }

    private static int Conclude(SweepPrinter printer, int total, Terminal terminal)
    {
        var shown = printer.Failed > SweepPrinter.MostFailuresShown ? $" The first {SweepPrinter.MostFailuresShown.Text()} are above." : "";
        if (printer.Failed > 0)
            terminal.Refuse([$"{printer.Failed.Text()} of {printer.Done.Counted("variant")} failed, and gave no statistics.{shown}"]);
        if (printer.WasInterrupted)
            terminal.Say($"Stopped after {printer.Done.Text()} of {total.Counted("variant")}.");
        return printer.WasInterrupted ? Interrupted : printer.Failed > 0 ? ExitCode.BadInput : ExitCode.Done;
    }

    private sealed record Request(Sweep Sweep, MarketData Data, RunOptions Options, int? Threads, string? Path, IndexRun? Stored);
}

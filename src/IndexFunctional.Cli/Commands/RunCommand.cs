using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Output;

namespace IndexFunctional.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var indices = new Argument<string[]>("ID-or-FILE.yaml") { Description = "Catalog indices, or definitions of your own.", Arity = ArgumentArity.ZeroOrMore };
        var all = new Option<bool>("--all") { Description = "Run the whole catalog." };
        var inputs = new RunInputs(terminal);
        var command = new ExampleCommand(
            "run",
            "Print the daily levels of indices.",
            "indexfn run --all --sample",
            "indexfn run ID --map SPXT=stocks.csv --map SP_IG_1_3=bonds.xlsx:Close --start 2010-01-04",
            "indexfn run mine.yaml --data downloads --set target=10% --out runs/mine")
        {
            indices, all,
        };
        inputs.AddTo(command);
        command.SetAction(parsed =>
        {
            string[] asked = [.. parsed.GetValue(indices) ?? [], .. parsed.GetValue(all) ? Catalog.BuiltIn.Ids : []];
            return asked.Length == 0
                ? terminal.Refuse(["Name an index or a .yaml file, or give --all. 'indexfn list' shows the catalog."])
                : terminal.Finish(inputs.Read(parsed, asked).Bind(request => request.Run()), run => Print(run, terminal));
        });
        return command;
    }

    private static void Print(IndexRun run, Terminal terminal)
    {
        MarketFiles.Wide(terminal.Out, [.. run.Asked.Select(history => history.Track)], run.Stack.Ids.Length == 1 ? ["level"] : null);
        terminal.Out.Flush();
        terminal.Warn(run.Warnings);
        terminal.MarkIfMadeUp(run.Data);
    }
}

using System.CommandLine;
using IndexFunctional.Audit;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli.Commands;

internal static class ExplainCommand
{
    public static Command Create(Terminal terminal)
    {
        var (run, date, index) = (RunArgument.Create(), Dates.Argument("The day to explain."), RunArgument.Index());
        var json = new Option<bool>("--json") { Description = "Print JSON, for programs." };
        var command = new ExampleCommand(
            "explain", "Print one day's formulas, in symbols and with their numbers.", "indexfn explain out/uc 2024-03-15", "indexfn explain out/uc 2024-03-15 --json")
        {
            run, date, index, json,
        };
        command.SetAction(parsed => terminal.Finish(RunFolder.TryOpen(parsed.GetRequiredValue(run)), folder =>
        {
            var history = parsed.GetValue(index) is { } id ? folder.Run[id] : folder.Run.Main;
            var explanation = Explanation.Of(history, parsed.GetValue(date).GetValueOrDefault());
            terminal.Out.Write(parsed.GetValue(json) ? explanation.ToJson() : explanation.ToString());
            terminal.MarkIfMadeUp(folder.Run.Data.IsMadeUp);
        }));
        return command;
    }
}

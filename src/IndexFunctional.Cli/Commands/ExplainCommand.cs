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
        var full = new Option<bool>("--full") { Description = "Work out every component, even of an index that has hundreds." };
        var component = new Option<string[]>("--component") { Description = "Work out only this component. Repeatable.", HelpName = "ID" };
        var command = new ExampleCommand(
            "explain",
            "Print one day's formulas, in symbols and with their numbers.",
            "indexfn explain out/uc 2024-03-15",
            "indexfn explain out/uc 2024-03-15 --json")
        {
            run, date, index, component, full, json,
        };
        command.SetAction(parsed => terminal.Finish(RunFolder.TryOpen(parsed.GetRequiredValue(run), terminal.Catalog), folder =>
        {
            var history = parsed.GetValue(index) is { } id ? folder.Run[id] : folder.Run.Main;
            var explanation = Explanation.Of(history, parsed.GetValue(date).WithLast(history.Last).GetValueOrDefault());
            var components = parsed.GetValue(component) ?? [];
            var isWhole = parsed.GetValue(json) || parsed.GetValue(full);
            if (components.Length > 0 && isWhole)
                throw new IndexException(["--component cannot stand beside --json or --full, which give every component. Keep one."]);

            terminal.Warn(folder.Notices);
            var excerpt = isWhole ? Excerpt.Whole : Excerpt.Of(explanation, components);
            terminal.Out.Write(parsed.GetValue(json) ? explanation.ToJson() : new ExplanationText(explanation, excerpt).ToString());
            terminal.Out.Flush();
            if (excerpt.LeftOut > 0)
                terminal.Say($"Choose {(components is [] ? "a" : "another")} component with --component ID, or print all with --full.");
            terminal.MarkIfMadeUp(folder.Run.Data.IsMadeUp);
        }));
        return command;
    }
}

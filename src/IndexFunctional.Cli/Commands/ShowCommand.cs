using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO;

namespace IndexFunctional.Cli.Commands;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal)
    {
        var (index, definitions) = (DefinitionOptions.Index(), new DefinitionOptions(terminal));
        var command = new ExampleCommand(
            "show",
            "Print a definition as YAML, with the inputs it needs and the rulings it rests on.",
            "indexfn show ID",
            "indexfn show ID --set rebalance=daily > mine.yaml")
        {
            index,
        };
        definitions.AddTo(command);
        command.SetAction(parsed => terminal.Finish(
            definitions.Load(parsed, [parsed.GetRequiredValue(index)], new() { OpenInput = terminal.OpenInput }),
            stack => Print(stack, terminal.Out)));
        return command;
    }

    // All but the definition is a comment, so that the output can be saved and run.
    private static void Print(IndexStack stack, TextWriter to)
    {
        var index = stack[stack.Ids[0]];
        to.Write(index.ToYaml());
        var below = stack.Definitions.Where(other => other != index);
        Comment(to, "Built on", below.Select(other => $"{other.Id} ({other.Methodology.Method.Name})"));
        Comment(to, "Inputs", stack.Needs.Select(need => $"{need.Id}: {MissingData.Description(need)}"));
        Comment(to, "Rulings of the method", index.Methodology.Rulings());
    }

    private static void Comment(TextWriter to, string heading, IEnumerable<string> lines)
    {
        if (lines.Any())
            to.WriteLine($"\n# {heading}{string.Concat(lines.Select(line => $"\n#   {line}"))}");
    }
}

using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO;

namespace IndexFunctional.Cli.Commands;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal)
    {
        var last = new LastDate();
        var (index, definitions) = (DefinitionOptions.Index(), new DefinitionOptions(terminal, last));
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
            last.Refusing(() => definitions.Load(parsed, [parsed.GetRequiredValue(index)], new() { OpenInput = terminal.OpenInput })),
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
        Comment(to, "Changed below", below.SelectMany(other => other.AllChanges, (other, each) => $"{other.Id}: {each.Detail}"));
        Comment(to, "Inputs", stack.Needs.Select(need => $"{need.Id}: {MissingData.Description(need)}"));
        Comment(to, "Warm-up", WarmUp(index.Methodology));
        Comment(to, "Rulings of the method", index.Methodology.Rulings());
    }

    /// <summary>Where a method works out how far back each input is needed, that is said too.</summary>
    private static IEnumerable<string> WarmUp(Methodology rules)
    {
        static string Before(int days) => $"{days.Counted("calculation day")} before the base date";

        string[] inputs =
        [
            .. from input in rules.Inputs()
               where input.DaysBeforeBase is not null
               let days = input.DaysBeforeBase.GetValueOrDefault()
               let since = days > 0 ? Before(days) : days == 0 ? "the base date" : "the day after the base date"
               from id in input is IndexLevel level ? [level.Id] : input.Needs.Select(need => need.Id)
               select $"{id} is needed from {since}",
        ];
        return rules.WarmUpDays > 0 || inputs.Length > 0 ? [Before(rules.WarmUpDays), .. inputs.Distinct()] : [];
    }

    private static void Comment(TextWriter to, string heading, IEnumerable<string> lines)
    {
        if (lines.Any())
            to.WriteLine($"\n# {heading}{string.Concat(lines.Select(line => $"\n#   {line}"))}");
    }
}

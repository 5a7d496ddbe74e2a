using System.CommandLine;
using IndexFunctional.Audit;

namespace IndexFunctional.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        const string Either = "A run folder, or a file of levels as FILE[:COLUMN].";
        var (a, b) = (new Argument<string>("A") { Description = Either }, new Argument<string>("B") { Description = Either });
        var tolerance = new Option<string>("--tolerance")
        {
            Description = "0.01 is in index points; 2bp, 0.02% and rel:1e-9 are relative. The default is the rounding of the levels.",
            HelpName = "SIZE",
        };
        var rebase = new Option<bool>("--rebase") { Description = "Scale B to equal A on their first common day." };
        var (index, reading) = (RunArgument.Index(), new ReadingOptions());
        var command = new ExampleCommand(
            "diff",
            "Find where and why two results part.",
            "indexfn diff out/before out/after",
            "indexfn diff out/uc official.xlsx --rebase --tolerance 1bp")
        {
            a, b, tolerance, rebase, index,
        };
        reading.AddTo(command);
        command.SetAction(parsed =>
        {
            var allowed = parsed.GetValue(tolerance) is { } size ? Tolerance.Parse(size) : null;
            var options = reading.Read(parsed, terminal);
            var first = DiffSide.Of(parsed.GetRequiredValue(a), options, terminal);
            var second = DiffSide.Of(parsed.GetRequiredValue(b), options, terminal);
            Comparison Compare(string? id) => Comparison.Of(first.Levels(id), second.Levels(id), allowed, parsed.GetValue(rebase));

            var chosen = parsed.GetValue(index);
            var areSame = chosen is not null || (first.Ids.Length <= 1 && second.Ids.Length <= 1)
                ? Print(Compare(chosen), terminal.Out)
                : PrintEach(first.Ids, second.Ids, Compare, terminal.Out);
            terminal.MarkIfMadeUp(first.IsMadeUp || second.IsMadeUp);
            return areSame ? ExitCode.Done : ExitCode.Differences;
        });
        return command;
    }

    private static bool Print(Comparison comparison, TextWriter to)
    {
        to.Write(comparison.ToString());
        return comparison.AreSame;
    }

    /// <summary>Folders of several indices are compared id by id, and are the same only if they have the same ids.</summary>
    private static bool PrintEach(ImmutableArray<string> a, ImmutableArray<string> b, Func<string, Comparison> compare, TextWriter to)
    {
        if (a.IsEmpty || b.IsEmpty)
            throw new IndexException([$"The run has several indices: {a.Concat(b).Listed()}. Choose one with --index."]);

        var shared = a.Intersect(b).Select(id => (Id: id, Comparison: compare(id))).ToArray();
        foreach (var (id, comparison) in shared)
            to.Write($"{id}\n{comparison}\n");

        string[] lone = [.. a.Except(b).Select(id => $"{id} is only in A."), .. b.Except(a).Select(id => $"{id} is only in B.")];
        foreach (var line in lone)
            to.WriteLine(line);
        return lone.Length == 0 && shared.All(each => each.Comparison.AreSame);
    }
}

using System.CommandLine;
using IndexFunctional.Audit;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        const string Either = "A run folder, or a file of levels as FILE[:COLUMN].";
        var (a, b) = (new Argument<string>("A") { Description = Either }, new Argument<string>("B") { Description = Either });
        var tolerance = new Option<string>("--tolerance")
        {
            Description = "0.01 is in index points; 2bp, 0.02% and rel:1e-9 are relative. Without it, a rounded side is matched to its rounding.",
            HelpName = "SIZE",
        };
        var rebase = new Option<bool>("--rebase") { Description = "Scale B to equal A on their first common day." };
        var (index, reading) = (RunArgument.Index(), new ReadingOptions());
        var command = new ExampleCommand(
            "diff", "Find where and why two results part.", "indexfn diff out/before out/after", "indexfn diff out/uc official.xlsx --rebase --tolerance 1bp")
        {
            a, b, tolerance, rebase, index,
        };
        reading.AddTo(command);
        command.SetAction(parsed =>
        {
            var allowed = parsed.GetValue(tolerance) is { } size ? Tolerance.Parse(size) : null;
            var (first, second) = (Side.Of(parsed.GetRequiredValue(a), terminal), Side.Of(parsed.GetRequiredValue(b), terminal));
            var ids = parsed.GetValue(index) is { } id ? [id] : Ids(first.Ids, second.Ids);
            var comparisons = ids.Select(each => (Id: each, Result: Comparison.Of(
                first.Levels(each, reading.Read(parsed, terminal)), second.Levels(each, reading.Read(parsed, terminal)), allowed, parsed.GetValue(rebase)))).ToArray();
            foreach (var (each, result) in comparisons)
                terminal.Out.Write(comparisons.Length > 1 ? $"{each}\n{result}\n" : result.ToString());

            var unpaired = ids.Length > 0 && (ids[0] is null || parsed.GetValue(index) is not null) ? [] : first.Ids.Union(second.Ids).Where(each => !ids.Contains(each)).ToArray();
            foreach (var lone in unpaired)
                terminal.Out.WriteLine($"{lone} is only in {(first.Ids.Contains(lone) ? "A" : "B")}.");
            terminal.MarkIfMadeUp(first.Run?.Data.IsMadeUp == true || second.Run?.Data.IsMadeUp == true);
            return unpaired.Length == 0 && comparisons.All(each => each.Result.AreSame) ? ExitCode.Done : ExitCode.Differences;
        });
        return command;
    }

    /// <summary>The indices to compare. Null stands for each side's only one, whatever it is called.</summary>
    private static string?[] Ids(ImmutableArray<string> a, ImmutableArray<string> b) =>
        a.Length <= 1 && b.Length <= 1 ? [null]
        : a.IsEmpty || b.IsEmpty ? throw new IndexException([$"The run has several indices: {a.Concat(b).Listed()}. Choose one with --index."])
        : [.. a.Intersect(b)];

    private sealed record Side(string Path, IndexRun? Run, ImmutableArray<string> Ids, bool IsFolder)
    {
        /// <summary>A folder that does not verify still has levels to compare, though no causes.</summary>
        public static Side Of(string path, Terminal terminal) => !Directory.Exists(path) ? new(path, null, [], false) : RunFolder.TryOpen(path).Match(
            folder => new Side(path, folder.Run, folder.Run.Stack.Ids, true),
            error =>
            {
                var manifest = Manifest.Read(path).OrThrow().IfNone(() => throw new IndexException(error.Messages()));
                terminal.Warn([$"{error.Messages()[0]} Only its stored levels are compared."]);
                return new(path, null, manifest.Indices, true);
            });

        public LevelSeries Levels(string? id, ReadOptions options) =>
            Run is not null ? LevelSeries.Of(Run, id)
            : !IsFolder ? LevelFile.Read(Path, options)
            : LevelFile.Read($"{System.IO.Path.Combine(Path, RunFiles.Levels)}:{(Ids is [var only] && (id ?? only) == only ? "level" : id)}", options);
    }
}

using IndexFunctional.Analysis;
using IndexFunctional.Audit;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Cli;

/// <summary>The levels that a command line names: an index of a run folder, or a column of a file.</summary>
internal sealed record NamedLevels(LevelSeries Levels, string Name, bool IsMadeUp, ImmutableArray<Problem> Warnings)
{
    public IndexHistory? History => Levels.Run?[Levels.Track.Id];

    public IReadOnlyList<(LocalDate Date, double Level)> Days => new DatedValues(Levels.Track);

    public LocalDate Last => Levels.Track.Days[^1].ToDate();

    public static NamedLevels Read(string path, string? id, ReadOptions options, Terminal terminal) =>
        Directory.Exists(path) ? OfRun(path, id, terminal, out _)
        : id is null ? OfFile(path, options)
        : throw new IndexException([$"--index chooses among the indices of a run folder. For a file, write {path}:{id}."]);

    /// <summary>Levels to set beside an index: of another run, its index with the same id, or else its only one.</summary>
    public static NamedLevels ReadBeside(string path, string? id, ReadOptions options, Terminal terminal)
    {
        if (!Directory.Exists(path))
            return OfFile(path, options);

        var folder = RunFolder.Open(path, terminal.Catalog);
        var stack = folder.Run.Stack;
        return id is not null && stack.PositionOf(id).IsSucc ? Of(path, folder, id) with { Name = new DirectoryInfo(path).Name }
            : stack.Ids is [var only] ? Of(path, folder, only)
            : throw new IndexException([$"{path} has several indices{(id is null ? "" : $", and none is {id}")}. Name one, as in "
                + $"{Path.Combine(path, RunFiles.Levels)}:{stack.Ids[0]}"]);
    }

    public static NamedLevels OfRun(string path, string? id, Terminal terminal, out IndexHistory history)
    {
        var folder = RunFolder.Open(path, terminal.Catalog);
        var ids = folder.Run.Stack.Ids;
        history = id is not null ? folder.Run[id]
            : ids.Length == 1 ? folder.Run.Main
            : throw new IndexException([$"{path} has {ids.Length.Text()} indices. Choose one, as with --index {ids[0]}."]);
        return Of(path, folder, history.Definition.Id);
    }

    public static NamedLevels OfFile(string path, ReadOptions options)
    {
        var (read, choice) = (SeriesFile.Read(path, options).OrThrow(), FileChoice.Parse(path));
        var name = Path.GetFileName(Containers.NameOf(choice.Path));
        return new(new(read.Track, read.Decimals), choice.Column is null ? name : $"{name}:{choice.Column}", read.IsMadeUp, read.Warnings);
    }

    /// <summary>The reader's warnings, and for a file what looks like a slip within the period of some statistics.</summary>
    public IEnumerable<Problem> WarningsWithin(Statistics period)
    {
        var rows = Levels.Track.Between(period.From.Number(), period.To.Number());
        return Levels.Run is null ? [.. Warnings, .. Plausibility.Warnings(rows, DataKind.Level, IsMadeUp, isDaily: false)] : Warnings;
    }

    private static NamedLevels Of(string path, RunFolder folder, string id) => new(
        LevelSeries.Of(folder.Run, id),
        id,
        folder.Run.Data.IsMadeUp,
        [.. folder.Notices.Select(notice => new Problem(ProblemKind.RunFolder, $"{path}: {notice}"))]);
}

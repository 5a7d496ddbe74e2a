using IndexFunctional.Audit;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli;

/// <summary>A run folder or a file of levels, as one side of a comparison.</summary>
/// <param name="Ids">The indices that a run was asked for. A file has none.</param>
/// <param name="IsMadeUp">Whether it is sample data.</param>
/// <param name="Levels">Gives the levels of an index; without an id, of the only one.</param>
internal sealed record DiffSide(ImmutableArray<string> Ids, bool IsMadeUp, Func<string?, LevelSeries> Levels)
{
    public static DiffSide Of(string path, ReadOptions options, Terminal terminal) => !Directory.Exists(path)
        ? Of(NamedLevels.OfFile(path, options), terminal)
        : RunFolder.TryOpen(path, terminal.Catalog).Match(
            folder => folder.Corrected is null
                ? new(folder.Run.Stack.Ids, folder.Run.Data.IsMadeUp, id => LevelSeries.Of(folder.Run, id))
                : Stored(path, [FolderFault.Of($"{path}: a correction since it was written gives other levels.")], terminal),
            error => Stored(path, error.Problems(), terminal));

    private static DiffSide Of(NamedLevels file, Terminal terminal)
    {
        terminal.Warn(file.Warnings);
        return new([], file.IsMadeUp, _ => file.Levels);
    }

    /// <summary>A folder that does not verify still has levels to compare, though no causes.</summary>
    private static DiffSide Stored(string path, ImmutableArray<Problem> faults, Terminal terminal)
    {
        var folder = Snapshot.Of(path);
        if (folder?[RunFiles.Levels] is not { } levels)
            throw IndexException.Of(faults);

        terminal.Warn([faults[0] with { Text = $"{faults[0].Text} Only its stored levels are compared." }]);
        var ids = folder.Manifest.Indices;
        string? ColumnOf(string? id) => ids is [var only] && only.SameName(id ?? only) ? "level" : id;
        var file = Path.Combine(path, RunFiles.Levels);
        var options = new ReadOptions { Decimal = DecimalMark.Point, OpenInput = levels.Open };
        return new(ids, folder.Manifest.IsMadeUp, id => SeriesFile.Read($"{Containers.StandardInput}:{ColumnOf(id)}", options)
            .WithInputCalled(file)
            .Map(read => new LevelSeries(read.Track, read.Decimals))
            .OrThrow());
    }
}

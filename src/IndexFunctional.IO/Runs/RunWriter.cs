using IndexFunctional.Audit;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Runs;

/// <summary>Writes a run folder.</summary>
internal static class RunWriter
{
    /// <param name="run">The run.</param>
    /// <param name="path">A new or empty folder, or that of a run, which is replaced.</param>
    /// <param name="notes">What the inputs are.</param>
    /// <param name="inputs">Files besides the data's that must not be overwritten.</param>
    public static RunFolder Save(IndexRun run, string path, InputNotes notes, IEnumerable<string> inputs)
    {
        // The path is checked before anything is made in it, and again once it is this writer's turn.
        RefuseTaken(path);
        var stored = AsStored(run);
        using var turn = FolderLock.Take(path);
        RefuseTaken(path);

        string[] replaced = Manifest.In(turn.Folder) is { Indices: var ids } && !ids.Order().SequenceEqual(run.Stack.Ids.Order())
            ? [$"{path} held a run of {ids.Listed()}, which this one replaces."]
            : [];
        using var draft = new Draft(turn, old: null) { Inputs = inputs.Concat(run.Data.FilesRead()) };
        var fingerprint = Fill(draft, turn.Folder, stored, [], notes);
        return new(turn.Folder, stored, fingerprint) { Notes = notes, Notices = [.. replaced, .. draft.Commit(), .. Unkept(run)] };
    }

    /// <summary>A folder is written from what it will hold, so one that does not give the run's levels is never written.</summary>
    /// <param name="run">The run.</param>
    /// <param name="isStackStored">Whether its definitions were read from a folder, and so are known to read back.</param>
    public static IndexRun AsStored(IndexRun run, bool isStackStored = false)
    {
        var (data, definitions) = (StoredData.Of(run), run.Stack.Definitions);
        var options = StoredData.OptionsOf(run, data);
        if (isStackStored && StoredData.IsAllOf(run.Data, data))
            return new(run.Stack, data, options, run.Histories);

        var catalog = definitions.Aggregate(Catalog.BuiltIn.With(run.Stack.Calendars), (all, index) => all.With(index.Methodology.Method));
        var stack = isStackStored
            ? run.Stack
            : RunLoader.Stack(catalog, definitions.Select(index => (index.Id, index.ToYaml())), run.Stack.Ids).OrThrow();
        var stored = stack.Run(data, options);
        return Departures(run, stored).FirstOrDefault() is { } departure ? throw IndexException.Of(departure) : stored;
    }

    /// <summary>Writes every file of a run into a draft, and gives the fingerprint.</summary>
    public static string Fill(
        Draft draft, string folder, IndexRun run, ImmutableArray<Revision> revisions, InputNotes notes, ContinuedFiles? continued = null)
    {
        var hashes = RunFiles.Of(run, revisions)
            .ToDictionary(file => file.Name, file => draft.Add(file, written => continued?.Inspect(file.Name, written)));

        var isNameTaken = StoredFile.Read(Path.Combine(folder, RunFiles.Notes)) is { } present && InputNotes.Parse(present) is null;
        if (!isNameTaken)
            draft.Add(notes.ToFile());
        else if (!notes.Rows.IsEmpty)
            throw Draft.NameTaken(Path.Combine(folder, RunFiles.Notes));

        return draft.Add(TextFile.Of(Manifest.FileName, Manifest.Of(run, hashes).ToJson()));
    }

    public static IEnumerable<string> Unkept(IndexRun run) =>
        run.Data.StrayRows(run.Options.End is null ? run.Stack.Needs : [])
            .Select(stray => $"The row of {stray.Id} dated {stray.Day.Iso()} is not kept.");

    private static void RefuseTaken(string folder)
    {
        if (File.Exists(folder))
            throw FolderFault.Exception($"{folder} is a file. Name a new folder.");

        OutputPath.Check(folder, []);

        // The manifest is looked for again after the listing, in which another writer may have finished a first run.
        if (Manifest.IsIn(folder))
            Manifest.FileIn(folder);
        else if (Directory.Exists(folder) && Directory.GetFileSystemEntries(folder).Any(IsUsers) && !Manifest.IsIn(folder))
            throw FolderFault.Exception($"{folder} is not a run folder and is not empty, so it is left as it is. Name a new folder.");
    }

    private static bool IsUsers(string entry) => !Path.GetFileName(entry).StartsWith(".indexfn-", StringComparison.Ordinal);

    private static IEnumerable<Problem> Departures(IndexRun run, IndexRun stored) =>
        from history in run.Histories
        let id = history.Definition.Id
        where !history.Track.Days.SequenceEqual(stored[id].Track.Days) || !history.Values.SequenceEqual(stored[id].Values)
        select new Problem(
            ProblemKind.Definition,
            $"{id} gives other levels once its definition is written and read back. Its method must write every setting.");
}

using IndexFunctional.Audit;
using IndexFunctional.Engine;
using IndexFunctional.IO.Output;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>Writes a run folder.</summary>
internal static class RunWriter
{
    /// <summary>Gives the run as the folder now holds it, and what became of the old run's report and workbook.</summary>
    public static Fin<(IndexRun Run, ImmutableArray<string> Notices)> Write(IndexRun run, AtomicFolder folder) =>
        AsStored(run).Map(stored => (stored, Replace(folder, stored)));

    /// <summary>The path, unless it must not be written to.</summary>
    public static Fin<string> Writable(string folder) =>
        File.Exists(folder) ? Faults.Of($"{folder} is a file. Name a new folder.")
        : Manifest.IsIn(folder) ? Manifest.Read(folder).Map(_ => folder)
        : Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()
            ? Faults.Of($"{folder} is not a run folder and is not empty, so it is left as it is. Name a new folder.")
        : Fin<string>.Succ(folder);

    /// <summary>A folder is written from what it will hold, so one that does not give the run's levels is never written.</summary>
    private static Fin<IndexRun> AsStored(IndexRun run)
    {
        var (data, definitions) = (StoredData.Of(run), run.Stack.Definitions);
        var builtIn = Catalog.BuiltIn.With(run.Stack.Calendars);
        var catalog = definitions.Aggregate(builtIn, (all, index) => all.With(index.Methodology.Method));
        return from stack in RunLoader.Stack(catalog, definitions.Select(index => (index.Id, index.ToYaml())), run.Stack.Ids)
               from stored in stack.TryRun(data, StoredData.OptionsOf(run, data))
               from same in Faults.Unless([.. Departures(run, stored).Take(1)], () => stored)
               select same;
    }

    private static IEnumerable<string> Departures(IndexRun run, IndexRun stored) =>
        from history in run.Histories
        let id = history.Definition.Id
        where !history.Track.Days.SequenceEqual(stored[id].Track.Days) || !history.Values.SequenceEqual(stored[id].Values)
        select $"{id} gives other levels once its definition is written and read back. Its method must write every setting.";

    /// <summary>A folder that already holds just this run is left alone, with its report and workbook.</summary>
    private static ImmutableArray<string> Replace(AtomicFolder folder, IndexRun run)
    {
        ImmutableArray<string> notices = [];
        folder.Replace(staging =>
        {
            var (hashes, old) = (Fill(staging, run), new OldFolder(folder.Target));
            if (old.Holds(hashes))
                return false;

            notices = old.HandOver(staging, hashes);
            return true;
        });
        return notices;
    }

    /// <summary>Gives the hash of each file, the manifest included.</summary>
    private static Dictionary<string, string> Fill(string staging, IndexRun run)
    {
        var hashes = RunFiles.Of(run).ToDictionary(file => file.Name, file => Write(staging, file));
        var manifest = Manifest.Of(run, hashes).ToJson();
        hashes[Manifest.FileName] = Write(staging, new(Manifest.FileName, to => to.Write(manifest)));
        return hashes;
    }

    private static string Write(string staging, TextFile file)
    {
        var path = Path.Combine(staging, file.Name);
        Directory.CreateDirectory(Path.GetDirectoryName(path) ?? staging);
        using var stream = File.Create(path);
        var hash = Hashes.Write(file, stream);
        stream.Flush(flushToDisk: true);
        return hash;
    }
}

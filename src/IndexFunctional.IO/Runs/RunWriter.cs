using IndexFunctional.Audit;
using IndexFunctional.Engine;
using IndexFunctional.IO.Output;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>Writes a run folder.</summary>
internal static class RunWriter
{
    /// <summary>Gives the run as the folder now holds it.</summary>
    public static Fin<IndexRun> Write(IndexRun run, AtomicFolder folder) => AsStored(run).Map(stored =>
    {
        folder.Replace(staging => Fill(staging, stored, folder.Target));
        return stored;
    });

    /// <summary>Why a path must not be written to, if it must not.</summary>
    public static IEnumerable<string> Obstacles(string folder)
    {
        if (File.Exists(folder))
            yield return $"{folder} is a file. Name a new folder.";
        else if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any() && !Manifest.IsIn(folder))
            yield return $"{folder} is not a run folder and is not empty, so it is left as it is. Name a new folder.";
        else if (Manifest.IsIn(folder) && Manifest.Read(folder).Match(_ => null!, error => error.Message) is { } newer)
            yield return newer;
    }

    /// <summary>A folder is written from what it will hold, so one that does not give the run's levels is never written.</summary>
    private static Fin<IndexRun> AsStored(IndexRun run)
    {
        var (data, definitions) = (StoredData.Of(run), run.Stack.Definitions);
        var catalog = definitions.Aggregate(Catalog.BuiltIn.With(run.Stack.Calendars), (all, index) => all.With(index.Methodology.Method));
        return from stack in RunLoader.Stack(catalog, definitions.Select(index => (index.Id, index.ToYaml())), run.Stack.Ids)
               from stored in stack.TryRun(data, StoredData.OptionsOf(run, data))
               from checkedRun in run.Histories.FirstOrDefault(history => !IsSame(history, stored[history.Definition.Id])) is { } other
                   ? Faults.Of($"{other.Definition.Id} gives other levels once its definition is written and read back. Its method must write every setting.")
                   : Fin<IndexRun>.Succ(stored)
               select checkedRun;
    }

    private static bool IsSame(IndexHistory a, IndexHistory b) => a.Track.Days.SequenceEqual(b.Track.Days) && a.Values.SequenceEqual(b.Values);

    /// <summary>False if the old folder already is just that, so that its report and workbook stay.</summary>
    private static bool Fill(string staging, IndexRun run, string old)
    {
        var hashes = RunFiles.Of(run).ToDictionary(file => file.Name, file => Write(staging, file));
        var manifest = Manifest.Of(run, hashes).ToJson();
        hashes[Manifest.FileName] = Write(staging, new(Manifest.FileName, to => to.Write(manifest)));
        if (!Directory.Exists(old))
            return true;

        var listed = Manifest.Read(old).Match(read => read.Match(known => known.Files.Keys, () => []), _ => []).ToHashSet();
        var present = Directory.GetFiles(old, "*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(old, path).Replace('\\', '/')).ToArray();
        if (listed.All(hashes.ContainsKey) && hashes.All(file => present.Contains(file.Key) && Hashes.OfFile(Path.Combine(old, file.Key)) == file.Value))
            return false;

        // Files that a user put there move to the new folder. The report and the workbook are of the old run.
        foreach (var name in present.Where(name => !listed.Contains(name) && !hashes.ContainsKey(name) && name is not (RunFiles.Report or RunFiles.Workbook)))
            File.Copy(Path.Combine(old, name), PathFor(staging, name));
        return true;
    }

    private static string Write(string staging, TextFile file)
    {
        using var stream = File.Create(PathFor(staging, file.Name));
        var hash = Hashes.Write(file, stream);
        stream.Flush(flushToDisk: true);
        return hash;
    }

    private static string PathFor(string staging, string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(staging, Path.GetDirectoryName(name) ?? "")).FullName, Path.GetFileName(name));
}

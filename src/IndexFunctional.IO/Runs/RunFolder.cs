using IndexFunctional.Audit;
using IndexFunctional.Engine;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>A run on disk: plain text that holds its results and all that they follow from.</summary>
public sealed class RunFolder
{
    private RunFolder(string path, IndexRun run) =>
        (Path, Run, Fingerprint) = (path, run, Hashes.OfFile(System.IO.Path.Combine(path, Manifest.FileName)));

    /// <summary>Where it is.</summary>
    public string Path { get; }

    /// <summary>The run, computed from what the folder holds.</summary>
    public IndexRun Run { get; }

    /// <summary>The SHA-256 of its manifest, which has that of every other file.</summary>
    public string Fingerprint { get; }

    /// <summary>Writes a run, atomically. An earlier run there is replaced; any other folder that is not empty is refused.</summary>
    /// <exception cref="IndexException">The path is taken.</exception>
    public static RunFolder Save(IndexRun run, string path)
    {
        Faults.Unless([.. RunWriter.Obstacles(path)], () => path).OrThrow();
        using var folder = new AtomicFolder(path);
        return new(folder.Target, Faults.Unless([.. RunWriter.Obstacles(path)], () => run).Bind(_ => RunWriter.Write(run, folder)).OrThrow());
    }

    /// <summary>Reads a folder, checks its hashes, and computes its run again. The levels must be the stored ones.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="catalog">Needed only if the run uses a method of your own.</param>
    /// <exception cref="IndexException">It is not a run folder, or it has been altered.</exception>
    public static RunFolder Open(string path, Catalog? catalog = null) => TryOpen(path, catalog).OrThrow();

    /// <summary>Computes the run again, and holds every file against it. Gives what differs, which is nothing for a sound folder.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="catalog">Needed only if the run uses a method of your own.</param>
    /// <exception cref="IndexException">It is not a run folder.</exception>
    public static ImmutableArray<string> Verify(string path, Catalog? catalog = null) =>
        ManifestOf(path).OrThrow().Match(manifest => Findings(path, manifest, catalog).Findings, () => [Damaged]);

    /// <summary>Adds new days. The result is the folder of one full run; two at once take turns.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="files">The new data, which may repeat the old.</param>
    /// <param name="options">Where to stop, and whether history may change.</param>
    /// <param name="catalog">Needed only if the run uses a method of your own.</param>
    /// <exception cref="IndexException">The data is faulty or would change history, or the folder has been altered. Nothing is changed.</exception>
    public static Advanced Advance(string path, DataFiles files, AdvanceOptions? options = null, Catalog? catalog = null) =>
        Advance(path, run => files.Read(run.Stack.Needs, run.Data), options ?? new(), catalog);

    /// <summary>Adds new days from data in memory, as <see cref="Advance(string, DataFiles, AdvanceOptions?, Catalog?)"/> does.</summary>
    /// <exception cref="IndexException">The data is faulty or would change history, or the folder has been altered. Nothing is changed.</exception>
    public static Advanced AdvanceWith(string path, MarketData data, AdvanceOptions? options = null, Catalog? catalog = null) =>
        Advance(path, _ => data, options ?? new(), catalog);

    internal static Fin<RunFolder> TryOpen(string path, Catalog? catalog = null) =>
        from manifest in SoundManifestOf(path)
        let verifier = new Verifier(path, manifest)
        from run in Faults.Unless([.. verifier.Altered()], () => manifest).Bind(_ => new RunLoader(path, manifest).Run(catalog ?? Catalog.BuiltIn)).Reworded(Unsound(path))
        from folder in verifier.Compared(new(RunFiles.Levels, to => RunFiles.WriteLevels(to, run))) is { } levels
            ? Faults.Of(Unsound(path)(levels.Message))
            : Fin<RunFolder>.Succ(new(path, run))
        select folder;

    internal static Advanced Advance(string path, Func<IndexRun, Fin<MarketData>> read, AdvanceOptions options, Catalog? catalog)
    {
        SoundManifestOf(path).OrThrow();
        using var folder = new AtomicFolder(path);

        // Writing anew would wipe out the traces of any tampering, so every file is checked first.
        var (findings, old) = Findings(folder.Target, SoundManifestOf(path).OrThrow(), catalog);
        var before = old is not null && findings.IsEmpty ? new RunFolder(folder.Target, old) : throw new IndexException([.. findings.Select(Unsound(path))]);
        var run = (from data in read(old)
                   from stack in options.Calendars is { } change ? old.Stack.With(change(old.Stack.Calendars)) : old.Stack
                   from longer in Continuation.Of(old, stack, data, options.End, options.Restate)
                   from stored in RunWriter.Write(longer, folder)
                   select stored.Warning(data.Warnings)).OrThrow();
        return new(before, new(folder.Target, run), options.Restate ? Continuation.Restated(old, run) : []);
    }

    private static string Damaged => $"{Manifest.FileName} is damaged, and cannot be read.";

    private static Func<string, string> Unsound(string path) => fault => $"{path}: {fault} See 'indexfn verify'.";

    private static Fin<Option<Manifest>> ManifestOf(string path)
    {
        AtomicFolder.Recover(path);
        return Manifest.Read(path);
    }

    private static Fin<Manifest> SoundManifestOf(string path) =>
        ManifestOf(path).Bind(read => read.Match(Fin<Manifest>.Succ, () => Faults.Of($"{path}: {Damaged}")));

    private static (ImmutableArray<string> Findings, IndexRun? Run) Findings(string path, Manifest manifest, Catalog? catalog)
    {
        var verifier = new Verifier(path, manifest);
        ImmutableArray<string> found = [.. verifier.Altered(), .. verifier.Strangers()];
        return !verifier.IsComplete ? (found, null) : new RunLoader(path, manifest).Run(catalog ?? Catalog.BuiltIn).Match(
            run => (found.AddRange(verifier.Against(run)), (IndexRun?)run),
            error => (found.AddRange(error.Messages().Select(fault => $"The run cannot be computed again: {fault}")), null));
    }
}

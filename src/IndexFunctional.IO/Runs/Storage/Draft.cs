using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Runs;

/// <summary>The next version of a run folder. Nothing changes before <see cref="Commit"/>, and then only the run's own files.</summary>
/// <param name="turn">The lock of the folder.</param>
/// <param name="old">What the folder holds, if that has been read.</param>
internal sealed class Draft(FolderLock turn, Snapshot? old) : IDisposable
{
    private const string Probe = ".indexfn-probe";

    private readonly Journal journal = new(turn.Folder);
    private readonly List<string> changed = [];
    private bool isCommitted;

    /// <summary>Whether a file that another program has open can be neither replaced nor deleted.</summary>
    public bool OpenFilesBlock { get; init; } = OperatingSystem.IsWindows();

    /// <summary>Files that must stay as they are.</summary>
    public IEnumerable<string> Inputs { get; init; } = [];

    public static IndexException NameTaken(string path) =>
        FolderFault.Exception($"{path} is no part of the run, which needs that name. Rename it. Nothing was changed.");

    /// <summary>Writes a file, and gives its hash. One that the folder already has is left in its place.</summary>
    /// <param name="file">The file.</param>
    /// <param name="inspect">Is shown what was written.</param>
    public string Add(TextFile file, Action<Stream>? inspect = null)
    {
        var (path, drafted) = (PathOf(file.Name), Path.Combine(journal.Draft, file.Name));
        Directory.CreateDirectory(Path.GetDirectoryName(drafted) ?? journal.Draft);
        string hash;
        using (var stream = FileUse.CreateFor(path, drafted))
        {
            hash = Hashes.Write(file, stream);
            inspect?.Invoke(stream);
            var present = old?[file.Name] ?? StoredFile.Read(path);
            var isChanged = present is { HadCrLf: false } ? present.Hash != hash : stream.Length > 0;
            if (isChanged)
                changed.Add(file.Name);
            if (isChanged || file.Name == Manifest.FileName)
            {
                stream.Flush(flushToDisk: true);
                return hash;
            }
        }

        File.Delete(drafted);
        return hash;
    }

    /// <summary>Makes the draft the folder's version, and says what became of the files that it outdates.</summary>
    /// <param name="lastStep">Runs once nothing is in the way. If it throws, nothing is changed.</param>
    public ImmutableArray<string> Commit(Action? lastStep = null)
    {
        var manifest = StoredFile.Read(Path.Combine(journal.Draft, Manifest.FileName)) ?? throw new InvalidOperationException();
        var outdated = changed.Count == 0 ? [] : journal.Outdated(manifest);
        if (changed.Count > 0)
            RefuseObstacles([.. changed.Union([Manifest.FileName, .. outdated.Select(file => file.Name)])]);

        lastStep?.Invoke();
        if (changed.Count == 0)
            return [];

        journal.Commit();
        isCommitted = true;
        return [.. outdated.Select(Notice).OfType<string>(), .. Settle(), .. SwappedFolders.Clear(turn.Folder)];
    }

    public void Dispose()
    {
        if (!isCommitted && Directory.Exists(journal.Draft))
            Directory.Delete(journal.Draft, recursive: true);
    }

    private static string? Notice((string Name, string? KeptAs) file) =>
        file.KeptAs is not null ? $"{file.Name} shows the run as it was, and is kept as {file.KeptAs}."
        : file.Name == RunFiles.Report ? $"{file.Name} showed the run as it was, and has been removed."
        : null;

    private string PathOf(string name) => Path.Combine(turn.Folder, name);

    /// <summary>The new version holds from the commit on, so a file that was opened in the last instant is no failure.</summary>
    private string[] Settle()
    {
        try
        {
            journal.Settle();
            return [];
        }
        catch (Exception failure) when (FileUse.IsFailure(failure))
        {
            return [$"{failure.Message} The new files wait in {Journal.CommittedName}, and the next command on the folder moves them in."];
        }
    }

    private void RefuseObstacles(string[] names)
    {
        OutputPath.RefuseInputs(names.Select(PathOf), Inputs);

        // If the manifest is damaged, there is no telling the run's files from others but by their names.
        var listed = journal.ListedInPlace().ToHashSet(StringComparer.OrdinalIgnoreCase);
        bool IsUsers(string name) => listed.Count > 0 && !listed.Contains(name) && name is not (Manifest.FileName or RunFiles.Notes);
        if (changed.Find(name => Directory.Exists(PathOf(name)) || (IsUsers(name) && File.Exists(PathOf(name)))) is { } taken)
            throw NameTaken(PathOf(taken));

        try
        {
            journal.RefuseLinks();
            foreach (var folder in names.Select(name => Path.GetDirectoryName(PathOf(name))).OfType<string>().Distinct().Where(Path.Exists))
                FolderLock.Exclusive(Path.Combine(folder, Probe)).Dispose();
        }
        catch (Exception failure) when (FileUse.IsFailure(failure))
        {
            throw FolderFault.Exception($"{turn.Folder} cannot be written. {failure.Message} Nothing was changed.");
        }

        if (OpenFilesBlock && names.Select(PathOf).Where(IsInUse).ToArray() is [_, ..] open)
            throw IndexException.Of(open.Select(path => FolderFault.Of($"{path} is in use, so nothing was changed. Close it first.")));
    }

    private static bool IsInUse(string path)
    {
        try
        {
            if (File.Exists(path))
                FileUse.Waiting(FileUse.Briefly, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None)).Dispose();
            return false;
        }
        catch (IOException failure) when (FileUse.IsHeld(failure))
        {
            return true;
        }
    }
}

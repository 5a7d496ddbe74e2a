namespace IndexFunctional.IO.Runs;

/// <summary>Lists and copies what a folder holds. A link is an entry of its own, and is never followed.</summary>
internal static class FolderTree
{
    /// <summary>Each folder before what is in it. Names are relative, with forward slashes.</summary>
    public static IEnumerable<(string Name, FileSystemInfo Entry)> Entries(string folder, string prefix = "")
    {
        foreach (var entry in new DirectoryInfo(folder).GetFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            yield return (prefix + entry.Name, entry);
            foreach (var inner in IsFolder(entry) ? Entries(entry.FullName, $"{prefix}{entry.Name}/") : [])
                yield return inner;
        }
    }

    public static bool IsFolder(FileSystemInfo entry) => entry is DirectoryInfo { LinkTarget: null };

    /// <summary>Copies a file or a link. Of a folder, only the folder itself is made.</summary>
    public static void Copy(FileSystemInfo entry, string to)
    {
        Directory.CreateDirectory(IsFolder(entry) ? to : Path.GetDirectoryName(to) ?? "");
        if (entry.LinkTarget is { } target)
        {
            _ = entry is DirectoryInfo ? Directory.CreateSymbolicLink(to, target) : File.CreateSymbolicLink(to, target);
        }
        else if (entry is FileInfo file && !file.CopyTo(to).IsReadOnly)
        {
            using var copy = new FileStream(to, FileMode.Open, FileAccess.Write);
            copy.Flush(flushToDisk: true);
        }
    }

    /// <summary>Makes one folder hold what another does. Entries that are already alike are not touched.</summary>
    public static void Mirror(string model, string folder)
    {
        var wanted = Entries(model).ToArray();
        var missing = wanted.ToDictionary(each => each.Name, each => each.Entry);
        foreach (var (name, entry) in Entries(folder).Reverse())
        {
            if (missing.TryGetValue(name, out var other) && AreAlike(entry, other))
                missing.Remove(name);
            else
                entry.Delete();
        }

        foreach (var (name, entry) in wanted.Where(each => missing.ContainsKey(each.Name)))
            Copy(entry, Path.Combine(folder, name));
    }

    private static bool AreAlike(FileSystemInfo a, FileSystemInfo b) =>
        a.LinkTarget is not null || b.LinkTarget is not null ? a.LinkTarget == b.LinkTarget
        : a is FileInfo one && b is FileInfo other ? one.Length == other.Length && Hashes.OfFile(a.FullName) == Hashes.OfFile(b.FullName)
        : IsFolder(a) && IsFolder(b);
}

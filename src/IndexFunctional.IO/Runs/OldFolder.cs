namespace IndexFunctional.IO.Runs;

/// <summary>The folder that a run is about to replace. Whatever a user put there, or may have edited, goes on to the new one.</summary>
internal sealed class OldFolder(string folder)
{
    private readonly (string Name, FileSystemInfo Entry)[] entries = Directory.Exists(folder) ? [.. FolderTree.Entries(folder)] : [];

    private readonly HashSet<string> listed =
        [.. Manifest.Read(folder).Match(read => read.Match(manifest => manifest.Files.Keys, () => []), _ => [])];

    /// <summary>Whether its run is just these files, by name and hash.</summary>
    public bool Holds(Dictionary<string, string> hashes) => listed.All(hashes.ContainsKey)
        && hashes.All(file => Path.Combine(folder, file.Key) is var path && File.Exists(path) && Hashes.OfFile(path) == file.Value);

    /// <summary>Copies what is part of neither run, and says what became of the old run's report and workbook.</summary>
    public ImmutableArray<string> HandOver(string staging, Dictionary<string, string> hashes)
    {
        var notices = ImmutableArray.CreateBuilder<string>();
        foreach (var (name, entry) in entries.Where(each => !listed.Contains(each.Name) && !hashes.ContainsKey(each.Name)))
        {
            if (name == RunFiles.Report)
            {
                notices.Add($"{name} showed the run as it was, and has been removed. 'indexfn report' writes a new one.");
            }
            else if (name == RunFiles.Workbook)
            {
                var kept = NameForWorkbook();
                FolderTree.Copy(entry, Path.Combine(staging, kept));
                notices.Add($"{name} shows the run as it was, and is kept as {kept}. 'indexfn workbook' writes a new one.");
            }
            else if (!RunFiles.Folders.Contains($"{name}/"))
            {
                FolderTree.Copy(entry, Path.Combine(staging, name));
            }
        }

        return notices.ToImmutable();
    }

    private string NameForWorkbook() => Enumerable.Range(1, entries.Length + 1)
        .Select(number => $"workbook-old-{number.Text()}.xlsx")
        .First(name => !entries.Any(each => each.Name.SameName(name)));
}

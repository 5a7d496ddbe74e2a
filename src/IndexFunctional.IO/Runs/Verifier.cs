using IndexFunctional.Engine;
using IndexFunctional.IO.Output;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>Holds each file of a run folder against its hash, and against the run computed again.</summary>
internal sealed class Verifier(string folder, Manifest manifest)
{
    private readonly Dictionary<string, string?> hashes = manifest.Files.Keys
        .ToDictionary(name => name, name => File.Exists(Path.Combine(folder, name)) ? Hashes.OfFile(Path.Combine(folder, name)) : null);

    /// <summary>All that is wrong, and the run if it can be computed again.</summary>
    public (ImmutableArray<string> Findings, IndexRun? Run) Check(Catalog? catalog)
    {
        ImmutableArray<string> found = [.. Altered(), .. Strangers()];
        if (hashes.ContainsValue(null))
            return (found, null);

        return Recomputed(catalog).Match(
            run => (found.AddRange(Against(run)), (IndexRun?)run),
            error => (found.AddRange(error.Messages().Select(fault => $"The run cannot be computed again: {fault}")), null));
    }

    /// <summary>The quicker check of a command that only reads: the hashes, and the levels.</summary>
    public Fin<IndexRun> CheckLevels(Catalog? catalog) =>
        from unaltered in Faults.Unless([.. Altered()], () => manifest)
        from run in Recomputed(catalog)
        let discrepancy = Compared(new(RunFiles.Levels, to => RunFiles.WriteLevels(to, run)))
        from sound in discrepancy is null ? Fin<IndexRun>.Succ(run) : Faults.Of(discrepancy.Message)
        select sound;

    private Fin<IndexRun> Recomputed(Catalog? catalog) => new RunLoader(folder, manifest).Run(catalog ?? Catalog.BuiltIn);

    /// <summary>The files that are not those that the manifest lists.</summary>
    private IEnumerable<string> Altered() =>
        from file in manifest.Files
        where hashes[file.Key] != file.Value
        select hashes[file.Key] is null
            ? $"{file.Key} is missing."
            : $"{file.Key} has been altered: its SHA-256 is not the one in {Manifest.FileName}.";

    /// <summary>Files that pass for a part of the run, and are not. Hidden ones, which file browsers leave, do not.</summary>
    private IEnumerable<string> Strangers() =>
        from sub in RunFiles.Folders
        where Directory.Exists(Path.Combine(folder, sub))
        from file in FolderTree.Entries(Path.Combine(folder, sub), sub)
        where !FolderTree.IsFolder(file.Entry) && !hashes.ContainsKey(file.Name) && !file.Name.Contains("/.", StringComparison.Ordinal)
        select $"{file.Name} is not part of the run: {Manifest.FileName} does not list it.";

    /// <summary>Where the files are not what the run gives, and which file is then at fault if the hashes do not tell.</summary>
    private IEnumerable<string> Against(IndexRun run)
    {
        var files = RunFiles.Of(run).ToArray();
        var found = files.Select(Compared).OfType<Discrepancy>().ToArray();
        if (found.Length > 0 && !Altered().Any())
            yield return Suspects.Verdict(found, run, manifest);
        foreach (var discrepancy in found)
            yield return discrepancy.Message;
        foreach (var name in manifest.Files.Keys.Except(files.Select(file => file.Name)))
            yield return $"{name} is listed in {Manifest.FileName}, but the run gives no such file.";

        var written = Manifest.Of(run, manifest.Files) with { Engine = manifest.Engine };
        var own = new TextFile(Manifest.FileName, to => to.Write(written.ToJson()));
        if (Compared(own, Manifest.FingerprintOf(folder)) is { } edited)
            yield return edited.Message;
    }

    private Discrepancy? Compared(TextFile file) => hashes.GetValueOrDefault(file.Name) is { } hash
        ? Compared(file, hash)
        : new(file.Name, null, $"{file.Name} is a part of the run, but {Manifest.FileName} does not list it.");

    private Discrepancy? Compared(TextFile file, string storedHash)
    {
        // A later version may fill in more defaults, and word its events otherwise. No date, kind or number may change.
        var isOtherVersion = manifest.Engine != Manifest.ThisEngine;
        if (isOtherVersion && file.Name.StartsWith(RunFiles.Definitions, StringComparison.Ordinal))
            return null;

        var passOver = isOtherVersion && file.Name == RunFiles.Events ? "detail" : null;
        return storedHash == Hashes.Write(file, Stream.Null) ? null : Discrepancy.Between(folder, file, passOver);
    }
}

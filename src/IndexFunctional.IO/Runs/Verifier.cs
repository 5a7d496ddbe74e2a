using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Runs;

/// <summary>Holds each file of a run folder against its hash, and against the run computed again.</summary>
internal sealed class Verifier(string folder, Manifest manifest)
{
    private readonly Dictionary<string, string?> hashes = manifest.Files.Keys
        .ToDictionary(name => name, name => File.Exists(Path.Combine(folder, name)) ? Hashes.OfFile(Path.Combine(folder, name)) : null);

    public bool IsComplete => !hashes.ContainsValue(null);

    /// <summary>The files that are not those that the manifest lists.</summary>
    public IEnumerable<string> Altered() =>
        from file in manifest.Files
        where hashes[file.Key] != file.Value
        select hashes[file.Key] is null ? $"{file.Key} is missing." : $"{file.Key} has been altered: its SHA-256 is not the one in {Manifest.FileName}.";

    /// <summary>Files that pass for a part of the run, and are not.</summary>
    public IEnumerable<string> Strangers() =>
        from sub in RunFiles.Folders
        where Directory.Exists(Path.Combine(folder, sub))
        from name in Directory.GetFiles(Path.Combine(folder, sub)).Select(path => sub + Path.GetFileName(path)).Order(StringComparer.Ordinal)
        where !manifest.Files.ContainsKey(name) && !name.Contains("/.", StringComparison.Ordinal)
        select $"{name} is not part of the run: {Manifest.FileName} does not list it.";

    /// <summary>Where the files are not what the run gives, and which file is then at fault if the hashes do not tell.</summary>
    public IEnumerable<string> Against(IndexRun run)
    {
        var files = RunFiles.Of(run).ToArray();
        var found = files.Select(Compared).OfType<Discrepancy>().ToArray();
        return
        [
            .. found.Length > 0 && !Altered().Any() ? new[] { Verdict(found, run) } : [],
            .. found.Select(discrepancy => discrepancy.Message),
            .. manifest.Files.Keys.Except(files.Select(file => file.Name)).Select(name => $"{name} is listed in {Manifest.FileName}, but the run gives no such file."),
        ];
    }

    public Discrepancy? Compared(TextFile file)
    {
        // The wording of events may improve from one version to the next; their dates, kinds and subjects may not.
        var passOver = file.Name == RunFiles.Events && manifest.Engine != Manifest.ThisEngine ? "detail" : null;
        return hashes.GetValueOrDefault(file.Name) is not { } stored ? new(file.Name, null, $"{file.Name} is missing, and is not listed in {Manifest.FileName}.")
            : stored == Hashes.Write(file, Stream.Null) ? null
            : Discrepancy.Between(folder, file, passOver);
    }

    /// <summary>
    /// The files vouch for each other. A changed source shows in every file that follows from it, and a changed result
    /// in that file alone.
    /// </summary>
    private string Verdict(Discrepancy[] found, IndexRun run)
    {
        var first = found[0];
        var index = run.Stack.Definitions.FirstOrDefault(definition => RunFiles.StateOf(definition.Id) == first.File);
        var suspects = index is null || found.Length == 1 ? [first.File]
            : first.Column == "date" ? [.. Listed(RunFiles.Calendars), RunFiles.DefinitionOf(index.Id), RunFiles.Inputs + MarketFiles.Series, Manifest.FileName]
            : first.Column?.StartsWith("input[", StringComparison.Ordinal) == true ? [RunFiles.Inputs + MarketFiles.Series]
            : new[] { RunFiles.DefinitionOf(index.Id) }.Concat(index.Methodology.Inputs().Any(input => input is Table)
                ? Listed(RunFiles.Inputs).Where(name => !name.EndsWith(MarketFiles.Series, StringComparison.Ordinal))
                : []).ToArray();
        var version = manifest.Engine == Manifest.ThisEngine ? "" : $" Or else version {manifest.Engine}, which wrote it, computed otherwise than this one, {Manifest.ThisEngine}.";
        return $"{suspects.Where(name => name == Manifest.FileName || hashes.ContainsKey(name)).DefaultIfEmpty(first.File).Listed("or")} has been altered, and the hashes rewritten to match.{version}";
    }

    private IEnumerable<string> Listed(string sub) => manifest.Files.Keys.Where(name => name.StartsWith(sub, StringComparison.Ordinal));
}

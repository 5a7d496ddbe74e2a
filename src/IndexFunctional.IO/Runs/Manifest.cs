using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO.Methods;
using IndexFunctional.IO.Output;
using IndexFunctional.Methodologies;

namespace IndexFunctional.IO.Runs;

/// <summary>What manifest.json says. Only <see cref="Format"/> decides how a folder is read.</summary>
internal sealed record Manifest(
    int Format,
    string Engine,
    ImmutableArray<string> Indices,
    RunOptions Options,
    bool IsMadeUp,
    ImmutableArray<Manifest.Calendar> Calendars,
    ImmutableArray<Manifest.OutsideMethod> Methods,
    ImmutableSortedDictionary<string, string> Files)
{
    public const string FileName = "manifest.json";
    public const string Type = "indexfn run";
    public const int FirstFormat = 1;
    public const int LatestFormat = 2;
    public const string Damaged = $"{FileName} is damaged, and cannot be read.";

    private const int LargestFile = 16 << 20;

    public static string ThisEngine { get; } = typeof(IndexRun).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Whether release 1.0.0 wrote it.</summary>
    public bool IsFirstFormat => Format == FirstFormat;

    public bool IsOfOtherVersion => IsFirstFormat || Engine != ThisEngine;

    public static Manifest Of(IndexRun run, IEnumerable<KeyValuePair<string, string>> hashes) => new(
        LatestFormat,
        ThisEngine,
        run.Stack.Ids,
        run.Options,
        run.Data.IsMadeUp,
        [.. run.Stack.CalendarsUsed.Select(each => new Calendar(each.Name, each.First.Year, each.Last.Year, each.UnscheduledClosures))],
        [
            .. run.Stack.Definitions.Select(index => index.Methodology).Where(rules => !BuiltInMethods.All.Contains(rules.Method))
                .Select(rules => new OutsideMethod(rules.Method.Name, rules.Method.Assembly ?? MethodFile.Holding(rules.GetType())?.Record))
                .DistinctBy(method => method.Name),
        ],
        hashes.ToImmutableSortedDictionary(StringComparer.Ordinal));

    /// <summary>Whether a folder says that it is a run, even if it is damaged.</summary>
    public static bool IsIn(string folder) => Find(folder) is not null;

    /// <summary>The run folder in which a path is one of the run's own, if there is one.</summary>
    public static string? OwnerOf(string path)
    {
        var real = OutputPath.Real(path);
        var folder = Path.GetDirectoryName(real);
        while (folder is not null && !(RunFiles.IsReserved(Path.GetRelativePath(folder, real).Replace('\\', '/')) && IsIn(folder)))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }

    /// <summary>The manifest of a folder, if it has one that can be read.</summary>
    public static Manifest? In(string folder) => ManifestJson.Parse(Find(folder));

    /// <exception cref="IndexException">The folder is no run, or has a newer format.</exception>
    public static StoredFile FileIn(string folder)
    {
        if (Find(folder) is not { } file)
        {
            var reason = Directory.Exists(folder) ? $"it has no {FileName} of a run"
                : File.Exists(folder) ? "it is a file"
                : "there is no such folder";
            throw FolderFault.Exception($"{folder} is not a run folder: {reason}. Name a folder that a run was written to.");
        }

        return ManifestJson.FormatOf(file) is > LatestFormat and var format
            ? throw FolderFault.Exception(
                $"{folder} has format {format.Text()}, and this version reads up to {LatestFormat.Text()}. Use a newer version.")
            : file;
    }

    /// <summary>Null if there is none, or it is that of another program.</summary>
    private static StoredFile? Find(string folder)
    {
        var isTooLarge = new FileInfo(Path.Combine(folder, FileName)) is { Exists: true, Length: >= LargestFile };
        var file = isTooLarge ? null : new Journal(folder).Read(FileName);
        return file is not null && file.Text.Contains($"\"{Type}\"", StringComparison.Ordinal) ? file.WithLf() : null;
    }

    /// <summary>The years that a calendar knows, and which of the closures in its file came without notice.</summary>
    internal sealed record Calendar(string Name, int FirstYear, int LastYear, ImmutableArray<LocalDate> Unscheduled);

    /// <summary>A method that is not built in, with the file of its code if it was loaded from one.</summary>
    internal sealed record OutsideMethod(string Name, MethodAssembly? Assembly);
}

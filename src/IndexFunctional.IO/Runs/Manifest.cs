using System.Text.Json;
using IndexFunctional.Engine;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>What manifest.json says. Only <see cref="Format"/> decides how a folder is read.</summary>
internal sealed record Manifest(
    string Engine,
    ImmutableArray<string> Indices,
    RunOptions Options,
    bool IsMadeUp,
    ImmutableArray<(string Name, int FirstYear, int LastYear)> Calendars,
    ImmutableSortedDictionary<string, string> Files)
{
    public const string FileName = "manifest.json";
    public const string Type = "indexfn run";
    public const int Format = 1;
    public const string Damaged = $"{FileName} is damaged, and cannot be read.";

    private const int LargestFile = 16 << 20;

    public static string ThisEngine { get; } = typeof(IndexRun).Assembly.GetName().Version?.ToString(3) ?? "";

    public static Manifest Of(IndexRun run, IEnumerable<KeyValuePair<string, string>> hashes) => new(
        ThisEngine,
        run.Stack.Ids,
        run.Options,
        run.Data.IsMadeUp,
        [.. run.Stack.CalendarsUsed.Select(calendar => (calendar.Name, calendar.First.Year, calendar.Last.Year))],
        hashes.ToImmutableSortedDictionary(StringComparer.Ordinal));

    public static string FingerprintOf(string folder) => Hashes.OfFile(Path.Combine(folder, FileName));

    /// <summary>Whether a folder says that it is a run, even if it is damaged.</summary>
    public static bool IsIn(string folder) =>
        new FileInfo(Path.Combine(folder, FileName)) is { Exists: true, Length: < LargestFile } file
        && File.ReadAllText(file.FullName).Contains($"\"{Type}\"", StringComparison.Ordinal);

    /// <summary>A manifest that cannot be parsed gives null. A folder that is no run, or one from the future, is a fault.</summary>
    public static Fin<Option<Manifest>> Read(string folder)
    {
        if (!IsIn(folder))
        {
            var reason = Directory.Exists(folder) ? $"it has no {FileName} of a run"
                : File.Exists(folder) ? "it is a file"
                : "there is no such folder";
            return Faults.Of($"{folder} is not a run folder: {reason}. Write one with 'indexfn run ID --out DIR'.");
        }

        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, FileName)));
            return json.RootElement.GetProperty("format").GetInt32() is > Format and var format
                ? Faults.Of($"{folder} has format {format.Text()}, and this version reads up to {Format.Text()}. Use a newer indexfn.")
                : Fin<Option<Manifest>>.Succ(ManifestJson.Parse(json.RootElement));
        }
        catch (Exception damage)
            when (damage is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            return Fin<Option<Manifest>>.Succ(Option<Manifest>.None);
        }
    }
}

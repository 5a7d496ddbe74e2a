using System.Buffers;
using System.Text;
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
    public const int Format = 1;

    private const string Type = "indexfn run";
    private const int LargestFile = 16 << 20;

    public static string ThisEngine { get; } = typeof(IndexRun).Assembly.GetName().Version?.ToString(3) ?? "";

    public static Manifest Of(IndexRun run, IEnumerable<KeyValuePair<string, string>> hashes) => new(
        ThisEngine,
        run.Stack.Ids,
        run.Options,
        run.Data.IsMadeUp,
        [.. run.Stack.CalendarsUsed.Select(calendar => (calendar.Name, calendar.First.Year, calendar.Last.Year))],
        hashes.ToImmutableSortedDictionary(StringComparer.Ordinal));

    /// <summary>Whether a folder says that it is a run, even if it is damaged.</summary>
    public static bool IsIn(string folder) =>
        new FileInfo(Path.Combine(folder, FileName)) is { Exists: true, Length: < LargestFile } file
        && File.ReadAllText(file.FullName).Contains($"\"{Type}\"", StringComparison.Ordinal);

    /// <summary>A manifest that cannot be parsed gives null. A folder that is no run, or one from the future, is a fault.</summary>
    public static Fin<Option<Manifest>> Read(string folder)
    {
        if (!IsIn(folder))
            return Faults.Of($"{folder} is not a run folder: {(Directory.Exists(folder) ? $"it has no {FileName} of a run" : "there is no such folder")}. Write one with 'indexfn run ID --out DIR'.");

        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(Path.Combine(folder, FileName)));
            return json.RootElement.GetProperty("format").GetInt32() is > Format and var format
                ? Faults.Of($"{folder} has format {format.Text()}, and this version reads up to {Format.Text()}. Use a newer indexfn.")
                : Fin<Option<Manifest>>.Succ(Parsed(json.RootElement));
        }
        catch (Exception damage) when (damage is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            return Fin<Option<Manifest>>.Succ(Option<Manifest>.None);
        }
    }

    public string ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteString("type", Type);
            json.WriteNumber("format", Format);
            json.WriteString("engine", Engine);
            json.WriteStartArray("indices");
            foreach (var id in Indices)
                json.WriteStringValue(id);
            json.WriteEndArray();
            json.WriteBoolean("made_up", IsMadeUp);
            WriteOptions(json);
            WriteCalendars(json);
            json.WriteStartObject("sha256");
            foreach (var (name, hash) in Files)
                json.WriteString(name, hash);
            json.WriteEndObject();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan) + "\n";
    }

    private static Manifest Parsed(JsonElement root)
    {
        static string Text(JsonElement value) => value.GetString() ?? throw new FormatException();
        static LocalDate? Date(JsonElement value) => value.GetString() is { } text ? Formats.ParseIsoDate(text) ?? throw new FormatException() : null;
        static int Year(JsonElement value) => value.GetInt32() is >= 1 and <= 9999 and var year ? year : throw new FormatException();

        // A name in a manifest must never lead out of its folder.
        static string Inside(string name) => name.Split('/').All(IndexFunctional.Definitions.SettingText.IsFileName) ? name : throw new FormatException();

        var options = root.GetProperty("options");
        return new(
            Text(root.GetProperty("engine")),
            [.. root.GetProperty("indices").EnumerateArray().Select(Text)],
            new()
            {
                Start = Date(options.GetProperty("start")),
                End = Date(options.GetProperty("end")),
                Strict = options.GetProperty("strict").GetBoolean(),
                MaxGap = options.GetProperty("max_gap").GetInt32(),
            },
            root.GetProperty("made_up").GetBoolean(),
            [.. root.GetProperty("calendars").EnumerateObject()
                .Select(calendar => (Inside(calendar.Name), Year(calendar.Value.GetProperty("first_year")), Year(calendar.Value.GetProperty("last_year"))))],
            root.GetProperty("sha256").EnumerateObject().ToImmutableSortedDictionary(file => Inside(file.Name), file => Text(file.Value), StringComparer.Ordinal));
    }

    private void WriteOptions(Utf8JsonWriter json)
    {
        json.WriteStartObject("options");
        json.WriteString("start", Options.Start?.Iso());
        json.WriteString("end", Options.End?.Iso());
        json.WriteBoolean("strict", Options.Strict);
        json.WriteNumber("max_gap", Options.MaxGap);
        json.WriteEndObject();
    }

    private void WriteCalendars(Utf8JsonWriter json)
    {
        json.WriteStartObject("calendars");
        foreach (var (name, firstYear, lastYear) in Calendars)
        {
            json.WriteStartObject(name);
            json.WriteNumber("first_year", firstYear);
            json.WriteNumber("last_year", lastYear);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}

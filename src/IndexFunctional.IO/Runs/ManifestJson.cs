using System.Text.Json;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;

namespace IndexFunctional.IO.Runs;

/// <summary>The text of a manifest.</summary>
internal static class ManifestJson
{
    public static string ToJson(this Manifest manifest) => JsonText.Of(json =>
    {
        json.WriteString("type", Manifest.Type);
        json.WriteNumber("format", Manifest.Format);
        json.WriteString("engine", manifest.Engine);
        json.List("indices", manifest.Indices, json.WriteStringValue);
        json.WriteBoolean("made_up", manifest.IsMadeUp);
        json.Map("options", () =>
        {
            json.WriteString("start", manifest.Options.Start?.Iso());
            json.WriteString("end", manifest.Options.End?.Iso());
            json.WriteBoolean("strict", manifest.Options.Strict);
            json.WriteNumber("max_gap", manifest.Options.MaxGap);
        });
        json.Map("calendars", () =>
        {
            foreach (var (name, firstYear, lastYear) in manifest.Calendars)
            {
                json.Map(name, () =>
                {
                    json.WriteNumber("first_year", firstYear);
                    json.WriteNumber("last_year", lastYear);
                });
            }
        });
        json.Map("sha256", () =>
        {
            foreach (var (name, hash) in manifest.Files)
                json.WriteString(name, hash);
        });
    });

    /// <summary>Throws if a key is missing, or a value is of the wrong kind.</summary>
    public static Manifest Parse(JsonElement root) => new(
        Text(root.GetProperty("engine")),
        root.GetProperty("indices").EnumerateArray().Select(Text).ToArray() is [_, ..] ids ? [.. ids] : throw new FormatException(),
        Options(root.GetProperty("options")),
        root.GetProperty("made_up").GetBoolean(),
        [.. root.GetProperty("calendars").EnumerateObject().Select(Calendar)],
        root.GetProperty("sha256").EnumerateObject()
            .ToImmutableSortedDictionary(file => Inside(file.Name), file => Text(file.Value), StringComparer.Ordinal));

    private static RunOptions Options(JsonElement options) => new()
    {
        Start = Date(options.GetProperty("start")),
        End = Date(options.GetProperty("end")),
        Strict = options.GetProperty("strict").GetBoolean(),
        MaxGap = options.GetProperty("max_gap").GetInt32(),
    };

    private static (string, int, int) Calendar(JsonProperty calendar) =>
        (Inside(calendar.Name), Year(calendar.Value.GetProperty("first_year")), Year(calendar.Value.GetProperty("last_year")));

    private static string Text(JsonElement value) => value.GetString() ?? throw new FormatException();

    private static LocalDate? Date(JsonElement value) =>
        value.GetString() is { } text ? Formats.ParseIsoDate(text) ?? throw new FormatException() : null;

    private static int Year(JsonElement value) => value.GetInt32() is >= 1 and <= 9999 and var year ? year : throw new FormatException();

    /// <summary>A name in a manifest must never lead out of its folder.</summary>
    private static string Inside(string name) => name.Split('/').All(SettingText.IsFileName) ? name : throw new FormatException();
}

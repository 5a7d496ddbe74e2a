namespace IndexFunctional.Definitions;

/// <summary>
/// Reads the settings of a definition. A faulty setting is noted and a stand-in is returned, so that reading goes on and
/// every fault is reported at once. A setting with no fallback is required; one that is never asked for is a fault.
/// </summary>
public sealed class SettingsReader
{
    private readonly Setting.Map map;
    private readonly List<string> asked = [];

    internal SettingsReader(Setting.Map map, ReadingContext context) => (this.map, Context) = (map, context);

    internal ReadingContext Context { get; }

    /// <summary>Whether a setting is given.</summary>
    public bool Has(string key) => Find(key) is not null;

    /// <summary>Reads a line of text.</summary>
    public string Text(string key, string? fallback = null) => TextOf(key, fallback is null) ?? fallback ?? "";

    /// <summary>Reads a number.</summary>
    public double Number(string key, Bounds bounds, double? fallback = null) => Quantity(key, bounds, fallback, Formats.Text);

    /// <summary>Reads 7.5% or 0.075 as 0.075.</summary>
    public double Percent(string key, Bounds bounds, double? fallback = null) => Quantity(key, bounds, fallback, Formats.Percent);

    /// <summary>Reads a whole number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public int Whole(string key, int least, int most, int? fallback = null) =>
        Parsed(key, fallback, $"a whole number from {least.Text()} to {most.Text()}", text =>
            SettingText.Number(text) is { } n && double.IsInteger(n) && n >= least && n <= most ? (int?)n : null) ?? least;

    /// <summary>Reads yes or no.</summary>
    public bool Flag(string key, bool? fallback = null) => Parsed(key, fallback, "yes or no", SettingText.Flag) ?? false;

    /// <summary>Reads an ISO date.</summary>
    public LocalDate Date(string key) => Parsed(key, null, "a date such as 2024-02-29", Formats.ParseIsoDate) ?? default;

    /// <summary>Reads an ISO date, if one is given.</summary>
    public LocalDate? OptionalDate(string key) => Has(key) ? Date(key) : null;

    /// <summary>Reads one of an enumeration's names, written in lower case with hyphens.</summary>
    public T Choice<T>(string key, T? fallback = null) where T : struct, Enum => Choice(key, SettingText.Word, fallback);

    /// <summary>Reads a map of settings.</summary>
    public T Section<T>(string key, Func<SettingsReader, T> read) => Nested(key, Find(key) ?? Missing(key), read);

    /// <summary>Reads a list of maps. One map alone is a list of one.</summary>
    public ImmutableArray<T> Sections<T>(string key, Func<SettingsReader, T> read) =>
        [.. Items(key).Select(item => Nested(key, item, read))];

    /// <summary>The same, where a single value may stand for a map that has only its main key.</summary>
    public ImmutableArray<T> Sections<T>(string key, string mainKey, Func<SettingsReader, T> read) =>
        [.. Items(key).Select(item => Nested(key, item, read, mainKey))];

    /// <summary>Reads a list of single values, as in <c>List("decay", (item, key) => item.Number(key, bounds))</c>.</summary>
    public ImmutableArray<T> List<T>(string key, Func<SettingsReader, string, T> read) =>
        [.. Items(key).Select(item => read(new(new([new(key, item, item.Place)]) { Place = item.Place }, Context), key))];

    /// <summary>Notes a fault of a setting, such as a contradiction with another.</summary>
    public void Refuse(string key, string why) => Refuse(key, why, []);

    internal void Refuse(string key, string why, ValueList<Remedy> remedies)
    {
        if (!Context.IsFaulty(map, key))
            Context.Add(map, key, $"'{key}' {why}", remedies: remedies);
    }

    internal T Choice<T>(string key, Func<T, string> word, T? fallback) where T : struct, Enum
    {
        if (TextOf(key, fallback is null) is not { } text)
            return fallback ?? default;

        var choices = Enum.GetValues<T>();
        var words = Array.ConvertAll(choices, choice => word(choice));
        var at = Array.FindIndex(words, known => Setting.Plain(known) == Setting.Plain(text));
        if (at < 0)
            Refuse(key, $"is '{text}', but must be {words.Listed("or")}.{Spelling.DidYouMean(text, words)}");
        return choices[Math.Max(0, at)];
    }

    internal Setting? Find(string key)
    {
        asked.Add(key);
        return map[key] is Setting.Scalar { IsNothing: true } ? null : map[key];
    }

    /// <summary>Reads a map, for which a single value may stand as the value of its main key.</summary>
    internal T Nested<T>(string key, Setting? setting, Func<SettingsReader, T> read, string? mainKey = null)
    {
        if (setting is Setting.Scalar && mainKey is not null)
            setting = new Setting.Map([new(mainKey, setting, setting.Place)]) { Place = setting.Place };
        if (setting is Setting.Map inner)
            return new SettingsReader(inner, Context).Whole(read);

        if (setting is not null)
            Refuse(key, "must be a map of settings, written as { key: value, key: value }.");
        return read(new(new([]), new(Context.Calendars)));
    }

    internal Setting? Missing(string key)
    {
        // A misspelt key is reported once, as unknown.
        var strangers = map.Entries.Select(entry => Setting.Plain(entry.Key)).Except(asked);
        Context.Add(map, key, $"'{key}' is missing.", Spelling.Nearest(key, strangers));
        return null;
    }

    internal ImmutableArray<Setting> Items(string key) => (Find(key) ?? Missing(key)) switch
    {
        null => [],
        Setting.List list => list.Items,
        var one => [one],
    };

    /// <summary>Reads, and then refuses the keys that were not asked for or are given twice.</summary>
    internal T Whole<T>(Func<SettingsReader, T> read)
    {
        var value = read(this);
        var seen = new HashSet<string>();
        foreach (var entry in map.Entries)
        {
            if (!seen.Add(Setting.Plain(entry.Key)))
                Context.Add(entry.Place, $"'{entry.Key}' is given twice. Keep one.");
            else if (!asked.Contains(Setting.Plain(entry.Key)))
                Context.AddUnknown(map, entry, [.. asked.Distinct()]);
        }

        return value;
    }

    /// <summary>Whether a key has been asked for here.</summary>
    internal bool Takes(string key) => asked.Contains(Setting.Plain(key));

    /// <summary>Whether a key is written here. Unlike <see cref="Has"/>, this does not ask for it.</summary>
    internal bool IsWritten(string key) => map[key] is not null;

    /// <summary>Notes a fault of a setting, even if it has one already.</summary>
    internal void Note(string key, string why) => Context.Add(map, key, $"'{key}' {why}");

    /// <summary>For when it cannot be known which keys belong here.</summary>
    internal void PassOverTheRest() => asked.AddRange(map.Entries.Select(entry => Setting.Plain(entry.Key)));

    private string? TextOf(string key, bool required)
    {
        var setting = Find(key) ?? (required ? Missing(key) : null);
        if (setting is not (null or Setting.Scalar))
            Refuse(key, "must be a single value, not a list or a map.");
        return (setting as Setting.Scalar)?.Text.Trim();
    }

    private T? Parsed<T>(string key, T? fallback, string wanted, Func<string, T?> parse) where T : struct
    {
        if (TextOf(key, fallback is null) is not { } text)
            return fallback;

        var value = parse(text);
        if (value is null)
            Refuse(key, $"is '{text}', but must be {wanted}.");
        return value;
    }

    private double Quantity(string key, Bounds bounds, double? fallback, Func<double, string> show)
    {
        var value = Parsed(key, fallback, "a number such as 0.075 or 7.5%", SettingText.Number);
        if (value is not { } number || !Has(key))
            return value ?? double.NaN;

        var text = Text(key);
        if (Math.Abs(number) > bounds.LargestUnmarked && !text.EndsWith('%'))
            Refuse(key, $"is {text}, which would be {number.Percent()}. Did you mean {text}%? Write the percent sign.");
        else if (!bounds.Hold(number))
            Refuse(key, $"is {text}, but must be {bounds.InWords(show)}.");
        else
            return number;
        return double.NaN;
    }
}

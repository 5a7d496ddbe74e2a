namespace IndexFunctional.Definitions;

/// <summary>Maps whose keys are names that the user chooses, and settings that can be written in more than one form.</summary>
public static class NamedSettings
{
    /// <summary>The key of the map whose names are keys by themselves, as <c>target</c> is for <c>parameters.target</c>.</summary>
    public const string Parameters = "parameters";

    /// <summary>
    /// Reads each entry of a map, as in <c>Named("caps", (entry, name) => (name, entry.Number(name, bounds)))</c>. Names keep their case.
    /// An entry's reader can be kept, to refuse the entry at its own line once the others are known.
    /// </summary>
    public static ImmutableArray<T> Named<T>(this SettingsReader settings, string key, Func<SettingsReader, string, T> read)
    {
        var setting = settings.Find(key) ?? settings.Missing(key);
        if (setting is not (null or Setting.Map))
            settings.Refuse(key, "must be a map, written as { name: value, name: value } or with a line for each name.");

        var (seen, values) = (new HashSet<string>(), ImmutableArray.CreateBuilder<T>());
        foreach (var entry in (setting as Setting.Map)?.Entries ?? [])
        {
            if (seen.Add(entry.Key))
                values.Add(read(new(new([entry]) { Place = entry.Place }, settings.Context), entry.Key));
            else
                settings.Context.Add(entry.Place, $"'{entry.Key}' is given twice. Keep one.");
            if (key == Parameters && (settings.Takes(entry.Key) || settings.IsWritten(entry.Key)))
                settings.Context.Add(entry.Place, $"'{entry.Key}' is a key of the definition, so a parameter needs another name.");
        }

        return values.ToImmutable();
    }

    /// <summary>Writes such a map, unless it is empty.</summary>
    public static SettingsWriter Named<T>(this SettingsWriter settings, string key, IEnumerable<T> items, Action<SettingsWriter, T> write)
    {
        var map = SettingsWriter.Map(entries => items.ToList().ForEach(item => write(entries, item)));
        return settings.Add(key, map.Entries.IsEmpty ? null : map with { HasNames = true });
    }

    /// <summary>Whether a setting is written as a list.</summary>
    public static bool IsList(this SettingsReader settings, string key) => settings.Find(key) is Setting.List;

    /// <summary>Whether a setting is written as a map.</summary>
    public static bool IsSection(this SettingsReader settings, string key) => settings.Find(key) is Setting.Map;

    /// <summary>Says what to do instead, should a key be given that the method does not take. Call it before reading any section.</summary>
    public static void Advise(this SettingsReader settings, string key, string advice) => settings.Context.Advice[key] = advice;

    /// <summary>As <see cref="SettingsReader.Refuse(string, string)"/>, for a setting that can have several faults at once.</summary>
    public static void RefuseAlso(this SettingsReader settings, string key, string why) => settings.Note(key, why);
}

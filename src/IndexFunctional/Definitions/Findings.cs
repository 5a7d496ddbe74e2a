using IndexFunctional.Calendars;

namespace IndexFunctional.Definitions;

/// <summary>What reading one definition turns up besides the definition: its faults, and the calendars that it names.</summary>
/// <param name="calendars">The calendars that it may name.</param>
/// <param name="whyUnknown">Says why an id is not that of an index, or gives null if it is.</param>
internal sealed class Findings(CalendarSet calendars, Func<string, string?>? whyUnknown = null)
{
    private readonly List<Finding> faults = [];

    public CalendarSet Calendars => calendars;

    public List<string> CalendarsNamed { get; } = [];

    /// <summary>In the order of their lines.</summary>
    public ImmutableArray<string> Faults =>
    [
        .. faults
            .Where(fault => !faults.Exists(other =>
                other.IsUnknown && ReferenceEquals(other.Map, fault.Map) && other.Key == fault.Misspelt))
            .OrderBy(fault => fault.Place?.Length)
            .ThenBy(fault => fault.Place, StringComparer.Ordinal)
            .Select(fault => fault.Place is null ? fault.Message : $"{fault.Place}: {fault.Message}"),
    ];

    public string? WhyUnknown(string id) => whyUnknown?.Invoke(id);

    public bool HasUnknownKeyAt(string place) => faults.Exists(fault => fault.IsUnknown && fault.Place == place);

    public bool IsFaulty(Setting.Map map, string key) => faults.Exists(fault => ReferenceEquals(fault.Map, map) && fault.Key == key);

    public void Add(string? place, string message) => faults.Add(new(place, message));

    public void Add(Setting.Map map, string key, string message, string? misspelt = null) =>
        faults.Add(new(map[key]?.Place ?? map.Place, message, map, key, misspelt));

    public void AddUnknown(Setting.Map map, Setting.Entry entry, string[] known)
    {
        var hint = Spelling.DidYouMean(entry.Key, known) is { Length: > 0 } guess ? guess : $" The settings here are {known.Listed()}.";
        faults.Add(new(entry.Place, $"'{entry.Key}' is not a setting here.{hint}", map, Setting.Plain(entry.Key), IsUnknown: true));
    }

    private sealed record Finding(
        string? Place, string Message, Setting.Map? Map = null, string? Key = null, string? Misspelt = null, bool IsUnknown = false);
}

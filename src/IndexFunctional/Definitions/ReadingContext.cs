using IndexFunctional.Calendars;

namespace IndexFunctional.Definitions;

/// <summary>What reading one definition turns up besides the definition: its faults, and the calendars that it names.</summary>
/// <param name="calendars">The calendars that it may name.</param>
/// <param name="whyUnknown">Says why an id is not that of an index, or gives null if it is.</param>
internal sealed class ReadingContext(CalendarSet calendars, Func<string, string?>? whyUnknown = null)
{
    private readonly List<Fault> faults = [];

    public CalendarSet Calendars => calendars;

    public List<string> CalendarsNamed { get; } = [];

    /// <summary>What to say of some keys that the method does not take.</summary>
    public Dictionary<string, string> Advice { get; } = [];

    /// <summary>In the order of their lines.</summary>
    public ImmutableArray<Problem> Faults =>
    [
        .. faults
            .Where(fault => !faults.Exists(other =>
                other.IsUnknown && ReferenceEquals(other.Map, fault.Map) && other.Key == fault.Misspelt))
            .OrderBy(fault => fault.Place?.Length)
            .ThenBy(fault => fault.Place, StringComparer.Ordinal)
            .Select(fault => new Problem(ProblemKind.Definition, fault.Text) { Remedies = fault.Remedies }),
    ];

    /// <summary>The index's own days, once they have been read.</summary>
    public (string Calendar, ExtraDays ExtraDays) IndexDays { get; set; } = ("", ExtraDays.None);

    /// <summary>Null if anything is faulty so far, as a stand-in for a faulty setting would give other days.</summary>
    public Timetable? TimetableOf(Schedule schedule) => faults.Count > 0 ? null : (
        from index in calendars.Find(IndexDays.Calendar)
        from own in calendars.Find(schedule.Calendar ?? IndexDays.Calendar)
        select new Timetable(schedule, own, index, IndexDays.ExtraDays != ExtraDays.None)).Match<Timetable?>(found => found, _ => null);

    public string? WhyUnknown(string id) => whyUnknown?.Invoke(id);

    public bool HasUnknownKeyAt(string place) => faults.Exists(fault => fault.IsUnknown && fault.Place == place);

    public bool IsFaulty(Setting.Map map, string key) => faults.Exists(fault => ReferenceEquals(fault.Map, map) && fault.Key == key);

    public void Add(string? place, string message) => faults.Add(new(place, message));

    public void Add(Setting.Map map, string key, string message, string? misspelt = null, ValueList<Remedy> remedies = default) =>
        faults.Add(new(map[key]?.Place ?? map.Place, message, map, key, misspelt) { Remedies = remedies });

    public void AddUnknown(Setting.Map map, Setting.Entry entry, string[] known)
    {
        var hint = Advice.TryGetValue(Setting.Plain(entry.Key), out var advice) ? $" {advice}"
            : Spelling.DidYouMean(entry.Key, known) is { Length: > 0 } guess ? guess
            : $" The settings here are {known.Listed()}.";
        faults.Add(new(entry.Place, $"'{entry.Key}' is not a setting here.{hint}", map, Setting.Plain(entry.Key), IsUnknown: true));
    }

    private sealed record Fault(
        string? Place, string Message, Setting.Map? Map = null, string? Key = null, string? Misspelt = null, bool IsUnknown = false)
    {
        public ValueList<Remedy> Remedies { get; init; }

        public string Text => Place is null ? Message : $"{Place}: {Message}";
    }
}

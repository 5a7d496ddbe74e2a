using IndexFunctional.Definitions;
using IndexFunctional.Engine;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>Says which change of rules a setting has its value from, so that each version of it can have a cell of its own.</summary>
internal sealed class SettingVersions
{
    public const string Rest = "rest";

    private static readonly Setting Replaced = new Setting.Scalar("\0");

    private readonly IndexDefinition index;
    private readonly List<Version> versions = [];

    public SettingVersions(IndexDefinition index)
    {
        Setting.Map Written(Methodology rules) => DefinitionSettings.Write(index with { Methodology = rules, Changes = [] });

        this.index = index;
        var written = Written(index.Methodology);
        versions.Add(new([.. written.Flattened()], new(StringComparer.Ordinal)));
        foreach (var amendment in index.Amendments)
        {
            var marked = amendment.Changes.Aggregate(written, (map, each) => map.With(each.Change.Key, Replaced));
            written = Written(amendment.Rules);
            versions.Add(Next(versions[^1], amendment.From, [.. marked.Flattened()], [.. written.Flattened()]));
        }
    }

    public static bool AreOfAKind(string key, string other) => LastWord(key) == LastWord(other);

    /// <summary>The date of the last change up to a day that set a key, or null if it has its first value.</summary>
    public LocalDate? Since(string key, LocalDate? day) => On(day).Since.TryGetValue(key, out var date) ? date : null;

    /// <summary>The settings as they are written on a day; without one, before any change.</summary>
    public List<(string Path, string Text)> Written(LocalDate? day) => On(day).Written;

    private static string LastWord(string key) => key[(key.LastIndexOf('.') + 1)..];

    /// <summary>A change sets what it replaces, even with the same value. A "rest" is set with the values that it follows.</summary>
    private static Version Next(Version before, LocalDate from, (string Path, string Text)[] marked, List<(string Path, string Text)> after)
    {
        var kept = before.Written.Intersect(marked).Intersect(after);
        var set = before.Written.Union(marked).Union(after).Except(kept).Select(setting => setting.Path).ToArray();
        var rests = after.Where(setting => setting.Text == Rest && set.Any(key => AreOfAKind(key, setting.Path)));
        var since = new Dictionary<string, LocalDate>(before.Since, StringComparer.Ordinal);
        foreach (var key in set.Concat(rests.Select(setting => setting.Path)))
            since[key] = from;
        return new(after, since);
    }

    private Version On(LocalDate? day) => versions[day is { } date ? index.VersionOn(date) : 0];

    private sealed record Version(List<(string Path, string Text)> Written, Dictionary<string, LocalDate> Since);
}

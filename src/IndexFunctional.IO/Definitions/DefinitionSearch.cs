using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.IO.Input;
using LanguageExt;

namespace IndexFunctional.IO.Definitions;

/// <summary>Finds the definition of an id: among those given, then in the catalog, then as ID.yaml beside a given file.</summary>
internal sealed class DefinitionSearch(Catalog catalog, ImmutableArray<Method> methods, CalendarSet calendars)
{
    private static readonly string[] Extensions = [".yaml", ".yml"];

    private readonly OrderedDictionary<string, Setting.Map> written = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> folders = [];

    public IEnumerable<string> WrittenIds => written.Keys;

    public static bool IsFile(string name) =>
        Extensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)) || name.AsSpan().ContainsAny('/', '\\');

    /// <summary>Takes in the definitions of a file, and gives the id of the first.</summary>
    public Fin<string> AddFile(string path)
    {
        folders.Add(Path.GetDirectoryName(path) ?? "");
        return TextOf(path).Bind(text => AddText(text, path));
    }

    /// <inheritdoc cref="AddFile"/>
    public Fin<string> AddText(string yaml, string name) =>
        from documents in Maps(yaml, name)
        from ids in documents.Select(Add).All()
        select ids[0];

    public Fin<IndexDefinition> Find(string id) =>
        written.TryGetValue(id, out var settings) ? Read(settings)
        : catalog.Given(id) is { } given ? given
        : Catalog.TextOf(id) is { } yaml ? Maps(yaml, id).Bind(documents => Read(documents[0]))
        : FileOf(id) is { } path ? TextOf(path).Bind(text => Maps(text, path)).Bind(documents => Beside(id, path, documents))
        : Faults.Of(WhyUnknown(id) ?? "");

    private static Fin<string> TextOf(string path) =>
        !File.Exists(path) ? Faults.Of($"There is no file {path}.")
        : new FileInfo(path).Length > YamlInput.LargestFile ? Faults.Of($"{path} is larger than 1 MB, which is the limit for a definition.")
        : TextDecoding.Decode(File.ReadAllBytes(path));

    private static Fin<ImmutableArray<Setting.Map>> Maps(string yaml, string name) => YamlInput.Documents(yaml, name).Bind(documents =>
        documents.IsEmpty ? Faults.Of($"{name} is empty. A definition has at least an id, a method and a calendar.")
        : documents.Select(document => document is Setting.Map map
            ? Fin<Setting.Map>.Succ(map)
            : Faults.Of($"{document.Place}: a definition is a map of settings, one 'key: value' a line.")).All());

    // One without an id goes by its place, so that it is read, and its faults are found.
    private static string IdOf(Setting.Map settings) => (settings["id"] as Setting.Scalar)?.Text.Trim() ?? settings.Place ?? "";

    private Fin<string> Add(Setting.Map settings)
    {
        var id = IdOf(settings);
        return written.TryAdd(id, settings) || written[id].Place == settings.Place
            ? Fin<string>.Succ(id)
            : Faults.Of($"{settings.Place}: the id '{id}' is already that of {written[id].Place}. Give each its own.");
    }

    private Fin<IndexDefinition> Beside(string id, string path, ImmutableArray<Setting.Map> documents) => IdOf(documents[0]).SameName(id)
        ? documents.Select(Add).All().Bind(_ => Read(documents[0]))
        : Faults.Of($"{path} was opened to find '{id}', but its id is '{IdOf(documents[0])}'. Make the two agree.");

    private Fin<IndexDefinition> Read(Setting.Map settings) =>
        DefinitionSettings.Read(settings, methods, new(calendars, WhyUnknown)).ToFin();

    private string? FileOf(string id) => !SettingText.IsIndexId(id) ? null
        : folders.SelectMany(folder => Extensions.Select(extension => Path.Combine(folder, id + extension))).FirstOrDefault(File.Exists);

    private string? WhyUnknown(string id)
    {
        var known = written.Keys.Concat(catalog.Ids);
        return known.Any(id.SameName) || FileOf(id) is not null
            ? null
            : $"There is no index '{id}'.{Spelling.DidYouMean(id, known)} 'indexfn list' shows the catalog. "
                + "One of your own is a .yaml file; "
                + "to build on it, keep it as ID.yaml in the same folder, or in the same file after a line of ---.";
    }
}

using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Runs;
using LanguageExt;
using LanguageExt.Common;

namespace IndexFunctional.IO.Definitions;

/// <summary>
/// Finds the definition of an id: among those given, then among those that a run folder stores with a given file, then in the catalog,
/// then as ID.yaml beside a given file. A name that is no id may be a ticker.
/// </summary>
internal sealed class DefinitionSearch(Catalog catalog, ImmutableArray<Method> methods, CalendarSet calendars)
{
    private static readonly string[] Extensions = [".yaml", ".yml"];

    private readonly OrderedDictionary<string, Setting.Map> written = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> folders = [];
    private readonly List<string> storedFolders = [];

    public List<Problem> Warnings { get; } = [];

    public IEnumerable<string> WrittenIds => written.Keys;

    public static bool IsFile(string name) =>
        Extensions.Any(extension => name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)) || name.AsSpan().ContainsAny('/', '\\');

    /// <summary>Takes in the definitions of a file, and gives the id of the first.</summary>
    public Fin<string> AddFile(string path)
    {
        folders.Add(Path.GetDirectoryName(path) ?? "");
        if (File.Exists(path) && Manifest.OwnerOf(path) is not null)
            storedFolders.Add(folders[^1]);
        return TextOf(path).Bind(text => AddText(text, path));
    }

    /// <inheritdoc cref="AddFile"/>
    public Fin<string> AddText(string yaml, string name) =>
        from documents in Maps(yaml, name)
        from ids in documents.Select(Add).All()
        select ids[0];

    public Fin<IndexDefinition> Find(string id) =>
        written.TryGetValue(id, out var settings) ? Read(settings)
        : FileOf(id, storedFolders) is { } stored ? Beside(id, stored)
        : catalog.Given(id) is { } given ? given
        : Catalog.TextOf(id) is { } yaml ? Maps(yaml, id).Bind(documents => Read(documents[0]))
        : FileOf(id, folders) is { } path ? Beside(id, path)
        : OwnersOf(id) is [_, ..] owners ? IndexNames.OnlyOwner(id, owners).Bind(Find)
        : Faults.Of(new Problem(ProblemKind.Definition, WhyUnknown(id) ?? "").Command("list"));

    /// <summary>Warns of each file that says something else than the catalog's definition that is used in its place.</summary>
    public IEnumerable<Problem> Hidden(IndexStack stack) =>
        from index in stack.Definitions
        where !written.ContainsKey(index.Id) && catalog.Given(index.Id) is null
        let path = FileOf(index.Id, folders)
        where path is not null
        where Documents(path).Bind(documents => Read(documents[0])).Match(own => own.ToYaml() != index.ToYaml(), _ => true)
        select new Problem(
            ProblemKind.Definition, $"{path} is passed over: the catalog's {index.Id} is used. To use the file, give it an id of its own.");

    private static Error Fault(string text) => Faults.Of(ProblemKind.Definition, text);

    private static string? FileOf(string id, List<string> among) => !SettingText.IsIndexId(id) ? null
        : among.SelectMany(folder => Extensions.Select(extension => Path.Combine(folder, id + extension))).FirstOrDefault(File.Exists);

    private Fin<ImmutableArray<Setting.Map>> Documents(string path) => TextOf(path).Bind(text => Maps(text, path));

    private Fin<string> TextOf(string path) =>
        !File.Exists(path) ? Fault($"There is no file {path}.")
        : new FileInfo(path).Length > YamlInput.LargestFile
            ? Fault($"{path} is larger than 1 MB, which is the limit for a definition.")
        : Fin<string>.Succ(Decoded(File.ReadAllBytes(path), path));

    private string Decoded(byte[] bytes, string path)
    {
        if (TextDecoding.Uncertainty(bytes) is { } uncertainty)
            Warnings.Add(new(ProblemKind.Definition, $"{path} {uncertainty} If a name in it comes out wrong, save it as UTF-8."));
        return TextDecoding.Text(bytes);
    }

    private static Fin<ImmutableArray<Setting.Map>> Maps(string yaml, string name) => YamlInput.Documents(yaml, name).Bind(documents =>
        documents.IsEmpty ? Fault($"{name} is empty. A definition has at least an id, a method and a calendar.")
        : documents.Select(document => document is Setting.Map map
            ? Fin<Setting.Map>.Succ(map)
            : Fault($"{document.Place}: a definition is a map of settings, one 'key: value' a line.")).All());

    // One without an id goes by its place, so that it is read, and its faults are found.
    private static string IdOf(Setting.Map settings) => (settings["id"] as Setting.Scalar)?.Text.Trim() ?? settings.Place ?? "";

    private Fin<string> Add(Setting.Map settings)
    {
        var id = IdOf(settings);
        return written.TryAdd(id, settings) || written[id].Place == settings.Place
            ? Fin<string>.Succ(id)
            : Fault($"{settings.Place}: the id '{id}' is already that of {written[id].Place}. Give each its own.");
    }

    private Fin<IndexDefinition> Beside(string id, string path) => Documents(path).Bind(documents => IdOf(documents[0]).SameName(id)
        ? documents.Select(Add).All().Bind(_ => Read(documents[0]))
        : Fault($"{path} was opened to find '{id}', but its id is '{IdOf(documents[0])}'. Make the two agree."));

    private Fin<IndexDefinition> Read(Setting.Map settings) =>
        DefinitionSettings.Read(settings, methods, new(calendars, WhyUnknown)).ToFin();

    /// <summary>The ids of the written definitions that have a ticker, or else of the catalog's.</summary>
    private string[] OwnersOf(string ticker)
    {
        bool IsIn(Setting.Map settings) => settings[DefinitionSettings.Tickers]?.Flattened().Any(one => one.Text.SameName(ticker)) == true;
        bool IsOfListed(string id) => catalog.Given(id)?.Tickers.Any(ticker.SameName)
            ?? (Catalog.TextOf(id) is { } yaml && yaml.Contains(ticker, StringComparison.OrdinalIgnoreCase)
                && IsIn(Maps(yaml, id).OrThrow()[0]));

        return written.Keys.Where(id => IsIn(written[id])).ToArray() is [_, ..] own ? own : [.. catalog.Ids.Where(IsOfListed)];
    }

    private string? WhyUnknown(string id)
    {
        var known = written.Keys.Concat(catalog.Ids);
        return known.Any(id.SameName) || FileOf(id, folders) is not null || OwnersOf(id).Length > 0
            ? null
            : $"There is no index '{id}'.{Spelling.DidYouMean(id, known)} One of your own is a .yaml file; "
                + "to build on it, keep it as ID.yaml in the same folder, or in the same file after a line of ---.";
    }
}

using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Input;

/// <summary>Reads what a run needs from files and folders. A need that no file meets is left for the engine to report.</summary>
internal sealed class DataLoader
{
    private readonly List<DataNeed> needs;
    private readonly MarketData known;
    private readonly ReadLog log = new();
    private readonly SortedSet<string> seenIds = new(StringComparer.Ordinal);
    private readonly List<string> mapped = [];

    // A file is searched once, though it is both named and in a folder that is named.
    private readonly System.Collections.Generic.HashSet<string> searched = [];
    private readonly TableFiles files;
    private readonly SeriesLoad series;
    private readonly TableLoad tables;

    private DataLoader(IReadOnlyList<DataNeed> needs, ReadOptions options, MarketData known)
    {
        // Of two needs for one id, the stricter decides which close is taken.
        var strictFirst = needs.Where(need => need.Kind == DataKind.UnadjustedPrice)
            .Concat(needs.Where(need => need.Kind is not (DataKind.Rate or DataKind.Values)));
        this.needs = [.. strictFirst.Concat(needs).DistinctBy(need => $"{need.IsSeries} {need.Id}", NameComparer.Instance)];
        this.known = known;
        var earlierBonds = known.Bonds.Terms.Select(bond => bond.Id);
        tables = new([new FuturesTables(seenIds), new ConstituentTables(), new BondTables(earlierBonds)], options, log);
        files = new(options, tables.Kinds(this.needs)) { Warn = log.Warn };
        series = new(this.needs.FindAll(need => need.IsSeries), options, log, seenIds);
    }

    /// <summary>The series that the run being advanced has, or that have been read.</summary>
    private IEnumerable<string> SeriesIds => known.Series.Tracks.Select(track => track.Id).Concat(series.Loaded);

    /// <param name="paths">Files or folders.</param>
    /// <param name="maps">FILE or FILE:COLUMN for an id. It wins over the paths.</param>
    /// <param name="needs">What to read.</param>
    /// <param name="options">What the files leave open.</param>
    /// <param name="known">The data of a run that is being advanced.</param>
    public static Fin<MarketData> Load(
        IReadOnlyList<string> paths,
        IReadOnlyDictionary<string, string> maps,
        IReadOnlyList<DataNeed> needs,
        ReadOptions options,
        MarketData? known = null) =>
        new DataLoader(needs, options, known ?? MarketData.Empty).Load(paths, maps);

    private static bool IsPassedOver(string path) => !Containers.HasTableExtension(path) && Path.HasExtension(path);

    private static bool IsNamedFor(string title, DataNeed need) =>
        DataFolders.IsNamedFor(title, need.Id) || (need.Kind == DataKind.Futures && ContractName.Parse(title)?.Mentions(need.Id) == true);

    private static Problem OtherExtension(string file, DataNeed need) =>
        Refusal.Problem($"{file} is passed over, because its extension is not that of a table.", need.Id).Remedy("map", $"{need.Id}=FILE");

    private Fin<MarketData> Load(IReadOnlyList<string> paths, IReadOnlyDictionary<string, string> maps)
    {
        foreach (var id in maps.Keys.Order(StringComparer.Ordinal))
            log.Try(maps[id], () => ReadMap(id, FileChoice.Parse(maps[id])), id);

        var unmapped = needs.FindAll(need => need.Kind == DataKind.Bonds || !IsMapped(need));
        foreach (var path in paths.Where(searched.Add).ToArray())
            log.Try(path, () => ReadPath(path, unmapped));
        ReadLegs();

        var data = tables.AddTo(series.Build());
        return log.Unless(() => data with
        {
            IsMadeUp = log.IsMadeUp,
            Warnings = [.. log.Warnings, .. files.Renaming.Unused],
            Origins = [.. log.Origins.Distinct()],
            Places = log.Places,
            NamesSeen = [.. seenIds],
        });
    }

    /// <summary>Two mapped legs also win over a pair that the folders may have, unless the run reads both for their own sake.</summary>
    private bool IsMapped(DataNeed need) =>
        CrossLegs.Has(mapped, need) || Array.Exists(CrossLegs.Of(need, [mapped], leg => CrossLegs.Has(mapped, leg)), leg => !IsNeeded(leg));

    private bool IsNeeded(DataNeed pair) => CrossLegs.Has(needs.Select(need => need.Id), pair);

    private void ReadMap(string id, FileChoice choice)
    {
        var need = SeriesLoad.WithInverses(needs).Find(need => need.Id.SameName(id))
            ?? (needs.Exists(pair => CrossLegs.IsLeg(id, pair)) ? new(id.ToUpperInvariant(), DataKind.ExchangeRate) : throw NotRead(id));
        mapped.Add(need.Id);
        if (need.IsSeries)
            series.ReadMapped(need, choice, files.Tables(choice.Path));
        else
            tables.AddMapped(need, choice.Column, Directory.Exists(choice.Path) ? TablesOfFolder(choice.Path) : files.Tables(choice.Path));
    }

    private IndexException NotRead(string id)
    {
        var ids = needs.ConvertAll(need => need.Id);
        var text = $"A file is mapped to {Refusal.Quoted(id)}, which this run does not read.{Spelling.DidYouMean(id, ids)}";
        return Refusal.Of(new Problem(ProblemKind.Options, ids.Count > 0 ? $"{text} Its inputs are {Refusal.Choices(ids)}." : text));
    }

    /// <summary>A folder that is mapped, such as one with a file for each contract, must hold no damaged table.</summary>
    private List<Table> TablesOfFolder(string folder)
    {
        var contents = DataFolders.Files(folder).Where(path => !IsPassedOver(path)).Select(files.Open).ToList();
        foreach (var failure in contents.SelectMany(file => file.Failures).Where(failure => failure.MayHoldData))
            log.Refuse(failure.Problems[0]);
        var found = contents.SelectMany(file => file.Tables).ToList();
        return found.Count > 0 ? found : throw Refusal.Of($"The folder {folder} has no table.");
    }

    private void ReadPath(string path, List<DataNeed> unmapped)
    {
        var isFolder = Directory.Exists(path);
        var wanted = SeriesLoad.WithInverses(unmapped);
        foreach (var file in isFolder ? DataFolders.Files(path).Where(searched.Add) : [path])
        {
            if (!isFolder || !IsPassedOver(file))
                log.Try(file, () => ReadFile(file, isFolder, wanted));
            else if (wanted.Find(need => need.IsSeries && IsNamedFor(Path.GetFileNameWithoutExtension(file), need)) is { } need)
                log.Warn(OtherExtension(file, need));
        }
    }

    private void ReadFile(string path, bool isInFolder, List<DataNeed> wanted)
    {
        var (found, failures) = files.Open(path);
        var isRead = false;
        foreach (var table in found)
        {
            var isTaken = tables.AddFound(table, wanted);
            if (table.Kind is not null)
                continue;
            if (series.ReadFound(table, wanted.FindAll(need => need.IsSeries)) || isTaken)
                isRead = true;
            else
                tables.NotePassedOver(table.Name, table.Titles[0], table.Header, wanted, !isInFolder);
        }

        var isNamed = wanted.Exists(need => IsNamedFor(Containers.TitleOf(path), need));
        if (isNamed && !isRead && found.Count(table => table.Kind is null) > 1)
            throw TableFiles.WhichSheet(path, found);
        foreach (var failure in failures)
            Report(failure, wanted, isNeeded: found.Count == 0 && isNamed, isAskedFor: found.Count == 0 && !isInFolder);
    }

    /// <summary>What has no table is an error if it names a need, and gets a warning if there is no telling.</summary>
    private void Report(TableFiles.Failure failure, List<DataNeed> wanted, bool isNeeded, bool isAskedFor)
    {
        if (isNeeded || (isAskedFor && !failure.HasRows) || wanted.Exists(need => need.IsSeries && failure.Names(need.Id)))
        {
            failure.Problems.ToList().ForEach(log.Refuse);
            return;
        }

        if (isAskedFor || failure.MayHoldData)
            log.Warn(failure.Problems[0] with { Text = $"{failure.Problems[0].Text} It is passed over." });
        tables.NotePassedOver(failure.Grid?.Name ?? failure.Title, failure.Title, failure.Header, wanted, isAskedFor);
    }

    /// <summary>For each pair that the data lacks, reads two from which it can be crossed.</summary>
    private void ReadLegs()
    {
        bool IsAvailable(DataNeed leg) => CrossLegs.Has(SeriesIds, leg) || SeriesLoad.WithInverses([leg]).Exists(series.CanFind);

        var legs = needs.FindAll(need => need.InverseId is not null && !CrossLegs.Has(SeriesIds, need))
            .SelectMany(pair => CrossLegs.Of(pair, [known.Series.Tracks.Select(track => track.Id), mapped, seenIds], IsAvailable))
            .Distinct()
            .ToList();
        if (legs.FindAll(leg => !IsNeeded(leg) && !CrossLegs.Has(mapped, leg)) is [_, ..] unread)
            series.ReadAlso(SeriesLoad.WithInverses(unread));

        bool IsUnused(DataNeed pair) => !IsNeeded(pair) && !CrossLegs.Has(legs.Select(leg => leg.Id), pair);
        foreach (var id in mapped.Where(id => IsUnused(new(id, DataKind.ExchangeRate))))
            log.Warn(Refusal.Problem($"{id} is mapped, but not used: the run does not read it, and no pair is crossed from it.", id));
    }
}

using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>Computes a run again from the definitions, calendars and inputs of its folder, and from nothing else.</summary>
internal sealed class RunLoader(Snapshot folder)
{
    private readonly Manifest manifest = folder.Manifest;

    public IEnumerable<(string Name, string Yaml)> Definitions =>
        from name in manifest.Files.Keys
        where name.StartsWith(RunFiles.Definitions, StringComparison.Ordinal)
        select (name, folder[name]?.Text ?? "");

    public static Fin<IndexStack> Stack(Catalog catalog, IEnumerable<(string Name, string Yaml)> definitions, ImmutableArray<string> ids) =>
        catalog.Resolve(search => definitions.Select(file => search.AddText(file.Yaml, file.Name)).All()
            .Match(_ => ids.Select(Fin<string>.Succ), error => [Fin<string>.Fail(error)]));

    /// <exception cref="IndexException">A file is damaged, or the run fails.</exception>
    public IndexRun Run(Catalog catalog)
    {
        var calendars = Calendars().Aggregate(CalendarSet.Empty, (set, calendar) => set.With(calendar));
        var stack = Stack(catalog.With(calendars), Definitions, manifest.Indices).OrThrow();
        return stack.Run(Data(stack), manifest.Options);
    }

    /// <exception cref="IndexException">A file is damaged.</exception>
    public IEnumerable<BusinessCalendar> Calendars() => manifest.Calendars.Select(calendar =>
    {
        var name = RunFiles.CalendarOf(calendar.Name);
        var isSound = calendar.FirstYear <= calendar.LastYear && CalendarName.FaultOfNew(calendar.Name) is null;
        if (!isSound || !manifest.Files.ContainsKey(name))
            throw FolderFault.Exception($"{Manifest.FileName} is damaged where it lists the calendar {calendar.Name}.");

        using var table = folder.Table(name);
        var closures = new List<LocalDate>();
        while (table.Next())
            closures.Add(table.Date(0));
        return BusinessCalendar.Create(calendar.Name, calendar.FirstYear, calendar.LastYear, closures)
            .WithUnscheduled(calendar.Unscheduled);
    });

    private static string FuturesId(StoredTable row) =>
        Formats.ParseIsoDate(row.Text(2).Length == 7 ? $"{row.Text(2)}-01" : row.Text(2)) is null
            ? throw row.Damage($"'{row.Text(2)}' is neither a date nor a month")
            : $"{row.Text(1)} {row.Text(2)}";

    private MarketData Data(IndexStack stack) => MarketData.Empty with
    {
        IsMadeUp = manifest.IsMadeUp,
        IsExcerpt = true,
        Series = StoredTable.Wide(folder, Tables(MarketFiles.Series)),
        Futures = StoredTable.Long(folder, Tables(MarketFiles.Futures), Panel.NoFutures, 2, FuturesId),
        Constituents = StoredTable.Long(folder, Tables(MarketFiles.Constituents), Panel.NoConstituents, 1, row => row.Text(1)),
        Bonds = Bonds([.. stack.Needs.Where(need => need.Kind == DataKind.Bonds)]),
    };

    /// <summary>Terms and events are mostly words, which only the reader of users' files knows.</summary>
    private BondData Bonds(DataNeed[] needs)
    {
        BondData Read(string name) =>
            new DataFiles(Containers.StandardInput) { Options = new() { Decimal = DecimalMark.Point, OpenInput = () => Open(name) } }
                .Read(needs)
                .WithInputCalled(name)
                .OrThrow().Bonds;

        var bonds = BondData.Of(
            Tables(BondFiles.Terms).SelectMany(name => Read(name).Terms),
            Tables(BondFiles.Events).SelectMany(name => Read(name).Events),
            StoredTable.Long(folder, Tables(BondFiles.Prices), Panel.NoBondPrices, 1, row => row.Text(1)));
        var tables = new[] { BondFiles.Terms, BondFiles.Events, BondFiles.Prices }.SelectMany(Tables).Listed("or");
        return Faults.Unless(bonds.CrossFaults(), () => bonds).Reworded(fault => $"{tables}: {fault}").OrThrow();
    }

    private Stream Open(string name) => folder[name]?.Open() ?? Stream.Null;

    private string[] Tables(string name) =>
        [.. new[] { RunFiles.Inputs + name, RunFiles.Pending + name }.Where(manifest.Files.ContainsKey)];
}

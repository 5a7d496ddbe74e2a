using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Runs;

/// <summary>Computes a run again from the definitions, calendars and inputs of its folder, and from nothing else.</summary>
internal sealed class RunLoader(string folder, Manifest manifest)
{
    public Fin<IndexRun> Run(Catalog catalog)
    {
        try
        {
            var definitions = Listed(name => name.StartsWith(RunFiles.Definitions, StringComparison.Ordinal))
                .Select(name => (name, File.ReadAllText(Path.Combine(folder, name))));
            return from stack in Stack(catalog.With(Calendars()), definitions, manifest.Indices)
                   from data in Data(stack)
                   from run in stack.TryRun(data, manifest.Options)
                   select run;
        }
        catch (IndexException damage)
        {
            return Faults.Of(damage.Faults);
        }
    }

    public static Fin<IndexStack> Stack(Catalog catalog, IEnumerable<(string Name, string Yaml)> definitions, ImmutableArray<string> ids) =>
        catalog.Resolve(search => definitions.Select(file => search.AddText(file.Yaml, file.Name)).All()
            .Match(_ => ids.Select(Fin<string>.Succ), error => [Fin<string>.Fail(error)]));

    private static string FuturesId(StoredTable row) =>
        Formats.ParseIsoDate(row.Text(2).Length == 7 ? $"{row.Text(2)}-01" : row.Text(2)) is null
            ? throw row.Damage($"'{row.Text(2)}' is neither a date nor a month")
            : $"{row.Text(1)} {row.Text(2)}";

    private CalendarSet Calendars() => manifest.Calendars.Aggregate(CalendarSet.Empty, (set, calendar) =>
    {
        var name = RunFiles.CalendarOf(calendar.Name);
        var isSound = calendar.FirstYear <= calendar.LastYear && CalendarName.FaultOfNew(calendar.Name) is null;
        if (!isSound || !manifest.Files.ContainsKey(name))
            throw new IndexException([$"{Manifest.FileName} is damaged where it lists the calendar {calendar.Name}."]);

        using var table = new StoredTable(folder, name);
        var closures = new List<LocalDate>();
        while (table.Next())
            closures.Add(table.Day.ToDate());
        return set.With(BusinessCalendar.Create(calendar.Name, calendar.FirstYear, calendar.LastYear, closures));
    });

    private Fin<MarketData> Data(IndexStack stack)
    {
        string[] Tables(string name) => Listed(listed => listed == RunFiles.Inputs + name || listed == RunFiles.Pending + name);

        string[] bondTables = [BondFiles.Terms, BondFiles.Events, BondFiles.Prices];
        var bonds = bondTables.SelectMany(Tables).Select(name => Path.Combine(folder, name));
        return new DataFiles(bonds) { Options = new() { Decimal = DecimalMark.Point } }
            .Read([.. stack.Needs.Where(need => need.Kind == DataKind.Bonds)])
            .Map(read => MarketData.Empty with
            {
                IsMadeUp = manifest.IsMadeUp,
                Series = StoredTable.Wide(folder, Tables(MarketFiles.Series)),
                Futures = StoredTable.Long(folder, Tables(MarketFiles.Futures), Panel.NoFutures, 2, FuturesId),
                Constituents = StoredTable.Long(folder, Tables(MarketFiles.Constituents), Panel.NoConstituents, 1, row => row.Text(1)),
                Bonds = read.Bonds,
            });
    }

    private string[] Listed(Func<string, bool> wanted) => [.. manifest.Files.Keys.Where(wanted)];
}

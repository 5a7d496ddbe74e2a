using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>
/// Reads the tables of bonds, their events and their prices. Without a table of bonds the ids cannot be checked here,
/// and are left to <see cref="BondData.CrossFaults"/>.
/// </summary>
/// <param name="earlierIds">The bonds of a run that is being advanced, which the new tables need not list again.</param>
internal sealed class BondTables(IEnumerable<string> earlierIds) : ITableReader
{
    private static readonly TableKind Terms = new("bonds", "id", "coupon");
    private static readonly TableKind Events = new("bond events", "date", "id", "value", "event");
    private static readonly TableKind Prices = new("bond prices", "date", "id", "bid");

    // One bond in any letter case, under the spelling of the table of bonds.
    private readonly Dictionary<string, (Bond Bond, Table Table, int Tag)> bonds = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, PanelBuilder.Rows> pricesById = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, (BondEvent Event, int Tag)> events = [];
    private readonly ThreadedPanelBuilder prices = new(Panel.NoBondPrices);
    private readonly HashSet<string> earlier = new(earlierIds, StringComparer.OrdinalIgnoreCase);

    // A run folder may hold two bonds whose ids differ only in their Unicode form, so that form is ignored only as a last resort.
    private readonly HashSet<string> inAnyForm = new(earlierIds, NameComparer.Instance);
    private bool checksIds;

    public DataKind Serves => DataKind.Bonds;

    public IReadOnlyList<TableKind> Kinds { get; } = [Terms, Events, Prices];

    public void Read(TableRows rows, IReadOnlyList<Wanted> wanted)
    {
        if (rows.Table.Kind == Terms)
            ReadBonds(rows);
        else if (rows.Table.Kind == Events)
            ReadEvents(rows);
        else
            ReadPrices(rows);
    }

    public MarketData AddTo(MarketData data, ReadLog log)
    {
        var tables = BondData.Of(bonds.Values.Select(row => row.Bond), events.Values.Select(row => row.Event), log.Build(prices));
        foreach (var (sink, message) in BondChecks.Oversunk(tables.Events))
            log.Refuse(events[sink.Key].Tag, message);
        foreach (var warning in BondChecks.Warnings(tables.Terms))
            log.Warn(warning);
        return data with { Bonds = tables };
    }

    private void ReadBonds(TableRows rows)
    {
        var reader = new BondTermsRow(rows);
        while (rows.Next())
        {
            if (reader.Read() is not { } written)
                continue;

            var bond = written with { Id = rows.Table.Renaming.Of(written.Id) };
            if (bonds.TryAdd(bond.Id, (bond, rows.Table, rows.Tag)))
                WarnIfInOtherForm(bond.Id, rows);
            else if (bonds[bond.Id] is var first && (first.Bond != bond || ReferenceEquals(first.Table, rows.Table)))
                rows.Refuse(rows.Column("id"), $"is a duplicate of {rows.Log.Where(first.Tag)}. Keep one row for each bond.");
        }

        // A bond whose row is faulty would otherwise be reported again with each of its prices.
        checksIds = rows.Log.FaultCount == 0;
    }

    private void WarnIfInOtherForm(string id, TableRows rows)
    {
        if (!inAnyForm.Add(id) && inAnyForm.TryGetValue(id, out var other) && !earlier.Contains(other))
            rows.Log.Warn($"{rows.Log.Where(rows.Tag)}: {id} is listed in two Unicode forms, and is read as two bonds. Keep one row.");
    }

    private void ReadEvents(TableRows rows)
    {
        var (reader, id) = (new BondEventRow(rows), rows.Column("id"));
        while (rows.Next())
        {
            if (KnownId(rows, id) is not { } bond || reader.Read(bond) is not { } happening
                || events.TryAdd(happening.Key, (happening, rows.Tag)))
            {
                continue;
            }

            if (events[happening.Key] is var (first, tag) && first != happening)
                rows.Refuse($"{BondChecks.Clash(first, happening)} in {rows.Log.Where(tag)}. Keep the right one.");
        }
    }

    private void ReadPrices(TableRows rows)
    {
        var (id, bid, ask) = (rows.Column("id"), rows.Column("bid"), rows.Column("ask"));
        if (ask < 0)
            rows.Log.Warn($"{rows.Table.Name} has no column 'ask', so bonds enter an index at their bid.");
        while (rows.Next())
        {
            var (bidPrice, askPrice) = (rows.Number(bid), rows.Number(ask));
            if (double.IsNaN(bidPrice))
                continue;

            if (BondChecks.OfPrice(bidPrice, askPrice) is { } fault)
                rows.Refuse(rows.Column(fault.Column), fault.Reason);
            else if ((prices.Find(rows.Id(id)) ?? PricesInAnyCase(rows, id)) is { } target)
                Add(target, bidPrice, askPrice, rows);
        }
    }

    private static void Add(PanelBuilder.Rows bond, double bid, double ask, TableRows rows)
    {
        bond.Add(rows.Day, [bid, ask], rows.Tag);
        if (bid <= 0 || ask <= 0)
            rows.Log.KeepPlace(bond.Id, rows.Day, rows.Tag);
    }

    private PanelBuilder.Rows? PricesInAnyCase(TableRows rows, int column) =>
        pricesById.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(rows.Id(column), out var known) ? known
        : KnownId(rows, column) is { } id ? pricesById[id] = prices.For(id)
        : null;

    private string? KnownId(TableRows rows, int column)
    {
        var id = rows.Id(column).ToString();
        if (bonds.TryGetValue(id, out var known))
            return known.Bond.Id;
        if (earlier.TryGetValue(id, out var spelling) || inAnyForm.TryGetValue(id, out spelling))
            return spelling;

        var reason = BondChecks.OfId(id)?.Reason ?? (checksIds ? BondChecks.UnknownBond : null);
        if (reason is not null)
            rows.Refuse(column, reason);
        return reason is null ? id : null;
    }
}

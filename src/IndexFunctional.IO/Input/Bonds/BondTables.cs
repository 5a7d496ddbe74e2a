using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the tables of bonds, their events and their prices.</summary>
internal sealed class BondTables : ITableReader
{
    private static readonly TableKind Terms = new("bonds", "id", "coupon");
    private static readonly TableKind Events = new("bond events", "date", "id", "value", "event");
    private static readonly TableKind Prices = new("bond prices", "date", "id", "bid");

    private readonly PanelBuilder prices = new(Panel.NoBondPrices);

    public DataKind Serves => DataKind.Bonds;

    public IReadOnlyList<TableKind> Kinds { get; } = [Terms, Events, Prices];

    public void Read(TableRows rows, IReadOnlyList<Wanted> wanted)
    {
        if (rows.Table.Kind == Prices)
            ReadPrices(rows);
    }

    public MarketData AddTo(MarketData data, Findings findings) => data with { Bonds = data.Bonds with { Prices = findings.Build(prices) } };

    private void ReadPrices(TableRows rows)
    {
        var (id, bid, ask) = (rows.Column("id"), rows.Column("bid"), rows.Column("ask"));
        while (rows.Next())
        {
            var (bidPrice, askPrice) = (rows.Number(bid), rows.Number(ask));
            if (askPrice < bidPrice)
                rows.Refuse(ask, "is below the bid. Correct one of them.");
            else if (!double.IsNaN(bidPrice))
                prices.For(rows.Name(id)).Add(rows.Day, [bidPrice, askPrice], rows.Tag);
        }
    }
}

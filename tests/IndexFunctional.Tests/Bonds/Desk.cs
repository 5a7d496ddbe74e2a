using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Bonds;

/// <summary>A few bonds in the catalog's index, each rated A, with 1 billion outstanding and quoted at 100/101 from its issue.</summary>
internal sealed record Desk(params Bond[] Bonds)
{
    public const string Id = "iboxx-regulated-utilities";

    private static readonly IndexStack Usual = Catalog.BuiltIn.Load(Id);

    /// <summary>It pays 3 on 15 March and 15 September.</summary>
    public static Bond Plain { get; } = new("A", 6, 2, BondDayCount.Thirty360, Date("2020-03-15"), Date("2030-03-15"))
    {
        Currency = "USD",
        Country = "US",
        Sector = "Utilities",
        Subsector = "Water",
        IsRegulated = true,
    };

    public string Start { get; init; } = "2024-01-31";

    public BondEvent[] Events { get; init; } = [];

    public BondPrice[] Prices { get; init; } = [];

    public string[] Unpriced { get; init; } = [];

    public IndexStack Stack { get; init; } = Usual;

    public MarketData Data => MarketData.Empty.WithBonds(
        Bonds,
        Bonds.SelectMany(bond => new[] { BondEvent.Amount(Announced(bond), bond.Id, 1e9), BondEvent.Sp(Announced(bond), bond.Id, "A") })
            .Concat(Events),
        Bonds.ExceptBy(Unpriced, bond => bond.Id).Select(bond => new BondPrice(bond.IssueDate, bond.Id, 100, 101)).Concat(Prices));

    public BondPublications Publications => BondPublications.Of(Stack, Data, Date(Start));

    public Desk With(params BondEvent[] events) => this with { Events = [.. Events, .. events] };

    public Desk Priced(string date, string id, double bid, double? ask = null) =>
        this with { Prices = [.. Prices, new(Date(date), id, bid, ask)] };

    public Desk Set(params (string Key, string Value)[] settings) => this with { Stack = Stack.Set(settings) };

    public IndexHistory Run(string end) => Stack.Run(Data, new() { Start = Date(Start), End = Date(end), Strict = true }).Main;

    public double Level(string date) => Run(date).Levels[^1].Level;

    public BondLine Line(string date, string id = "A") => Publications.Bonds(Date(date)).Single(line => line.Bond.Id == id);

    /// <summary>By default at Sunday 2024-06-30: T is the 28th, T-2 the 26th and the cut-off the 25th.</summary>
    public string Reasons(string date = "2024-06-30", string id = "A") => string.Join('|', Line(date, id).Reasons);

    public string Members(string date) => string.Concat(Publications.Members(Date(date)).Select(line => line.Bond.Id));

    private static LocalDate Announced(Bond bond) => bond.IssueDate.PlusMonths(-1);
}

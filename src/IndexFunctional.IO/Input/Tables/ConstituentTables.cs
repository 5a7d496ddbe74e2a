using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the prices, shares and factors of the members of a capitalisation-weighted index.</summary>
internal sealed class ConstituentTables : ITableReader
{
    private static readonly string[] Optional = ["float", "adjustment", "fair_value"];

    private readonly ThreadedPanelBuilder builder = new(Panel.NoConstituents);

    // One constituent in any letter case and Unicode form, under its first spelling.
    private readonly Dictionary<string, PanelBuilder.Rows> members = new(NameComparer.Instance);

    public DataKind Serves => DataKind.Constituents;

    public IReadOnlyList<TableKind> Kinds { get; } = [new("constituents", "date", "id", "price", "shares")];

    public void Read(TableRows rows, IReadOnlyList<Wanted> wanted)
    {
        var at = (Id: rows.Column("id"), Price: rows.Column("price"), Shares: rows.Column("shares"),
            Float: rows.Column("float"), Adjustment: rows.Column("adjustment"), FairValue: rows.Column("fair_value"));
        WarnOfMisspelling(rows);
        var unused = new UnusedColumns(rows.Table, used: [at.Id, at.Price, at.Shares, at.Float, at.Adjustment, at.FairValue]);
        while (rows.Next())
        {
            unused.Note(rows, at.Adjustment);
            var (price, shares) = (rows.Number(at.Price), rows.Number(at.Shares));
            var (free, adjustment, fairValue) = (rows.Fraction(at.Float), rows.Fraction(at.Adjustment), rows.Fraction(at.FairValue));
            if (double.IsNaN(price) && double.IsNaN(shares) && double.IsNaN(adjustment))
                continue;

            if (double.IsNaN(price))
                rows.Refuse(at.Price, "is missing. Give it, or delete the row to carry the last one.");
            if (!(shares >= 0))
                rows.Refuse(at.Shares, "must be zero or more. Write 0 for one that is not a member.");
            if (free is < 0 or > 1)
                rows.Refuse(at.Float, "must be from 0 to 1. Write 85% as 0.85, or with its sign.");
            if (adjustment <= 0)
                rows.Refuse(at.Adjustment, "must be above zero. Write 0.5 for a two-for-one split, and leave it empty on other days.");
            if (fairValue <= 0)
                rows.Refuse(at.FairValue, "must be above zero. Correct it or leave the cell empty.");

            var id = rows.Id(at.Id);
            if (id.IsEmpty)
                rows.Refuse(at.Id, "is empty. Name the constituent.");
            if (rows.IsRefused)
                continue;

            var member = builder.Find(id) ?? InAnyForm(id.ToString());
            if (price <= 0)
                rows.Log.KeepPlace(member.Id, rows.Day, rows.Tag);
            member.Add(rows.Day, [price, shares, OrOne(free), OrOne(adjustment), fairValue], rows.Tag);
        }
    }

    public MarketData AddTo(MarketData data, ReadLog log) => data with { Constituents = log.Build(builder) };

    private static double OrOne(double factor) => double.IsNaN(factor) ? 1 : factor;

    private PanelBuilder.Rows InAnyForm(string id) => members.TryGetValue(id, out var known) ? known : members[id] = builder.For(id);

    /// <summary>A misspelt optional column would silently count as 1.</summary>
    private static void WarnOfMisspelling(TableRows rows)
    {
        var absent = Optional.Where(column => rows.Column(column) < 0).ToList();
        foreach (var name in rows.Table.Header.Where(name => !Vocabulary.Splits.HasWordOf(name)))
        {
            if ((Spelling.Nearest(name, absent) ?? absent.Find(Words.Of(name).Contains)) is { } meant)
                rows.Log.Warn($"{rows.Table.Name}: the column {Refusal.Quoted(name)} is not used. Did you mean '{meant}'?");
        }
    }
}

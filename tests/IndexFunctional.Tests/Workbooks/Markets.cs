using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Samples;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Workbooks;

/// <summary>Short runs on made-up data.</summary>
internal static class Markets
{
    public static IndexRun Run(IndexStack stack, string from, string to) =>
        stack.Run(SampleData.For(stack, new(7, Date(from).PlusDays(-10), Date(to))), new() { Start = Date(from), End = Date(to) });

    /// <summary>The catalog, with some more definitions.</summary>
    public static IndexStack Stack(IEnumerable<string> ids, params IEnumerable<string> yamls)
    {
        var own = yamls.Select(Catalog.BuiltIn.Parse).Select(stack => stack[stack.Ids[0]]).ToArray();
        return own.Aggregate(Catalog.BuiltIn, (catalog, index) => catalog.With(index)).Load([.. own.Select(index => index.Id), .. ids]);
    }

    /// <summary>A series X, with a value on each weekday from Monday 2024-01-08.</summary>
    public static MarketData X(params double[] values) => MarketData.Empty.WithSeries("X", Weekdays("2024-01-08").Zip(values));

    /// <summary>Every other bond pays a coupon on the 2nd of February, so the cells of the month's sums are scattered.</summary>
    public static IndexRun Bonds(int count)
    {
        var issue = Date("2020-01-15");
        var bonds = Enumerable.Range(0, count).Select(at =>
            new Bond($"BOND{at:0000}", 3 + (at % 40 / 8.0), 2, BondDayCount.Thirty360, issue, new(2035, 2 + (at % 2 * 3), 2))
            {
                Currency = "USD",
                Country = "US",
                Sector = "Utilities",
                Subsector = "Water",
                IsRegulated = true,
            }).ToArray();
        var data = MarketData.Empty.WithBonds(
            bonds,
            bonds.SelectMany(bond => new[] { BondEvent.Amount(bond.IssueDate, bond.Id, 6e8), BondEvent.Sp(bond.IssueDate, bond.Id, "A") }),
            Weekdays("2024-01-31").Take(3).SelectMany(_ => bonds.Index(), (day, bond) =>
                new BondPrice(day, bond.Item.Id, 90 + (bond.Index * day.Day % 23))));
        return Catalog.BuiltIn.Load("iboxx-regulated-utilities").Run(data, new() { Start = Date("2024-01-31") });
    }

    public static IndexRun Constituents(params IEnumerable<string> ids) => Catalog.BuiltIn.Load("sp500-and-bitcoin").Run(
        MarketData.Empty.WithConstituents(Weekdays("2024-01-30").Take(4).SelectMany(_ => ids.Index(), (day, id) =>
            new ConstituentRow(day, id.Item, 50 + ((id.Index + 1) * day.Day % 7), 1e6 + id.Index))));

    /// <summary>The data with the first value of every row of some days changed.</summary>
    public static MarketData Edited(MarketData data, Func<LocalDate, string, double, double> edit)
    {
        Panel Changed(Panel panel, Func<string, string> name) => panel.With(panel.Tracks.Select(track => new Track(
            track.Id,
            [.. track.Days],
            [
                [.. track.Days.ToArray().Select((day, row) => edit(day.ToDate(), name(track.Id), track.Column(0)[row]))],
                .. Enumerable.Range(1, panel.Columns.Length - 1).Select(column => track.Column(column).ToArray()),
            ])));
        return data with
        {
            Series = Changed(data.Series, id => id),
            Futures = Changed(data.Futures, id => FuturesContract.FromId(id).Code),
            Constituents = Changed(data.Constituents, id => id),
            Bonds = data.Bonds with { Prices = Changed(data.Bonds.Prices, id => id) },
        };
    }

    private static IEnumerable<LocalDate> Weekdays(string from) =>
        Enumerable.Range(0, 400).Select(Date(from).PlusDays).Where(day => DayNumber.IsWeekday(day.Number()));
}

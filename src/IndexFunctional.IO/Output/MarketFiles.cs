using IndexFunctional.Market;

namespace IndexFunctional.IO.Output;

/// <summary>Writes market data as clean tables, in one order, whatever order it was read in.</summary>
internal static class MarketFiles
{
    public const string Series = "series.csv";
    public const string Futures = "futures.csv";
    public const string Constituents = "constituents.csv";

    /// <summary>The tables that have anything in them.</summary>
    public static IEnumerable<TextFile> Of(MarketData data)
    {
        if (!data.Series.IsEmpty)
            yield return new(Series, to => Wide(to, data.Series.Tracks));
        if (!data.Futures.IsEmpty)
            yield return new(Futures, to => WriteFutures(to, data.Futures));
        if (!data.Constituents.IsEmpty)
            yield return new(Constituents, to => Long(to, data.Constituents));
        foreach (var file in BondFiles.Of(data.Bonds))
            yield return file;
    }

    /// <summary>A column for each track, under its id.</summary>
    public static void Wide(TextWriter to, IReadOnlyList<Track> tracks, IEnumerable<string>? names = null)
    {
        using var table = new CsvOutput(to, ["date", .. names ?? tracks.Select(track => track.Id)]);
        for (var rows = new RowsByDay(tracks, width: 1); rows.Next();)
        {
            table.Date(rows.Date);
            for (var at = 0; at < tracks.Count; at++)
                table.Number(rows[at] is [var value] ? value : null);
            table.EndRow();
        }
    }

    /// <summary>A row for each date and id.</summary>
    public static void Long(TextWriter to, Panel panel) => Long(to, panel, ["id"], (table, at) => table.Text(panel.Tracks[at].Id));

    // A contract that came by its code has no expiry of its own, and keeps its month instead.
    private static void WriteFutures(TextWriter to, Panel futures)
    {
        var contracts = futures.Tracks.Select(track => FuturesContract.FromId(track.Id)).ToArray();
        var expiries = Array.ConvertAll(contracts, contract => contract.Expiry?.Iso() ?? contract.Month.Iso());
        Long(to, futures, ["root", "expiry"], (table, at) => table.Text(contracts[at].Root).Text(expiries[at]));
    }

    private static void Long(TextWriter to, Panel panel, string[] keys, Action<CsvOutput, int> writeKeys)
    {
        using var table = new CsvOutput(to, ["date", .. keys, .. panel.Columns]);
        for (var rows = new RowsByDay(panel.Tracks, panel.Columns.Length); rows.Next();)
        {
            var date = rows.Date.Iso();
            for (var at = 0; at < panel.Tracks.Length; at++)
            {
                if (rows[at].IsEmpty)
                    continue;
                writeKeys(table.Text(date), at);
                foreach (var value in rows[at])
                    table.Number(value);
                table.EndRow();
            }
        }
    }
}

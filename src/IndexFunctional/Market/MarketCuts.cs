using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Splits market data by date, and joins it again.</summary>
internal static class MarketCuts
{
    /// <summary>What was known at a day's close. A series stays even if it is left empty, as dividends can be.</summary>
    public static MarketData Until(this MarketData data, int day) => data with
    {
        Series = data.Series.With(data.Series.Tracks.Select(track => track.Between(0, day))),
        Futures = data.Futures.Cut(track => track.Between(0, day)),
        Constituents = data.Constituents.Cut(track => track.Between(0, day)),
        Bonds = data.Bonds.InForce(0, day),
    };

    /// <summary>What is dated later than a day.</summary>
    public static MarketData After(this MarketData data, int day)
    {
        Panel Later(Panel panel) => panel.Cut(track => track.Between(day + 1, DayNumber.Latest));
        return data with
        {
            Series = Later(data.Series),
            Futures = Later(data.Futures),
            Constituents = Later(data.Constituents),
            Bonds = data.Bonds.After(day),
        };
    }

    /// <summary>All of both. Where they disagree, the newer data wins.</summary>
    public static MarketData Joined(this MarketData older, MarketData newer) => newer with
    {
        IsMadeUp = older.IsMadeUp || newer.IsMadeUp,
        IsExcerpt = older.IsExcerpt,
        Places = older.Places.SetItems(newer.Places),
        Series = Joined(older.Series, newer.Series),
        Futures = Joined(older.Futures, newer.Futures),
        Constituents = Joined(older.Constituents, newer.Constituents),
        Bonds = BondData.Of(
            older.Bonds.Terms.Concat(newer.Bonds.Terms),
            older.Bonds.Events.Concat(newer.Bonds.Events),
            Joined(older.Bonds.Prices, newer.Bonds.Prices)),
    };

    /// <summary>Each series, futures root or table that the newer data has takes the place of the older one, whole.</summary>
    public static MarketData ReplacedBy(this MarketData older, MarketData newer)
    {
        bool IsGiven(Track series) => newer.FindSeries(new DataNeed(series.Id, DataKind.ExchangeRate)) is not null;
        bool HasRoot(Track contract) => !newer.TracksFor(new(FuturesContract.FromId(contract.Id).Root, DataKind.Futures)).IsEmpty;

        return newer with
        {
            IsMadeUp = older.IsMadeUp || newer.IsMadeUp,
            IsExcerpt = older.IsExcerpt,
            Series = newer.Series.With(older.Series.Tracks.RemoveAll(IsGiven).AddRange(newer.Series.Tracks)),
            Futures = newer.Futures.With(older.Futures.Tracks.RemoveAll(HasRoot).AddRange(newer.Futures.Tracks)),
            Constituents = newer.Constituents.IsEmpty ? older.Constituents : newer.Constituents,
            Bonds = newer.Bonds.IsEmpty ? older.Bonds : newer.Bonds,
        };
    }

    private static Panel Joined(Panel older, Panel newer) => older.With(
    [
        .. older.Tracks.Where(track => newer.Find(track.Id) is null),
        .. newer.Tracks.Select(track => older.Find(track.Id) is { } old ? Joined(older, old, track) : track),
    ]);

    // Only the rows from the first new day on are merged one by one. Most often there are none.
    private static Track Joined(Panel shape, Track older, Track newer)
    {
        if (newer.Count == 0)
            return older;

        var builder = new PanelBuilder(shape);
        builder.For(newer.Id).Add(older.Between(newer.Days[0], DayNumber.Latest));
        builder.For(newer.Id).Add(newer);
        return older.Between(0, newer.Days[0] - 1).Then(builder.Build().Panel.Tracks[0]);
    }
}

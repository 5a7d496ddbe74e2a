namespace IndexFunctional.Market;

/// <summary>Parts of the market data, by date.</summary>
internal static class MarketCuts
{
    /// <summary>What was known at a day's close. A series stays even if it is left empty, as dividends can be.</summary>
    public static MarketData Until(this MarketData data, int day) => data with
    {
        Series = data.Series.With(data.Series.Tracks.Select(track => track.Between(0, day))),
        Futures = data.Futures.Cut(track => track.Between(0, day)),
        Constituents = data.Constituents.Cut(track => track.Between(0, day)),
        Bonds = data.Bonds with { Prices = data.Bonds.Prices.Cut(track => track.Between(0, day)) },
    };

    /// <summary>What is dated later than a day.</summary>
    public static MarketData After(this MarketData data, int day)
    {
        Panel Later(Panel panel) => panel.Cut(track => track.Between(day + 1, Calendars.DayNumber.Latest));
        return data with
        {
            Series = Later(data.Series),
            Futures = Later(data.Futures),
            Constituents = Later(data.Constituents),
            Bonds = data.Bonds with { Prices = Later(data.Bonds.Prices) },
        };
    }
}

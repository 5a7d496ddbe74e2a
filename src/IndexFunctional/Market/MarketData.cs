using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Everything that indices read, held in memory. It is immutable: each method returns a new one.</summary>
public sealed record MarketData
{
    private MarketData()
    {
    }

    /// <summary>No data.</summary>
    public static MarketData Empty { get; } = new();

    /// <summary>Whether any of it was generated as a sample. Whatever is computed from it says so.</summary>
    public bool IsMadeUp { get; internal init; }

    internal Panel Series { get; init; } = Panel.NoSeries;

    internal Panel Futures { get; init; } = Panel.NoFutures;

    internal Panel Constituents { get; init; } = Panel.NoConstituents;

    internal BondData Bonds { get; init; } = BondData.Empty;

    /// <summary>Adds or replaces a series: levels, rates in percent a year, exchange rates or dividends. Any order will do.</summary>
    /// <exception cref="IndexException">A value is not a finite number, or a date has two different values.</exception>
    public MarketData WithSeries(string id, IEnumerable<(LocalDate Date, double Value)> values)
    {
        var track = CheckedRows.Panel(Panel.NoSeries, values.Select(row => (id, row.Date, new[] { row.Value })), [id]).OrThrow().Tracks[0];
        return this with { Series = Series.With(Series.Tracks.Where(other => !other.Id.SameName(id)).Append(track)) };
    }

    /// <summary>The values of a series, oldest first; none if there is no such series.</summary>
    public ImmutableArray<(LocalDate Date, double Value)> ValuesOf(string id) =>
        FindSeries(id) is { } track ? [.. Enumerable.Range(0, track.Count).Select(i => (track.Days[i].ToDate(), track.Column(0)[i]))] : [];

    internal Track? FindSeries(string id) => Series.Find(id) ?? Series.Tracks.FirstOrDefault(track => track.Id.SameName(id));
}

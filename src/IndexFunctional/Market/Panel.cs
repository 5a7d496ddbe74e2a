namespace IndexFunctional.Market;

/// <summary>A table of numbers by id and day. NaN stands for a cell that was left empty.</summary>
internal sealed class Panel(ImmutableArray<string> columns, IEnumerable<Track> tracks)
{
    public static Panel NoSeries { get; } = new(["value"], []);

    /// <summary>Its ids are those of <see cref="FuturesContract.Id"/>.</summary>
    public static Panel NoFutures { get; } = new(["settle"], []);

    public static Panel NoConstituents { get; } = new(["price", "shares", "float", "adjustment", "fair_value"], []);

    public static Panel NoBondPrices { get; } = new(["bid", "ask"], []);

    public ImmutableArray<string> Columns => columns;

    /// <summary>Sorted by id, so that no sum depends on the order of a file's rows.</summary>
    public ImmutableArray<Track> Tracks { get; } = [.. tracks.OrderBy(track => track.Id, StringComparer.Ordinal)];

    public bool IsEmpty => Tracks.IsEmpty;

    public int? FirstDay => Tracks.Min(track => track.Count > 0 ? track.Days[0] : (int?)null);

    public int? LastDay => Tracks.Max(track => track.Count > 0 ? track.Days[^1] : (int?)null);

    public Track? Find(string id) => Tracks.AsSpan().BinarySearch(new IdOf(id)) is >= 0 and var at ? Tracks[at] : null;

    public Panel With(IEnumerable<Track> tracks) => new(columns, tracks);

    /// <summary>Cuts each track, and drops those that are left empty.</summary>
    public Panel Cut(Func<Track, Track> cut) => With(Tracks.Select(cut).Where(track => track.Count > 0));

    private readonly struct IdOf(string id) : IComparable<Track>
    {
        public int CompareTo(Track? other) => string.CompareOrdinal(id, other?.Id);
    }
}

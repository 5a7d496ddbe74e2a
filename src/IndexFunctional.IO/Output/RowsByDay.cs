using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.IO.Output;

/// <summary>
/// Goes through the days that any of some tracks has. To fetch one row from each of thousands of tracks is slow, so several days'
/// rows are copied from each at once.
/// </summary>
internal sealed class RowsByDay
{
    private const int MostDays = 64;
    private const int MostCells = 1 << 18;

    private readonly IReadOnlyList<Track> tracks;
    private readonly int width;
    private readonly int daysAtOnce;
    private readonly int[] nextRows;
    private readonly bool[] hasRow;
    private readonly double[] cells;
    private int firstDay;
    private int today;

    public RowsByDay(IReadOnlyList<Track> tracks, int width)
    {
        (this.tracks, this.width, nextRows) = (tracks, width, new int[tracks.Count]);
        today = daysAtOnce = Math.Clamp(MostCells / Math.Max(1, tracks.Count * width), 1, MostDays);
        (hasRow, cells) = (new bool[daysAtOnce * tracks.Count], new double[daysAtOnce * tracks.Count * width]);
    }

    public LocalDate Date => (firstDay + today).ToDate();

    /// <summary>A track's values of this day. Empty if it has no row.</summary>
    public ReadOnlySpan<double> this[int track] => Place(today, track) is var place && hasRow[place] ? Row(place) : [];

    public bool Next()
    {
        while (++today < daysAtOnce)
        {
            if (hasRow.AsSpan(Place(today, 0), tracks.Count).Contains(true))
                return true;
        }

        (firstDay, today) = (Enumerable.Range(0, tracks.Count).Select(NextDay).Append(DayNumber.Latest).Min(), 0);
        if (firstDay == DayNumber.Latest)
            return false;

        Array.Clear(hasRow);
        for (var track = 0; track < tracks.Count; track++)
            Copy(track);
        return true;
    }

    private int NextDay(int track) => nextRows[track] < tracks[track].Count ? tracks[track].Days[nextRows[track]] : DayNumber.Latest;

    private int Place(int day, int track) => (day * tracks.Count) + track;

    private Span<double> Row(int place) => cells.AsSpan(place * width, width);

    private void Copy(int at)
    {
        var (track, row) = (tracks[at], nextRows[at]);
        for (; row < track.Count && track.Days[row] < firstDay + daysAtOnce; row++)
        {
            var place = Place(track.Days[row] - firstDay, at);
            hasRow[place] = true;
            for (var column = 0; column < width; column++)
                Row(place)[column] = track.Column(column)[row];
        }

        nextRows[at] = row;
    }
}

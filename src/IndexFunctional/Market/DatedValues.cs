using System.Collections;
using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>A track's first column as a list of dates and values, without a copy.</summary>
internal sealed class DatedValues(Track track) : IReadOnlyList<(LocalDate, double)>
{
    public int Count => track.Count;

    public (LocalDate, double) this[int index] => (track.Days[index].ToDate(), track.Column(0)[index]);

    public IEnumerator<(LocalDate, double)> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

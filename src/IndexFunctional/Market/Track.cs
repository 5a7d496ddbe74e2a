using IndexFunctional.Calendars;
using IndexFunctional.Formulas;

namespace IndexFunctional.Market;

/// <summary>The dated rows of one series, contract, constituent or bond, held by column and sorted by day.</summary>
internal sealed class Track(string id, int[] days, double[][] columns)
{
    public string Id => id;

    public int Count => days.Length;

    public ReadOnlySpan<int> Days => days;

    public ReadOnlySpan<double> Column(int column) => columns[column];

    /// <summary>The first column itself, which must not be written to.</summary>
    public double[] Values => columns[0];

    /// <summary>The last row dated on or before the day, or -1.</summary>
    public int RowOn(int day) => DayNumber.LastUpTo(days, day);

    /// <summary>The first column's value of that very day, if it has one.</summary>
    public double? ValueOf(int day) => Days.BinarySearch(day) is >= 0 and var row ? Column(0)[row] : null;

    public bool Has(int day) => days.BinarySearch(day) >= 0;

    /// <summary>A row's first value, as a part of a formula.</summary>
    public Quote Quote(int row, bool isIndex = false) => new(id, days[row].ToDate(), columns[0][row], isIndex);

    public Track Named(string name) => name == id ? this : new(name, days, columns);

    public Track Between(int from, int to)
    {
        var (first, end) = (RowOn(from - 1) + 1, RowOn(to) + 1);
        var rows = first..Math.Max(first, end);
        return first == 0 && end == Count ? this : new(id, days[rows], [.. columns.Select(column => column[rows])]);
    }

    /// <summary>Its rows, and then those of a track that begins after it ends.</summary>
    public Track Then(Track later) =>
        new(id, [.. days, .. later.Days], [.. columns.Select((column, at) => (double[])[.. column, .. later.Column(at)])]);

    /// <summary>The rows that a period reads: its own, and the one in force on its first day.</summary>
    public Track InForce(int from, int to) => Between(RowOn(from) is >= 0 and var row ? days[row] : from, to);
}

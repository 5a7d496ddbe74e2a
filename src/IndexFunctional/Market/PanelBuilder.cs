using System.Runtime.InteropServices;
using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Two rows for one id and day that disagree. The tags are those that the rows were added with.</summary>
internal sealed record Clash(string Id, int Day, string Column, double First, int FirstTag, double Second, int SecondTag)
{
    public string Message => $"{Id} has two values on {Day.ToDate().Iso()}: {First.Text()} and {Second.Text()}. Keep one.";
}

/// <summary>Gathers rows in any order into a panel. An exact duplicate is dropped.</summary>
internal sealed class PanelBuilder(Panel shape)
{
    private readonly Dictionary<string, Rows> byId = new(StringComparer.Ordinal);

    /// <summary>The rows of an id, which from now on is in the panel even if it gets none.</summary>
    public Rows For(ReadOnlySpan<char> id) =>
        CollectionsMarshal.GetValueRefOrAddDefault(byId.GetAlternateLookup<ReadOnlySpan<char>>(), id, out _) ??= new(shape.Columns);

    /// <summary>Of two rows that clash, the panel has the one added later.</summary>
    public (Panel Panel, ImmutableArray<Clash> Clashes) Build()
    {
        var clashes = new List<Clash>();
        var tracks = byId.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => pair.Value.Take(pair.Key, clashes));
        return (shape.With(tracks), [.. clashes]);
    }

    internal sealed class Rows(ImmutableArray<string> columns)
    {
        private List<int> days = [];
        private List<int> tags = [];
        private List<double> cells = [];

        /// <summary>The tag says where the row came from, such as its line.</summary>
        public void Add(int day, ReadOnlySpan<double> values, int tag = 0)
        {
            days.Add(day);
            tags.Add(tag);
            cells.AddRange(values);
        }

        public void Add(Track track)
        {
            days.AddRange(track.Days);
            for (var row = 0; row < track.Count; row++)
            {
                tags.Add(0);
                for (var column = 0; column < columns.Length; column++)
                    cells.Add(track.Column(column)[row]);
            }
        }

        /// <summary>Frees the rows as it goes, so that a large table is never held twice.</summary>
        internal Track Take(string id, List<Clash> clashes)
        {
            var kept = new List<int>(days.Count);
            foreach (var row in InOrderOfDay())
            {
                if (kept.Count > 0 && days[kept[^1]] == days[row])
                {
                    clashes.AddRange(Clashes(id, kept[^1], row).Take(1));
                    kept.RemoveAt(kept.Count - 1);
                }

                kept.Add(row);
            }

            var track = new Track(id, [.. kept.Select(row => days[row])], [.. columns.Select((_, column) => Column(kept, column))]);
            (days, tags, cells) = ([], [], []);
            return track;
        }

        private IEnumerable<int> InOrderOfDay()
        {
            var rows = Enumerable.Range(0, days.Count);
            for (var row = 1; row < days.Count; row++)
            {
                if (days[row] < days[row - 1])
                    return rows.OrderBy(at => days[at]);
            }

            return rows;
        }

        private double[] Column(List<int> rows, int column)
        {
            var values = new double[rows.Count];
            for (var i = 0; i < values.Length; i++)
                values[i] = Cell(rows[i], column);
            return values;
        }

        private IEnumerable<Clash> Clashes(string id, int first, int second) =>
            Enumerable.Range(0, columns.Length)
                .Where(c => !Cell(first, c).Equals(Cell(second, c)))
                .Select(c => new Clash(id, days[first], columns[c], Cell(first, c), tags[first], Cell(second, c), tags[second]));

        private double Cell(int row, int column) => cells[(row * columns.Length) + column];
    }
}

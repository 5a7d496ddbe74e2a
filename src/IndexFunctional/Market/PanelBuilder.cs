using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Two rows for one id and day that disagree. The tags are those that the rows were added with.</summary>
internal sealed record Clash(string Id, int Day, string Column, double First, int FirstTag, double Second, int SecondTag)
{
    public string Message => $"{Id} has two values on {Day.Iso()}: {First.Text()} and {Second.Text()}. Keep one.";
}

/// <summary>Gathers rows in any order into a panel. An exact duplicate is dropped.</summary>
internal sealed class PanelBuilder(Panel shape)
{
    private readonly Dictionary<string, Rows> byId = new(StringComparer.Ordinal);
    private Rows? last;

    /// <summary>The rows of an id, which from now on is in the panel even if it gets none.</summary>
    public Rows For(ReadOnlySpan<char> id)
    {
        // A table lists its ids in the same order day after day, so the one that came next last time is tried first.
        if (last?.Next is { } expected && id.SequenceEqual(expected.Id))
            return last = expected;

        var lookup = byId.GetAlternateLookup<ReadOnlySpan<char>>();
        if (!lookup.TryGetValue(id, out var rows))
            lookup[id] = rows = new(id.ToString(), shape.Columns);
        last?.Next = rows;
        return last = rows;
    }

    /// <summary>Of two rows that clash, the panel has the one added later.</summary>
    public (Panel Panel, ImmutableArray<Clash> Clashes) Build()
    {
        var clashes = new List<Clash>();
        var tracks = byId.Values.OrderBy(rows => rows.Id, StringComparer.Ordinal).Select(rows => rows.Take(clashes));
        return (shape.With(tracks), [.. clashes]);
    }

    /// <summary>Rows lie in blocks that are never copied. Each is a cell that holds its day and tag, and then its values.</summary>
    internal sealed class Rows(string id, ImmutableArray<string> columns)
    {
        private const int BlockRows = 128;

        private readonly int width = 1 + columns.Length;
        private readonly List<long[]> blocks = [];
        private long[] block = [];
        private int used;
        private int count;
        private int lastDay = -1;
        private bool isRising = true;

        internal string Id => id;

        internal Rows? Next { get; set; }

        /// <summary>The tag says where the row came from, such as its line.</summary>
        public void Add(int day, ReadOnlySpan<double> values, int tag = 0)
        {
            if (used == block.Length)
            {
                (block, used) = (GC.AllocateUninitializedArray<long>(BlockRows * width), 0);
                blocks.Add(block);
            }

            block[used++] = ((long)day << 32) | (uint)tag;
            foreach (var value in values)
                block[used++] = BitConverter.DoubleToInt64Bits(value);
            (count, isRising, lastDay) = (count + 1, isRising && day > lastDay, day);
        }

        public void Add(Track track)
        {
            var values = new double[columns.Length];
            for (var row = 0; row < track.Count; row++)
            {
                for (var column = 0; column < values.Length; column++)
                    values[column] = track.Column(column)[row];
                Add(track.Days[row], values);
            }
        }

        /// <summary>Frees the rows as it goes, so that a large table is never held twice.</summary>
        internal Track Take(List<Clash> clashes)
        {
            var kept = isRising ? null : InOrderOfDay(clashes);
            var days = new int[kept?.Count ?? count];
            var values = new double[columns.Length][];
            for (var column = 0; column < values.Length; column++)
                values[column] = new double[days.Length];
            for (var i = 0; i < days.Length; i++)
            {
                var row = Row(kept?[i] ?? i);
                days[i] = Day(row);
                for (var column = 0; column < values.Length; column++)
                    values[column][i] = Value(row, column);
            }

            blocks.Clear();
            (block, used, count) = ([], 0, 0);
            return new(id, days, values);
        }

        private static int Day(ReadOnlySpan<long> row) => (int)(row[0] >> 32);

        private static int Tag(ReadOnlySpan<long> row) => (int)row[0];

        private static double Value(ReadOnlySpan<long> row, int column) => BitConverter.Int64BitsToDouble(row[1 + column]);

        private ReadOnlySpan<long> Row(int at) => blocks[at / BlockRows].AsSpan(at % BlockRows * width, width);

        private List<int> InOrderOfDay(List<Clash> clashes)
        {
            var order = new long[count];
            for (var at = 0; at < count; at++)
                order[at] = ((long)Day(Row(at)) << 32) | (uint)at;
            Array.Sort(order);

            var kept = new List<int>(count);
            foreach (var key in order)
            {
                if (kept.Count > 0 && Day(Row(kept[^1])) == key >> 32)
                {
                    AddClash(Row(kept[^1]), Row((int)key), clashes);
                    kept.RemoveAt(kept.Count - 1);
                }

                kept.Add((int)key);
            }

            return kept;
        }

        private void AddClash(ReadOnlySpan<long> first, ReadOnlySpan<long> second, List<Clash> clashes)
        {
            for (var column = 0; column < columns.Length; column++)
            {
                var (one, other) = (Value(first, column), Value(second, column));
                if (one.Equals(other))
                    continue;
                clashes.Add(new(id, Day(first), columns[column], one, Tag(first), other, Tag(second)));
                return;
            }
        }
    }
}

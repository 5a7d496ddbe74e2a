using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Two rows for one id and day that disagree. The tags are those that the rows were added with.</summary>
internal sealed record Clash(string Id, int Day, string Column, double First, int FirstTag, double Second, int SecondTag)
{
    public string Message => $"{Id} has two values on {Day.Iso()}: {First.Text()} and {Second.Text()}. Keep one.";

    public Problem Fault => new(ProblemKind.InvalidData, Message) { Input = Id, Date = Day.ToDate() };
}

/// <summary>Gathers rows in any order into a panel. An exact duplicate is dropped.</summary>
internal class PanelBuilder(Panel shape)
{
    private const int BlockRows = 128;
    private const int MostBlocksOfASlab = 2048;

    private readonly Dictionary<string, Rows> byId = new(StringComparer.Ordinal);
    private readonly ImmutableArray<string> columns = shape.Columns;
    private Rows? last;
    private ArraySegment<long> spare = ArraySegment<long>.Empty;
    private int blocksMade;

    /// <summary>The rows of an id, which from now on is in the panel even if it gets none.</summary>
    public Rows For(ReadOnlySpan<char> id)
    {
        if (Find(id) is { } known)
            return known;

        var rows = new Rows(id.ToString(), this);
        byId.Add(rows.Id, rows);
        return Remembered(rows);
    }

    /// <summary>A table lists its ids in the same order day after day, so the one that came next last time is tried first.</summary>
    public Rows? Find(ReadOnlySpan<char> id) =>
        last?.Next is { } expected && id.SequenceEqual(expected.Id) ? last = expected
        : byId.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out var rows) ? Remembered(rows)
        : null;

    /// <summary>Of two rows that clash, the panel has the one added later.</summary>
    public (Panel Panel, ImmutableArray<Clash> Clashes) Build()
    {
        spare = ArraySegment<long>.Empty;
        var ids = byId.Values.OrderBy(rows => rows.Id, StringComparer.Ordinal).ToArray();
        var (tracks, clashes) = (new Track[ids.Length], new List<Clash>[ids.Length]);
        ForEach(ids.Length, at => tracks[at] = ids[at].Take(clashes[at] = []));
        return (shape.With(tracks), [.. clashes.SelectMany(some => some)]);
    }

    /// <summary>Whether its slabs have reached their full size.</summary>
    protected bool IsLarge => blocksMade >= MostBlocksOfASlab;

    protected virtual long[] NewSlab(int length) => GC.AllocateUninitializedArray<long>(length);

    /// <summary>The jobs do not depend on one another.</summary>
    protected virtual void ForEach(int count, Action<int> job)
    {
        for (var at = 0; at < count; at++)
            job(at);
    }

    /// <summary>The collector would copy the columns of a large panel twice as they age, unless they are pinned.</summary>
    private T[] NewColumn<T>(int length) => GC.AllocateUninitializedArray<T>(length, pinned: IsLarge);

    private Rows Remembered(Rows rows)
    {
        last?.Next = rows;
        return last = rows;
    }

    /// <summary>Blocks are cut from ever larger slabs, because the garbage collector would move small arrays about.</summary>
    private ArraySegment<long> NewBlock()
    {
        var length = BlockRows * (1 + columns.Length);
        if (spare.Count == 0)
            spare = NewSlab(length * Math.Clamp(blocksMade, 1, MostBlocksOfASlab));

        var block = spare[..length];
        (spare, blocksMade) = (spare[length..], blocksMade + 1);
        return block;
    }

    /// <summary>Rows lie in blocks that are never copied. Each is a cell that holds its day and tag, and then its values.</summary>
    internal sealed class Rows(string id, PanelBuilder builder)
    {
        private readonly ImmutableArray<string> columns = builder.columns;
        private readonly int width = 1 + builder.columns.Length;
        private readonly List<ArraySegment<long>> blocks = [];
        private ArraySegment<long> block;
        private int count;
        private int lastDay = -1;
        private bool isRising = true;

        internal string Id => id;

        internal Rows? Next { get; set; }

        /// <summary>The tag says where the row came from, such as its line.</summary>
        public void Add(int day, ReadOnlySpan<double> values, int tag = 0)
        {
            if (count % BlockRows == 0)
                blocks.Add(block = builder.NewBlock());

            var row = block.AsSpan(count % BlockRows * width, width);
            row[0] = ((long)day << 32) | (uint)tag;
            for (var column = 0; column < values.Length; column++)
                row[1 + column] = BitConverter.DoubleToInt64Bits(values[column]);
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

        /// <summary>Hands the rows over, and keeps none.</summary>
        internal Track Take(List<Clash> clashes)
        {
            var kept = isRising ? null : InOrderOfDay(clashes);
            var days = builder.NewColumn<int>(kept?.Count ?? count);
            var values = new double[columns.Length][];
            for (var column = 0; column < values.Length; column++)
                values[column] = builder.NewColumn<double>(days.Length);
            if (kept is null)
            {
                for (var first = 0; first < count; first += BlockRows)
                    Copy(blocks[first / BlockRows][..(width * Math.Min(BlockRows, count - first))], first, days, values);
            }
            else
            {
                for (var at = 0; at < kept.Count; at++)
                    Copy(Row(kept[at]), at, days, values);
            }

            blocks.Clear();
            (block, count) = (default, 0);
            return new(id, days, values);
        }

        private static void Copy(ReadOnlySpan<long> rows, int first, int[] days, double[][] values)
        {
            for (var (cell, at) = (0, first); cell < rows.Length; at++)
            {
                days[at] = (int)(rows[cell++] >> 32);
                foreach (var column in values)
                    column[at] = BitConverter.Int64BitsToDouble(rows[cell++]);
            }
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

using System.Numerics;
using System.Runtime.CompilerServices;

namespace IndexFunctional.Engine;

/// <summary>The levels of several assets, a row for each day.</summary>
public sealed class LevelRows
{
    // Blocks of this many numbers fit the processor's cache, and are not large objects to the garbage collector.
    private const int BlockSize = 8192;

    // Days are nearly always read in order. To keep every block would be to keep all the inputs a second time.
    private const int BlocksKept = 4;

    private readonly IReadOnlyList<ImmutableArray<double>> columns;
    private readonly double[]?[] blocks;
    private readonly int days;
    private readonly int width;
    private readonly int shift;
    private readonly int mask;

    internal LevelRows(IReadOnlyList<ImmutableArray<double>> columns, int days)
    {
        (this.columns, this.days, width) = (columns, days, columns.Count);
        shift = BitOperations.Log2((uint)(BlockSize / Math.Max(1, width)));
        (mask, blocks) = ((1 << shift) - 1, new double[((days - 1) >> shift) + 1][]);
    }

    /// <summary>One day's levels. It costs no copy, and so keeps other days' alive: a state should take a copy.</summary>
    public ValueList<double> this[int day]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(blocks[day >> shift] ?? NewBlock(day >> shift), (day & mask) * width, width);
    }

    private double[] NewBlock(int at)
    {
        var (first, count) = (at << shift, Math.Min(1 << shift, days - (at << shift)));
        var block = GC.AllocateUninitializedArray<double>(width * count);
        for (var i = 0; i < width; i++)
        {
            var column = columns[i].AsSpan(first, count);
            for (var day = 0; day < column.Length; day++)
                block[(day * width) + i] = column[day];
        }

        if (at >= BlocksKept)
            blocks[at - BlocksKept] = null;
        return blocks[at] = block;
    }
}

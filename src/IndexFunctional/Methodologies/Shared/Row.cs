using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>One day's levels of several components. It shows that day alone, and costs no copy.</summary>
internal readonly struct Row
{
    private readonly double[] cells;
    private readonly int start;

    private Row(double[] cells, int start, int count) => (this.cells, this.start, Count) = (cells, start, count);

    public int Count { get; }

    public double this[int component] => cells[start + component];

    public static Func<int, Row> OfEachDay(MarketView market, ImmutableArray<Component> components)
    {
        var count = components.Length;
        var cells = new double[market.Count * count];
        for (var i = 0; i < count; i++)
        {
            var levels = market.Levels(components[i].Asset);
            for (var t = 0; t < levels.Length; t++)
                cells[(t * count) + i] = levels[t];
        }

        return t => new(cells, t * count, count);
    }
}

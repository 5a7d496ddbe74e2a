using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>One day's levels of several components. It shows that day alone, and costs no copy.</summary>
internal readonly struct Row
{
    private readonly ImmutableArray<double>[] columns;
    private readonly int day;

    private Row(ImmutableArray<double>[] columns, int day) => (this.columns, this.day) = (columns, day);

    public int Count => columns.Length;

    public double this[int component] => columns[component][day];

    /// <summary>The levels of all days, from which observations are cut.</summary>
    internal readonly struct Table(MarketView market, ImmutableArray<Component> components)
    {
        private readonly ImmutableArray<double>[] columns = [.. components.Select(component => market.Levels(component.Asset))];

        public Row On(int day) => new(columns, day);
    }
}

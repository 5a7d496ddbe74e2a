using IndexFunctional.Engine;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>The state columns that a factsheet draws, from the base date on. Once the level is zero they have no value.</summary>
internal sealed class StateColumns
{
    private const string WeightOf = "weight[";

    private readonly OrderedDictionary<string, double[]> columns = [];

    public StateColumns(IndexHistory history)
    {
        History = history;
        foreach (var (day, state) in history.States().Where(state => state.IsPublished).Index())
        {
            foreach (var (name, value) in state.Columns().Where(column => IsDrawn(column.Name)))
            {
                if (!columns.TryGetValue(name, out var values))
                    columns[name] = values = [.. Enumerable.Repeat(double.NaN, history.Values.Length)];
                values[day] = value;
            }
        }

        Weights = [.. columns.Where(column => IsWeight(column.Key)).Select(column => (column.Key[WeightOf.Length..^1], column.Value))];
    }

    public IndexHistory History { get; }

    public ImmutableArray<(string Id, double[] Values)> Weights { get; }

    public double[]? Exposure => columns.GetValueOrDefault("exposure");

    public double[]? Volatility => columns.GetValueOrDefault("volatility");

    public double[]? Members => columns.GetValueOrDefault("members");

    /// <summary>The ids of the weights, the largest over the whole history first.</summary>
    public string[] Largest() =>
        [.. Weights.OrderByDescending(weight => weight.Values.Where(double.IsFinite).Sum(Math.Abs)).Select(weight => weight.Id)];

    public IEnumerable<(LocalDate Date, double Value)> Dated(IEnumerable<double> values) =>
        History.Levels.Select(day => day.Date).Zip(values);

    private static bool IsDrawn(string name) => name is "exposure" or "volatility" or "members" || IsWeight(name);

    private static bool IsWeight(string name) => name.StartsWith(WeightOf, StringComparison.Ordinal) && name.EndsWith(']');
}

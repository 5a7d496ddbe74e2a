using IndexFunctional.Analysis;
using IndexFunctional.Engine;
using static IndexFunctional.Reports.Factsheets.Blocks;
using static IndexFunctional.Reports.Factsheets.Figures;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>Where an index's return came from, and what it holds.</summary>
internal static class SourceSections
{
    private const int MostSources = 16;
    private const int MostHoldings = 12;
    private const int MostYears = 10;
    private const int YearsOnAPhone = 2;

    // Any other source is an id, which is shown as it is written.
    private static readonly string[] Kinds =
    [
        Contribution.Financing, Contribution.TransactionCosts, Contribution.Fees, Contribution.Rounding,
        Contribution.BondPrices, Contribution.BondIncome, Contribution.FairValue, Contribution.FloorAtZero,
    ];

    public static Html ByYear(IndexHistory history)
    {
        var years = Attribution.ByYear(history).Reverse().Take(MostYears).Where(year => history.LevelOn(year.From) > 0).ToArray();
        double Share(Attribution year, double points) => 100 * points / history.LevelOn(year.From).GetValueOrDefault();
        (string Name, double[] Shares) Row(string name, params string[] sources) =>
            (name, [.. years.Select(year => Share(year, year.Rows.IntersectBy(sources, row => row.Source).Sum(row => row.Points)))]);

        var sizes = years.SelectMany(year => year.Rows).GroupBy(row => row.Source, row => Math.Abs(row.Points)).ToArray();
        if (sizes.Length == 0)
            return Html.None;

        var sorted = sizes.Length > MostSources ? [.. sizes.OrderByDescending(source => source.Sum())] : sizes;
        var sources = Array.ConvertAll(sorted, source => source.Key);
        var rows = Array.ConvertAll(sources, source => Row(InWords(source), source))
            .AtMost(MostSources, others => Row($"{Count(others)} others", sources[^others..]))
            .Append(("Return", [.. years.Select(year => Share(year, year.Change))]));
        var columns = years.Select((year, at) => new TableColumn<(string Name, double[] Shares)>(
            year.To.Year.Text(), row => Fixed(row.Shares[at]), at < YearsOnAPhone ? "" : "wide"));
        return Section(
            "attribution",
            "Where the return came from, %",
            Table(rows, [new("Source", row => row.Name, "text"), .. columns]),
            "Each source's index points in a year, over the level at its start, looked through to the inputs. They add up to the return.");
    }

    public static Html Held(IndexHistory history)
    {
        var held = Holdings.Of(history).Rows.Where(row => row.Weight != 0 || row.WeightChange != 0).ToArray();
        if (held.Length == 0)
            return Html.None;

        var sorted = held.Length > MostHoldings ? [.. held.OrderByDescending(row => Math.Abs(row.Weight))] : held;
        var rows = sorted.AtMost(MostHoldings, others => new($"{Count(others)} others", sorted[^others..].Sum(row => row.Weight)));
        TableColumn<Holding>[] columns =
        [
            new("Asset", row => row.Asset, "text"),
            new("Weight", row => Percent(row.Weight)),
            new("Day's change", row => Percent(row.WeightChange)),
            new("Units", row => Units(row.Units), "wide"),
            new("Next units", row => Units(row.NextUnits), "wide"),
            new("Next reset", row => row.NextReset?.Iso() ?? Dash, "wide"),
            new("Next roll", row => row.NextRoll?.Iso() ?? Dash, "wide"),
        ];
        return Section(
            "holdings",
            $"Holdings after the close of {Figures.InWords(history.Last)}",
            Table(rows, [.. columns.Where(column => held.Any(row => column.Cell(row) != Dash))]),
            "Weights are of the level, looked through to the inputs. They need not add up to 100%.");
    }

    private static string Units(double? units) =>
        units is { } some && Math.Abs(some) < 0.01 ? some.Text("G3").Replace('-', '−') : Fixed(units, 4);

    private static string InWords(string source) =>
        Kinds.Contains(source) ? char.ToUpperInvariant(source[0]) + source[1..].Replace('_', ' ') : source;
}

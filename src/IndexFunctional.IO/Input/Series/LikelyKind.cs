using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>What a series seems to be when no definition says so. It decides the checks and warnings, never a value.</summary>
internal static class LikelyKind
{
    private const double AboveAnyRate = 30;
    private const string RateNames = Vocabulary.Rates + "sofr effr dff cdi selic libor euribor estr sonia ";

    public static DataKind? Of(Table table, Pick pick)
    {
        var column = pick.Column;
        var words = column.Names.Append(pick.Rows?.Id ?? "").SelectMany(Words.Of).ToList();
        var cells = table.Sample.Where(row => pick.Rows is not { } id || row[id.Column.Index].SameName(id.Id))
            .Where(row => row.Kind(column.Index) == CellKind.Number).Select(row => row[column.Index]).ToList();
        return column.IsCalled(Vocabulary.Dividends) || words.Contains("div") ? DataKind.Dividends
            : cells.Append(column.Label).Any(text => text.Contains('%', StringComparison.Ordinal)) ? DataKind.Rate
            : words.Exists(word => RateNames.Has(word)) && !words.Contains("index") ? DataKind.Rate
            : ColumnRanks.Of(column, null) is > Rank.Value and not Rank.Last ? DataKind.Level
            : !words.Exists(word => Vocabulary.Qualifiers.Has(word)) && 2 * cells.Count(IsLarge) > cells.Count ? DataKind.Level
            : null;
    }

    private static bool IsLarge(string cell) =>
        !(NumberText.Read(cell, '.', out _) <= AboveAnyRate || NumberText.Read(cell, ',', out _) <= AboveAnyRate);
}

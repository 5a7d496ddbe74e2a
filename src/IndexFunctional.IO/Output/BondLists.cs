using IndexFunctional.Definitions;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;

namespace IndexFunctional.IO.Output;

/// <summary>Writes the publications of a bond index.</summary>
internal static class BondLists
{
    private static readonly string[] AnalyticsColumns = ["yield", "annual_yield", "duration", "modified_duration", "convexity"];

    public static void Bonds(TextWriter to, IEnumerable<BondLine> lines)
    {
        using var table = new CsvOutput(
            to,
            [
                "id", "issuer", "eligible", "reason", "member", "change", "rating", "rating_score", "flat", "coupon", "amount", "factor",
                "price", "price_date", "accrued", "market_value", "cash", "weight", "workout_date", "life", .. AnalyticsColumns,
            ]);
        foreach (var line in lines)
        {
            table.Text(line.Bond.Id).Text(line.Bond.Issuer).Text(BondWords.Of(line.IsEligible)).Text(string.Join('|', line.Reasons))
                .Text(BondWords.Of(line.IsMember)).Text(line.Change is { } change ? SettingText.Word(change) : null)
                .Text(line.Rating).Number(line.RatingScore).Text(BondWords.Of(line.IsFlat))
                .Number(line.Coupon).Number(line.Amount).Number(line.Factor).Number(line.Price).Date(line.PriceDate).Number(line.Accrued)
                .Number(line.MarketValue).Number(line.Cash).Number(line.Weight).Date(line.WorkoutDate).Number(line.Life)
                .Analytics(line.Analytics).EndRow();
        }
    }

    public static void IndexAnalytics(TextWriter to, IEnumerable<BondIndexAnalytics> days)
    {
        using var table = new CsvOutput(to, ["date", "members", "market_value", "cash", "coupon", "life", .. AnalyticsColumns]);
        foreach (var day in days)
        {
            table.Date(day.Date).Number(day.Members).Number(day.MarketValue).Number(day.Cash).Number(day.Coupon).Number(day.Life)
                .Analytics(day.Averages).EndRow();
        }
    }

    public static void PreviewDates(TextWriter to, IEnumerable<(LocalDate Date, string Name)> previews)
    {
        using var table = new CsvOutput(to, "date", "preview");
        foreach (var (date, name) in previews)
            table.Date(date).Text(name).EndRow();
    }

    private static CsvOutput Analytics(this CsvOutput table, BondAnalytics? of) =>
        table.Number(of?.Yield).Number(of?.AnnualYield).Number(of?.Duration).Number(of?.ModifiedDuration).Number(of?.Convexity);
}

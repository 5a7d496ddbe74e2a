using IndexFunctional.Calendars;
using IndexFunctional.Formulas;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>A member on one day: its row in force, and that of the calculation day before.</summary>
internal readonly struct Constituent(Track rows, int row, int previousRow)
{
    public const int PriceColumn = 0;
    public const int SharesColumn = 1;
    public const int FloatColumn = 2;
    public const int AdjustmentColumn = 3;
    public const int FairValueColumn = 4;

    public string Id => rows.Id;

    public double Price => rows.Column(PriceColumn)[row];

    public double IndexShares => rows.Column(SharesColumn)[row] * rows.Column(FloatColumn)[row];

    public double PreviousIndexShares => rows.Column(SharesColumn)[previousRow] * rows.Column(FloatColumn)[previousRow];

    public double PreviousPrice => rows.Column(PriceColumn)[previousRow];

    public bool HasFairValue => !double.IsNaN(rows.Column(FairValueColumn)[row]);

    public double FairValueFactor => HasFairValue ? rows.Column(FairValueColumn)[row] : 1;

    /// <summary>Every adjustment since the day before counts once, even if it is dated on a weekend.</summary>
    public double Adjustment
    {
        get
        {
            var product = 1.0;
            for (var at = previousRow + 1; at <= row; at++)
                product *= rows.Column(AdjustmentColumn)[at];
            return product;
        }
    }

    public Formula Quoted(int column) => Quoted(column, row);

    public Formula QuotedPreviousPrice() => Quoted(PriceColumn, previousRow);

    public Formula QuotedAdjustment()
    {
        Formula? product = null;
        for (var at = previousRow + 1; at <= row; at++)
            product = product is null ? Quoted(AdjustmentColumn, at) : product * Quoted(AdjustmentColumn, at);
        return product ?? 1;
    }

    private Quote Quoted(int column, int at) =>
        new($"{Id} {Panel.NoConstituents.Columns[column]}", rows.Days[at].ToDate(), rows.Column(column)[at]);
}

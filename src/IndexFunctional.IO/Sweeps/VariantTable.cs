using IndexFunctional.Analysis;

namespace IndexFunctional.IO.Sweeps;

/// <summary>A row for each variant: its settings, then its statistics, which are empty if it failed. Disposing completes it.</summary>
internal abstract class VariantTable : IDisposable
{
    protected static readonly (string Name, Func<Statistics, double?> Of)[] Figures =
    [
        ("final_level", statistics => statistics.FinalLevel),
        ("total_return", statistics => statistics.TotalReturn),
        ("annual_return", statistics => statistics.AnnualReturn),
        ("volatility", statistics => statistics.Volatility),
        ("sharpe_ratio", statistics => statistics.SharpeRatio),
        ("worst_drawdown", statistics => statistics.WorstDrawdown),
        ("turnover", statistics => statistics.Turnover),
    ];

    public abstract void Add(Variant variant);

    /// <summary>Passes the rows on, where a reader can use them before the table is complete.</summary>
    public virtual void Flush()
    {
    }

    public abstract void Dispose();
}

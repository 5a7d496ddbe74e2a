namespace IndexFunctional.Methodologies;

/// <summary>What one member or all are worth at a day's close, in the bonds' currency.</summary>
internal readonly record struct Valuation(double MarketValue, double Cash, double CleanValue)
{
    public double Total => MarketValue + Cash;

    public static Valuation operator +(Valuation a, Valuation b) =>
        new(a.MarketValue + b.MarketValue, a.Cash + b.Cash, a.CleanValue + b.CleanValue);
}

namespace IndexFunctional.Market;

/// <summary>The tables that a bond index reads.</summary>
internal sealed record BondData(Panel Prices)
{
    public static BondData Empty { get; } = new(Panel.NoBondPrices);
}

using IndexFunctional.Market;

namespace IndexFunctional.IO.Output;

/// <summary>Writes the tables of a bond index.</summary>
internal static class BondFiles
{
    public const string Prices = "bond-prices.csv";

    /// <summary>The tables that have anything in them.</summary>
    public static IEnumerable<TextFile> Of(BondData bonds) => bonds.Prices.IsEmpty ? [] : [new(Prices, to => MarketFiles.Long(to, bonds.Prices))];
}

using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>Warns of inputs that give a level, but probably not the one that was meant.</summary>
internal static class Doubts
{
    public const string DataIsInverted = "data that is quoted the other way is inverted.";

    public static void Warn(this MarketView market, int day, string subject, string detail) =>
        market.Log.Note(market.Days[day], IndexEvent.Warning, subject, detail);

    /// <summary>The rates that turn a return into the index's currency, which is therefore the second of the pair.</summary>
    public static ImmutableArray<double> SpotRates(this MarketView market, ExchangeRate pair)
    {
        var index = market.Definition;
        if (CurrencyPair.Inverse(pair.Id) is { } turned && index.Currency is { } currency && currency.SameName(pair.Id[..3]))
            market.Warn(0, pair.Id, $"{index.Id} is in {currency}, but {pair.Id} converts out of it. Write {turned}: {DataIsInverted}");
        return market.ExchangeRates(pair);
    }
}

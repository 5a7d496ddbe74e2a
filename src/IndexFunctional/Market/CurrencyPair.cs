namespace IndexFunctional.Market;

/// <summary>Exchange rate ids: two currency codes and an optional tenor, as in EURUSD or EURUSD_1M.</summary>
internal static class CurrencyPair
{
    /// <summary>The same pair the other way round, or null if the id is not a pair.</summary>
    public static string? Inverse(string id) =>
        id.Length >= 6 && id[..6].All(char.IsAsciiLetter) && (id.Length == 6 || id[6] == '_') ? id[3..6] + id[..3] + id[6..] : null;
}

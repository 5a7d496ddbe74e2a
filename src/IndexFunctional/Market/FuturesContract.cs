using System.Globalization;

namespace IndexFunctional.Market;

/// <summary>A futures contract. Without an expiry, the definition's expiry rule gives one.</summary>
internal sealed record FuturesContract(string Root, YearMonth Month, LocalDate? Expiry)
{
    private const string MonthLetters = "FGHJKMNQUVXZ";

    /// <summary>"ES 2024-03-15", or "ES 2024-03" without an expiry.</summary>
    public string Id => $"{Root} {Expiry?.Iso() ?? Month.Iso()}";

    /// <summary>"ESH24".</summary>
    public string Code => $"{Root}{MonthLetters[Month.Month - 1]}{(Month.Year % 100).ToString("00", CultureInfo.InvariantCulture)}";

    public static FuturesContract Expiring(string root, LocalDate expiry) => new(root.ToUpperInvariant(), expiry.ToYearMonth(), expiry);

    public static FuturesContract FromId(string id)
    {
        var (root, date) = (id[..id.LastIndexOf(' ')], id[(id.LastIndexOf(' ') + 1)..]);
        return new(root, Formats.ParseIsoDate($"{date[..7]}-01").GetValueOrDefault().ToYearMonth(), Formats.ParseIsoDate(date));
    }

    /// <summary>Reads ESH4, ESH24 or ESH2024. A short year is the first that fits from the year before the price's date.</summary>
    public static FuturesContract? FromCode(string code, LocalDate pricedOn)
    {
        var letters = code.TrimEnd("0123456789".ToCharArray()).ToUpperInvariant();
        var digits = code[letters.Length..];
        var month = letters.Length < 2 ? 0 : MonthLetters.IndexOf(letters[^1], StringComparison.Ordinal) + 1;
        if (month == 0 || digits.Length is not (1 or 2 or 4))
            return null;

        var cycle = digits.Length switch { 1 => 10, 2 => 100, _ => 10_000 };
        var earliest = pricedOn.Year - 1;
        var year = earliest + ((((int.Parse(digits, CultureInfo.InvariantCulture) - earliest) % cycle) + cycle) % cycle);
        return year <= 9999 ? new(letters[..^1].Trim(), new YearMonth(year, month), null) : null;
    }
}

using System.Globalization;

namespace IndexFunctional.IO.Input;

/// <summary>Reads one cell as a date. A time of day and its zone are dropped, so the date stays as it is written.</summary>
internal static class DateText
{
    private const int FirstYear = 1800;
    private const int LastYear = 2199;
    private const int FirstShortYear = 1950;
    private const int SerialZero = 693_593;
    private const int EpochZero = 719_162;

    /// <summary>The day number of exactly yyyy-mm-dd, or 0.</summary>
    public static int Iso(ReadOnlySpan<byte> cell)
    {
        if (cell.Length != 10 || cell[4] != '-' || cell[7] != '-')
            return 0;
        var (century, year, month, day) = (Pair(cell, 0), Pair(cell, 2), Pair(cell, 5), Pair(cell, 8));
        return (century | year) < 0 ? 0 : Day((100 * century) + year, month, day);
    }

    public static WrittenDate Read(string cell)
    {
        if (cell.Length is < 5 or > 64)
            return default;

        var text = cell.Contains(':', StringComparison.Ordinal) ? WithoutTime(cell) : cell;
        var date = Count(text) ?? Parts(text);
        return date with { HasTime = date.HasTime || text.Length < cell.Length };
    }

    /// <summary>2024-01 or Jan 2024: a month, where a day is needed.</summary>
    public static bool IsMonth(string cell) =>
        cell.Length is >= 6 and <= 16
        && (Parts($"{cell.Replace('M', '-')}-01").Form == DateForm.YearFirst || Parts($"01-{cell}") is { IsDate: true } and not
        { Form: DateForm.AnyOrder, HasShortYear: true });

    private static int Pair(ReadOnlySpan<byte> cell, int at) =>
        (uint)(cell[at] - '0') > 9 || (uint)(cell[at + 1] - '0') > 9 ? -1 : (10 * (cell[at] - '0')) + cell[at + 1] - '0';

    private static int Day(int year, int month, int day) =>
        year is >= FirstYear and <= LastYear && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day).DayNumber
            : 0;

    private static string WithoutTime(string text)
    {
        var colon = text.IndexOf(':', StringComparison.Ordinal);
        var date = text.AsSpan(0, colon).TrimEnd("0123456789");
        var zone = text.AsSpan(colon).TrimStart(":.0123456789");
        var sign = zone.IndexOfAny('+', '-');
        var isZone = Words.Digits((sign < 0 ? zone : zone[..sign]).ToString()) == 0 && !zone.ContainsAny(",;|\t");
        return colon - date.Length is 1 or 2 && isZone ? date.TrimEnd("T ,").ToString() : "";
    }

    /// <summary>A date that is one number, or null for any other text.</summary>
    private static WrittenDate? Count(string text)
    {
        if (!double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count))
            return null;

        var n = (int)Math.Min(count, int.MaxValue);
        return count switch
        {
            >= 10_000 and < 110_000 => WrittenDate.Clear(DateForm.Serial, SerialZero + n),
            >= 1e6 and < 1e8 when n == count && Day(n / 10_000, n / 100 % 100, n % 100) is > 0 and var day =>
                WrittenDate.Clear(DateForm.Packed, day),
            >= 1e6 and < 1e8 when n == count && text.Length == 8 => Unordered(text, text[..2], text[2..4], text[4..]),
            >= 1e8 and < 5e9 => WrittenDate.Clear(DateForm.Epoch, EpochZero + (int)(count / 86_400)) with { HasTime = true },
            >= 1e11 and < 5e12 => WrittenDate.Clear(DateForm.Epoch, EpochZero + (int)(count / 86_400_000)) with { HasTime = true },
            _ => default(WrittenDate),
        };
    }

    private static WrittenDate Parts(string text)
    {
        var numbers = new List<string>(3);
        var month = 0;
        for (int at = 0, end; at < text.Length; at = end)
        {
            var (isDigit, isLetter) = (char.IsAsciiDigit(Words.Narrow(text[at])), char.IsLetter(text[at]));
            end = at + 1;
            while (end < text.Length && (isDigit ? char.IsAsciiDigit(Words.Narrow(text[end])) : isLetter && char.IsLetter(text[end])))
                end++;

            if (isDigit)
                numbers.Add(Words.Key(text[at..end]));
            else if (isLetter && month == 0 && DateWords.Month(Words.Key(text[at..end])) is > 0 and var named)
                month = named;
            else if (isLetter ? !DateWords.IsFiller(Words.Key(text[at..end])) : !" -/.,'()\u00A0\u2010\u2011–／".Contains(text[at]))
                return default;
        }

        return numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } day] when month > 0 && char.IsDigit(text[0]) => Named(year, month, day),
            [{ Length: <= 2 } day, { Length: 2 or 4 } year] when month > 0 => Named(year, month, day),
            [{ Length: 4 } year, { Length: <= 2 } m, { Length: <= 2 } day] when month == 0 && !IsAmount(text) =>
                WrittenDate.Clear(DateForm.YearFirst, Day(Year(year), Whole(m), Whole(day))),
            [{ Length: <= 2 } a, { Length: <= 2 } b, { Length: <= 4 } c] when month == 0 && !IsAmount(text) => Unordered(text, a, b, c),
            _ => default,
        };
    }

    private static bool IsAmount(string text) =>
        text.IndexOf(',', StringComparison.Ordinal) is > 0 and var comma
        && char.IsDigit(text[comma - 1]) && Words.Digits(text[comma..]) > 0;

    private static WrittenDate Named(string year, int month, string day) =>
        WrittenDate.Clear(DateForm.MonthName, Day(Year(year), month, Whole(day))) with { HasShortYear = year.Length == 2 };

    private static WrittenDate Unordered(string text, string a, string b, string c)
    {
        var yearFirst = c.Length <= 2 ? Day(Year(a), Whole(b), Whole(c)) : 0;
        var date = text.AsSpan().ContainsAny('년', '年')
            ? WrittenDate.Clear(DateForm.YearFirst, yearFirst)
            : new(DateForm.AnyOrder, Day(Year(c), Whole(b), Whole(a)), Day(Year(c), Whole(a), Whole(b)), yearFirst);
        return date with { HasShortYear = c.Length <= 2 };
    }

    // A fixed century, not one from the clock, so that a file always reads the same.
    private static int Year(string digits) => digits.Length switch
    {
        4 => Whole(digits),
        2 => FirstShortYear + ((Whole(digits) + 100 - (FirstShortYear % 100)) % 100),
        _ => 0,
    };

    private static int Whole(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}

using System.Globalization;

namespace IndexFunctional.Definitions;

/// <summary>The text forms of single settings.</summary>
internal static class SettingText
{
    /// <summary>Reads 0.9, 90% or 90 % as the same number, to the bit.</summary>
    public static double? Number(string text)
    {
        var digits = text.Trim().Replace('\u2212', '-');
        if (digits.EndsWith('%'))
            digits = $"{digits[..^1].TrimEnd()}e-2";
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    public static bool? Flag(string text) => Setting.Plain(text) switch
    {
        "yes" or "true" => true,
        "no" or "false" => false,
        _ => null,
    };

    /// <summary>MonthEnds as month-ends.</summary>
    public static string Word<T>(T choice) where T : struct, Enum =>
        string.Concat(choice.ToString().Select(letter => (char.IsUpper(letter) ? "-" : "") + char.ToLowerInvariant(letter))).TrimStart('-');

    /// <summary>An index id is also a file name in a run folder.</summary>
    public static bool IsIndexId(string text) => text.Length <= 100 && IsFileName(text) && char.IsLetterOrDigit(text[0]);

    public static bool IsFileName(string text) => text is [not '.', ..] && text.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.');
}

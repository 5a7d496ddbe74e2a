using System.Globalization;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>Numbers and dates as a factsheet prints them. A dash stands for a figure that the run cannot give.</summary>
internal static class Figures
{
    public const string Dash = "–";

    public static string Fixed(double? number, int decimals = 2)
    {
        if (number is not { } known || !double.IsFinite(known))
            return Dash;
        var digits = Math.Abs(known).Text(Math.Abs(known) < 1e12 ? $"N{decimals.Text()}" : "0.###e0");
        return known < 0 && digits.Any(digit => digit is >= '1' and <= '9') ? $"−{digits}" : digits;
    }

    public static string Percent(double? fraction, int decimals = 2) => With(Fixed(100 * fraction, decimals), "%");

    public static string With(string figure, string unit) => figure == Dash ? Dash : figure + unit;

    public static string Level(double level) => level is > 0 and < 1 ? level.Text("G4") : Fixed(level);

    public static string Count(int count) => Fixed(count, 0);

    public static string InWords(LocalDate date) => date.ToDateOnly().ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
}

namespace IndexFunctional.Numerics;

/// <summary>Rounds as the decimal digits read: 100.00005 goes up to 100.0001, though the nearest double is a little less.</summary>
internal static class Rounding
{
    public const int MostDecimals = 8;

    private static ReadOnlySpan<double> Tens => [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

    public static double HalfUp(double number, int decimals)
    {
        var below = Math.Floor(number * Scale(decimals));

        // One correctly rounded division gives the very double that the halfway point is read as.
        var halfway = (below + 0.5) / Scale(decimals);
        return (number >= halfway ? below + 1 : below) / Scale(decimals);
    }

    public static double Scale(int decimals) => Tens[decimals];
}

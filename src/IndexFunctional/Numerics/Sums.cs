namespace IndexFunctional.Numerics;

internal static class Sums
{
    /// <summary>Adds from first to last. A library's sum is free to choose another order, and so other bits.</summary>
    public static double Total(this IEnumerable<double> terms)
    {
        var total = 0.0;
        foreach (var term in terms)
            total += term;
        return total;
    }
}

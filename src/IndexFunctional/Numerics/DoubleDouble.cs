namespace IndexFunctional.Numerics;

/// <summary>
/// A number held as the sum of two doubles, about 104 bits in all. <see cref="High"/> is that sum rounded to a double.
/// The operations are for magnitudes far from overflow.
/// </summary>
internal readonly struct DoubleDouble(double high, double low)
{
    public double High { get; } = high;

    public double Low { get; } = low;

    /// <summary>a + b exactly: the rounded sum, and what the rounding lost of each term.</summary>
    public static DoubleDouble Sum(double a, double b)
    {
        var sum = a + b;
        var keptOfB = sum - a;
        var keptOfA = sum - keptOfB;
        return new(sum, (a - keptOfA) + (b - keptOfB));
    }

    /// <summary>a × b exactly: halves of 26 bits multiply without rounding.</summary>
    public static DoubleDouble Product(double a, double b)
    {
        var product = a * b;
        var aTop = TopHalf(a);
        var bTop = TopHalf(b);
        var aRest = a - aTop;
        var bRest = b - bTop;
        return new(product, aTop * bTop - product + aTop * bRest + aRest * bTop + aRest * bRest);
    }

    /// <summary>a ÷ b: the rounded quotient, and its remainder divided once more.</summary>
    public static DoubleDouble Quotient(double a, DoubleDouble b)
    {
        var quotient = a / b.High;
        var back = Product(quotient, b.High);
        return Settled(quotient, (a - back.High - back.Low - quotient * b.Low) / b.High);
    }

    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        var sum = Sum(a.High, b.High);
        return Settled(sum.High, sum.Low + (a.Low + b.Low));
    }

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        var product = Product(a.High, b.High);
        return Settled(product.High, product.Low + (a.High * b.Low + a.Low * b.High));
    }

    private static DoubleDouble Settled(double large, double small)
    {
        var sum = large + small;
        return new(sum, small - (sum - large));
    }

    // Adding 2^27 times a number to it rounds its last 27 bits away.
    private static double TopHalf(double a)
    {
        var raised = a * ((1 << 27) + 1);
        return raised - (raised - a);
    }
}

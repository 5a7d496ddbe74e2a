using System.Numerics;

namespace IndexFunctional.Tests.Numerics;

/// <summary>Logarithms and exponentials as whole multiples of 2^-256. They share no constant with the code under test.</summary>
internal static class Exact
{
    private const int Bits = 256;
    private static readonly BigInteger One = BigInteger.One << Bits;
    private static readonly BigInteger Ln2 = -LogBelowOne(One / 2);

    public static double LogError(double x, double result) => Ulps(result, Log(x), -Bits);

    public static double ExpError(double x, double result) => UlpsFromExp(result, Times(One, x));

    public static double PowError(double x, double y, double result) => UlpsFromExp(result, Times(Log(x), y));

    private static BigInteger Log(double x)
    {
        var power = Math.ILogB(x) + 1;
        return x == 1 ? 0 : power * Ln2 + LogBelowOne(Times(One, Math.ScaleB(x, -power)));
    }

    // ln(1 − u) = −u − u²/2 − u³/3 − …
    private static BigInteger LogBelowOne(BigInteger m)
    {
        var sum = BigInteger.Zero;
        for (var (n, power) = (1, One - m); !power.IsZero; n++, power = power * (One - m) >> Bits)
            sum -= power / n;
        return sum;
    }

    private static double UlpsFromExp(double result, BigInteger x)
    {
        var (twos, rest) = BigInteger.DivRem(x, Ln2);
        var sum = BigInteger.Zero;
        for (var (n, term) = (1, One); !term.IsZero; term = (term * rest >> Bits) / n, n++)
            sum += term;
        return Ulps(result, sum, (int)twos - Bits);
    }

    // The distance from truth × 2^scale, in units of the spacing of doubles there.
    private static double Ulps(double result, BigInteger truth, int scale)
    {
        var ulp = Math.Max((int)BigInteger.Abs(truth).GetBitLength() + scale - 53, -1074);
        return Math.ScaleB((double)BigInteger.Abs(Times(BigInteger.One, result, -scale) - truth), scale - ulp);
    }

    private static BigInteger Times(BigInteger number, double factor, int shift = 0)
    {
        var power = factor == 0 ? 0 : Math.ILogB(factor) - 52;
        return number * new BigInteger(Math.ScaleB(factor, -power)) << (power + shift);
    }
}

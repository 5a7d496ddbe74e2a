using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using static IndexFunctional.Numerics.PortableMath;

namespace IndexFunctional.Tests.Numerics;

public class PortableMathTests
{
    private const double Infinity = double.PositiveInfinity;
    private const double NaN = double.NaN;
    private const double MostUlps = 0.7;

    private static readonly Gen<double> Fraction =
        Gen.Choose(0, (1 << 26) - 1).Two().Select(halves => Math.ScaleB(halves.Item1, -26) + Math.ScaleB(halves.Item2, -52));

    private static readonly Gen<double> AnyPositive = Scaled(-1074, 1023);
    private static readonly Gen<double> NearOne = Signed(Scaled(-52, -4)).Select(move => 1 + move);

    [Property(MaxTest = 2000)]
    public Property Log_is_accurate() =>
        Prop.ForAll(Gen.OneOf(NearOne, Between(0.9, 1.1), Between(0.25, 4), AnyPositive).ToArbitrary(), x =>
            Exact.LogError(x, Log(x)) < MostUlps);

    [Property(MaxTest = 2000)]
    public Property Exp_is_accurate() =>
        Prop.ForAll(Gen.OneOf(Signed(Scaled(-70, 0)), Between(-708, 709.78)).ToArbitrary(), x => Exact.ExpError(x, Exp(x)) < MostUlps);

    [Property(MaxTest = 500)]
    public Property Subnormal_results_are_within_one_ulp() =>
        Prop.ForAll(Between(-749, -708).ToArbitrary(), x => Exact.ExpError(x, Exp(x)) < 1 && Exact.PowError(Math.E, x, Pow(Math.E, x)) < 1);

    [Property(MaxTest = 2000)]
    public Property Pow_is_accurate_when_it_compounds_or_discounts() =>
        Prop.ForAll(Gen.OneOf(NearOne, Between(0.5, 2)).ToArbitrary(), Signed(Scaled(-9, 8)).ToArbitrary(), (x, y) =>
            Exact.PowError(x, y, Pow(x, y)) < MostUlps);

    [Property(MaxTest = 2000)]
    public Property Pow_is_accurate_for_results_of_any_size() =>
        Prop.ForAll(Gen.OneOf(NearOne, Between(0.5, 2), AnyPositive).ToArbitrary(), Between(-708, 709).ToArbitrary(), (x, log) =>
            Exact.PowError(x, log / Math.Log(x), Pow(x, log / Math.Log(x))) < MostUlps);

    [Property]
    public Property Powers_zero_and_one_are_exact() =>
        Prop.ForAll(Signed(AnyPositive).ToArbitrary(), x => Pow(x, 0) == 1 && Pow(x, 1) == x && Pow(1, x) == 1);

    [Fact]
    public void The_reference_sees_an_error_of_one_ulp()
    {
        // The doubles nearest to ln 2, e and √2 are 0.209, 0.326 and 0.435 ulp from them.
        Assert.Equal(1.209, Exact.LogError(2, Math.BitDecrement(0.6931471805599453)), 3);
        Assert.Equal(1.326, Exact.ExpError(1, Math.BitDecrement(Math.E)), 3);
        Assert.Equal(1.435, Exact.PowError(2, 0.5, Math.BitIncrement(Math.Sqrt(2))), 3);
    }

    [Fact]
    public void Whole_powers_that_fit_a_double_are_exact()
    {
        for (var n = -1074; n <= 1023; n++)
            Assert.Equal(Math.ScaleB(1, n), Pow(2, n));
        for (var x = 2; x <= 100; x++)
        {
            for (var (n, power) = (1, (long)x); power < 1L << 53; n++, power *= x)
                Assert.Equal(power, Pow(x, n));
            Assert.Equal(x, Pow(x * x, 0.5));
        }
    }

    [Theory]
    [InlineData(15.0 / 16)]
    [InlineData(1)]
    [InlineData(17.0 / 16)]
    [InlineData(1.4142135623730951)]
    [InlineData(2)]
    public void Log_keeps_rising_where_its_method_changes(double seam)
    {
        var logs = Enumerable.Range(-50, 100)
            .Select(step => Log(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(seam) + step)))
            .ToArray();
        Assert.Equal(logs.Order(), logs);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, -Infinity)]
    [InlineData(-1, NaN)]
    [InlineData(Infinity, Infinity)]
    [InlineData(-Infinity, NaN)]
    [InlineData(NaN, NaN)]
    public void Log_has_the_usual_special_cases(double x, double expected) => SameBits(expected, Log(x));

    [Theory]
    [InlineData(0, 1)]
    [InlineData(double.Epsilon, 1)]
    [InlineData(709.79, Infinity)]
    [InlineData(1e300, Infinity)]
    [InlineData(Infinity, Infinity)]
    [InlineData(-745, double.Epsilon)]
    [InlineData(-746, 0)]
    [InlineData(-Infinity, 0)]
    [InlineData(NaN, NaN)]
    public void Exp_has_the_usual_special_cases(double x, double expected) => SameBits(expected, Exp(x));

    // IEEE 754 fixes these results, so the platform's own function is a fair judge.
    [Fact]
    public void Pow_has_the_special_cases_of_the_standard()
    {
        double[] special = [0, -0.0, 1, -1, Infinity, -Infinity, NaN];
        double[] ordinary = [0.25, -0.25, 4, -4];
        foreach (var x in special.Concat(ordinary))
        {
            foreach (var y in special.Concat([0.5, -0.5, 2, -2, 3, -3, 2001, -2001, double.MaxValue, double.MinValue]))
                SameBits(double.IsNaN(Math.Pow(x, y)) ? NaN : Math.Pow(x, y), Pow(x, y));
        }
    }

    private static void SameBits(double expected, double actual) =>
        Assert.Equal((expected, BitConverter.DoubleToInt64Bits(expected)), (actual, BitConverter.DoubleToInt64Bits(actual)));

    private static Gen<double> Between(double low, double high) => Fraction.Select(fraction => low + fraction * (high - low));

    private static Gen<double> Scaled(int lowestPower, int highestPower) =>
        from fraction in Fraction from power in Gen.Choose(lowestPower, highestPower) select Math.ScaleB(1 + fraction, power);

    private static Gen<double> Signed(Gen<double> sizes) => from size in sizes from sign in Gen.Elements(-1, 1) select sign * size;
}

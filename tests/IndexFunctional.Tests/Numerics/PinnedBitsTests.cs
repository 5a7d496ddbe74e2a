using IndexFunctional.Numerics;

namespace IndexFunctional.Tests.Numerics;

/// <summary>Each pattern is the true value, from mpmath at 300 bits, rounded to the nearest double.</summary>
public class PinnedBitsTests
{
    [Theory]
    [InlineData(2, 0x3FE62E42FEFA39EFUL)]
    [InlineData(10, 0x40026BB1BBB55516UL)]
    [InlineData(0.5, 0xBFE62E42FEFA39EFUL)]
    [InlineData(1.0001, 0x3F1A368D0657FCD4UL)]
    [InlineData(0.99, 0xBF8495453E6FD4BCUL)]
    [InlineData(1.03, 0x3F9E44A9A3BED66BUL)]
    [InlineData(0.9375, 0xBFB08598B59E3A07UL)]
    [InlineData(1.0625, 0x3FAF0A30C01162A6UL)]
    [InlineData(1.4142135623730951, 0x3FD62E42FEFA39F0UL)]
    [InlineData(5000.25, 0x402108D41973AF8EUL)]
    [InlineData(1.0000000000000002, 0x3CAFFFFFFFFFFFFFUL)]
    [InlineData(0.9999999999999999, 0xBCA0000000000000UL)]
    [InlineData(5e-324, 0xC0874385446D71C3UL)]
    [InlineData(1.7976931348623157e308, 0x40862E42FEFA39EFUL)]
    public void Log(double x, ulong bits) => Assert.Equal(bits, BitConverter.DoubleToUInt64Bits(PortableMath.Log(x)));

    [Theory]
    [InlineData(1, 0x4005BF0A8B145769UL)]
    [InlineData(-1, 0x3FD78B56362CEF38UL)]
    [InlineData(1e-10, 0x3FF000000006DF38UL)]
    [InlineData(0.05, 0x3FF0D201A422A433UL)]
    [InlineData(-0.0002, 0x3FEFFE5C9C8DE6C4UL)]
    [InlineData(0.3465, 0x3FF6A03146CF6EADUL)]
    [InlineData(-0.3466, 0x3FE6A0773CD678A4UL)]
    [InlineData(20.5, 0x41C7D6C4F0BCDD5CUL)]
    [InlineData(709.78, 0x7FEFE9CE5C4C52B4UL)]
    [InlineData(-708, 0x0017C8AB2288C9ABUL)]
    [InlineData(-740, 0x0000000000000055UL)]
    public void Exp(double x, ulong bits) => Assert.Equal(bits, BitConverter.DoubleToUInt64Bits(PortableMath.Exp(x)));

    [Theory]
    [InlineData(1.1375, 1.0 / 252, 0x3FF0021836723472UL)]
    [InlineData(1.0005, 252, 0x3FF225DF9B40F0E9UL)]
    [InlineData(1.025, -59.5, 0x3FCD7426373E168CUL)]
    [InlineData(0.94, 100, 0x3F60D5627DFA0E1FUL)]
    [InlineData(0.95, 3.0 / 365, 0x3FEFFC8C0CFBABFEUL)]
    [InlineData(2, 0.5, 0x3FF6A09E667F3BCDUL)]
    [InlineData(1.0000001, 1e9, 0x48F349445C228792UL)]
    [InlineData(1e-310, -0.25, 0x5005D914951A3952UL)]
    [InlineData(10, 308, 0x7FE1CCF385EBC8A0UL)]
    public void Pow(double x, double y, ulong bits) => Assert.Equal(bits, BitConverter.DoubleToUInt64Bits(PortableMath.Pow(x, y)));

    // Correctly rounded results alone would not show a platform that rounds the steps differently, so this pins the others too.
    [Fact]
    public void A_grid_of_results_is_accurate_and_keeps_every_bit()
    {
        var digest = 0UL;
        for (var i = 1; i <= 2000; i++)
        {
            var (x, y) = (0.8 + i / 5003.0, (i - 1000) / 7.0);
            var (log, exp, pow) = (PortableMath.Log(x), PortableMath.Exp(y), PortableMath.Pow(x, y));
            Assert.All([Exact.LogError(x, log), Exact.ExpError(y, exp), Exact.PowError(x, y, pow)], error => Assert.InRange(error, 0, 0.7));
            foreach (var result in new[] { log, exp, pow })
                digest = unchecked(digest * 1_000_003 + BitConverter.DoubleToUInt64Bits(result));
        }

        Assert.Equal(0xBE906851748C05F2UL, digest);
    }
}

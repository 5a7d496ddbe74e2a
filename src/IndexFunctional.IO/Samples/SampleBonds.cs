using IndexFunctional.Market;

namespace IndexFunctional.IO.Samples;

internal static class SampleBonds
{
    public static BondData Generate(SamplePeriod period) => period is null ? throw new ArgumentNullException(nameof(period)) : BondData.Empty;
}

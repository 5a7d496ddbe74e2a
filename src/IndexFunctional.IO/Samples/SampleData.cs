using IndexFunctional.Engine;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;

namespace IndexFunctional.IO.Samples;

/// <summary>Made-up data for whatever a stack of indices needs.</summary>
internal static class SampleData
{
    public static MarketData For(IndexStack stack, SamplePeriod period)
    {
        var needs = stack.Needs;
        var series = needs.Where(need => need.IsSeries)
            .DistinctBy(need => need.Id.ToUpperInvariant())
            .Select(need => SampleSeries.Of(need, period));
        var futures = from index in stack.Definitions
                      let rules = index.Methodology as RollingFutures
                      where rules is not null
                      let expiryCalendar = stack.Calendar(rules.Expiry.Calendar ?? index.Calendar)
                      from contract in SampleFutures.Of(rules, stack.Calendar(index.Calendar), expiryCalendar, period)
                      select contract;
        return MarketData.Empty with
        {
            IsMadeUp = true,
            Series = Panel.NoSeries.With(series.DistinctBy(track => track.Id)),
            Futures = Panel.NoFutures.With(futures.DistinctBy(track => track.Id)),
            Constituents = needs.Any(need => need.Kind == DataKind.Constituents) ? SampleConstituents.Of(period) : Panel.NoConstituents,
            Bonds = needs.Any(need => need.Kind == DataKind.Bonds) ? SampleBonds.Generate(period) : BondData.Empty,
        };
    }
}

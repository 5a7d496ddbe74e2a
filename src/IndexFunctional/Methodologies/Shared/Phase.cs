using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Where a day lies in a fold that has a warm-up.</summary>
internal enum Phase
{
    WarmUp,
    BaseDate,
    Live,
}

internal static class Phases
{
    public static Phase PhaseOf(this MarketView market, int day) =>
        day > market.BaseDay ? Phase.Live : day == market.BaseDay ? Phase.BaseDate : Phase.WarmUp;
}

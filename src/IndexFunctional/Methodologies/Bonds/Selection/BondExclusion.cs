using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>Leaves out the bonds that have all of some features.</summary>
/// <param name="Features">One feature, or several that count only together.</param>
/// <param name="From">The first rebalancing date to which it applies; null for all.</param>
public sealed record BondExclusion(BondFeatures Features, LocalDate? From = null);

using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>What the files hold of what a run needs.</summary>
/// <param name="Data">Each series under the id of its need, or of the inverse pair.</param>
/// <param name="Warnings">What was read or passed over but deserves a look.</param>
/// <param name="SeenIds">The names of all series and futures roots that were met, for a hint when one is missing.</param>
internal sealed record LoadedData(MarketData Data, ImmutableArray<string> Warnings, ImmutableArray<string> SeenIds);

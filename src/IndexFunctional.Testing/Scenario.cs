using IndexFunctional.Engine;
using IndexFunctional.Market;

namespace IndexFunctional.Testing;

/// <summary>A stack of indices on a short made-up market, and a day that splits its history in two.</summary>
public sealed class Scenario
{
    internal Scenario(IndexRun run, LocalDate split, ulong seed) => (Run, Split, Seed) = (run, split, seed);

    /// <summary>The full run.</summary>
    public IndexRun Run { get; }

    /// <summary>One of the days of the first index that was asked for.</summary>
    public LocalDate Split { get; }

    internal ulong Seed { get; }

    internal IndexHistory History => Run.Main;

    /// <summary>Says which market this is.</summary>
    public override string ToString() =>
        $"{History.Definition.Id} from {History.First.Iso()} to {History.Last.Iso()}, split on {Split.Iso()}, on the market of seed {Seed}";

    internal IndexHistory On(MarketData data, LocalDate? end = null) => Run.Stack.Run(data, Run.Options with { End = end }).Main;
}

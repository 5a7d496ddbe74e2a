using BenchmarkDotNet.Attributes;
using IndexFunctional.IO;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Benchmarks;

/// <summary>The top fold of gmab-7-5-decrement on the sample data.</summary>
public class VolatilityTargetBenchmarks
{
    private double[] levels, underlying;
    private int[] days;
    private VolatilityTarget rules;
    private VolatilityTargetFold fold;
    private Func<int, VolatilityTargetFold.Observation> observe;

    [GlobalSetup]
    public void Setup()
    {
        var stack = Catalog.BuiltIn.Load("gmab-7-5-decrement");
        var history = stack.Run(stack.Sample()).Main;
        rules = (VolatilityTarget)history.Definition.Methodology;
        (underlying, days) = ([.. history.Market.Levels(rules.Underlying)], [.. history.Market.Days]);
        (levels, fold) = (new double[days.Length], new(rules));
        observe = fold.Observe(history.Market);

        BareLoops.MustEqual(BareLoop(), history.Values);
        Array.Clear(levels);
        BareLoops.MustEqual(Fold(), history.Values);
    }

    [Benchmark(Baseline = true)]
    public double[] BareLoop()
    {
        BareLoops.VolatilityTarget(levels, 1000, underlying, days, rules, trades: false);
        return levels;
    }

    [Benchmark]
    public double[] Fold()
    {
        fold.Fill(levels, observe, baseDay: 0, 1000);
        return levels;
    }
}

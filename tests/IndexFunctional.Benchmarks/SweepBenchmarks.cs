using BenchmarkDotNet.Attributes;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Sweeps;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Benchmarks;

/// <summary>100 targets by 100 fees of gmab-7-5-decrement. Only the sweep also computes the indices below it.</summary>
[WarmupCount(3)]
public class SweepBenchmarks
{
    private readonly IndexStack stack = Catalog.BuiltIn.Load("gmab-7-5-decrement");
    private MarketData data;
    private VolatilityTarget[] variants;
    private double[] underlying;
    private int[] days;

    private Sweep Sweep => new Sweep(stack).Vary("target", "5%:14.9%:0.1%").Vary("fee", "0%:1.98%:0.02%");

    [GlobalSetup]
    public void Setup()
    {
        data = stack.Sample();
        var history = stack.Run(data).Main;
        var rules = (VolatilityTarget)history.Definition.Methodology;
        (underlying, days) = ([.. history.Market.Levels(rules.Underlying)], [.. history.Market.Days]);
        variants =
        [
            .. from variant in Sweep.Run(data)
               let numbers = variant.Settings.Select(setting => SettingText.Number(setting.Value).Value).ToArray()
               select rules with { Risk = rules.Risk with { Target = numbers[0] }, Fee = numbers[1] },
        ];
        BareLoops.MustEqual(BareLoop(), TwoThreads());
    }

    [Benchmark(Baseline = true)]
    public double[] BareLoop()
    {
        var (levels, years) = (new double[days.Length], (days[^1] - days[0]) / 365.25);
        return Array.ConvertAll(variants, rules =>
        {
            var traded = BareLoops.VolatilityTarget(levels, 1000, underlying, days, rules, trades: true);
            var (variance, drawdown) = BareLoops.Risk(levels);
            return levels[^1] + Math.Sqrt((levels.Length - 1) / years * variance) + drawdown + (traded / 2 / years);
        });
    }

    [Benchmark]
    public double[] OneThread() => Checksums(threads: 1);

    [Benchmark]
    public double[] TwoThreads() => Checksums(threads: 2);

    private double[] Checksums(int threads) =>
    [
        .. from variant in Sweep.Run(data, threads: threads)
           let row = variant.Statistics
           select row.FinalLevel + row.Volatility.Value + row.WorstDrawdown + row.Turnover.Value,
    ];
}

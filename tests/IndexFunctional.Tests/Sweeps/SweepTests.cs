using IndexFunctional.Analysis;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO;
using IndexFunctional.IO.Sweeps;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Sweeps;

public class SweepTests
{
    private static readonly IndexStack Blend = Catalog.BuiltIn.Load("uc-90-10");

    [Theory]
    [InlineData("gmab-7-5-decrement", "target=5%:7%:1%", "fee=0%,1%")]
    [InlineData("gmab-7-5-decrement", "gmab-equity.target=10%,20%", "decay=[0.9, 0.95],0.97")]
    [InlineData("gmab-7-5-decrement", "base.value=1,10", "gmab-equity.volatility-lag=0,1")]
    [InlineData("gmab-7-5-decrement", "underlying.index=gmab,gmab-us,uc-90-10", "base.date=2010-01-04,2012-01-03")]
    [InlineData("gmab-7-5-decrement", "base.date=2010-01-04", "warm-up=0:40:20")]
    [InlineData("uc-90-10", "calendar=NYSE,London,Weekdays", "extra-days=none,input-days,month-ends")]
    [InlineData("uc-90-10", "SPXT.series=SPXT,OTHER", "rebalance.day=third-friday,last-business-day")]
    [InlineData("uc-90-10", "SPXT.lag=0,1", "SP_IG_1_3.calendar=SIFMA,NYSE")]
    [InlineData("agribusiness-composite-eur", "agribusiness-composite.pricing-lag=0,7", "base.value=100,1000")]
    [InlineData("ubs-retiree-balanced", "target=4%,6%", "fee=0%,1%")]
    public void Each_variant_has_the_bits_of_a_run_with_its_settings(string id, string first, string second)
    {
        var stack = Catalog.BuiltIn.Load(id);
        var sweep = new[] { first, second }.Select(axis => axis.Split('=')).Aggregate(new Sweep(stack), (s, a) => s.Vary(a[0], a[1]));
        var (data, options) = (sweep.Sample(), new RunOptions { Start = new(2005, 1, 3), End = new(2015, 12, 31) });
        var (grid, said) = (new SettingsGrid(stack, sweep.Axes), new HashSet<string>());
        var variants = sweep.Run(data, options, threads: 1).ToArray();
        IndexRun earlier = null;

        Assert.Equal(sweep.Count, variants.Length);
        foreach (var (number, variant) in variants.Index())
        {
            var alone = stack.Set(variant.Settings).Run(data, options);
            earlier = Calculation.Run(grid.StackOf(grid.ValuesOf(number)).OrThrow(), data, options, earlier).OrThrow();
            Assert.Equal(alone.Main.Levels, earlier.Main.Levels);
            Assert.Equal(Statistics.Of(alone.Main), variant.Statistics);
            Assert.Equal(alone.Warnings.Where(said.Add).ToArray(), variant.Warnings.ToArray());
        }
    }

    [Theory]
    [InlineData("fee", "0%:2%:0.01%", "target", "5%,6%", 4, 1)]
    [InlineData("below.base.value", "1,2,3", "fee", "0%:2%:0.1%", 1, 3)]
    public void An_index_is_computed_again_only_when_a_setting_reaches_it(
        string slow, string slowValues, string fast, string fastValues, int threads, int expected)
    {
        var folds = 0;
        var below = new IndexDefinition("below", "NYSE", new Counted(() => Interlocked.Increment(ref folds)));
        var above = new IndexDefinition("above", "NYSE", new VolatilityTarget(new IndexLevel("below"), new(0.1, 1, 0.94, 0.97)));
        var sweep = new Sweep(Catalog.BuiltIn.With(below).Load(above)).Vary(slow, slowValues).Vary(fast, fastValues);

        Assert.All(sweep.Run(sweep.Sample(), threads: threads), variant => Assert.NotNull(variant.Statistics));
        Assert.Equal(expected, folds);
    }

    [Theory]
    [InlineData("0.1:0.3:0.1", "0.1 0.2 0.3")]
    [InlineData("5%:6.2%:0.50%", "5% 5.5% 6%")]
    [InlineData("0:2%:1%", "0% 1% 2%")]
    [InlineData("10%:-10%:-10%", "10% 0% -10%")]
    [InlineData("1e-2:2e-2:1e-2", "0.01 0.02")]
    [InlineData("50%:50%:1%", "50%")]
    [InlineData(" 80% , 0.7", "80% 0.7")]
    public void Values_are_those_that_one_would_type(string values, string expected) => Assert.Equal(
        expected.Split(' '), new Sweep(Blend).Vary("SPXT.weight", values).Run(Blend.Sample()).Select(variant => variant.Settings[0].Value));

    [Fact]
    public void A_reader_that_stops_ends_a_huge_sweep()
    {
        var sweep = new Sweep(Blend).Vary("SPXT.weight", "0%:99%:0.00001%");
        Assert.Equal(9_900_001, sweep.Count);
        Assert.Equal("0.00004%", sweep.Run(Blend.Sample()).ElementAt(4).Settings[0].Value);
    }

    [Fact]
    public void A_failure_of_a_thread_reaches_the_reader()
    {
        static long Job(long number) => number == 700 ? throw new FormatException() : number;
        Assert.Throws<FormatException>(() => OrderedWork<long>.Results(0, 100_000, [Job, Job, Job], default).Count());
    }

    private sealed record Counted(Action Count) : Methodology
    {
        public override Method Method => new("counted", _ => this);

        public override IEnumerable<IndexFunctional.Inputs.Input> Inputs() => [new SeriesLevel("SPX")];

        public override void Write(SettingsWriter settings)
        {
        }

        public override Fold CreateFold()
        {
            Count();
            return new VolatilityTarget(new SeriesLevel("SPX"), new(0.1, 1, 0.94, 0.97)).CreateFold();
        }
    }
}

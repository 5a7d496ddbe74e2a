using IndexFunctional.Analysis;
using IndexFunctional.Audit;
using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.IO.Sweeps;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Docs;

/// <summary>The samples of docs/library.md.</summary>
public sealed class LibraryTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string stocks;
    private readonly string bonds;

    public LibraryTests()
    {
        stocks = scratch.Write("stocks.csv", "Date,Close,Adj Close\n2024-01-02,1,100\n2024-01-03,1,110\n2024-01-04,1,99\n");
        bonds = scratch.Write("bonds.csv", "Date,Close\n2024-01-02,50\n2024-01-03,50\n2024-01-04,51\n");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void From_files()
    {
        var files = new DataFiles().Map("SPXT", stocks).Map("SP_IG_1_3", bonds);
        var run = Catalog.BuiltIn.Load("uc-90-10").Run(files, new RunOptions { Start = new LocalDate(2024, 1, 2) });
        foreach (var (date, level) in run.Main.Levels)
            Console.WriteLine($"{date:R} {level}");

        Assert.Equal([1000, 1090, 993], run.Main.Levels.Select(day => Math.Round(day.Level, 9)));
    }

    [Fact]
    public void A_fold_by_hand()
    {
        var rules = (WeightedReturn)Catalog.BuiltIn.Load("uc-90-10")["uc-90-10"].Methodology;
        var fold = rules.ToFold();
        var start = fold.Start(new(Prices: [100, 50]), baseValue: 1000);
        var next = fold.Step(start, new(Prices: [110, 50]));   // next.Level is 1090

        var json = StateJson.Write(next);
        var later = fold.Step(StateJson.Read<WeightedReturnFold.State>(json), new(Prices: [99, 51]));   // the same bits as from next

        Near([1090, 993], [next.Level, later.Level]);
        Assert.Equal(fold.Step(next, new([99, 51])), later);
    }

    [Fact]
    public void From_memory()
    {
        var (monday, tuesday) = (new DateOnly(2024, 1, 8), new DateOnly(2024, 1, 9));
        var data = MarketData.Empty
            .WithSeries("SPXT", [(monday, 100), (tuesday, 110)])
            .WithSeries("SP_IG_1_3", [(monday, 50), (tuesday, 50)]);
        var run = Catalog.BuiltIn.Load("uc-90-10").Set("SPXT.weight", "80%").Run(data, new RunOptions().From(monday));
        var level = run.Main.LevelOn(tuesday);   // 1080

        Assert.Equal(1080, level.Value, 1e-10);
    }

    [Fact]
    public void States_weights_and_changes()
    {
        var stack = Catalog.BuiltIn.Load("uc-90-10");
        var (data, fold) = (stack.Sample(), ((WeightedReturn)stack["uc-90-10"].Methodology).ToFold());

        var history = stack.Run(data).Main;
        var typed = history.As(fold);
        var last = typed.Observations.Aggregate(typed.Start, fold.Step);   // the run's last state
        var weight = history.Weights()[new LocalDate(2024, 3, 15), "SPXT"];   // after that close

        var changed = stack.Change(new LocalDate(2024, 1, 2), "SPXT.weight", "80%").Run(data).Main;

        Assert.Equal(history.Levels[^1].Level, last.Level);
        Assert.InRange(weight, 0.85, 0.95);
        Assert.Equal(history.LevelOn(Date("2024-01-02")), changed.LevelOn(Date("2024-01-02")));
        Assert.InRange(changed.Weights().Of("SPXT")[^1].Weight, 0.75, 0.85);
    }

    [Fact]
    public void Faults_and_warnings()
    {
        var stack = Catalog.BuiltIn.Parse("{ id: net, method: decrement, calendar: NYSE, underlying: { series: A }, fee: 1% }");
        var data = MarketData.Empty.WithSeries("A", [(Date("2024-01-08"), 100), (Date("2024-01-10"), 101)]);

        var problems = stack.TryRun(data).Match(run => run.Problems, error => error.Problems());
        var gaps = problems.Where(problem => problem.Kind == ProblemKind.Gap).Select(gap => (gap.Input, gap.Date));

        Assert.Equal([("A", Date("2024-01-09"))], gaps);
        var fault = Assert.Throws<IndexException>(() => stack.Run(MarketData.Empty)).Problems[0];
        Assert.Equal((ProblemKind.MissingData, "A"), (fault.Kind, fault.Input));
    }

    [Fact]
    public void A_definition_in_code()
    {
        var blend = new IndexDefinition("sixty-forty", "NYSE", new WeightedReturn(
            [new Component(new SeriesLevel("SPXT"), 0.6), new Component(new Cash(new Rate("EFFR")), 0.4)],
            Schedule.LastBusinessDay with { Months = [6, 12] }));
        var net = new IndexDefinition("sixty-forty-net", "NYSE", new Decrement(new IndexLevel(blend.Id)) { Fee = 0.01 });
        var stack = Catalog.BuiltIn.With(blend).Load(net);
        var run = stack.Run(stack.Sample());
        var drag = Statistics.Of(run[blend.Id]).AnnualReturn - Statistics.Of(run.Main).AnnualReturn;

        Assert.InRange(drag.Value, 0.0100, 0.0115);
    }

    [Fact]
    public void A_day_at_a_time()
    {
        var stack = Catalog.BuiltIn.Load("gmab-7-5");
        var run = stack.Run(stack.Sample());

        var days = run.Main.Days();
        var state = days.First().Start();
        foreach (var day in days.Skip(1))
            state = state.Step(day);
        var exposure = state.Columns().Single(column => column.Name == "exposure").Value;

        Assert.Equal(run.Main.Levels[^1], (state.Date, state.Level));
        Assert.InRange(exposure, 0.1, 1.5);
    }

    [Fact]
    public void The_auditors_tools()
    {
        var files = new DataFiles().Map("SPXT", stocks).Map("SP_IG_1_3", bonds);
        var run = Catalog.BuiltIn.Load("uc-90-10").Run(files, new RunOptions { Start = Date("2024-01-02"), End = Date("2024-01-03") });
        var folder = scratch["run"];
        var official = scratch.Write("official.csv", "date,level\n2024-01-02,1000.00\n2024-01-03,1090.00\n2024-01-04,993.01\n");

        RunFolder.Save(run, folder);
        var longer = RunFolder.Advance(folder, files).After.Run;
        var findings = RunFolder.Verify(folder);
        var explanation = Explanation.Of(longer.Main, new LocalDate(2024, 1, 4));
        var comparison = Comparison.Of(LevelSeries.Of(longer), LevelFile.Read(official));

        Assert.Empty(findings);
        Assert.Equal(993, explanation.Level.Value, 1e-10);
        Assert.Equal(Date("2024-01-04"), comparison.FirstDifference.Date);
    }

    [Fact]
    public void Sweeps()
    {
        var stack = Catalog.BuiltIn.Load("gmab-7-5-decrement");
        var sweep = new Sweep(stack).Vary("target", "5%:10%:0.5%").Vary("fee", ["0%", "1%"]);
        var data = sweep.Sample();    // or sweep.Read(new DataFiles("downloads"))
        var best = sweep.Run(data).MaxBy(variant => variant.Statistics?.SharpeRatio)!;
        var history = stack.Set(best.Settings).Run(data).Main;

        Assert.Equal(("0%", history.Levels[^1].Level), (best.Settings[1].Value, best.Statistics.FinalLevel));
    }
}

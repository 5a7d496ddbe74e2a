using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.IO.Samples;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Runs;

public sealed class AdvanceTests : IDisposable
{
    private const string Blend = "id: b\nmethod: weighted-return\ncalendar: NYSE\ncomponents: [{ series: A, weight: 50% }, { series: B, weight: rest }]\nrebalance: daily";
    private const string FirstDays = "date,A,B\n2024-01-02,100,100\n2024-01-03,,100\n2024-01-04,110,100\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Indices => Examples.Everything;

    private string Run => scratch["run"];

    public void Dispose() => scratch.Dispose();

    // These days hold a roll, a quarterly reset, a holiday, a month-end, and the UBS index's switch of rates.
    [Theory]
    [MemberData(nameof(Indices))]
    public void Day_by_day_equals_one_run(string id) => AdvanceDaily(
        Examples.Load(id),
        new(7, Date(id.StartsWith("gmab", StringComparison.Ordinal) ? "2022-12-01" : "2023-03-01"), Date("2023-07-05")),
        ["2023-06-08", "2023-06-09", "2023-06-12", "2023-06-16", "2023-06-19", "2023-06-27", "2023-06-30", "2023-07-03", "2023-07-04", "2023-07-05"]);

    [Theory]
    [InlineData("sp500-korea-bonds-30-70")]
    [InlineData("sp500-gold-90-10")]
    public void A_pending_trigger_and_a_count_of_days_carry_over(string id)
    {
        var stack = Catalog.BuiltIn.Load(id);
        var trigger = stack.Run(stack.Sample()).Main.Events.First(happening => happening.Kind == "trigger").Date;
        AdvanceDaily(stack, SamplePeriod.Standard with { To = trigger.PlusDays(4) }, [.. Enumerable.Range(-3, 8).Select(days => trigger.PlusDays(days).Iso())]);
    }

    [Fact]
    public void It_prints_the_new_levels_and_a_second_time_is_harmless()
    {
        Begin();
        Assert.Equal(["date,level", "2024-01-05,131.25"], Advance("date,A,B\n2024-01-05,137.5,125\n").Lines);
        scratch.Write("run/report.html", "still current");
        var after = Folders.Contents(Run);
        Assert.Contains("unchanged", Advance("date,A,B\n2024-01-05,137.5,125\n").Error);
        Assert.Equal(after, Folders.Contents(Run));
    }

    [Fact]
    public void A_value_that_comes_before_the_others_is_kept_for_them()
    {
        Begin();
        Assert.Contains("Later values of A are kept", Advance("date,A\n2024-01-05,120\n").Error);
        Advance("date,A\n2024-01-05,121\n");
        Assert.Equal(["date,level", "2024-01-05,110.25"], Advance("date,B\n2024-01-05,100\n").Lines);
        Assert.False(Directory.Exists(scratch["run/pending"]));
    }

    [Theory]
    [InlineData("date,A,B\n2024-01-04,111,100\n2024-01-05,111,100\n", "A on 2024-01-04 is 111 in the new data, but the run used 110")]
    [InlineData("date,A\n2024-01-03,105\n", "A on 2024-01-03 is 105 in the new data, but the run had no such value")]
    [InlineData("date,A\n2024-01-03,100\n", "carried")]
    [InlineData("date,A,B\n2023-12-29,90,100\n", "2023-12-29")]
    public void Changed_history_is_refused_and_nothing_is_changed(string data, string says)
    {
        Begin();
        var before = Folders.Contents(Run);
        var refusal = Tool.Refused("advance", Run, "--data", scratch.Write("new.csv", data));
        Assert.Contains(says, refusal);
        Assert.Contains("--restate", refusal);
        Assert.Equal(before, Folders.Contents(Run));
    }

    [Fact]
    public void A_restatement_prints_each_changed_level_and_equals_a_run_on_the_corrected_data()
    {
        Begin();
        Assert.Equal(
            ["date,index,old_level,new_level", "2024-01-03,b,100,150", "2024-01-04,b,105,116.25"],
            Advance("date,A\n2024-01-03,200\n", "--restate").Lines);
        Begin("full", FirstDays.Replace(",,", ",200,"));
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }

    [Fact]
    public void A_rate_that_is_published_a_day_late_changes_no_history()
    {
        var definition = scratch.Write("e.yaml", "id: e\nmethod: excess-return\ncalendar: NYSE\nunderlying: A\nrate: R");
        Tool.Done("run", definition, "--data", scratch.Write("old.csv", "date,A,R\n2024-01-02,100,3.6\n2024-01-03,100,\n"), "--out", Run);
        var level = double.Parse(Advance("date,A,R\n2024-01-03,,7.2\n2024-01-04,100,\n").Lines[1][11..], System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(100 * 0.9999 * 0.9998, level, 1e-11);
    }

    [Fact]
    public void A_closure_can_be_added_on_the_way_but_not_in_the_past()
    {
        Begin();
        Assert.Contains("--restate", Tool.Refused("advance", Run, "--holidays", $"NYSE={scratch.Write("past.csv", "date\n2024-01-03\n")}"));
        var closure = scratch.Write("storm.csv", "date\n2024-01-05\n");
        Assert.Equal(["date,level", "2024-01-08,105"], Advance("date,A,B\n2024-01-08,110,100\n", "--holidays", $"NYSE={closure}").Lines);
    }

    [Fact]
    public void A_run_is_never_shortened()
    {
        Begin(flags: ["--end", "2024-01-09"]);
        Assert.Contains("never shortened", Tool.Refused("advance", Run, "--end", "2024-01-03"));
        Assert.Contains("unchanged, and ends on 2024-01-09", Advance(FirstDays).Error);
    }

    [Fact]
    public void A_pair_must_come_the_same_way_round()
    {
        Tool.Done("run", "agribusiness-composite-eur", "--sample", "--start", "2024-01-02", "--end", "2024-01-04", "--out", Run);
        Assert.Contains("same way round", Tool.Refused("advance", Run, "--data", scratch.Write("new.csv", "date,USDEUR\n2024-01-05,0.9\n")));
    }

    [Fact]
    public async Task Several_at_once_take_turns()
    {
        Begin();
        string[] days = ["2024-01-05,111,", "2024-01-05,,101", "2024-01-08,112,", "2024-01-08,,102"];
        Advance("date,A,B\n2024-01-05,111,101\n");
        await Task.WhenAll(days.Concat(days).Select((day, at) => scratch.Write($"{at}.csv", $"date,A,B\n2024-01-04,110,100\n{day}\n"))
            .Select(file => Task.Factory.StartNew(() => Tool.Done("advance", Run, "--data", file), TaskCreationOptions.LongRunning)));
        Begin("full", $"{FirstDays}2024-01-05,111,101\n2024-01-08,112,102\n");
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }

    private void Begin(string folder = "run", string data = FirstDays, string[] flags = null) =>
        Tool.Done(["run", scratch.Write("b.yaml", Blend), "--data", scratch.Write("old.csv", data), "--out", scratch[folder], .. flags ?? []]);

    private Outcome Advance(string data, params string[] flags) => Tool.Done(["advance", Run, "--data", scratch.Write("new.csv", data), .. flags]);

    /// <summary>Each advance gets files with only the days since the last.</summary>
    private void AdvanceDaily(IndexStack stack, SamplePeriod period, string[] dates)
    {
        var (data, options) = (SampleData.For(stack, period), new RunOptions { Start = period.From });
        var days = Array.ConvertAll(dates, date => Date(date).Number());
        RunFolder.Save(stack.Run(data, options with { End = days[0].ToDate() }), Run);
        for (var at = 1; at < days.Length; at++)
            RunFolder.Advance(Run, new DataFiles(Folders.WriteData(scratch[dates[at]], data.Until(days[at]).After(days[at - 1]))));

        RunFolder.Save(stack.Run(data, options), scratch["full"]);
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }
}

using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.IO.Samples;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Runs;

/// <summary>Changes of rules and closures without notice that come while a run folder is kept up.</summary>
public sealed class AmendedFolderTests : IDisposable
{
    private const string FirstDays = "date,A,B\n2024-01-02,100,100\n2024-01-03,105,101\n2024-01-04,110,99\n";
    private const string LaterDays = "2024-01-05,108,102\n2024-01-08,112,103\n2024-01-09,111,101\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Indices => Examples.Everything;

    private string Run => scratch["run"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2024-01-05:A.weight=70%")]
    [InlineData("2024-01-08:rebalance={ day: every-monday, calendar: London }")]
    [InlineData("2030-01-01:rebalance=never")]
    public void A_later_change_is_kept_without_a_new_day_and_gives_the_bytes_of_one_run(string change)
    {
        Write("run", FirstDays);
        Assert.Contains("keeps 1 new change of rules", Tool.Done("advance", Run, "--change", change).Error);
        AssertSameAs(FirstDays, "--change", change);

        Tool.Done("advance", Run, "--data", scratch.Write("new.csv", $"date,A,B\n{LaterDays}"));
        AssertSameAs(FirstDays + LaterDays, "--change", change);
        Assert.Contains("unchanged", Tool.Done("advance", Run, "--change", change).Error);
    }

    [Fact]
    public void A_change_that_reaches_a_stored_day_is_a_restatement()
    {
        Write("run", FirstDays);
        var before = Folders.Contents(Run);
        Assert.Matches("(?s)2024-01-03.*--restate", Tool.Refused("advance", Run, "--change", "2024-01-03:A.weight=100%"));
        Assert.Equal(before, Folders.Contents(Run));

        var printed = Tool.Done("advance", Run, "--change", "2024-01-03:A.weight=100%", "--restate").Lines;
        Assert.Equal(103.0 * 110 / 105, Number(Assert.Single(printed[1..]).Split(',')[3]), 1e-12);
        Assert.Contains("definition,b.A.weight,2024-01-03,,100%", File.ReadAllText(scratch["run/revisions.csv"]));
        Assert.Empty(RunFolder.Verify(Run));
    }

    [Fact]
    public void A_change_that_cannot_be_made_leaves_the_folder_as_it_was()
    {
        Write("run", FirstDays);
        var before = Folders.Contents(Run);
        Assert.Contains("'calendar' cannot change", Tool.Refused("advance", Run, "--change", "2024-02-01:calendar=London"));
        Assert.Equal(before, Folders.Contents(Run));
    }

    [Theory]
    [InlineData("cash-360", "rate", "SOFR")]
    [InlineData("cash-360", "rate", "2%")]
    [InlineData("excess", "rate", "{ series: SOFR, spread: 0.1% }")]
    [InlineData("two-bands", "cash.cash", "SOFR")]
    public void A_change_to_another_rate_reads_that_rate_from_the_new_data(string id, string key, string rate)
    {
        var (stack, change) = (Examples.Load(id), (Date("2023-06-15"), key, rate));
        var changed = stack.Change([change]);
        var data = SampleData.For(changed, new(7, Date("2023-05-01"), Date("2023-06-30")));
        var options = new RunOptions { Start = Date("2023-05-01"), End = Date("2023-06-30") };
        RunFolder.Save(stack.Run(data, options with { End = Date("2023-06-14") }), Run);
        RunFolder.AdvanceWith(Run, MarketData.Empty, new() { Changes = [change] });
        Assert.Equal(Date("2023-06-14"), RunFolder.Open(Run).Run.Main.Last);

        var newer = new DataFiles(Folders.WriteData(scratch["new"], data.After(Date("2023-06-13").Number())));
        RunFolder.Advance(Run, newer, new() { End = options.End });
        RunFolder.Save(changed.Run(data, options), scratch["full"]);
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }

    // The day after the last stored one closes: in a roll, on a quarterly reset, at a bond index's cut-off, and on a month's last day.
    [Theory]
    [MemberData(nameof(Indices))]
    public void Closures_without_notice_need_no_restatement_and_give_the_bytes_of_one_run(string id)
    {
        var (stack, first) = (Examples.Load(id), Date(id.StartsWith("gmab", StringComparison.Ordinal) ? "2022-12-01" : "2023-03-01"));
        var (data, options) = (SampleData.For(stack, new(7, first, Date("2023-07-07"))), new RunOptions { Start = first });
        LocalDate[] closures = [Date("2023-06-09"), Date("2023-06-16"), Date("2023-06-27"), Date("2023-06-30")];
        CalendarSet Closed(CalendarSet calendars, params LocalDate[] dates) =>
            stack.CalendarsUsed.Aggregate(calendars, (set, used) => set.WithUnscheduled(used.Name, dates).OrThrow());

        RunFolder.Save(stack.Run(data.Until(closures[0].Number() - 1), options), Run);
        foreach (var (closure, next) in closures.Zip([.. closures[1..], Date("2023-07-08")]))
            RunFolder.AdvanceWith(Run, data.Until(next.Number() - 1), new() { Calendars = calendars => Closed(calendars, closure) });

        RunFolder.Save(stack.With(Closed(stack.Calendars, closures)).OrThrow().Run(data, options), scratch["full"]);
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }

    [Fact]
    public void A_day_with_waiting_data_can_close_but_a_published_one_only_in_a_restatement()
    {
        const string Waiting = FirstDays + "2024-01-05,108,\n";
        Write("run", Waiting);
        Tool.Done("advance", Run, "--unscheduled", "NYSE=2024-01-05");
        AssertSameAs(Waiting, "--unscheduled", "NYSE=2024-01-05");

        var printed = Tool.Done("advance", Run, "--data", scratch.Write("new.csv", "date,A,B\n2024-01-08,112,103\n")).Lines;
        Assert.StartsWith("2024-01-08,", Assert.Single(printed[1..]));
        Assert.Contains("--restate", Tool.Refused("advance", Run, "--unscheduled", "NYSE=2024-01-08"));
        Tool.Done("advance", Run, "--unscheduled", "NYSE=2024-01-04", "--restate");
        Assert.Contains("calendar,NYSE,2024-01-04,open,unscheduled", File.ReadAllText(scratch["run/revisions.csv"]));
    }

    [Fact]
    public void A_folder_of_the_first_format_takes_a_closure_and_a_change()
    {
        var stored = StoredRun.Fixture("format-1");
        foreach (var file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
            scratch.Write($"run/{Path.GetRelativePath(stored, file)}", File.ReadAllBytes(file));

        var old = RunFolder.Open(Run).Run;
        var next = CalendarSet.BuiltIn.Find("NYSE").OrThrow().Shift(old.LastDay.ToDate(), 1).Value;
        Tool.Done("advance", Run, "--unscheduled", $"NYSE={next.Iso()}", "--change", $"{next.Iso()}:gmab-7-5-decrement.fee=1%");
        var now = RunFolder.Open(Run).Run;
        Assert.All(old.Histories, history => Assert.Equal(history.Levels, now[history.Definition.Id].Levels));
        Assert.Contains(next, now.Stack.Calendar("NYSE").UnscheduledClosures);
        Assert.Single(now.Stack["gmab-7-5-decrement"].Changes);
        Assert.Empty(RunFolder.Verify(Run));
    }

    private void Write(string folder, string data, params string[] flags) => Tool.Done(
        ["run", scratch.Write("b.yaml", Examples.EvenBlend), "--data", scratch.Write("new.csv", data), "--out", scratch[folder], .. flags]);

    private void AssertSameAs(string data, params string[] flags)
    {
        Write("full", data, flags);
        Assert.Equal(Folders.Contents(scratch["full"]), Folders.Contents(Run));
    }
}

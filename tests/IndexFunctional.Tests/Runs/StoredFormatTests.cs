using IndexFunctional.Calendars;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.Tests.Factsheets;

namespace IndexFunctional.Tests.Runs;

/// <summary>Release 1.0.0 wrote the fixtures of format 1, and Fixtures/write-latest-format that of format 2.</summary>
public sealed class StoredFormatTests : IDisposable
{
    private readonly StoredRun run = new();

    public void Dispose() => run.Dispose();

    [Fact]
    public void A_folder_that_went_past_its_exchange_rate_verifies_explains_and_reports_as_it_is()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-late-pair"));
        var before = run.Contents;
        Assert.Contains("workbook and input-notes.csv are not among what is checked", Tool.Done("verify", run.Path).Error);
        Assert.Contains("Level on 2024-01-12: 105.34090909090908", Tool.Done("explain", run.Path, "2024-01-12").Out);
        Assert.Equal(before, run.Contents);
        Assert.Contains("12 January 2024", run.Report());
    }

    [Fact]
    public void Its_migration_neither_shortens_it_nor_goes_further_on_the_carried_rate()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-late-pair"));
        var levels = run.Lines("levels.csv");
        Assert.Contains("--restate", run.Refusal("date,EURUSD\n2024-01-12,1.2\n"));
        Assert.Contains("to format 2", run.Advance("date,A\n2024-01-15,104\n").Error);
        Assert.Equal(levels, run.Lines("levels.csv"));
        Assert.Empty(RunFolder.Verify(run.Path));
        Assert.StartsWith("2024-01-15,", run.Advance("date,A,EURUSD\n2024-01-15,104,1.125\n").Lines[1]);
        Assert.False(File.Exists(run["revisions.csv"]));
    }

    [Fact]
    public void A_migrated_folder_is_that_of_one_full_run_on_the_built_in_calendars()
    {
        run.CopyFrom(StoredRun.Fixture("format-1"));
        var advanced = RunFolder.AdvanceWith(run.Path, Market.MarketData.Empty);
        var old = advanced.Before.Run;
        var stack = old.Stack.With(CalendarSet.BuiltIn).OrThrow();
        RunFolder.Save(stack.Run(old.Data, new() { Start = old.Options.Start }), run.Scratch["full"]);
        Assert.Equal(Folders.Contents(run.Scratch["full"]), run.Contents);
        Assert.Equal(File.ReadAllLines(Path.Combine(StoredRun.Fixture("format-1"), "levels.csv")), run.Lines("levels.csv"));
    }

    [Fact]
    public void A_closure_stays_scheduled_where_marking_it_would_move_a_published_roll()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-closure"));
        var levels = run.Lines("levels.csv");
        Assert.Contains("keep every closure as scheduled", run.Advance("date,root,expiry,settle\n2001-09-24,ES,2001-12-21,1000\n").Error);
        Assert.Equal(levels, run.Lines("levels.csv")[..^1]);
        Assert.Empty(RunFolder.Open(run.Path).Run.Stack.Calendar("NYSE").UnscheduledClosures);
    }

    [Fact]
    public void The_second_format_still_verifies_with_all_that_it_can_hold()
    {
        var fixture = StoredRun.Fixture("format-2");
        Assert.Matches("(?s)verifies.*Restatement 1 .*a corrected fixing.*SPXT has 1 link", Tool.Done("verify", fixture).Error);

        var folder = RunFolder.Open(fixture);
        Assert.Contains(Date("2024-03-06"), folder.Run.Stack.Calendar("Eurex").UnscheduledClosures);
        Assert.Contains("changes:", folder.Run.Stack["amended"].ToYaml());
        Assert.Contains("moving_mean(stocks, days)", folder.Run.Stack["typed"].ToYaml());
        Assert.Equal(("SPXT", "made-up stocks"), Assert.Single(folder.Notes.Labels));
    }

    [Fact]
    public void A_correction_is_told_from_an_alteration()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-corrected"));
        var verified = Tool.Run("verify", run.Path);
        Assert.Equal(1, verified.Exit);
        Assert.DoesNotContain("altered", verified.Error);
        Assert.Matches(
            "(?s)hashes hold.*before 2024-04-04 follow.*two-bonds from 2024-04-04: a part that sinks.*1.0.0.*vouch", verified.Error);
        Assert.Contains("From 2024-04-04 this shows the run as corrected", Tool.Done("explain", run.Path, "2024-04-03").Error);
        Assert.Contains("From 2024-04-04 this shows the run as corrected", run.Report());
        Tool.Done("diff", run.Path, run["levels.csv"]);

        Folders.Tamper(run.Path, "state/less-fee.csv", "^(2024-04-03),[^,]*", "$1,99", rewriteHash: true);
        Assert.Contains("altered", RunFolder.Verify(run.Path)[0]);
    }

    [Fact]
    public void A_restatement_takes_the_correction_in_with_the_levels_that_were_stored()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-corrected"));
        Assert.Contains("--restate", run.Refusal("date,id,bid,ask\n2024-04-09,PLAIN,97,98\n"));
        var first = RunFolder.AdvanceWith(run.Path, Market.MarketData.Empty, new() { Restate = true }).Restated[0];

        // A fifth of the 6% bond sinks 79 days after its coupon. On 31 March the two bonds are worth 95.5 and 100, plus accrued.
        var lost = 100 * (0.2 * 6 * 79 / 360) / (95.5 + (4.0 * 106 / 360) + 100 + (6.0 * 76 / 360));
        Assert.Equal(("two-bonds", Date("2024-04-04"), 100.28795958461971), (first.Index, first.Date, first.Old));
        Assert.Equal(lost, first.New.Value - first.Old.Value, 1e-3);
        Assert.Contains("correction of two-bonds from 2024-04-04", Tool.Done("verify", run.Path).Error);
    }

    [Fact]
    public void A_run_that_this_release_refuses_is_not_called_altered()
    {
        run.CopyFrom(StoredRun.Fixture("format-1-late-pair"));
        Folders.Tamper(run.Path, "definitions/abroad.yaml", "\\z", "once-allowed: yes\n", rewriteHash: true);
        Assert.Matches("(?s)^The hashes hold, but this release refuses.*once-allowed.*can vouch", Tool.Run("verify", run.Path).Error);
    }

    [Fact]
    public void Only_format_1_may_lack_a_state_column()
    {
        void DropLastColumn(string file)
        {
            var (hash, lines) = (Folders.Hash(run[file]), run.Lines(file));
            File.WriteAllText(run[file], string.Concat(lines.Select(line => $"{line[..line.LastIndexOf(',')]}\n")));
            Folders.Tamper(run.Path, "manifest.json", hash, Folders.Hash(run[file]), rewriteHash: false);
        }

        run.CopyFrom(StoredRun.Fixture("format-1-late-pair"));
        DropLastColumn("state/abroad.csv");
        Assert.Empty(RunFolder.Verify(run.Path));

        run.Advance("date,A,EURUSD\n2024-01-15,104,1.125\n");
        DropLastColumn("state/abroad.csv");
        Assert.StartsWith("state/abroad.csv has been altered", RunFolder.Verify(run.Path)[0]);
    }

    [Fact]
    public void Unscheduled_closures_are_stored_as_such()
    {
        var calendar = CalendarSet.BuiltIn.Find("Weekdays").OrThrow().WithUnscheduled([Date("2024-01-09")]);
        var stack = Catalog.BuiltIn.With(CalendarSet.BuiltIn.With(calendar)).Parse(StoredRun.FollowsA);
        RunFolder.Save(stack.Run(Paper.Of("method: cash\nrate: 0%").Flat("A", 4).Data), run.Path);
        Assert.Equal(Date("2024-01-09"), Assert.Single(RunFolder.Open(run.Path).Run.Stack.Calendar("Weekdays").UnscheduledClosures));
        Assert.Empty(RunFolder.Verify(run.Path));
    }

    [Fact]
    public void Without_its_method_a_folder_has_its_hashes_checked_and_says_what_it_needs()
    {
        RunFolder.Save(OwnMethod.Run(), run.Path);
        Folders.Tamper(
            run.Path, "manifest.json", "\"assembly\": null,\n( *\"sha256\": )null", "\"assembly\": \"Own.dll\",\n$1\"abc\"", false);
        var refusal = Tool.Refused("verify", run.Path);
        Assert.Matches("(?s)needs the method own, from Own.dll with the SHA-256 abc.*hashes .* hold", refusal);
        Assert.DoesNotContain("altered", refusal);
        Assert.Contains("--methods", Tool.Refused("explain", run.Path, "2024-01-30"));

        var method = new IndexFunctional.Definitions.Method("own", new OwnMethod().Method.Read) { Assembly = new("Own.dll", "def") };
        var rebuilt = Catalog.BuiltIn.With(method);
        Assert.Empty(RunFolder.Verify(run.Path, rebuilt));
        Assert.Matches("abc.*def", Assert.Single(RunFolder.Open(run.Path, rebuilt).Notices));

        Folders.Tamper(run.Path, "levels.csv", "100", "101", rewriteHash: false);
        Assert.Equal(1, Tool.Run("verify", run.Path).Exit);
    }
}

using IndexFunctional.Audit;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Runs;

public sealed class RunFolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_folder_has_all_that_its_levels_follow_from_and_no_trace_of_where_it_was_made()
    {
        var summary = Run("gmab-7-5", "a").Lines;
        Run("gmab-7-5", "deep/b");
        Assert.StartsWith("gmab-7-5,2023-05-31,2023-12-29,", summary[1]);
        Assert.Equal(Folders.Contents(scratch["a"]), Folders.Contents(scratch["deep/b"]));
        Assert.Equal(
            ["calendars 3", "definitions 8", "events.csv 1", "inputs 2", "levels.csv 1", "manifest.json 1", "state 8"],
            Folders.Contents(scratch["a"]).CountBy(file => file.Split(' ', '/', '\\')[0]).Select(kind => $"{kind.Key} {kind.Value}"));
        var printed = Tool.Done("run", "gmab-7-5", "--sample", "--start", "2023-01-03", "--end", "2023-12-29").Out;
        Assert.Equal(printed, File.ReadAllText(scratch["a/levels.csv"]));
        Assert.Contains("verifies", Tool.Done("verify", scratch["a"]).Error);
    }

    [Fact]
    public void The_first_format_still_verifies_and_explains()
    {
        var fixture = StoredRun.Fixture("format-1");
        Assert.Empty(RunFolder.Verify(fixture));

        var days = RunFolder.Open(fixture).Run.Histories.Select(history => Explanation.Of(history, Date("2024-03-12"))).ToArray();
        Assert.All(days, day => Assert.NotEmpty(day.Workings));
        Assert.Equal(15, days.DistinctBy(day => day.Definition.Methodology.Method).Count());
    }

    [Fact]
    public void A_users_calendar_and_odd_names_are_stored_with_the_run()
    {
        var definition = scratch.Write(
            "odd.yaml", "id: odd\nmethod: decrement\ncalendar: Home\nunderlying: { series: 'A,\"1\"' }\nfee: 1%");
        var data = scratch.Write("a.csv", "date,value\n2024-01-02,1.234\n2024-01-03,1.25\n2024-01-08,1.5\n");
        var holidays = scratch.Write("h.csv", "date\n2024-01-04\n");
        Tool.Done("run", definition, "--map", $"A,\"1\"={data}", "--holidays", $"Home={holidays}", "--out", scratch["run"]);
        Assert.Empty(RunFolder.Verify(scratch["run"]));

        var stack = Catalog.BuiltIn.Parse("id: x\nmethod: decrement\ncalendar: NYSE\nunderlying: '=cmd'\nfee: 0%");
        var levels = MarketData.Empty.WithSeries("=CMD", [(Date("2024-01-02"), 1), (Date("2024-01-04"), 2)]);
        RunFolder.Save(stack.Run(levels), scratch["guarded"]);
        Assert.StartsWith("date,'=cmd\n", File.ReadAllText(scratch["guarded/inputs/series.csv"]));
        Assert.Contains(",carried,'=cmd,", File.ReadAllText(scratch["guarded/events.csv"]));
        Assert.Empty(RunFolder.Verify(scratch["guarded"]));
    }

    [Fact]
    public void A_level_that_falls_to_zero_is_stored_with_its_event()
    {
        var definition = scratch.Write("p.yaml", Examples.Yaml("points"));
        Tool.Done("run", definition, "--set", "points=500", "--sample", "--start", "2023-01-03", "--out", scratch["run"]);
        Assert.Single(File.ReadLines(scratch["run/events.csv"]), line => line.Contains(",zero,"));
        Assert.Empty(RunFolder.Verify(scratch["run"]));
        Assert.Contains("stays 0", Tool.Done("explain", scratch["run"], "2025-01-02").Out);
    }

    [Theory]
    [InlineData("uc-90-10", "levels.csv", "^(2023-06-01),.*", "$1,1234.5", "level 1234.5 on 2023-06-01")]
    [InlineData("uc-90-10", "levels.csv", "^2023-06-01,.*\n", "", "2023-06-01")]
    [InlineData("uc-90-10", "state/uc-90-10.csv", "^(2023-06-01.*),0.1$", "$1,0.2", "reset_weight[SP_IG_1_3] 0.2 on 2023-06-01")]
    [InlineData("uc-90-10", "events.csv", "2023-06-16", "2023-06-15", "2023-06-15")]
    [InlineData("uc-90-10", "inputs/series.csv", "^(2023-06-01),[^,]*", "$1,15000", "on 2023-06-01, where the run gives 15000")]
    [InlineData("uc-90-10", "definitions/uc-90-10.yaml", "90%", "80%", "on 2023-01-03")]
    [InlineData("uc-90-10", "calendars/NYSE.csv", "2023-06-19", "2023-06-20", "2023-06-19")]
    [InlineData("gmab-us", "inputs/futures.csv", "^(2023-06-01,ES,2023-06-16),.*", "$1,5000", "on 2023-06-01")]
    [InlineData("iboxx-regulated-utilities", "inputs/bond-events.csv", "effective\n", "effective\n2022-01-03,NOBODY,sp,A,\n", "NOBODY")]
    public void Tampering_is_found_whether_or_not_the_hashes_are_rewritten(
        string id, string file, string pattern, string replacement, string says)
    {
        foreach (var rewriteHash in new[] { false, true })
        {
            var folder = scratch[$"{rewriteHash}"];
            Run(id, folder);
            Folders.Tamper(folder, file, pattern, replacement, rewriteHash);
            var verified = Tool.Run("verify", folder);
            Assert.Equal(1, verified.Exit);
            Assert.Contains(file, verified.Error.Split('\n')[0].Replace('\\', '/'));
            Assert.Contains(says, verified.Error);
            Assert.Contains("indexfn verify", Tool.Refused("advance", folder, "--sample"));
        }
    }

    [Theory]
    [InlineData("gmab-us", "inputs/futures.csv", "^(2023-06-01,ES,2023-06-16),.*", "$1,5000")]
    [InlineData("fair-value", "inputs/constituents.csv", "^(2023-06-01,[^,]*),[^,]*", "$1,77")]
    [InlineData("fair-value", "inputs/constituents.csv", "^(2023-06-01,[^,]*,[^,]*),[^,]*", "$1,12345")]
    [InlineData("gmab-us", "definitions/gmab-us.yaml", "value: 1", "value: 2")]
    public void An_altered_price_is_told_from_an_altered_rule(string id, string file, string pattern, string replacement)
    {
        var stack = Examples.Load(id);
        RunFolder.Save(stack.Run(stack.Sample(), new() { Start = Date("2023-01-03"), End = Date("2023-12-29") }), scratch["run"]);
        Folders.Tamper(scratch["run"], file, pattern, replacement, rewriteHash: true);
        Assert.StartsWith($"{file} has been altered", RunFolder.Verify(scratch["run"])[0]);
    }

    [Fact]
    public void An_altered_closure_is_laid_at_the_calendars_that_it_can_come_from()
    {
        Run("gmab-7-5", "stack");
        Folders.Tamper(scratch["stack"], "calendars/Eurex.csv", "^2023-05-01\n", "", rewriteHash: true);
        Assert.StartsWith("calendars/Eurex.csv or definitions/gmab-europe.yaml has", RunFolder.Verify(scratch["stack"])[0]);

        // SIFMA's closure only excuses a gap, so nothing but an event changes.
        Run("uc-90-10", "blend");
        Folders.Tamper(scratch["blend"], "calendars/SIFMA.csv", "^2023-10-09\n", "", rewriteHash: true);
        Assert.Contains("calendars/SIFMA.csv", RunFolder.Verify(scratch["blend"])[0]);
    }

    [Fact]
    public void A_level_that_is_altered_in_both_results_is_not_blamed_on_the_rules_alone()
    {
        Run("uc-90-10", "run");
        foreach (var file in new[] { "levels.csv", "state/uc-90-10.csv" })
            Folders.Tamper(scratch["run"], file, "^(2023-06-01),[^,\n]*", "$1,1234.5", rewriteHash: true);
        Assert.StartsWith("state/uc-90-10.csv", RunFolder.Verify(scratch["run"])[0]);
    }

    [Theory]
    [InlineData("\"format\": 2", "\"format\": 0")]
    [InlineData("\"made_up\": true", "\"made_up\": false, \"made_up\": true")]
    [InlineData("\"made_up\"", "\"approved\": true, \"made_up\"")]
    [InlineData("\"uc-90-10\"", "")]
    public void A_manifest_must_be_just_what_the_run_gives(string pattern, string replacement)
    {
        Run("uc-90-10", "run");
        Folders.Tamper(scratch["run"], "manifest.json", pattern, replacement, rewriteHash: false);
        Assert.StartsWith("manifest.json", Assert.Single(RunFolder.Verify(scratch["run"])));
    }

    [Fact]
    public void Missing_strange_and_damaged_files_are_differences()
    {
        Run("uc-90-10", "run");
        scratch.Write("run/notes.txt", "checked");
        Assert.Empty(RunFolder.Verify(scratch["run"]));

        scratch.Write("run/inputs/extra.csv", "date,SPXT\n");
        File.Delete(scratch["run/events.csv"]);
        Assert.Equal(["events.csv", "inputs/extra.csv"], RunFolder.Verify(scratch["run"]).Select(finding => finding.Split(' ')[0]));
        Assert.Contains("events.csv is missing", Tool.Refused("explain", scratch["run"], "2023-06-01"));

        Folders.Tamper(scratch["run"], "manifest.json", "\"levels.csv\"", "\"../levels.csv\"", rewriteHash: false);
        Assert.Contains("manifest.json is damaged", Assert.Single(RunFolder.Verify(scratch["run"])));
    }

    [Fact]
    public void Another_version_may_word_events_and_defaults_otherwise_but_a_newer_format_is_refused()
    {
        Run("uc-90-10", "run");
        Folders.Tamper(scratch["run"], "events.csv", "scheduled", "as scheduled", rewriteHash: true);
        Folders.Tamper(scratch["run"], "definitions/uc-90-10.yaml", "pricing-lag: 0\n", "", rewriteHash: true);
        Assert.NotEmpty(RunFolder.Verify(scratch["run"]));
        Folders.Tamper(scratch["run"], "manifest.json", "\"engine\": \".*\"", "\"engine\": \"0.9.0\"", rewriteHash: false);
        Assert.Contains("was not compared", Tool.Done("verify", scratch["run"]).Error);

        Folders.Tamper(scratch["run"], "manifest.json", "\"format\": 2", "\"format\": 99", rewriteHash: false);
        Assert.Contains("newer", Tool.Refused("verify", scratch["run"]));
        Assert.Contains("newer", Tool.Refused("run", "uc-90-10", "--sample", "--out", scratch["run"]));
    }

    [Fact]
    public void Only_a_run_is_overwritten_and_a_users_own_files_in_it_are_kept()
    {
        var thesis = scratch.Write("mine/manifest.json", "{}");
        Assert.Contains("not a run folder", Tool.Refused("run", "uc-90-10", "--sample", "--out", scratch["mine"]));
        Assert.Contains("is a file", Tool.Refused("run", "uc-90-10", "--sample", "--out", thesis));
        Assert.Contains("cannot be written", Tool.Refused("run", "uc-90-10", "--sample", "--out", Path.Combine(thesis, "run")));
        Assert.Equal("{}", File.ReadAllText(thesis));

        Run("gmab-us", "run");
        scratch.Write("run/notes/today.txt", "checked");
        scratch.Write("run/report.html", "of the old run");
        Run("uc-90-10", "run");
        Run("uc-90-10", "fresh");
        Assert.StartsWith("notes", Assert.Single(Folders.Contents(scratch["run"]).Except(Folders.Contents(scratch["fresh"]))));
    }

    private Outcome Run(string id, string folder) =>
        Tool.Done("run", id, "--sample", "--start", "2023-01-03", "--end", "2023-12-29", "--out", scratch[folder]);
}

using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Factsheets;

public sealed class ReportCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private Sheet Page => new(File.ReadAllText(scratch["a/report.html"]));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Run_shows_its_result_and_ends_with_the_path_of_the_page()
    {
        var outcome = Run("a", "uc-90-10", "--report");

        Assert.StartsWith("uc-90-10,2026-01-02,", outcome.Lines[1]);
        Assert.EndsWith($" {Path.Combine(scratch["a"], "report.html")}\n", outcome.Error);
        Assert.Contains(RunFolder.Open(scratch["a"]).Fingerprint, Page.Body);
        Assert.Contains("MADE-UP DATA", Page.Body);
        Tool.Done("verify", scratch["a"]);
    }

    [Fact]
    public void The_same_run_gives_the_same_bytes_wherever_it_is_and_leaves_no_draft()
    {
        Run("a", "uc-90-10", "--report");
        Run("b", "uc-90-10");
        scratch.Write("b/report.html", "old");
        Tool.Done("report", scratch["b"]);

        Assert.Equal(File.ReadAllBytes(scratch["a/report.html"]), File.ReadAllBytes(scratch["b/report.html"]));
        Assert.Equal(
            ["events.csv", "levels.csv", "manifest.json", "report.html"],
            Directory.GetFiles(scratch["b"]).Select(Path.GetFileName).Order());
        Assert.Contains("Licensed under the MIT license", File.ReadAllText(scratch["b/report.html"]));
    }

    [Fact]
    public void Another_run_is_compared_with_the_cause_of_the_difference()
    {
        Run("a", "uc-90-10");
        Run("eighty", "uc-90-10", "--set", "SPXT.weight=80%");
        Tool.Done("report", scratch["a"], "--compare", scratch["eighty"] + Path.DirectorySeparatorChar);

        Assert.Equal("eighty", Page.Names("level")[1]);
        Assert.Contains("SPXT.weight", Page.Text("comparison"));
        Assert.DoesNotContain(Path.GetFileName(scratch.Root), Page.Body);
    }

    [Fact]
    public void A_file_is_compared_as_the_reading_flags_say()
    {
        Run("a", "uc-90-10");
        var file = scratch.Write("theirs.csv", "date;open;close\n02/03/2026;1;50,5\n03/03/2026;1;51,5\n");
        Tool.Done("report", scratch["a"], "--compare", $"{file}:close", "--date-format", "dmy");
        Assert.Contains("theirs.csv:close is rebased from 50.50", Page.Text("comparison"));
        Assert.Contains("from 2026-03-02", Page.Text("comparison"));

        Tool.Done("report", scratch["a"], "--compare", file, "--date-format", "dmy", "--no-rebase");
        Assert.Equal([50.5, 51.5], Page.Values("level", 1));
    }

    [Fact]
    public void Sample_levels_are_marked_even_beside_a_real_run()
    {
        var data = MarketData.Empty.WithSeries("A", Runs.Weekdays("2026-01-05", 1, 1));
        RunFolder.Save(Runs.Of("method: decrement\nunderlying: A\nfee: 0%", data), scratch["a"]);
        Run("b", "uc-90-10");
        Tool.Done("report", scratch["a"], "--compare", scratch["b"]);

        Assert.Contains("MADE-UP DATA</strong> uc-90-10 is sample data", Page.Body);
    }

    [Fact]
    public void One_of_several_indices_can_be_written_elsewhere()
    {
        Run("a", "uc-90-10", "sp500-gold-90-10");
        Tool.Done("report", scratch["a"], "--index", "SP500-gold-90-10", "--out", scratch["pages/gold.html"]);

        Assert.Equal("sp500-gold-90-10", new Sheet(File.ReadAllText(scratch["pages/gold.html"])).Names("level")[0]);
        Assert.False(File.Exists(scratch["a/report.html"]));
    }

    [Fact]
    public void A_refusal_says_the_way_out_and_keeps_the_old_page()
    {
        Run("a", "uc-90-10");
        Run("two", "sp500-btc-75-25", "sp500-gold-90-10");
        var (run, old) = (scratch["a"], scratch.Write("old.csv", "date,level\n1999-01-04,100\n"));
        scratch.Write("a/report.html", "old");

        Assert.Contains("--out DIR", Tool.Refused("run", "uc-90-10", "--sample", "--report"));
        Assert.Contains("uc-90-10", Tool.Refused("report", run, "--index", "uc-9010"));
        Assert.Contains("old.csv has no level on any day", Tool.Refused("report", run, "--compare", old));
        Assert.Contains("levels.csv:sp500-btc-75-25", Tool.Refused("report", run, "--compare", scratch["two"]));
        Assert.Contains("absent.csv", Tool.Refused("report", run, "--compare", scratch["absent.csv"]));
        Assert.Contains("--compare", Tool.Refused("report", run, "--rebase"));
        Assert.Contains("Give one", Tool.Refused("report", run, "--compare", old, "--rebase", "--no-rebase"));
        Assert.Contains(".html", Tool.Refused("report", run, "--out", scratch["a/levels.csv"]));
        File.AppendAllText(scratch["a/levels.csv"], "2026-07-01,1\n");
        Assert.Contains("indexfn verify", Tool.Refused("report", run));
        Assert.Equal("old", File.ReadAllText(scratch["a/report.html"]));
    }

    private Outcome Run(string folder, params string[] args) =>
        Tool.Done(["run", .. args, "--sample", "--start", "2026-01-02", "--out", scratch[folder]]);
}

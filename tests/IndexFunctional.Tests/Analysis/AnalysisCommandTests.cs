namespace IndexFunctional.Tests.Analysis;

public sealed class AnalysisCommandTests : IDisposable
{
    private static readonly string[] Period = ["--start", "2022-06-01", "--end", "2024-02-15"];

    private readonly Scratch scratch = new();
    private readonly string run;

    public AnalysisCommandTests() =>
        Tool.Done(["run", "uc-90-10", "--sample", .. Period, "--out", run = scratch["uc"], "--label", "SPXT=a fund"]);

    public void Dispose() => scratch.Dispose();

    private static Dictionary<string, string> Table(params string[] args) =>
        Tool.Done(args).Lines.Select(line => line.Split(',')).ToDictionary(row => row[0], row => row[1]);

    [Fact]
    public void Stats_has_the_figures_of_a_sweep_under_the_same_names_for_a_run_and_for_its_file()
    {
        var sweep = Tool.Done("sweep", run, "--vary", "base.value=1000").Lines.Select(line => line.Split(',')[1..]).ToArray();
        var (ofRun, ofFile) = (Table("stats", run), Table("stats", Path.Combine(run, "levels.csv")));
        Assert.Equal(sweep[1], sweep[0].Select(name => ofRun[name]));
        Assert.Equal("value", ofRun["figure"]);
        Assert.Equal("", ofFile["turnover"]);
        Assert.Equal(ofRun.Where(row => row.Key != "turnover"), ofFile.Where(row => row.Key != "turnover"));
    }

    [Fact]
    public void A_folder_that_lacks_earlier_rows_says_why()
    {
        var (file, folder) = (scratch["net.yaml"], scratch["net"]);
        File.WriteAllText(file, "{ id: net, method: decrement, calendar: NYSE, base: { date: 2024-01-03 }, underlying: SPXT, fee: 1% }");
        Tool.Done("run", file, "--sample", "--end", "2024-01-10", "--out", folder);
        var refusal = Tool.Refused("run", folder, "--set", "underlying.lag=1");
        Assert.Contains("A run folder keeps only the rows that its run read.", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void A_year_has_one_return_however_it_is_asked_for()
    {
        string[] year = ["--from", "2022-12-31", "--to", "2023-12-31"];
        var (byYear, figures) = (Table("stats", run, "--by", "year"), Table(["stats", run, .. year]));
        var points = Table(["attribution", run, .. year]);
        Assert.Equal(["period", "2022", "2023", "2024"], byYear.Keys);
        Assert.Equal(byYear["2023"], figures["total_return"]);
        Assert.Equal(13, Table(["stats", run, "--by", "month", .. year]).Count);
        Assert.Equal(["source", "SPXT", "SP_IG_1_3"], points.Keys);
        Near(Number(figures["final_level"]) * (1 - (1 / (1 + Number(byYear["2023"])))),
            Number(points["SPXT"]) + Number(points["SP_IG_1_3"]));
    }

    [Fact]
    public void A_rate_is_a_number_or_a_file_and_monthly_files_draw_no_warning()
    {
        string Monthly(Func<int, double> value) =>
            "date,value\n" + string.Concat(
                Enumerable.Range(0, 24).Select(t => $"{Date("2022-05-31").PlusMonths(t).Iso()},{value(t).Text()}\n"));
        var (rates, levels) = (scratch.Write("rate.csv", Monthly(_ => 4)), scratch.Write("fund.csv", Monthly(t => 100 + t + (t % 3))));
        var sharpe = Table("stats", run, "--risk-free", "4%")["sharpe_ratio"];
        Assert.Equal(sharpe, Table("stats", run, "--risk-free", rates)["sharpe_ratio"]);
        Assert.True(Number(sharpe) < Number(Table("stats", run)["sharpe_ratio"]));
        Assert.DoesNotContain("warning", Tool.Done("stats", levels, "--against", run).Error);
        Assert.Contains("Did you mean 4%?", Tool.Refused("stats", run, "--risk-free", "4"));
        Assert.Equal(("1", "0"), (Table("stats", run, "--against", run)["beta"], Table("stats", run, "--against", run)["tracking_error"]));
    }

    [Fact]
    public void Last_is_the_last_date()
    {
        Assert.Equal(Tool.Done("holdings", run, "2024-02-15"), Tool.Done("holdings", run, "last"));
        Assert.Equal(Tool.Done("holdings", run), Tool.Done("holdings", run, "last"));
        Assert.Equal(Tool.Done("explain", run, "2024-02-15"), Tool.Done("explain", run, "last"));
        Assert.Equal(Tool.Done("stats", run), Tool.Done("stats", run, "--to", "last"));
        Assert.Equal(["date", "2050-12-30"], Tool.Done("calendar", "NYSE", "--from", "last", "--to", "last").Lines);
        Assert.Equal("2050-12-30", Tool.Done("calendar", "NYSE", "--from", "2050-12-01", "--to", "last").Lines[^1]);
        Assert.StartsWith("asset,weight,units,", Tool.Done("holdings", run).Out);
        Assert.EndsWith(",2024-03-15,", Tool.Done("holdings", run).Lines[1]);
    }

    [Theory]
    [InlineData("holdings 2030-01-01", "ends on 2024-02-15")]
    [InlineData("holdings 2020-01-01", "the first is of 2022-06-01")]
    [InlineData("holdings --depth 0", "must be 1 or more")]
    [InlineData("attribution --from 2023-05-01 --to 2023-01-01", "after its end")]
    [InlineData("attribution --from 2025-01-01", "the levels end on 2024-02-15")]
    [InlineData("stats --by year --risk-free 2%", "--by prints returns alone")]
    [InlineData("stats --index uc-90", "Did you mean 'uc-90-10'?")]
    [InlineData("stats --risk-free SOFR", "no rate of the run, which has none")]
    [InlineData("run gmab", "name it alone")]
    public void A_question_without_an_answer_is_refused(string line, string why) =>
        Assert.Contains(why, Tool.Refused([line.Split(' ')[0], run, .. line.Split(' ')[1..]]));

    [Fact]
    public void A_run_folder_runs_again_with_other_settings_and_keeps_its_mark_and_labels()
    {
        string[] change = ["--set", "SPXT.weight=80%"];
        var again = Tool.Done(["run", run, .. change]);
        Assert.Equal(Tool.Done(["run", "uc-90-10", "--sample", .. Period, .. change]).Out, again.Out);
        Assert.Contains("MADE-UP", again.Error);

        Tool.Done("run", run, "--out", scratch["copy"], "--report");
        Assert.Equal(File.ReadAllText(Path.Combine(run, "manifest.json")), File.ReadAllText(scratch["copy/manifest.json"]));
        Assert.Contains("a fund", File.ReadAllText(scratch["copy/report.html"]));
        Assert.Contains("is the input of this run", Tool.Refused(["run", run, .. change, "--out", run]));
    }

    [Fact]
    public void Flags_override_the_data_options_and_calendars_of_a_folder()
    {
        var flat = scratch.Write("flat.csv", "date,close\n2024-01-08,50\n2024-01-09,50\n2024-01-10,55\n");
        string[] flags =
            ["--map", $"SPXT={flat}", "--start", "2024-01-08", "--end", "last", "--set", "SPXT.weight=100%", "--set", "calendar=London"];
        Assert.Equal(["date,level", "2024-01-08,1000", "2024-01-09,1000", "2024-01-10,1100"], Tool.Done(["run", run, .. flags]).Lines);
    }

    [Fact]
    public void The_factsheet_has_the_attribution_the_holdings_and_the_relative_figures()
    {
        Tool.Done("report", run, "--compare", run);
        var page = File.ReadAllText(Path.Combine(run, "report.html"));
        var year = Number(Table("stats", run, "--by", "year")["2023"]);
        Assert.Contains(
            $">{Reports.Factsheets.Figures.Fixed(100 * year)}<", page[page.IndexOf("id=\"attribution\"", StringComparison.Ordinal)..]);
        Assert.Contains("Holdings after the close of 15 February 2024", page);
        Assert.Contains("Information ratio", page);
    }
}

using System.Globalization;
using IndexFunctional.Audit;
using IndexFunctional.IO.Samples;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Factsheets;

public class FactsheetTests
{
    private static readonly double[] Levels = [5000, 5100, 4900, 5200, 4800, 5050];

    [Fact]
    public void The_figures_are_those_worked_out_on_paper()
    {
        var sheet = new Sheet(Factsheet.Of(Runs.Following(Levels)));

        Assert.Equal(
            ["5,050.00", "1.00%", "−7.69%", "–"],
            new[] { "Level", "Return", "Worst drawdown", "Return a year" }.Select(sheet.Tile));
        Assert.Equal(["2024", "−2.0", "3.1", .. Enumerable.Repeat("", 10), "1.0"], sheet.Row("returns", "2024"));
        Assert.Equal(Levels, sheet.Values("level").Select(level => level.Value));
        Assert.Equal([0, 0, -0.0392157, 0, -0.0769231, -0.0288462], sheet.Values("drawdown"));
        Assert.Equal([19751, 1, 1, 1, 1, 3], sheet.Chart("level")["lines"][0]["steps"].AsArray().Select(step => (int)step));
        Assert.DoesNotContain("MADE-UP", sheet.Body);
    }

    [Theory]
    [InlineData("2024-02-29", "2024-01-31")]
    [InlineData("2024-03-29", "2024-02-29")]
    [InlineData("2024-08-30", "2024-07-31")]
    [InlineData("2024-07-15", "2024-06-14")]
    public void A_month_runs_from_the_same_date_or_from_a_months_end(string last, string from)
    {
        var days = Runs.Weekdays("2024-01-29", Enumerable.Repeat(100.0, 200)).Count(day => day.Item1 <= Date(last));

        Assert.Equal(from, new Sheet(Factsheet.Of(Runs.Following([.. Enumerable.Repeat(100.0, days)]))).Row("performance", "1 month")[1]);
    }

    [Fact]
    public void A_method_of_ones_own_gets_its_charts_by_convention_and_its_text_escaped()
    {
        var sheet = new Sheet(Factsheet.Of(OwnMethod.Run()));

        Assert.Equal([Runs.Markup, "short"], sheet.Names("weights"));
        Assert.Equal("side", (string)sheet.Chart("weights")["lines"][0]["style"]);
        Assert.Equal([1, 1.01, 1.02], sheet.Values("exposure"));
        Assert.Equal([0.12, 0.12, 0.12], sheet.Values("volatility"));
        Assert.Equal([null, 0.2, 0.2], sheet.Values("volatility", 1));
        Assert.All(["events", "definition", "rulings"], section => Assert.Contains(Runs.Markup, sheet.Text(section)));
        Assert.DoesNotMatch("(?i)<b[ >]|<!--", sheet.Body);
    }

    [Fact]
    public void A_level_of_zero_ends_the_state_and_is_shown_on_a_linear_scale()
    {
        var sheet = new Sheet(Factsheet.Of(Runs.Following([100, 101, 140, 141, 142], leverage: -3)));

        Assert.Equal([100, 97, 0, 0, 0], sheet.Values("level"));
        Assert.False((bool)sheet.Chart("level")["log"]);
        Assert.Equal("−100.00%", sheet.Tile("Worst drawdown"));
        Assert.Equal(["−100.0", ""], sheet.Row("returns", "2024")[1..3]);
        Assert.Contains("fell to zero on 2024-01-31", sheet.Text("warnings"));
    }

    [Fact]
    public void One_day_has_a_level_and_no_returns()
    {
        var sheet = new Sheet(Factsheet.Of(Runs.Following([100])));

        Assert.Equal(("100.00", "–"), (sheet.Tile("Level"), sheet.Tile("Volatility")));
        Assert.DoesNotContain("returns", sheet.Sections);
    }

    [Fact]
    public void Warm_up_days_are_not_drawn()
    {
        var run = Runs.Of(
            "method: risk-control\nunderlying: A\nlag: 0\nreturn: excess\ntarget: 10%\nmax-leverage: 150%\n"
                + "decay: 0.94\nwarm-up: 30\nrate: 0%",
            MarketData.Empty.WithSeries("A", Runs.Weekdays("2024-01-29", Enumerable.Range(0, 40).Select(day => 100.0 + day))));
        var sheet = new Sheet(Factsheet.Of(run));

        Assert.Equal(Enumerable.Range(130, 10).Select(level => (double?)level), sheet.Values("level", 1));
        Assert.Equal(
            run.Main.States().Last().Columns().Single(column => column.Name == "exposure").Value,
            sheet.Values("exposure")[9].Value,
            5);
    }

    [Fact]
    public void Five_hundred_members_with_daily_resets_make_a_short_page()
    {
        var sheet = new Sheet(Factsheet.Of(Runs.OfFiveHundred(days: 220)));

        Assert.Equal(["S499", "493 others"], sheet.Names("weights")[^2..]);
        Assert.Equal(1, Enumerable.Range(0, 8).Sum(line => sheet.Values("weights", line)[^1].Value), 5);
        Assert.Contains("S499", sheet.Names("level"));
        Assert.Contains("6 of the 500 components", sheet.Text("level"));
        Assert.InRange(sheet.Body.Length, 0, 150_000);

        var sources = sheet.Rows("attribution")[1..];
        var shares = sources.Select(row => Number(row[1].Replace('−', '-'))).ToArray();
        Assert.Equal(["S499", "485 others", "Return"], [sources[0][0], sources[^2][0], sources[^1][0]]);
        Assert.Equal(shares[^1], shares[..^1].Sum(), 0.005 * shares.Length);
    }

    [Fact]
    public void Each_formula_has_a_line_of_its_own()
    {
        const string Rules = "method: formulas\ninputs: { price: A }\nformulas:\n"
            + "  growth: { base: 1, then: price / price(t-1) }\n  level: level(t-1) * growth";
        var sheet = new Sheet(Factsheet.Of(Runs.Of(Rules, MarketData.Empty.WithSeries("A", Runs.Weekdays("2024-01-29", Levels)))));

        Assert.Equal("level(t-1) * growth", sheet.Tile("formulas.level"));
        Assert.Equal("base 1; then price / price(t-1)", sheet.Tile("formulas.growth"));
    }

    [Fact]
    public void A_kind_of_cost_is_put_in_words_and_an_id_is_not()
    {
        var data = MarketData.Empty.WithSeries("my_fund", Runs.Weekdays("2024-01-29", Levels));
        var sheet = new Sheet(Factsheet.Of(Runs.Of("method: decrement\nunderlying: my_fund\nfee: 1%", data)));

        Assert.Equal(["Source", "my_fund", "Fees", "Return"], sheet.Rows("attribution").Select(row => row[0]));
    }

    [Fact]
    public void A_carried_value_is_warned_of_in_the_header_and_listed()
    {
        var data = MarketData.Empty.WithSeries("A", Runs.Weekdays("2024-01-29", Levels).Where(day => day.Item1 != Date("2024-01-31")));
        var sheet = new Sheet(Factsheet.Of(Runs.Of("method: decrement\nunderlying: A\nfee: 1%", data)));

        Assert.Contains("href=\"#warnings\">1 warning<", sheet.Body);
        Assert.Contains("A has no value on 1 day", sheet.Text("warnings"));
        Assert.Equal(["carried", "1", "2024-01-31"], sheet.Row("events", "carried")[..3]);
    }

    [Fact]
    public void An_overlay_shows_the_weights_below_it_and_each_index_only_its_own_stack()
    {
        var factsheet = Factsheet.Of(Runs.Sample("2025-01-02", "gmab-7-5"));
        var (top, part) = (new Sheet(factsheet), new Sheet(factsheet.For("gmab-us")));

        Assert.Contains("Weights within gmab", top.Text("weights"));
        Assert.Equal(["Target", "Realised", "Estimate before scaling"], top.Names("volatility"));
        Assert.Contains("XLK", top.Text("rulings"));
        Assert.Equal(["active", "next"], part.Names("weights"));
        Assert.DoesNotContain("XLK", part.Body);
    }

    [Fact]
    public void A_bond_index_has_its_members_ratings_and_analytics()
    {
        var run = Runs.Sample("2025-12-31", "iboxx-regulated-utilities");
        var (sheet, members) = (new Sheet(Factsheet.Of(run)), BondPublications.Of(run.Main).Members(run.Main.Last));

        Assert.Equal(
            members.OrderByDescending(bond => bond.Weight).Take(10).Select(bond => bond.Bond.Id),
            sheet.Rows("largest")[1..].Select(row => row[0]));
        Assert.Equal(members.Length.Text(), sheet.Tile("Members"));
        Assert.Equal(["AA", "A", "BBB"], sheet.Chart("ratings")["names"].AsArray().Select(name => (string)name));
        Assert.All(["ratings", "lives"], chart => Assert.Equal(1, sheet.Chart(chart)["shares"].AsArray().Sum(share => (double)share), 5));
        Assert.Equal(
            BondPublications.Of(run.Main).Analytics(run.Main.Last, run.Main.Last).Single().Averages.Yield / 100,
            sheet.Values("yield")[^1].Value,
            6);
    }

    [Fact]
    public void Several_indices_are_set_side_by_side()
    {
        var run = Runs.Sample("2025-01-02", "uc-90-10", "sp500-gold-90-10");
        var sheet = new Sheet(Factsheet.Of(run));

        Assert.Equal(["uc-90-10", "sp500-gold-90-10"], sheet.Names("level"));
        Assert.Equal(100 * run.Main.Levels[^1].Level / run.Main.Levels[0].Level, sheet.Values("level")[^1].Value, 6);
        Assert.Equal(new Sheet(Factsheet.Of(run).For("uc-90-10")).Row("returns", "2026")[^1], sheet.Row("returns", "uc-90-10")[1]);
        Assert.Contains(
            "Choose the one",
            Assert.Throws<IndexException>(() => Factsheet.Of(run).ComparedWith(LevelSeries.Of(run), "x").ToHtml()).Message);
    }

    [Theory]
    [InlineData(0.1, null, "theirs, rebased", 0, 0.02)]
    [InlineData(0.1, false, "theirs", -0.9, -0.898)]
    [InlineData(1.005, null, "theirs", 0.005, 0.0251)]
    [InlineData(1.005, true, "theirs, rebased", 0, 0.02)]
    public void Other_levels_are_rebased_where_their_base_value_differs(
        double scale,
        bool? rebase,
        string name,
        double firstGap,
        double lastGap)
    {
        var theirs = LevelSeries.From(Runs.Weekdays("2024-02-02", scale * 4800, scale * 5050 * 1.02, 1));
        var sheet = new Sheet(Factsheet.Of(Runs.Following(Levels)).ComparedWith(theirs, "theirs", rebase));

        Assert.Equal(["mine", name, "A"], sheet.Names("level"));
        Assert.Equal([firstGap, lastGap], sheet.Values("comparison").Select(gap => Math.Round(gap.Value, 6)));
        Assert.Equal("2", sheet.Tile("Common days"));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1, 2)]
    public void Other_levels_that_give_no_statistics_are_still_compared(double first, double second)
    {
        var theirs = LevelSeries.From(Runs.Weekdays("2024-01-29", first, second));

        Assert.Contains(
            "Neither is rebased",
            new Sheet(Factsheet.Of(Runs.Following(Levels)).ComparedWith(theirs, "theirs")).Text("comparison"));
    }

    [Theory]
    [MemberData(nameof(Examples.Everything), MemberType = typeof(Examples))]
    public void Every_index_has_a_page_that_ends_on_its_level_in_any_culture(string id)
    {
        var stack = Examples.Load(id);
        var run = stack.Run(
            SampleData.For(stack, SamplePeriod.Standard with { From = Date("2024-07-01") }),
            new() { Start = Date("2025-12-31") });
        var page = Factsheet.Of(run).ToHtml();
        var culture = CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "~");
        var other = Factsheet.Of(run).ToHtml();
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        Assert.Equal(page, other);
        Assert.Equal(run.Main.Levels[^1].Level, new Sheet(page).Values("level")[^1].Value, 4);
        Assert.DoesNotMatch("NaN|Infinity|∞", new Sheet(page).Body);
    }
}

using System.Text.Json;
using IndexFunctional.Audit;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.Audit;

public sealed class ExplanationTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Indices => Examples.Everything;

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_day_is_shown_in_symbols_and_numbers_with_its_events_and_rulings()
    {
        var text = Tool.Done("explain", Blend(), "2024-03-15").Out;
        Assert.All(
            [
                "Level on 2024-03-15: 1225\n",
                "Level on 2024-03-14: 1000, so the day's return is +22.5000%",
                "Rule book: UC Investments",
                "  SP_IG_1_3 = SP_IG_1_3(2024-03-14) = 50\n",
                "\nIndex calculation\n  contribution[SPXT] = reset_weight[SPXT](t-1) × (SPXT / reset_price[SPXT](t-1) − 1)\n",
                " = 0.9 × (125 / 100 − 1)\n",
                " = 1000 × (1 + (0.225 + 0))\n",
                "  SPXT: 0.225\n",
                "  carried SP_IG_1_3: no value on 2024-03-15",
                "  reset: scheduled\n",
                "A reset happens at the close",
                "A gap is carried",
            ],
            part => Assert.Contains(part, text));
    }

    [Fact]
    public void Programs_get_the_same_as_JSON()
    {
        var day = JsonDocument.Parse(Tool.Done("explain", Blend(), "2024-03-15", "--json").Out).RootElement;
        var level = day.GetProperty("workings").EnumerateArray().Single(line => line.GetProperty("name").GetString() == "level");
        Assert.Equal((1225, 1225), (day.GetProperty("level").GetDouble(), level.GetProperty("value").GetDouble()));
        Assert.Equal(0.225, day.GetProperty("contributions")[0].GetProperty("value").GetDouble());
        var events = day.GetProperty("events").EnumerateArray();
        Assert.Equal(["carried", "reset"], events.Select(happening => happening.GetProperty("kind").GetString()));
    }

    [Theory]
    [InlineData("gmab-7-5", "2023-10-07", "it is a Saturday")]
    [InlineData("gmab-7-5", "2023-07-04", "NYSE is closed")]
    [InlineData("gmab-7-5", "2023-12-25", "NYSE and Eurex are closed")]
    [InlineData("gmab-equity", "2023-02-01", "warm-up")]
    [InlineData("gmab-europe", "2023-07-04", "Level on 2023-07-04")]
    public void Each_index_of_the_stack_says_why_it_has_no_level(string index, string date, string says)
    {
        Tool.Done("run", "gmab-7-5", "--sample", "--start", "2023-01-03", "--end", "2023-12-29", "--out", scratch["run"]);
        Assert.Contains(says, Tool.Done("explain", scratch["run"], date, "--index", index).Lines[1]);
    }

    [Fact]
    public void A_date_or_an_index_outside_the_run_is_refused()
    {
        Assert.Contains("runs from 2024-03-14 to 2024-03-18", Tool.Refused("explain", Blend(), "2024-03-19"));
        Assert.Contains("Did you mean 'uc-90-10'?", Tool.Refused("explain", Blend(), "2024-03-15", "--index", "uc-90"));
    }

    [Theory]
    [MemberData(nameof(Indices))]
    public void Every_method_explains_its_level(string id)
    {
        var stack = Examples.Load(id);
        var data = IO.Samples.SampleData.For(stack, new(3, Date("2023-01-03"), Date("2023-08-31")));
        var history = stack.Run(data, new() { Start = Date("2023-01-03") }).Main;
        var day = Explanation.Of(history, history.Last);
        Assert.Equal(day.Level, day.Workings.Single(line => line.Name == "level").Value);
        Assert.Contains($"= {day.Level.Value.Text()}\n", day.ToString());
        Assert.NotEmpty(history.Definition.Methodology.Rulings());
    }

    [Fact]
    public void Of_many_stocks_the_largest_are_worked_out_and_the_rest_are_counted()
    {
        // Stock n gains n points of 100, so it contributes n / 50 percent.
        var rows = Enumerable.Range(1, 50).Select(n => $"2024-01-02,S{n:00},100,1\n2024-01-03,S{n:00},{100 + n},1\n");
        var data = scratch.Write("stocks.csv", $"date,id,price,shares\n{string.Concat(rows)}");
        Tool.Done("run", scratch.Write("c.yaml", "id: c\nmethod: cap-weighted\ncalendar: NYSE"), "--data", data, "--out", scratch["run"]);
        string Explained(params string[] flags) => Tool.Done(["explain", scratch["run"], "2024-01-03", .. flags]).Out;

        Assert.All(
            ["S50, S49 and S48, and not for 47 other", "= 101 + 102 + … 47 more … + 150\n", "  S50: 0.01\n", "47 others, together: 0.225"],
            part => Assert.Contains(part, Explained()));
        Assert.DoesNotContain("S07", Explained());
        Assert.Contains("contribution[S07] =", Explained("--component", "s07"));
        Assert.Contains("106 + 107 + 108", Explained("--full"));
        Assert.Contains("106 + 107 + 108", Explained("--json"));
        Assert.Contains("no component 'S51'", Tool.Refused("explain", scratch["run"], "2024-01-03", "--component", "S51"));
    }

    [Fact]
    public void A_cash_accounts_spread_is_not_taken_for_the_indexs_own()
    {
        var stack = Examples.Load("carry");
        var text = Explanation.Of(stack.Run(stack.Sample()).Main, Date("2024-03-15")).ToString();
        Assert.Contains("/ 100 + underlying.cash.spread", text);
        Assert.Contains("/ 100 + rate.spread", text);
    }

    private string Blend()
    {
        var data = scratch.Write("data.csv", "date,SPXT,SP_IG_1_3\n2024-03-14,100,50\n2024-03-15,125,\n2024-03-18,125,51\n");
        Tool.Done("run", "uc-90-10", "--data", data, "--start", "2024-03-14", "--out", scratch["run"]);
        return scratch["run"];
    }
}

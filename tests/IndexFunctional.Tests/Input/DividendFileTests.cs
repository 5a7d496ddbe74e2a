using IndexFunctional.Market;
using static IndexFunctional.Tests.Input.Downloads;

namespace IndexFunctional.Tests.Input;

public sealed class DividendFileTests : IDisposable
{
    private static readonly DataNeed Fund = new("F", DataKind.UnadjustedPrice);
    private static readonly DataNeed Paid = new("F_DIV", DataKind.Dividends);

    private readonly Downloads files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("Ex-Date,Dividend\n2024-01-12,0.1\n2024-01-12,0.2\n", "0.3")]
    [InlineData("Ex-Date,Dividend\n2024-01-12,0.25\n2024-01-12,0.250\n", "0.25")]
    [InlineData("Ex-Date,Pay Date,Dividend\n2024-01-12,2024-02-01,0.25\n2024-01-12,2024-02-08,0.25\n", "0.5")]
    [InlineData("Ex-Date,Year,Pay Date,Dividend\n2024-01-12,2023,2024-02-01,0.25\n2024-01-12,2023,2024-02-08,1\n", "1.25")]
    [InlineData("Ex-Date,Type,Amount\n2024-01-12,CD,0.25\n2024-01-12,SC,0.25\n2024-01-12,CD,0.25\n", "0.5")]
    [InlineData("Ex-Date,What,Amount\n2024-01-12,Regular,0.25\n2024-01-12,Special,2\n", "2.25")]
    [InlineData("date,id,value\n2024-01-12,F_DIV,1\n2024-01-12,G_DIV,4\n2024-01-12,F_DIV,2\n", "3")]
    [InlineData("date,close,divYield,divCash\n2024-01-12,50,2,0.25\n", "0.25")]
    public void Dividends_of_one_date_add_up_unless_their_rows_are_the_same(string text, string total)
    {
        files.Write("F_DIV.csv", text);
        Assert.Equal($"F_DIV 2024-01-12 {total}", Shown(files.Load(Paid).Series));
    }

    [Fact]
    public void Dividends_of_two_funds_are_not_added_up()
    {
        files.Write("F_DIV.csv", "Ex-Date,Fund,Amount\n2024-01-12,XLK,0.25\n2024-01-12,XLE,2\n");
        Assert.Contains("holds several series: 'XLK' and 'XLE'", FaultsOf(files.TryLoad(Paid)));
    }

    [Theory]
    [InlineData("Ex-Date", 1)]
    [InlineData("Date", 0)]
    public void An_ex_date_without_an_amount_gets_a_warning(string dates, int warnings)
    {
        files.Write("F_DIV.csv", $"{dates},Amount\n2024-01-12,0.25\n2024-04-12,n/a\n");
        Assert.Equal(warnings, files.Load(Paid).Warnings.Count(warning => warning.Text.Contains("no amount on 1 row")));
    }

    [Theory]
    [InlineData("Declared,Ex-Dividend,Payable,Amount\n2024-01-02,2024-01-12,2024-01-25,0.25\n", 0)]
    [InlineData("Ex/Record Date,Amount\n2024-01-12,0.25\n", 0)]
    [InlineData("Payment Date,Amount\n2024-01-12,0.25\n", 1)]
    public void Dividends_go_by_their_ex_dates_and_other_dates_get_a_warning(string text, int warnings)
    {
        files.Write("F_DIV.csv", text);
        var data = files.Load(Paid);
        Assert.Equal("F_DIV 2024-01-12 0.25", Shown(data.Series));
        Assert.Equal(warnings, data.Warnings.Count(warning => warning.Text.Contains("counts from its ex-date")));
    }

    [Theory]
    [InlineData("Date,Close,Ex-Date,Dividend\n2024-01-16,10,2024-01-12,0.25\n")]
    [InlineData("Date,Close,Dividend,Ex-Date\n2024-01-16,10,0.25,2024-01-12\n")]
    public void Prices_beside_them_keep_their_own_dates(string text)
    {
        var file = files.Write("a.csv", text);
        files.Map("F", file);
        files.Map("F_DIV", file);
        Assert.Equal("F 2024-01-16 10; F_DIV 2024-01-12 0.25", Shown(files.Load(Fund, Paid).Series));
    }

    [Fact]
    public void The_totals_of_two_files_must_agree()
    {
        files.Write("a.csv", "date,F_DIV\n2024-01-12,0.1\n2024-01-12,0.2\n");
        files.Write("b.csv", "date,F_DIV\n2024-01-12,0.3\n");
        Assert.Equal("F_DIV 2024-01-12 0.3", Shown(files.Load(Paid).Series));

        files.Write("b.csv", "date,F_DIV\n2024-01-12,0.2\n");
        Assert.Contains("two values on 2024-01-12: 0.2 here, and 0.3 in", FaultsOf(files.TryLoad(Paid)));
    }

    [Theory]
    [InlineData("a.csv", "Date,Open,Close,Volume,Dividends,Stock Splits\n2024-01-11,1,10,1,0,0\n2024-01-12,1,10,1,1,0\n", "yfinance")]
    [InlineData("a.csv", "Date,Close,Adj Close,Dividends\n2024-01-11,10,10,0\n2024-01-12,10,10,1\n", "the same as 'Adj Close'")]
    [InlineData("f_adjusted.csv", "Date,Close,Dividends\n2024-01-11,10,0\n2024-01-12,10,1\n", "the name of its file")]
    [InlineData("f_split_adjusted.csv", "Date,Close,Dividends\n2024-01-11,10,0\n2024-01-12,10,1\n", null)]
    [InlineData("a.csv", "Date,Close,Adj Close,Dividends\n2024-01-11,10,10,1\n2024-01-12,10,10,0\n", null)]
    [InlineData("a.csv", "Date,Open,Close,Adj Close,Volume,Dividends,Stock Splits\n2024-01-11,1,10,9,1,0,0\n2024-01-12,1,9,9,1,1,0\n",
        null)]
    public void A_close_that_its_file_shows_to_be_adjusted_gets_a_warning_if_dividends_are_added(string name, string text, string evidence)
    {
        var file = files.Write(name, text);
        files.Map("F", file);
        files.Map("F_DIV", file);
        var warnings = files.Load(Fund, Paid).Warnings;
        Assert.Equal(evidence is null ? [] : ["F"], warnings.Select(warning => warning.Input));
        Assert.All(warnings, warning => Assert.Matches($"{evidence}.*counted twice", warning.Text));
    }

    [Fact]
    public void A_level_takes_the_adjusted_close_and_so_warns_of_dividends_that_are_named_after_it()
    {
        files.Write("F.csv", "Date,Close,Adj Close\n2024-01-11,10,9\n2024-01-12,9,9\n");
        files.Write("F_DIV.csv", "Date,Dividend\n2024-01-12,1\n");
        var data = files.Load(new("F", DataKind.Level), Paid);
        Assert.Contains("counted twice", Assert.Single(data.Warnings).Text);
        Assert.Equal(new("F", "F.csv") { Column = "Adj Close", IsAdjusted = true }, data.Origins[0]);
    }

    [Theory]
    [InlineData("0.0", 0)]
    [InlineData("1.5", 1)]
    public void Capital_gains_beside_the_dividends_are_named(string gain, int warnings)
    {
        files.Write("F_DIV.csv", $"Date,Dividends,Capital Gains\n2024-01-12,1,{gain}\n");
        Assert.Equal(warnings, files.Load(Paid).Warnings.Count(warning => warning.Text.Contains("without 'Capital Gains'")));
    }
}

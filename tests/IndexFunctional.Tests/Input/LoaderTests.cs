using IndexFunctional.IO;
using IndexFunctional.IO.Input;
using IndexFunctional.Market;
using static IndexFunctional.Tests.Input.Downloads;

namespace IndexFunctional.Tests.Input;

public sealed class LoaderTests : IDisposable
{
    private const string Closes = "Date,Close,Adj Close\n2024-01-12,10,9\n";

    private static readonly DataNeed Spx = new("SPX", DataKind.Level);
    private static readonly DataNeed Es = new("ES", DataKind.Futures);
    private static readonly DataNeed Members = new("constituents", DataKind.Constituents);
    private static readonly DataNeed Yen = new("JPYUSD", DataKind.ExchangeRate);

    private readonly Downloads files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("all.csv", "date,spx,SPX %\n2024-01-12,9,1\n")]
    [InlineData("all.csv", "date,id,value\n2024-01-12,SPXT,1\n2024-01-12,spx,9\n")]
    [InlineData("all.csv", "Date,Symbol,Open,Close\n2024-01-12,^SPX,1,9\n")]
    [InlineData("all.csv", "Date,SPX Open,SPX Close\n2024-01-12,1,9\n")]
    [InlineData("all.csv", "date,SPX,other\n2024-01-12,9,damaged\n")]
    [InlineData("spx.CSV", Closes)]
    [InlineData("SPX-2024.txt", Closes)]
    [InlineData("SPX (1).csv", Closes)]
    public void A_series_is_known_by_its_column_its_id_or_its_file(string name, string text)
    {
        files.Write(name, text);
        Assert.Equal("SPX 2024-01-12 9", Shown(files.Load(Spx).Series));
    }

    [Theory]
    [InlineData("SPXT.csv", Closes)]
    [InlineData("SPX500.csv", Closes)]
    [InlineData("all.csv", "date,SPX (TR),SPX_1M\n2024-01-12,1,2\n")]
    [InlineData("fund.csv", "Benchmark,SPX\nDate,Close\n2024-01-12,1\n")]
    [InlineData("fund.csv", "Date,Benchmark,NAV\n2024-01-12,SPX,1\n")]
    public void A_name_that_only_resembles_an_id_is_not_taken(string name, string text)
    {
        files.Write(name, text);
        Assert.Equal("", Shown(files.Load(Spx).Series));
    }

    [Fact]
    public void A_column_of_another_input_wins_over_the_name_of_its_file()
    {
        files.Write("SPX.csv", "date,SPXT\n2024-01-12,9\n");
        Assert.Equal("SPXT 2024-01-12 9", Shown(files.Load(Spx, new("SPXT", DataKind.Level)).Series));
    }

    [Fact]
    public void Sheets_are_known_by_their_names()
    {
        object[][] Rows(double value) => [["Date", "Close"], ["2024-01-12", value]];
        files.Write("book.xlsx", Sheets.Xlsx(false, ("NDX", Rows(1)), ("spx", Rows(9))));
        Assert.Equal("SPX 2024-01-12 9", Shown(files.Load(Spx).Series));
    }

    [Fact]
    public void A_chosen_sheet_may_be_meant_for_another_workbook()
    {
        object[][] Rows(double value) => [["Date", "Close"], ["2024-01-12", value]];
        files.Write("SPX.xlsx", Sheets.Xlsx(false, ("Weekly", Rows(1)), ("Daily", Rows(9))));
        files.Write("NDX.xlsx", Sheets.Xlsx(false, ("Notes", [["None"]]), ("SPX", Rows(7))));
        DataNeed[] needs = [Spx, new("NDX", DataKind.Level)];
        Assert.Contains("--sheet", FaultsOf(files.TryLoad(needs)));
        files.Options = new() { Sheet = "Daily" };
        var loaded = files.Load(needs);
        Assert.Equal("NDX 2024-01-12 7; SPX 2024-01-12 9", Shown(loaded.Series));
    }

    [Fact]
    public void The_ticker_in_a_file_of_dividends_is_no_price()
    {
        files.Write("XLK_DIV.csv", "Date,Symbol,Dividend\n2024-01-12,XLK,0.25\n");
        var loaded = files.Load(new("XLK", DataKind.UnadjustedPrice), new("XLK_DIV", DataKind.Dividends));
        Assert.Equal("XLK_DIV 2024-01-12 0.25", Shown(loaded.Series));
    }

    [Fact]
    public void A_mistyped_id_and_a_doubtful_map_get_warnings()
    {
        files.Write("a.csv", "date,id,value\n2024-01-12,SPX.,1\n2024-01-16,SPX,2\n");
        files.Map("JPYUSD", files.Write("USDJPY.csv", Closes));
        Assert.Collection(
            files.Load(Spx, Yen).Warnings,
            warning => Assert.Contains("though it is named USDJPY", warning.Text),
            warning => Assert.Contains("rows of 'SPX.', which are not read as 'SPX'", warning.Text));
    }

    [Fact]
    public void A_series_may_come_in_several_files_that_agree()
    {
        files.Write("a.csv", "date,SPX\n2024-01-12,9\n2024-01-16,10\n");
        var second = files.Write("b.csv", "Datum;SPX\n16.01.2024;10,0\n17.01.2024;11,0\n");
        Assert.Equal("SPX 2024-01-12 9; SPX 2024-01-16 10; SPX 2024-01-17 11", Shown(files.Load(Spx).Series));

        var third = files.Write("c.csv", "date,SPX\n2024-01-17,12\n");
        Assert.StartsWith($"{third}, line 2: SPX has two values on 2024-01-17: 12 here, and 11 in {second}, line 3",
            FaultsOf(files.TryLoad(Spx)));
    }

    [Fact]
    public void A_file_that_is_named_beside_its_folder_is_read_once()
    {
        var file = files.Write("a.csv", "id,type,coupon,frequency,day_count,issue_date,maturity\nB,fixed,5,2,30/360,2020-01-15,2030-01-15");
        var data = new DataFiles(files.Root, file, $"{files.Root}/").Read([new("bonds", DataKind.Bonds)]).OrThrow();
        Assert.Equal("B", Assert.Single(data.Bonds.Terms).Id);
    }

    [Fact]
    public void A_map_wins_over_the_folder()
    {
        files.Write("SPX.csv", Closes);
        files.Map("spx", files.Write("other/a.csv", "date,A,B:1\n2024-01-12,1,2\n") + ":B:1");
        Assert.Equal("SPX 2024-01-12 2", Shown(files.Load(Spx).Series));
    }

    [Fact]
    public void A_map_of_an_id_that_is_not_read_is_refused()
    {
        files.Map("SXP", files.Write("a.csv", Closes));
        Assert.Contains("'SXP', which this run does not read. Did you mean 'SPX'?", FaultsOf(files.TryLoad(Spx)));
    }

    [Theory]
    [InlineData(@"C:\data\a.csv", @"C:\data\a.csv", null)]
    [InlineData(@"C:\data\a.csv:USD (PM)", @"C:\data\a.csv", "USD (PM)")]
    [InlineData("-:Close", "-", "Close")]
    public void A_drive_letter_is_not_a_file(string text, string path, string? column) =>
        Assert.Equal(new(path, column), FileChoice.Parse(text));

    [Fact]
    public void A_price_that_is_paired_with_dividends_is_unadjusted()
    {
        DataNeed[] needs = [new("XLK", DataKind.UnadjustedPrice), new("XLK_DIV", DataKind.Dividends)];
        var file = files.Write("a.csv", "Date,Close,Adj Close,Dividends\n2024-01-12,10,9,0\n");
        files.Map("XLK", file);
        files.Map("XLK_DIV", file);
        Assert.Equal("XLK 2024-01-12 10; XLK_DIV 2024-01-12 0", Shown(files.Load(needs).Series));

        files.Write("a.csv", "Date,Adj Close,Volume\n2024-01-12,9,100\n");
        Assert.Contains("must be the unadjusted close", FaultsOf(files.TryLoad(needs)));
        Assert.Contains("no column that is named as dividends", FaultsOf(files.TryLoad(needs)));
    }

    [Fact]
    public void Dividends_are_dated_by_their_ex_date()
    {
        files.Write("XLK_DIV.csv", "Payment Date,Ex/EFF Date,Type,Cash Amount\n01/18/2024,01/12/2024,Cash,$0.25\n");
        Assert.Equal("XLK_DIV 2024-01-12 0.25", Shown(files.Load(new DataNeed("XLK_DIV", DataKind.Dividends)).Series));
    }

    [Theory]
    [InlineData("date,SPX,XLK_DIV\n2024-01-12,,\n")]
    [InlineData("date,SPX,XLK_DIV\n")]
    public void Only_dividends_may_be_an_empty_series(string text)
    {
        files.Write("a.csv", text);
        var track = Assert.Single(files.Load(Spx, new("XLK_DIV", DataKind.Dividends)).Series.Tracks);
        Assert.Equal(("XLK_DIV", 0), (track.Id, track.Count));
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData("JPYUSD", "")]
    [InlineData("JPYUSD", ":USD/JPY")]
    [InlineData("USDJPY", "")]
    public void A_pair_the_other_way_round_keeps_its_own_name(string? mapped, string column)
    {
        var file = files.Write("fx.csv", "date,USDJPY\n2024-01-12,145\n");
        if (mapped is not null)
            files.Map(mapped, file + column);
        Assert.Equal("USDJPY 2024-01-12 145", Shown(files.Load(Yen).Series));
    }

    [Fact]
    public void What_is_not_needed_is_passed_over_but_seen()
    {
        files.Write("SPX.csv", Closes);
        files.Write("NDX.csv", "Date,Close\n01/02/2024,damaged\n");
        files.Write("wide.csv", "date,A,B\n2024-01-12,1,2\n");
        files.Write("futures.csv", "date,contract,settle\nnever,,\n");
        files.Write("README.txt", "Where SPX, NDX and the rest came from.\n");
        files.Write("~$book.xlsx", [1, 2]);
        var loaded = files.Load(Spx);
        Assert.Equal(["A", "B", "NDX", "SPX"], loaded.NamesSeen.ToArray());
        Assert.Empty(loaded.Warnings);
    }

    [Fact]
    public void A_damaged_file_that_may_hold_a_need_is_never_passed_over_silently()
    {
        files.Write("book.xlsx", [0x50, 0x4B, 3, 4, 0, 0]);
        Assert.Contains("book.xlsx cannot be read", Assert.Single(files.Load(Spx).Warnings).Text);

        files.Write("a.csv", "when,SPX\nFriday,9\n");
        files.Write("SPX.csv", "");
        Assert.Contains("a.csv has no column of dates", FaultsOf(files.TryLoad(Spx)));
        Assert.Contains("SPX.csv is empty", FaultsOf(files.TryLoad(Spx)));
    }

    [Theory]
    [InlineData("# Made-up sample data, not prices\ndate,SPX\n2024-01-12,9\n", true)]
    [InlineData("\"# Made-up sample data\";\ndate;SPX\n2024-01-12;9\n", true)]
    [InlineData("# Made-up sample data\ndate,NDX\n2024-01-12,9\n", false)]
    [InlineData("date,SPX\n2024-01-12,9\n", false)]
    public void Sample_data_is_marked_if_any_of_it_is_read(string text, bool isMadeUp)
    {
        files.Write("a.csv", text);
        Assert.Equal(isMadeUp, files.Load(Spx).IsMadeUp);
    }

    [Theory]
    [InlineData("date,root,expiry,settle\n2024-01-12,es,2024-03-15,4816.5\n2024-01-12,NQ,2024-03-15,x\n", "ES 2024-03-15")]
    [InlineData("Settle;Expiry;Root;Trade Date\n4.816,5;15.03.2024;ES;12.01.2024\n", "ES 2024-03-15")]
    [InlineData("date,contract,settle\n2024-01-12,ESH24,4816.5\n2024-01-12,ESM24,\n", "ES 2024-03")]
    public void Futures_come_by_expiry_or_by_code(string text, string contract)
    {
        files.Write("a.csv", text);
        Assert.Equal($"{contract} 2024-01-12 4816.5", Shown(files.Load(Es).Futures));
    }

    [Fact]
    public void A_map_can_rename_a_futures_root()
    {
        files.Map("ES", files.Write("a.csv", "date,contract,settle\n2024-01-12,SPH24,5\n2024-01-12,ESH24,6\n") + ":SP");
        Assert.Equal("ES 2024-03 2024-01-12 5", Shown(files.Load(Es).Futures));
    }

    [Theory]
    [InlineData("date,id,price,shares\n2024-01-12,A,10,100\n", "10 100 1 1 NaN")]
    [InlineData("date,id,price,shares,float,adjustment\n2024-01-12,A,10,100,0.5\n", "10 100 0.5 1 NaN")]
    [InlineData("Date;Ticker;Fair Value;Price;Shares;Float;Adjustment\n2024-01-12;A;1,01;10;1.000;85,5%;0,5\n", "10 1000 0.855 0.5 1.01")]
    public void Constituents_have_defaults_for_their_factors(string text, string values)
    {
        files.Write("a.csv", text);
        Assert.Equal($"A 2024-01-12 {values}", Shown(files.Load(Members).Constituents));
    }

    [Theory]
    [InlineData("date,contract,settle\n2024-01-12,ES24,1\n", "line 2: contract 'ES24' is not a contract code")]
    [InlineData("date,root,expiry,settle\n2024-01-12,ES,March,1\n", "line 2: expiry 'March' is not a date")]
    [InlineData("date,contract,settle,settle\n2024-01-12,ESH24,1,2\n", "two columns called 'settle'")]
    [InlineData("date,id,price,shares\n2024-01-12,A,,1\n", "line 2: price '' is missing")]
    [InlineData("date,id,price,shares\n2024-01-12,A,1,-1\n", "line 2: shares '-1' must be zero or more")]
    [InlineData("date,id,price,shares\n2024-01-12,,1,1\n", "line 2: id '' is empty")]
    [InlineData("date,id,price,shares,float\n2024-01-12,A,1,1,85\n", "line 2: float '85' must be from 0 to 1")]
    [InlineData("date,id,price,shares,adjustment\n2024-01-12,A,1,1,0\n", "line 2: adjustment '0' must be above zero")]
    [InlineData("date,id,price,shares\n2024-01-12,A,1,1\n2024-01-12,a,1,2\n", "line 3: A has two values of shares on 2024-01-12")]
    public void A_faulty_row_of_a_table_is_refused(string text, string fault)
    {
        files.Write("a.csv", text);
        Assert.Contains(fault, FaultsOf(files.TryLoad(Es, Members)));
    }

    [Theory]
    [InlineData("date,id,price,shares,adjustmnt\n2024-01-12,A,1,1,0.5\n", "Did you mean 'adjustment'?")]
    [InlineData("date,id,price,shrs\n2024-01-12,A,1,1\n", "lacks 'shares'")]
    public void A_misspelt_column_gets_a_warning(string text, string warning)
    {
        files.Write("a.csv", text);
        Assert.Contains(warning, Assert.Single(files.Load(Members).Warnings).Text);
    }

    [Fact]
    public void A_long_read_reports_its_progress()
    {
        var fractions = new List<double>();
        files.Write("a.csv", $"date,SPX\n{string.Concat(Enumerable.Repeat("2024-01-12,9\n", 140_000))}");
        files.Options = new() { Progress = (_, fraction) => fractions.Add(Math.Round(fraction, 1)) };
        files.Load(Spx);
        Assert.Equal([0.5, 0.9, 1], fractions);
    }

    [Fact]
    public void Levels_to_compare_may_be_zero_and_keep_their_decimals()
    {
        var levels = SeriesFile.Read(files.Write("a.txt", "date,level,close\n2024-01-12,100.2500,1\n2024-01-16,0,1\n"), new()).OrThrow();
        Assert.Equal([100.25, 0], levels.Track.Column(0).ToArray());
        Assert.Equal(4, levels.Decimals);
    }
}

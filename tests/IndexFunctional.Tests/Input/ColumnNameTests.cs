using IndexFunctional.Market;
using static IndexFunctional.Tests.Input.Downloads;
using static IndexFunctional.Tests.Input.Reading;

namespace IndexFunctional.Tests.Input;

public sealed class ColumnNameTests : IDisposable
{
    private const string Five = "date,value\n2024-01-12,5\n";

    private static readonly DataNeed Members = new("constituents", DataKind.Constituents);
    private static readonly DataNeed Bonds = new("bonds", DataKind.Bonds);
    private static readonly DataNeed Sofr = new("SOFR", DataKind.Rate);

    private readonly Downloads files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("Date,Close,Settle,Prev Settle\n2024-01-12,4,5,3\n")]
    [InlineData("Date,Last,Settlement Price USD\n2024-01-12,4,5\n")]
    [InlineData("Date,Close,Settle\n2024-01-12,5,\n")]
    [InlineData("Date,Close,Settlement,Settlement Days\n2024-01-12,5,T+2,2\n")]
    [InlineData("Time,Open,Latest,Change\n2024-01-12,4,5,1\n")]
    [InlineData("date,prevClose,adjOpen,closePrice\n2024-01-12,3,4,5\n")]
    [InlineData("date,PriceBTC,PriceUSD,SplyCur\n2024-01-12,1,5,21\n")]
    public void The_series_is_chosen_by_the_words_of_its_name(string text) => Assert.Equal(Five, Read(text));

    [Theory]
    [InlineData("date,bidYield,bidPrice\n2024-01-12,4,5\n", "bid")]
    [InlineData("date,Bank Rate [a] IUDBEDR,Overnight index average IUDSOIA\n2024-01-12,4,5\n", "IUDSOIA")]
    [InlineData("kytreasno,caldt,tdbid\n900001,2024-01-12,4\n900002,2024-01-12,5\n900001,2024-01-16,4\n", "900002")]
    [InlineData("no,date,px\n71,2024-01-10,4\n71,2024-01-11,4.5\n72,2024-01-12,5\n", "72")]
    [InlineData("date,lot,px\n2024-01-12,3,5\n2024-01-16,3,\n", "3")]
    public void A_series_can_be_asked_for_by_a_word_a_code_or_a_numeric_id(string text, string name) =>
        Assert.Equal(Five, Read(text, name));

    [Fact]
    public void Numeric_ids_are_listed_if_none_is_chosen() =>
        Assert.Contains("several series: '71' and '72'", Refused("no,date,px\n71,2024-01-11,4\n72,2024-01-11,5\n71,2024-01-12,4\n"));

    [Theory]
    [InlineData("Secured Overnight Financing Rate (SOFR)", true)]
    [InlineData("Overnight rate of repos [a] [b]   SOFR", true)]
    [InlineData("Rates: United States: SOFR", true)]
    [InlineData("30-Day Average SOFR", false)]
    [InlineData("Volume in billions (SOFR)", false)]
    public void A_code_that_is_set_apart_at_the_end_of_a_title_names_its_series(string title, bool isFound)
    {
        files.Write("a.csv", $"date,{title},other\n2024-01-12,5,1\n");
        Assert.Equal(isFound ? "SOFR 2024-01-12 5" : "", Shown(files.Load(Sofr).Series));
    }

    [Theory]
    [InlineData("date,ticker,cusip,isin,lastPrice,Total Shares\n2024-01-12,A,C1,US1,10,100\n", "US1")]
    [InlineData("date,symbol,CUSIP Number,price,shares\n2024-01-12,A,C1,10,100\n", "C1")]
    [InlineData("date,isin,id,price,shares\n2024-01-12,US1,A,10,100\n", "A")]
    [InlineData("date,isin,ticker,price,shares\n2024-01-12,,BTC,10,100\n", "BTC")]
    public void An_isin_or_cusip_comes_before_a_ticker(string text, string id)
    {
        files.Write("a.csv", text);
        Assert.Equal($"{id} 2024-01-12 10 100 1 1 NaN", Shown(files.Load(Members).Constituents));
    }

    [Theory]
    [InlineData("date,isin,bidYield,bidPrice,offerPrice\n2024-01-12,B1,4,101.2,101.45\n")]
    [InlineData("date,Bond ID,PX_BID,PX_ASK\n2024-01-12,B1,101.2,101.45\n")]
    [InlineData("date\tid\tbid\task\n2024-01-12\tB1\t101.200\t101.450\n")]
    [InlineData("date;id;bid;ask\n2024-01-12;B1;101,200;101,450\n")]
    public void Bond_prices_are_known_by_their_words_and_their_size(string text)
    {
        files.Write("a.csv", text);
        Assert.Equal("B1 2024-01-12 101.2 101.45", Shown(files.Load(Bonds).Bonds.Prices));
    }

    [Fact]
    public void Of_two_columns_that_differ_in_their_units_only_a_plain_one_is_taken()
    {
        files.Write("a.csv", "date,id,Price (local),Price,Shares (m)\n2024-01-12,A,1500,10,100\n");
        Assert.Equal("A 2024-01-12 10 100 1 1 NaN", Shown(files.Load(Members).Constituents));
        files.Write("a.csv", "date,id,Price (local),Price (USD),shares\n2024-01-12,A,1500,10,100\n");
        Assert.Contains("its header lacks 'price'", FaultsOf(files.TryLoad(Members)));
    }

    [Fact]
    public void A_table_that_only_resembles_bond_prices_holds_series_for_other_runs()
    {
        files.Write("a.csv", "date,symbol,bidPrice,close\n2024-01-12,SPX,4,5\n");
        Assert.Equal("SPX 2024-01-12 5", Shown(files.Load(new DataNeed("SPX", DataKind.Level)).Series));
    }

    [Theory]
    [InlineData("SOFR", "3.911", null, "3.911")]
    [InlineData("Wert", "3,911", "rate", "3.911")]
    [InlineData("EURUSD", "1.085", "exchange-rate", "1.085")]
    [InlineData("USDJPY", "149,962", "exchange-rate", "149.962")]
    [InlineData("USDKRW", "1.315", "exchange-rate", "1315")]
    [InlineData("Rate", "1,315", null, null)]
    [InlineData("Rate", "1.315", "exchange-rate", null)]
    [InlineData("Close", "141.264", "level", null)]
    [InlineData("SOFR", "531.000", "rate", null)]
    public void A_number_is_not_ambiguous_where_only_one_reading_is_likely(string column, string cell, string kind, string value)
    {
        var outcome = Run(Utf8($"date;{column}\n2024-01-12;{cell}\n"), null, kind is null ? [] : ["--kind", kind]);
        Assert.Equal(value is null ? "" : $"date,value\n2024-01-12,{value}\n", outcome.Out);
        Assert.Equal(value is null, outcome.Error.Contains("is ambiguous"));
    }

    [Fact]
    public void Columns_ids_and_files_can_be_renamed()
    {
        files.Write("a.csv", "Tag,Papier,Kurs,Stück\n2024-01-11,FB,10,100\nTag,Papier,Kurs,Stück\n2024-01-12,META,11,100\n");
        files.Write("b.csv", "date,id,value\n2024-01-12,REPO,5\n2024-01-12,X,6\n");
        files.Write("GSPC.csv", "date,close\n2024-01-12,7\n");
        files.Write("c.csv", "date,symbol,close\n2024-01-12,SPH24,8\n");
        (string Old, string New)[] names =
            [("papier", "id"), ("Kurs", "price"), ("Stück", "shares"), ("FB", "META"), ("REPO", "SOFR"), ("GSPC", "SPX"), ("SP", "ES")];
        files.Options = names.Aggregate(files.Options, (options, name) => options.Rename(name.Old, name.New));

        var data = files.Load(Members, Sofr, new("SPX", DataKind.Level), new("ES", DataKind.Futures));
        Assert.Equal("META 2024-01-11 10 100 1 1 NaN; META 2024-01-12 11 100 1 1 NaN", Shown(data.Constituents));
        Assert.Equal("SOFR 2024-01-12 5; SPX 2024-01-12 7", Shown(data.Series));
        Assert.Equal("ES 2024-03 2024-01-12 8", Shown(data.Futures));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void Two_names_can_be_swapped_and_one_that_is_never_met_gets_a_warning()
    {
        var outcome = Run(Utf8("date,A,B\n2024-01-12,4,5\n"), "A", "--rename", "A=B", "--rename", "B=A", "--rename", "C=D");
        Assert.Equal(Five, outcome.Out);
        Assert.Contains("warning: Nothing is renamed 'D': no column or id is called 'C'.", outcome.Error);
        Assert.Contains("write it as OLD=NEW", Refused(Five, null, "--rename", "A"));
    }
}

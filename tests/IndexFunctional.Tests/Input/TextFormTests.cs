using System.Text;
using IndexFunctional.IO.Input;
using static IndexFunctional.Tests.Input.Reading;

namespace IndexFunctional.Tests.Input;

public class TextFormTests
{
    [Theory]
    [InlineData("date;value\r\n2024-01-12;1234,5\r\n2024-01-16;1250,25\r\n")]
    [InlineData("date\tvalue\r2024-01-12\t1234.5\r2024-01-16\t1250.25")]
    [InlineData("date|value|\n2024-01-12|1234.5|\n2024-01-16|1250.25\n")]
    [InlineData("| date | value |\n|---|--:|\n| 2024-01-12 | 1234.5 |\n| 2024-01-16 | 1250.25 |\n")]
    [InlineData("\uFEFFsep=^\ndate^value\n2024-01-12^1234.5\n2024-01-16^1250.25\n")]
    [InlineData("\"date\" , \"value\"\n \"2024-01-12\" , \"1,234.50\" \n\u00A02024-01-16\u00A0,  1250.25\n")]
    [InlineData("\"date\"\t\"note\"\t\"value\"\n\"2024-01-12\"\t\t1234.5\n\"2024-01-16\"\t\t1250.25\n")]
    [InlineData("Title:   An index, total return\n\nDATE         VALUE\n2024-01-12  1234.5\n2024-01-16 1250.25\n")]
    [InlineData("Date          Adj Close   Volume\n12 Jan 2024   1234.5      10\n16 Jan 2024   1250.25     20\n")]
    [InlineData("date,close,note\n2024-01-12,1234.5,\"two\nlines, \"\"quoted\"\"\"\n2024-01-16,1250.25,5\" disk\n")]
    [InlineData("=\"date\",=\"value\"\n=\"2024-01-12\",=\"1234.5\"\n=\"2024-01-16\",=\"1250.25\"\n")]
    [InlineData("\"date,close\"\n\"2024-01-12,\"\"1,234.5\"\"\"\n\"2024-01-16,1250.25\"\n")]
    public void Separators_padding_quotes_and_line_ends_change_nothing(string file) => Assert.Equal(Clean, Read(file));

    [Theory]
    [InlineData("2024-01-16,1250.25\n2024-01-12,1234.5\n")]
    [InlineData("Prices; daily, in USD\nAs of,2024-02-01\n\nDate,Close\n2024-01-12,1234.5\n,\n\n2024-01-16,1250.25\n\nSource: us, 2024\n")]
    [InlineData("Security,ABC Index\nStart Date,1/12/2024\nPeriod,D\n\nDate,PX_LAST\n2024-01-12,1234.5\n2024-01-16,1250.25\n")]
    [InlineData("Period,Daily\nRows,2\nDate,Close\n2024-01-12,1234.5\n2024-01-16,1250.25\n")]
    [InlineData("From,Date\nArchive,2024-02-01\n\nDate,Close\n2024-01-12,1234.5\n2024-01-16,1250.25\n")]
    [InlineData("2024-02-01\nABC Index,Last\n2024-01-12,1234.5\n2024-01-16,1250.25\n")]
    [InlineData("Price,Open,Close\nTicker,005930,005930\nDate,,\n2024-01-12,1,1234.5\n2024-01-16,1,1250.25\n")]
    [InlineData("Date,Close\nyyyy-mm-dd,USD\n2024-01-12,1234.5\n2024-01-16,1250.25\nAverage,1242.375\n")]
    [InlineData("\"\";AB.D.X;AB.D.X_FLAGS\nEinheit;EUR;\nDezimalstellen;2;\nStand vom;01.02.2024 10:00:00 Uhr;\n"
        + "2024-01-12;1234,5;\n2024-01-13;.;Kein Wert vorhanden\n2024-01-16;1250,25;\n\"\";Bemerkung: vorläufig\n")]
    [InlineData("\"Series Description\",\"An index\"\n\"Multiplier:\",\"1\"\n\"Time Period\",\"AB_N.B\"\n2024-01-12,1234.5\n"
        + "2024-01-15,ND\n2024-01-16,1250.25\n")]
    [InlineData("# exported\ndate,value\n2024-01-12,1234.5\n# checked\n\uFEFFdate,value\n2024-01-12,1234.50\n2024-01-16,1250.25\n")]
    [InlineData(",Date,ABC\n0,2024-01-12,1234.5\n1,2024-01-16,1250.25\n")]
    [InlineData(",ABC\n2024-01-12,1234.5\n2024-01-16,1250.25\n")]
    [InlineData("realtime_start,realtime_end,date,value\n"
        + "2024-02-01,2024-02-01,2024-01-12,1234.5\n2024-02-01,2024-02-01,2024-01-16,1250.25\n")]
    [InlineData("<TICKER>,<PER>,<DATE>,<TIME>,<CLOSE>\nABC,D,20240112,000000,1234.5\nABC,D,20240116,000000,1250.25\n")]
    [InlineData("Date,Currency,ABC,\n2024-01-12,USD,1234.5,checked\n2024-01-16,USD,1250.25,\n")]
    [InlineData("Date,ABC\n2024-01-12,1234.5\n2024-01-16,1250.25\n\"Past returns, as of\nJanuary 2024, are no guide.\"\n1) Provisional\n")]
    [InlineData("Date,ABC\n2024-01-12,1234.5\n2024-01-16,1250.25\nAs of 01/16/2024\n(c) 2024\nAll rights are reserved, 2024\n")]
    public void Titles_header_rows_and_notes_change_nothing(string file) => Assert.Equal(Clean, Read(file));

    [Theory]
    [InlineData("Open,Close,Adj Close")]
    [InlineData("ABC.Open,ABC.Close,ABC.Adjusted")]
    [InlineData("1. open,4. close,5. adjusted close")]
    [InlineData("Prev Close,Last,CLOSE")]
    [InlineData("PX_OPEN,PX_VOLUME,PX_LAST")]
    [InlineData("Abertura,Fechamento Anterior,Fechamento")]
    [InlineData("Abertura,Fechamento,Fechamento ajustado")]
    [InlineData("Eröffnung,Hoch,Schlusskurs (EUR)")]
    [InlineData("Hoch,Schlusskurs,Schlusskurs (bereinigt)")]
    [InlineData("Hoch,Tief,Zuletzt")]
    [InlineData("시가,전일 종가,종가")]
    [InlineData("시가,종가,수정 종가")]
    [InlineData("Apertura,Máximo,Último")]
    [InlineData("始値,高値,終値")]
    [InlineData("weight,price,level")]
    public void The_adjusted_close_is_taken_before_the_close_and_the_last_price(string header) =>
        Assert.Equal(Clean, Read($"Date,{header}\n2024-01-12,1,2,1234.5\n2024-01-16,3,4,1250.25\n"));

    [Theory]
    [InlineData("date,A,B\n2024-01-12,1,1234.5\n2024-01-15,2,\n2024-01-16,,1250.25\n", "b")]
    [InlineData("date,A,B\n2024-01-12,1,1234.5\n2024-01-16,,1250.25\n", "3")]
    [InlineData("date,id,value\n2024-01-12,A,1\n2024-01-12,B,1234.5\n2024-01-16,b,1250.25\n", "B")]
    [InlineData("Day,Which,Rate (%),Top Percentile (%)\n2024-01-12,A,1,7\n2024-01-12,B,1234.5,7\n2024-01-16,B,1250.25,7\n", "B")]
    [InlineData("날짜,종목코드,종가\n2024-01-12,000660,1\n2024-01-12,005930,1234.5\n2024-01-16,005930,1250.25\n", "005930")]
    [InlineData(",A,,B,\nDate,Open,Close,Open,Close\n2024-01-12,1,2,3,1234.5\n2024-01-16,1,2,3,1250.25\n", "B")]
    [InlineData("Price,Close,Close,Open,Open\nTicker,A,^B,A,^B\nDate,,,,\n2024-01-12,1,1234.5,3,4\n2024-01-16,1,1250.25,3,4\n", "B")]
    [InlineData("Date,A Index,B Index\n2024-01-12,1,1234.5\n2024-01-16,2,1250.25\n", "B")]
    [InlineData("Date,A,,Date,B\n2024-01-10,1,,2024-01-12,1234.5\n2024-01-11,2,,2024-01-16,1250.25\n2024-01-12,3,,,\n", "B")]
    [InlineData("A,,,B,\nDate,Last,,Date,Last\n2024-01-10,1,,2024-01-12,1234.5\n,,,2024-01-16,1250.25\n", "B")]
    [InlineData("date,'=B,C\n2024-01-12,1234.5,1\n2024-01-16,1250.25,1\n", "=B")]
    [InlineData("Asia ex Japan,,,B,\nDate,Last,,Date,Last\n2024-01-12,1234.5,,2024-01-10,1\n2024-01-16,1250.25,,,\n", "2")]
    public void A_series_is_found_by_its_column_or_id(string file, string column) => Assert.Equal(Clean, Read(file, column));

    [Theory]
    [InlineData("2024-01-12T16:00:00-05:00", "2024-01-16 23:59:59.999Z")]
    [InlineData("20240112", "20240116 09:30")]
    [InlineData("2024/1/12", "2024. 1. 16.")]
    [InlineData("12/01/2024", "16/01/2024")]
    [InlineData("1/12/2024 4:00 PM", "1/16/2024 4:00 PM")]
    [InlineData("12.01.24", "16.01.24")]
    [InlineData("01-12-24", "01-16-24")]
    [InlineData("12-Jan-24", "16JAN2024")]
    [InlineData("Jan 12, 2024", "Tuesday, January 16th, 2024")]
    [InlineData("12 de janeiro de 2024", "Di., 16. Jän. 2024")]
    [InlineData("2024년 01월 12일", "24년 1월 16일 (화)")]
    [InlineData("2024年1月12日", "２０２４/０１/１６")]
    [InlineData("12012024", "16012024")]
    [InlineData("45303", "45307.5")]
    [InlineData("1705017600", "1705363200000")]
    public void Dates_are_read_in_each_form(string first, string second) =>
        Assert.Equal(Clean, Read($"date;value\n{first};1234.5\n{second};1250.25\n"));

    [Fact]
    public void Two_digit_years_come_first_where_only_that_gives_daily_rows()
    {
        var days = Enumerable.Range(0, 25).Concat(Enumerable.Range(31, 25)).Select(n => Date("2021-01-01").PlusDays(n)).ToList();
        var rows = Read($"일자,종가\n{string.Concat(days.Select(day => $"{day.Iso()[2..].Replace('-', '/')},1\n"))}");
        Assert.Equal($"date,value\n{string.Concat(days.Select(day => $"{day.Iso()},1\n"))}", rows);
    }

    [Theory]
    [InlineData("1,234.5", "1,250.25")]
    [InlineData("1.234,5", "1.250,25")]
    [InlineData("1\u00A0234,5", "1 250,25 €")]
    [InlineData("1'234.50", "CHF 1’250.25")]
    [InlineData("$1234.5", "US$ 1,250.25")]
    [InlineData("R$ 1.234,500", "1250,25%")]
    [InlineData("1.2345E3", "+125025e-2")]
    [InlineData("₩1,234.5", "１２５０．２５원")]
    public void Numbers_are_read_in_each_form(string first, string second) =>
        Assert.Equal(Clean, Read($"date;value\n2024-01-12;{first}\n2024-01-16;{second}\n"));

    [Theory]
    [InlineData("-0.25", -0.25)]
    [InlineData("−0,25 %", -0.25)]
    [InlineData("(0.25)", -0.25)]
    [InlineData("0.25-", -0.25)]
    [InlineData("-.25", -0.25)]
    [InlineData("0,125", 0.125)]
    [InlineData("1.234.567", 1234567)]
    [InlineData("12,34,567.5", 1234567.5)]
    [InlineData("0.30000000000000004", 0.1 + 0.2)]
    public void One_number_can_show_its_own_form(string cell, double value) =>
        Assert.Equal($"date,value\n2024-01-12,{value.Text()}\n", Read($"date;rate\n2024-01-12;{cell}\n"));

    [Theory]
    [InlineData("date;close;change\n2024-01-12;141.264;0,24%\n", "141264")]
    [InlineData("date;close;volume\n2024-01-12;141.264;3.31B\n", "141.264")]
    [InlineData("date;close;volume\n2024-01-12;141,264;1,234,567\n", "141264")]
    [InlineData("date,close\n2024-01-12,141.264\n", "141.264")]
    [InlineData("\"date\",\"close\"\n\"2024-01-12\",141.264\n", "141.264")]
    public void The_rest_of_the_file_decides_the_decimal_mark(string file, string value) =>
        Assert.Equal($"date,value\n2024-01-12,{value}\n", Read(file));

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("-")]
    [InlineData("N/A")]
    [InlineData("#N/A N/A")]
    [InlineData("null")]
    [InlineData("NaN")]
    public void A_missing_value_leaves_its_day_out(string cell) => Assert.Equal(Clean, Read($"{Clean}2024-01-15,{cell}\n"));

    [Theory]
    [InlineData("UTF-8", "Datum;Eröffnung;Höchst", "Höchst")]
    [InlineData("UTF-16", "날짜;시가;고가", "고가")]
    [InlineData("UTF-16BE", "Data;Abertura;Máxima", "Máxima")]
    [InlineData("UTF-32", "Data;Abertura;Máxima", "Máxima")]
    public void Unicode_is_known_by_its_mark(string name, string header, string column)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] file = [.. encoding.GetPreamble(), .. encoding.GetBytes($"{header}\n2024-01-12;1;1234,5\n2024-01-16;1;1250,25\n")];
        Assert.Equal(Clean, Read(file, column, "--encoding", "cp949"));
    }

    [Theory]
    [InlineData(1200, "Data;Abertura;Último", "UTF-16")]
    [InlineData(1201, "Data;Abertura;Último", "UTF-16BE")]
    [InlineData(1252, "Data;Abertura;Último", "Windows-1252")]
    [InlineData(1252, "DATA;VARIAÇÃO;COTAÇÃO", "Windows-1252")]
    [InlineData(949, "일자;시가;종가", "CP949")]
    [InlineData(932, "日付;始値;終値", "SHIFT_JIS")]
    [InlineData(936, "日期;开盘;收盘", "GB2312")]
    [InlineData(1251, "Дата;Объём;Цена", "Windows-1251")]
    public void An_encoding_without_a_mark_is_known_by_its_bytes(int page, string header, string name)
    {
        var text = $"{header}\n2024-01-12;1;1234,5\n2024-01-16;1;1250,25\n";
        var outcome = Run(page is 1200 or 1201 ? Encoding.GetEncoding(page).GetBytes(text) : InPage(page, text));
        Assert.Equal(Clean, outcome.Out);
        Assert.Contains($"encoding:  {name}\n", outcome.Error);
    }

    [Fact]
    public void Another_code_page_can_be_named()
    {
        var file = InPage(1253, "date;Α;Τιμή\n2024-01-12;1;1234,5\n2024-01-16;1;1250,25\n");
        Assert.Contains("--encoding", Refused(file, "Τιμή"));
        Assert.Equal(Clean, Read(file, "Τιμή", "--encoding", "windows-1253"));
        Assert.Contains("not a known encoding", Refused(file, null, "--encoding", "greekish"));
    }

    [Fact]
    public void Decoded_text_has_no_mark()
    {
        Assert.Equal("name: é\r\n", TextDecoding.Text([0xFF, 0xFE, .. Encoding.Unicode.GetBytes("name: é\r\n")]));
        Assert.Equal("name: é", TextDecoding.Text(InPage(1252, "name: é")));
    }

    [Fact]
    public void The_account_says_how_the_file_was_read()
    {
        var outcome = Run(InPage(1252,
            "Índice\nData;Abertura;Último\n16/01/2024;1;1.250,25\n15/01/2024;1;-\n\n12/01/2024;1;1.234,5\nFonte: B\n"));
        Assert.Equal(
            """
            file:      standard input (text)
            encoding:  Windows-1252
            separator: semicolon
            header:    line 2
            column:    'Último' (column 3)
            dates:     'Data' (column 1), day first, as in 16/01/2024
            numbers:   decimal comma, up to 2 decimals
            range:     2024-01-12 to 2024-01-16
            rows:      2
            skipped:   1 line above the data, 1 empty line, 1 line of notes from line 7 and 1 row without a value

            """,
            outcome.Error);
    }
}

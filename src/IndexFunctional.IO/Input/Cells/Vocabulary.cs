namespace IndexFunctional.IO.Input;

/// <summary>What columns and rows are called, as lists for <see cref="Words.Has"/>.</summary>
internal static class Vocabulary
{
    public const string Levels = " level indexlevel indexvalue ";

    public const string AdjustedCloses = " adjclose adjustedclose closeadj closeadjusted adjusted adjcloseprice adjustedcloseprice "
        + "adjustedclosingprice adjprice adjustedprice fechamentoajustado fechajustado precoajustado bereinigterschlusskurs "
        + "schlusskursbereinigt adjschluss adjschlusskurs berschluss angepassterschlusskurs 수정종가 조정종가 수정주가 "
        + "cierreajustado clotureajustee coursajuste chiusuraaggiustata 調整後終値 调整后收盘价 ";

    public const string Settlements = " settle settlement settleprice settlementprice pxsettle precodeajuste abrechnungspreis 정산가 清算値 结算价 ";

    public const string Closes = " close closing closeprice closingprice closelast closevalue pxclose officialclose unadjustedclose "
        + "fechamento fech fecho precodefechamento precofechamento schluss schlusskurs schlussstand schlusspreis 종가 "
        + "cierre preciodecierre cloture chiusura slot slotkoers zamkniecie kapanis 終値 收盘 收盘价 收盤 收盤價 закрытие ";

    public const string Lasts = " last latest lastprice pxlast lasttrade lastsale ultimo ultima ultimopreco ultimacotacao letzter "
        + "letzterkurs letzterpreis zuletzt 현재가 현재지수 체결가 dernier laatste ostatnio ";

    public const string Prices = " price prices preco cotacao kurs preis 가격 기준가 지수 precio prix cours prezzo koers nav цена ";

    /// <summary>Words that say no more of a price than that it is one, as in "Settle Price USD".</summary>
    public const string PriceWords = " price px official daily eod usd eur gbp jpy brl krw chf cad aud ";

    public const string Values = " value obsvalue valor wert 값 valeur valore waarde ";

    public const string Rates = " rate yield taxa zins zinssatz rendite 금리 수익률 환율 tasa taux tasso ";

    public const string DividendWords = " dividend dividends div dvd distribution distributions dividendo dividendos "
        + "provento proventos dividende dividenden ausschuttung 배당 배당금 분배금 ";

    public const string Dividends = DividendWords + "dividendamount amount cashamount ";

    /// <summary>Words that make a column something other than the amount paid, as in "Dividend Yield".</summary>
    public const string DividendQualifiers =
        Qualifiers + "yield yld ratio growth frequency freq type currency count id cumulative annual ttm tax ";

    /// <summary>What a column is called, or holds, that tells two dividends of one fund apart.</summary>
    public const string DividendDetails = " type kind description note notes remark remarks comment frequency category tipo art "
        + "regular ordinary special extra supplemental interim final quarterly cash income gain gains jcp ";

    public const string Splits = " split splits splitfactor splitratio ";

    /// <summary>Words that make a column something other than the day's price, as in "Prev Close".</summary>
    public const string Qualifiers = " prev previous prior change chg pct percent return diff log volume vol open high low time date "
        + "anterior var variacao vortag veranderung 전일 대비 ";

    public const string Adjusting = " adj adjusted ajustado ajustada ajuste ajustee bereinigt bereinigter angepasst 수정 조정 ";

    public const string Ids = " id ticker symbol series seriesid code isin cusip ric security instrument name indexname variable permno "
        + "codigo ativo simbolo serie wkn kurzel 종목 종목코드 종목명 코드 ";

    /// <summary>What stands over the dates in a header row that names or describes the series.</summary>
    public const string HeaderLabels = Ids + "price attributes symbols field fields ";

    /// <summary>What may follow an id in the name of its column, as in "SPX Index".</summary>
    public const string IdSuffixes = " index curncy comdty equity usequity ";

    public const string Summaries = " total totals grandtotal sum average avg mean median min minimum max maximum high low highest lowest "
        + "count rows records stdev soma media minimo maximo summe gesamt mittelwert durchschnitt 합계 총계 평균 최고 최저 合計 合计 ";

    public const string ExDates = " exdate exdividenddate exdivdate exeffdate dataex extag exdatum 배당락일 ";

    private const string Dates = " date dates data datum fecha tarih 날짜 일자 日付 日期 年月日 дата ";

    private const string TradeDates = " tradedate tradingdate tradingday pricedate effectivedate observationdate asofdate asof valuedate "
        + "datapregao datadopregao handelstag stichtag 기준일 기준일자 거래일 거래일자 ";

    private const string Times = " datetime timestamp time timeperiod period day dt dia tag zeit zeitraum 일시 시점 ";

    /// <summary>How surely a name is that of the date column. 0 is not at all.</summary>
    public static int DateRank(string name)
    {
        var key = name.Length > 40 ? "" : Words.KeyWithoutUnit(name);
        return ExDates.Has(key) ? 4 : Dates.Has(key) ? 3 : TradeDates.Has(key) ? 2 : Times.Has(key) ? 1 : 0;
    }

    /// <summary>The other names of a column of the futures, constituent or bond tables, the best first.</summary>
    public static string Synonyms(string column) => column switch
    {
        "date" => Dates + TradeDates + Times,
        "id" => " isin cusip ",
        "settle" => Settlements,
        "expiry" => " expirydate expiration expirationdate ",
        "contract" => " contractcode ",
        "price" => " close pxlast ",
        "shares" => " sharesoutstanding ",
        "float" => " freefloat floatfactor iwf ",
        "adjustment" => " adjustmentfactor ",
        "fair_value" => " fairvaluefactor ",
        "ask" => " offer ",
        _ => "",
    };

    /// <summary>What serves for such a column where the table has it under none of its own names.</summary>
    public static string Substitutes(string column) => column switch
    {
        "id" => " ticker symbol ",
        "settle" => " close last pxlast latest price ",
        _ => "",
    };

    /// <summary>The words that may stand beside a column's name and leave its meaning as it is, as in "bidPrice" or "ISIN Code".</summary>
    public static string NeutralWords(string column) => column switch
    {
        "bid" or "ask" or "settle" or "price" => PriceWords + "clean close closing last latest ",
        "id" => " bond security instrument code number ",
        "shares" => " total number of outstanding ",
        "coupon" => " rate pct percent annual ",
        "event" => " type name ",
        "value" => " event ",
        _ => "",
    };

    /// <summary>The columns that suggest that a table was meant to have another.</summary>
    public static string Companions(string column) => column switch
    {
        "bid" => " ask ",
        "coupon" => " maturity maturitydate ",
        "event" => " effective ",
        "shares" => " float adjustment ",
        _ => "",
    };
}

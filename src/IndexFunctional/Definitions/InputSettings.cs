using IndexFunctional.Inputs;

namespace IndexFunctional.Definitions;

/// <summary>How inputs are written in a definition.</summary>
public static class InputSettings
{
    private const int LongestLag = 250;

    /// <summary>What a spread over a rate may be.</summary>
    public static Bounds Spreads { get; } = Bounds.Inside(-1, 1).MarkedAbove(0.1);

    /// <summary>Reads <c>{ series: ID }</c> or <c>{ index: ID }</c>, with a calendar and a lag, or <c>{ cash: RATE }</c>.</summary>
    public static Asset Asset(this SettingsReader settings, string key) => settings.Shorthand(key, "series", AssetHere);

    /// <summary>Reads <c>{ series: ID }</c> with a spread, a fixed rate such as <c>2%</c>, or a list of them, each from a date.</summary>
    public static Rate Rate(this SettingsReader settings, string key)
    {
        ImmutableArray<RatePeriod> periods =
            [.. settings.Items(key).Select(item => settings.Nested(key, item, Period, IsNumber(item) ? "fixed" : "series"))];
        var isOutOfOrder = periods.Skip(1).Where((later, i) => later.From is null || later.From <= periods[i].From).Any();
        if (periods is not [{ From: null }, ..] || isOutOfOrder)
            settings.Refuse(key, "must list its rates in order: the first without a date, and each later one with a later 'from' date.");
        return new(periods);
    }

    /// <summary>Reads <c>{ series: EURUSD }</c>, with a lag.</summary>
    public static ExchangeRate ExchangeRate(this SettingsReader settings, string key) =>
        settings.Shorthand(key, "series", pair => new ExchangeRate(pair.Text("series")) { Lag = pair.Whole("lag", 0, LongestLag, 0) });

    /// <summary>Reads <c>{ series: ID }</c>.</summary>
    public static Dividends Dividends(this SettingsReader settings, string key) =>
        settings.Shorthand(key, "series", paid => new Dividends(paid.Text("series")));

    /// <summary>Writes an asset.</summary>
    public static SettingsWriter Asset(this SettingsWriter settings, string key, Asset asset) =>
        settings.Section(key, section => section.AssetHere(asset));

    /// <summary>Writes a rate.</summary>
    public static SettingsWriter Rate(this SettingsWriter settings, string key, Rate rate) =>
        rate.Periods is [var only] ? settings.Section(key, one => Period(one, only)) : settings.Sections(key, rate.Periods, Period);

    /// <summary>Writes an exchange rate.</summary>
    public static SettingsWriter ExchangeRate(this SettingsWriter settings, string key, ExchangeRate? rate) =>
        settings.Section(key, rate is null ? null : pair => pair.Text("series", rate.Id).Number("lag", rate.Lag == 0 ? null : rate.Lag));

    /// <summary>Writes dividends.</summary>
    public static SettingsWriter Dividends(this SettingsWriter settings, string key, Dividends dividends) =>
        settings.Section(key, paid => paid.Text("series", dividends.Id));

    /// <summary>Reads an asset whose keys stand among others, as a component's do.</summary>
    public static Asset AssetHere(this SettingsReader settings)
    {
        string[] kinds = ["series", "index", "cash"];
        var given = Array.FindAll(kinds, settings.Has);
        if (given.Length > 1)
            settings.Refuse(given[1], $"cannot stand beside '{given[0]}'. Keep one.");
        if (given is ["cash"])
            return new Cash(settings.Rate("cash")) { Accrual = settings.Accrual(), Calendar = settings.OptionalCalendar("calendar") };

        var lag = settings.Whole("lag", 0, LongestLag, 0);
        if (given is not ["index"])
            return new SeriesLevel(settings.Text("series")) { Calendar = settings.OptionalCalendar("calendar"), Lag = lag };

        if (settings.Context.WhyUnknown(settings.Text("index")) is { } why)
            settings.Refuse("index", $"is unknown. {why}");
        return new IndexLevel(settings.Text("index")) { Lag = lag };
    }

    /// <summary>Writes an asset's keys among others.</summary>
    public static SettingsWriter AssetHere(this SettingsWriter settings, Asset asset) => asset switch
    {
        Cash cash => settings.Rate("cash", cash.Rate).Accrual(cash.Accrual).Text("calendar", cash.Calendar),
        SeriesLevel series =>
            settings.Text("series", series.Id).Text("calendar", series.Calendar).Number("lag", series.Lag == 0 ? null : series.Lag),
        _ => settings.Text("index", asset.Name).Number("lag", asset.DaysLate == 0 ? null : asset.DaysLate),
    };

    /// <summary>Reads <c>accrual</c>, which is act/360 unless given.</summary>
    public static Accrual Accrual(this SettingsReader settings) =>
        settings.Choice<Accrual>("accrual", Interest.Name, Inputs.Accrual.Act360);

    /// <summary>Writes <c>accrual</c>.</summary>
    public static SettingsWriter Accrual(this SettingsWriter settings, Accrual accrual) =>
        settings.Text("accrual", Interest.Name(accrual));

    internal static T Shorthand<T>(this SettingsReader settings, string key, string mainKey, Func<SettingsReader, T> read) =>
        settings.Nested(key, settings.Find(key) ?? settings.Missing(key), read, mainKey);

    private static bool IsNumber(Setting setting) => setting is Setting.Scalar scalar && SettingText.Number(scalar.Text) is not null;

    private static RatePeriod Period(SettingsReader settings) => settings.Has("fixed")
        ? new() { From = settings.OptionalDate("from"), Spread = settings.Percent("fixed", Spreads) }
        : new() { Series = settings.Text("series"), From = settings.OptionalDate("from"), Spread = settings.Percent("spread", Spreads, 0) };

    private static void Period(SettingsWriter settings, RatePeriod period) => settings
        .Text("series", period.Series)
        .Percent("fixed", period.Series is null ? period.Spread : null)
        .Date("from", period.From)
        .Percent("spread", period.Series is null || period.Spread == 0 ? null : period.Spread);
}

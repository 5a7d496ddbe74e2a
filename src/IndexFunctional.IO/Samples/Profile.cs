using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.IO.Definitions;

namespace IndexFunctional.IO.Samples;

/// <summary>How a made-up series behaves. The profiles of the catalog's inputs are in profiles.yaml.</summary>
internal sealed record Profile(string Id, string Calendar, int FirstYear, double Value, double Drift, double Volatility)
{
    private static readonly Lazy<Setting.Map> Known = new(() =>
        (Setting.Map)YamlInput.Documents(Embedded.Text(typeof(Profile), "samples/profiles"), "profiles").OrThrow()[0]);

    /// <summary>Two months from this date, in which the series rises fast enough to leave any band.</summary>
    public LocalDate? Rally { get; init; }

    public static bool Exists(string id) => Known.Value[Setting.Plain(id)] is not null;

    /// <summary>A series with no profile of its own has a value on every weekday from 1990.</summary>
    public static Profile Of(string id, double usualValue, double usualDrift, double usualVolatility)
    {
        var settings = new SettingsReader(Known.Value[Setting.Plain(id)] as Setting.Map ?? new([]), new(CalendarSet.BuiltIn));
        return new(
            id,
            settings.Text("calendar", "Weekdays"),
            settings.Whole("from", 1990, 2050, 1990),
            settings.Number("value", Bounds.Positive, usualValue),
            settings.Percent("drift", Bounds.Between(-1, 1), usualDrift),
            settings.Percent("volatility", Bounds.NotNegative, usualVolatility))
        {
            Rally = settings.OptionalDate("rally"),
        };
    }

    public int[] Days(SamplePeriod period)
    {
        var from = period.From ?? new(FirstYear, 1, 1);
        return CalendarSet.BuiltIn.Find(Calendar).OrThrow().OpenBetween(from.Number(), period.To.Number()).ToArray();
    }
}

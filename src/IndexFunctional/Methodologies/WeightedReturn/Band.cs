using IndexFunctional.Definitions;

namespace IndexFunctional.Methodologies;

/// <summary>Triggers a reset when a component's weight closes outside its bounds.</summary>
/// <param name="Component">The id of the series or index that is watched.</param>
public sealed record Band(string Component)
{
    /// <summary>The rounding of a division must not push a weight that is on a bound across it.</summary>
    internal const double Tolerance = 1e-12;

    /// <summary>The lowest weight that is inside.</summary>
    public double? Lower { get; init; }

    /// <summary>The highest weight that is inside.</summary>
    public double? Upper { get; init; }

    /// <summary>On how many calculation days in a row the weight must close outside.</summary>
    public int Days { get; init; } = 1;

    /// <summary>The reset is at the close of this many calculation days after the last of them.</summary>
    public int Delay { get; init; }

    internal static Band Read(SettingsReader settings, ImmutableArray<Component> components)
    {
        var band = new Band(settings.Text("component"))
        {
            Lower = Bound(settings, "lower"),
            Upper = Bound(settings, "upper"),
            Days = settings.Whole("days", 1, 1000, 1),
            Delay = settings.Whole("delay", 0, 1000, 0),
        };
        var names = components.Select(component => component.Name);
        if (!names.Any(band.Component.SameName))
        {
            var hint = Spelling.DidYouMean(band.Component, names);
            settings.Refuse("component", $"is '{band.Component}', but must be {names.Listed("or")}.{hint}");
        }

        if (band is { Lower: null, Upper: null })
            settings.Refuse("upper", "or 'lower' must be given.");
        if (band.Lower >= band.Upper)
            settings.Refuse("upper", "must be above 'lower'.");
        return band;
    }

    internal void Write(SettingsWriter settings) =>
        settings.Text("component", Component).Percent("lower", Lower).Percent("upper", Upper).Number("days", Days).Number("delay", Delay);

    internal bool IsLeftBy(double weight) => weight < Lower - Tolerance || weight > Upper + Tolerance;

    private static double? Bound(SettingsReader settings, string key) =>
        settings.Has(key) ? settings.Percent(key, ComponentList.Weights) : null;
}

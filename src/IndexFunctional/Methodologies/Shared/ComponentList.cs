using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

/// <summary>The list of components that blends and baskets share.</summary>
internal static class ComponentList
{
    private const string Rest = "rest";

    public static Bounds Weights { get; } = Bounds.Between(-20, 20).MarkedAbove(3);

    public static ImmutableArray<Component> Components(this SettingsReader settings, bool haveCosts)
    {
        var components = settings.Sections("components", item => new Component(
            item.AssetHere(), item.Text("weight").SameName(Rest) ? null : item.Percent("weight", Weights))
        {
            Cost = haveCosts ? item.Percent("cost", Costs.Rates, 0) : 0,
        });
        if (components.IsEmpty)
            settings.Refuse("components", "is empty. List at least one.");
        if (components.Count(component => component.Weight is null) > 1)
            settings.Refuse("components", "gives 'rest' as more than one weight. Give a number for all but one.");
        var names = components.CountBy(component => component.Name, StringComparer.OrdinalIgnoreCase);
        if (names.FirstOrDefault(name => name is { Value: > 1, Key: not "" }).Key is { } twice)
            settings.Refuse("components", $"lists {twice} twice. Join the two, or make one an index of its own.");
        return components;
    }

    public static SettingsWriter Components(this SettingsWriter settings, ImmutableArray<Component> components) =>
        settings.Sections("components", components, (item, component) => item
            .AssetHere(component.Asset)
            .Text("weight", component.Weight?.Percent() ?? Rest)
            .Percent("cost", component.Cost == 0 ? null : component.Cost));

    /// <summary>The rest is worked out in decimal, so that beside 90% it is the very number that 10% would be.</summary>
    public static ImmutableArray<double> Targets(this ImmutableArray<Component> components)
    {
        var rest = Formats.ToDouble(1 - components.Sum(component => Formats.ToDecimal(component.Weight ?? 0)));
        return [.. components.Select(component => component.Weight ?? rest)];
    }

    public static Formula Target(this ImmutableArray<Component> components, int at) =>
        Workings.Setting($"{components[at].Name}.weight", components.Targets()[at]);

    public static IEnumerable<(string, double)> Columns(
        this ImmutableArray<Component> components, string quantity, Func<int, double> value) =>
        components.Select((component, i) => (component.Column(quantity), value(i)));

    public static Formula[] DefineEach(
        this Workings day, string quantity, ImmutableArray<Component> components, Func<int, Formula> formula) =>
        [.. components.Select((component, i) => day.Define(component.Column(quantity), formula(i)))];

    /// <summary>A long-only set of weights is nearly always meant to be fully invested.</summary>
    public static IEnumerable<string> Warnings(this ImmutableArray<Component> components)
    {
        var targets = components.Targets();
        var sum = Formats.ToDouble(targets.Sum(Formats.ToDecimal));
        return targets.All(weight => weight >= 0) && Math.Abs(sum - 1) > 1e-6
            ? [$"the weights sum to {sum.Percent()}, and are not scaled to 100%. A weight of 'rest' takes what the others leave."]
            : [];
    }
}

using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using LanguageExt;

namespace IndexFunctional.Testing;

/// <summary>The laws of what happens to an index from a date on: a change of rules, or a closure without notice.</summary>
internal static class ChangeLaws
{
    public static IEnumerable<string> Changes(Scenario scenario) => SameValues(scenario).Concat(OtherValue(scenario));

    public static IEnumerable<string> Closure(Scenario scenario)
    {
        var (run, day) = (scenario.Run, scenario.Split);
        var names = run.Stack.CalendarsUsed.Select(calendar => calendar.Name).ToArray();
        var name = names[(int)(scenario.Seed % (ulong)names.Length)];
        if (day == scenario.History.First || day.DayOfWeek >= IsoDayOfWeek.Saturday || !run.Stack.Calendar(name).IsOpen(day))
            return [];

        var closed = run.Stack.Calendars.WithUnscheduled(name, [day]).Bind(run.Stack.With).OrThrow();
        return closed.TryRun(run.Data, run.Options)
            .Match(whole => Before(scenario, whole), _ => BeforeRefusal(scenario, closed))
            .Select(breach => $"with {name} closed on {day.Iso()}, {breach}");
    }

    private static IEnumerable<string> SameValues(Scenario scenario)
    {
        var index = scenario.History.Definition;
        var settings = DefinitionSettings.Write(index with { Methodology = index.RulesOn(scenario.Split), Changes = [] }).Entries;
        var same = settings.Select(setting => new RuleChange(scenario.Split, setting.Key, setting.Value));
        return Changed(scenario, same).Bind(stack => stack.TryRun(scenario.Run.Data, scenario.Run.Options)).Match(
            changed => FoldLaws.Differences(scenario.History.States(), changed.Main.States()),
            error => error.Messages().AsEnumerable());
    }

    /// <summary>Its numbers that may change, up to the first that gives a whole run, each scenario beginning at another.</summary>
    private static IEnumerable<string> OtherValue(Scenario scenario)
    {
        var rules = scenario.History.Definition.RulesOn(scenario.Split);
        var changes = (
            from setting in SettingsWriter.Map(rules.Write).Flattened()
            let number = SettingText.Number(setting.Text)
            where number is not null && rules.CanChange(setting.Path)
            select new RuleChange(scenario.Split, setting.Path, Other(number.GetValueOrDefault(), setting.Text.EndsWith('%')))).ToArray();
        var skipped = (int)(scenario.Seed % (ulong)Math.Max(1, changes.Length));
        foreach (var change in changes.Skip(skipped).Concat(changes.Take(skipped)))
        {
            // The settings may not take the value, as with a weight that no longer adds up.
            if (Changed(scenario, [change]).Match<IndexStack?>(stack => stack, _ => null) is not { } changed)
                continue;

            var run = changed.TryRun(scenario.Run.Data, scenario.Run.Options);
            foreach (var breach in run.Match(whole => OfChanged(scenario, whole), _ => BeforeRefusal(scenario, changed)))
                yield return $"with the change {change}, {breach}";
            if (run.IsSucc)
                yield break;
        }
    }

    private static IEnumerable<string> OfChanged(Scenario scenario, IndexRun changed) => Before(scenario, changed)
        .Concat(WorkingsLaw.Breaches(new(changed, scenario.Split, scenario.Seed)))
        .Concat(FoldLaws.AddsUp(new(changed, scenario.History.First, scenario.Seed)));

    private static string Other(double number, bool isPercent) =>
        isPercent ? (number == 0 ? 0.001 : number * 0.875).Percent() : (double.IsInteger(number) ? number + 1 : number * 0.875).Text();

    private static Fin<IndexStack> Changed(Scenario scenario, IEnumerable<RuleChange> changes) =>
        scenario.Run.Stack.With([changes.Aggregate(scenario.History.Definition, ChangeSettings.With)]);

    private static IEnumerable<string> Before(Scenario scenario, IndexRun other)
    {
        IEnumerable<IndexState> Earlier(IndexRun run) => run.Main.States().TakeWhile(state => state.Date < scenario.Split);
        return FoldLaws.Differences(Earlier(scenario.Run), Earlier(other));
    }

    /// <summary>The days from the split on may need data that the market lacks. Those before it must still run, and be the same.</summary>
    private static IEnumerable<string> BeforeRefusal(Scenario scenario, IndexStack altered) => scenario.Split == scenario.History.First
        ? []
        : altered.TryRun(scenario.Run.Data, scenario.Run.Options with { End = scenario.Split.PlusDays(-1) }).Match(
            shorter => Before(scenario, shorter),
            error => error.Messages().Select(fault => $"even the earlier days are refused: {fault}"));
}

using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using LanguageExt;

namespace IndexFunctional.Definitions;

/// <summary>Works out the versions of each index's rules from a stack's changes, and refuses any that a state cannot carry.</summary>
internal sealed class Amendments(ImmutableArray<IndexDefinition> stack, CalendarSet calendars)
{
    /// <summary>The calendars that later versions name.</summary>
    public List<string> CalendarsNamed { get; } = [];

    public Fin<ImmutableArray<IndexDefinition>> Applied(ImmutableArray<string> asked)
    {
        var targets = stack.SelectMany(index => index.Changes.SelectMany(change => Targets(index, change))).ToArray();
        if (targets.SelectMany(target => Bystanders(target, asked)).FirstOrDefault() is { } fault)
            return Faults.Of(fault);

        // Where an index and one above it set the same key from the same date, the upper one holds.
        var changes = targets
            .GroupBy(target => (target.Id, target.Change.From, SettingPaths.Identity(target.Change.Key)), (_, same) => same.Last())
            .ToLookup(target => target.Id, target => target.Change);
        return stack.Select(index => changes.Contains(index.Id) ? Amended(index, changes[index.Id])
            : index.Amendments.IsEmpty ? index
            : index with { Amendments = [] }).All();
    }

    private static Dictionary<string, string> Values(Setting.Map settings) =>
        settings.Flattened().DistinctBy(setting => setting.Path).ToDictionary();

    private static string? ValueOf(string key, Dictionary<string, string> values) =>
        values.GetValueOrDefault(key) ?? values.FirstOrDefault(setting => setting.Key.SameName(key)).Value;

    private static IEnumerable<string> Differing(Setting.Map before, Setting.Map after)
    {
        var (old, now) = (Values(before), Values(after));
        return now.Keys.Union(old.Keys).Where(path => old.GetValueOrDefault(path) != now.GetValueOrDefault(path));
    }

    /// <summary>The first setting that differs and that the state cannot carry.</summary>
    private static string? Fixed(IndexDefinition before, IndexDefinition after)
    {
        var (old, now) = (before.Methodology, after.Methodology);
        var ofRules = Differing(SettingsWriter.Map(old.Write), SettingsWriter.Map(now.Write)).ToArray();
        var isAlike = (old.WarmUpDays, old.StateBegins, old.BaseDays) == (now.WarmUpDays, now.StateBegins, now.BaseDays)
            && old.Inputs().Select(SplicedRates.WithoutRate).SequenceEqual(now.Inputs().Select(SplicedRates.WithoutRate));
        return Differing(DefinitionSettings.Write(before), DefinitionSettings.Write(after)).Except(ofRules).FirstOrDefault()
            ?? ofRules.FirstOrDefault(path => !isAlike || !old.CanChange(path));
    }

    private static Problem Refusal(string setting, RuleChange change) => new(
        ProblemKind.Definition,
        $"{(change.Setting.Place is { } place ? $"{place}: " : "")}'{setting}' cannot change, as the index's state cannot be carried "
        + "across that. Define another index that begins on that date.");

    private static (RuleChange, string) InWords(RuleChange change, Dictionary<string, string> before) =>
        (change, $"{change.Key} is {change.Value} from {change.From.Iso()}"
            + (ValueOf(change.Key, before) is { } old ? $"; it was {old}" : ""));

    private IEnumerable<Target> Targets(IndexDefinition index, RuleChange change) => SettingKey.Of(change, index, stack, calendars)
        .Select(target => new Target(index.Id, target.Index, new RuleChange(change.From, target.Path, change.Setting)));

    /// <summary>An index is computed once, so a change from above would alter the levels of all others that use it.</summary>
    private IEnumerable<Problem> Bystanders(Target target, ImmutableArray<string> asked) =>
        from other in stack
        where target.Id != target.Writer && asked.Contains(other.Id)
        let below = IndexGraph.Under(other, stack).Select(index => index.Id).ToArray()
        where below.Contains(target.Id) && !below.Contains(target.Writer)
        select new Problem(
            ProblemKind.Definition,
            $"{target.Writer} changes {target.Id} from {target.Change.From.Iso()}, and that would alter {other.Id} too. "
            + $"Run the two apart, or write the change in the definition of {target.Id}.")
        {
            Date = target.Change.From,
        };

    private Fin<IndexDefinition> Amended(IndexDefinition index, IEnumerable<RuleChange> changes)
    {
        var (version, amendments) = (index with { Changes = [], Amendments = [] }, new List<Amendment>());
        foreach (var dated in changes.OrderBy(change => change.From).GroupBy(change => change.From))
        {
            var (before, next) = (Values(DefinitionSettings.Write(version)), Next(version, [.. dated]));
            if (next.IsFail)
                return next.MapFaults(fault => fault with { Text = $"{index.Id}, from {dated.Key.Iso()}: {fault.Text}", Date = dated.Key });

            version = next.OrThrow();
            amendments.Add(new(dated.Key, version.Methodology, [.. dated.Select(change => InWords(change, before))]));
        }

        return from calendar in calendars.Find(index.Calendar)
               from inputs in SplicedRates.Of(index, amendments, calendar)
               select index with { Amendments = [.. amendments], AmendedInputs = inputs };
    }

    private Fin<IndexDefinition> Next(IndexDefinition version, RuleChange[] changes)
    {
        var method = version.Methodology.Method;
        bool IsOfMethod(RuleChange change) => Setting.Plain(change.Key) == "method" && Setting.Plain(change.Value) != method.Name;
        if (changes.FirstOrDefault(IsOfMethod) is { } other)
            return Faults.Of(Refusal(other.Key, other));

        var context = new ReadingContext(calendars);
        var settings = changes.Aggregate(DefinitionSettings.Write(version), (map, change) => map.With(change.Key, change.Setting));
        var read = DefinitionSettings.Read(settings, [method], context).ToFin();
        CalendarsNamed.AddRange(context.CalendarsNamed);
        return read.Bind(next => Fixed(version, next) is { } setting
            ? Faults.Of(Refusal(changes is [var only] ? only.Key : setting, changes[0]))
            : Fin<IndexDefinition>.Succ(next));
    }

    /// <summary>A change as the index that it reaches has it, and the index in whose definition it is written.</summary>
    private sealed record Target(string Writer, string Id, RuleChange Change);
}

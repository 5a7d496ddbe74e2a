using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using LanguageExt;

namespace IndexFunctional.Definitions;

/// <summary>A key as users give it, such as <c>fee</c> or <c>ID.target</c>, and the settings of a stack that it stands for.</summary>
internal sealed record SettingKey(ImmutableArray<(string Index, string Path)> Targets)
{
    /// <summary>The date of a key such as <c>2024-01-02:fee</c>, which stands for a change of rules.</summary>
    public LocalDate? From { get; private init; }

    /// <summary>A key that begins with an index's id is that index's. Any other is that of each index asked for that has it.</summary>
    public static Fin<SettingKey> Find(IndexStack stack, string key)
    {
        if (key.Split(':', 2) is [var date, var rest] && Formats.ParseIsoDate(date) is { } from)
            return Find(stack, rest).Map(found => found with { From = from });

        var tickers = stack.Definitions.SelectMany(index => index.Tickers, (index, ticker) => (ticker, index.Id));
        IEnumerable<(string, string)> OfAsked(string path) =>
            stack.Ids.Where(id => Has(stack.Calendars, stack[id], path)).Select(id => (id, path));

        IEnumerable<(string, string)>[] readings =
            [Named(stack.Definitions, stack.Calendars, key), OfAsked(key), OfAsked(IndexNames.Renamed(key, tickers))];
        return readings.Select(targets => new SettingKey([.. targets])).FirstOrDefault(found => !found.Targets.IsEmpty) is { } first
            ? first
            : Faults.Of(ProblemKind.Definition, Unknown(stack, key));
    }

    /// <summary>Each index whose id or ticker the key begins with, and that has a setting called as the rest of it.</summary>
    public static IEnumerable<(string Index, string Path)> Named(IEnumerable<IndexDefinition> indices, CalendarSet calendars, string key) =>
        from index in indices
        from name in index.Tickers.Prepend(index.Id).Distinct(StringComparer.OrdinalIgnoreCase)
        let path = SettingPaths.After(name, key)
        where path is not null && Has(calendars, index, path)
        select (index.Id, path);

    /// <summary>The settings that a change written in a definition stands for. They may be of indices further down.</summary>
    public static IEnumerable<(string Index, string Path)> Of(
        RuleChange change, IndexDefinition writer, ImmutableArray<IndexDefinition> stack, CalendarSet calendars) =>
        Named(IndexGraph.Under(writer, stack), calendars, change.Key).DefaultIfEmpty((writer.Id, change.Key));

    /// <summary>Adds each change to the definitions that have its setting, in the place of any that an index above makes to it.</summary>
    public static Fin<IndexStack> Add(IndexStack stack, IReadOnlyCollection<RuleChange> changes)
    {
        // A setting may be there only under another change, and is then checked with it.
        Fin<SettingKey> KeyOf(RuleChange change) =>
            Find(stack, change.Key) is var key && key.IsFail && stack.Ids is [var only] && changes.Count + stack[only].Changes.Length > 1
                ? new SettingKey([(only, change.Key)])
                : key.MapFaults(fault => fault with { Text = $"From {change.From.Iso()}: {fault.Text}", Date = change.From });

        IndexDefinition Added(IndexDefinition index, (string Path, RuleChange Change) edit)
        {
            var isAnothers = Named(IndexGraph.Under(index, stack.Definitions), stack.Calendars, edit.Path).Any();
            return index.With(new(edit.Change.From, isAnothers ? $"{index.Id}.{edit.Path}" : edit.Path, edit.Change.Setting));
        }

        IndexDefinition Edited(IndexDefinition index, ILookup<string, (string Path, RuleChange Change)> edits)
        {
            bool IsReplaced(RuleChange old) => Of(old, index, stack.Definitions, stack.Calendars).Any(target => target.Index != index.Id
                && edits[target.Index].Any(edit =>
                    edit.Change.From == old.From && SettingPaths.Identity(edit.Path) == SettingPaths.Identity(target.Path)));

            return edits[index.Id].Aggregate(index with { Changes = index.Changes.RemoveAll(IsReplaced) }, Added);
        }

        return changes.Select(change => KeyOf(change).Map(key => key.Targets.Select(target => (target.Index, Edit: (target.Path, change)))))
            .All()
            .Map(edits => edits.SelectMany(some => some).ToLookup(edit => edit.Index, edit => edit.Edit))
            .Bind(edits => stack.With([.. stack.Definitions.Select(index => Edited(index, edits))]));
    }

    /// <summary>Gives each key its value, over the whole history or from the key's date.</summary>
    public static Fin<IndexStack> Apply(IndexStack stack, ImmutableArray<(SettingKey Key, Setting Value)> values)
    {
        if (values.All(each => each.Key.From is null))
            return Set(stack, values);

        var dated = from each in values
                    where each.Key.From is not null
                    from target in each.Key.Targets
                    select new RuleChange(each.Key.From.GetValueOrDefault(), $"{target.Index}.{target.Path}", each.Value);
        return Set(stack, values.Where(each => each.Key.From is null)).Bind(set => Add(set, [.. dated]));
    }

    /// <summary>Makes all the edits, and then checks each edited definition as a whole.</summary>
    private static Fin<IndexStack> Set(IndexStack stack, IEnumerable<(SettingKey Key, Setting Value)> changes)
    {
        var edits = changes.SelectMany(change => change.Key.Targets.Select(target => (target.Index, target.Path, change.Value))).ToArray();
        var isAlike = stack.Definitions.All(index => index.Changes.IsEmpty) && !edits.Any(edit => CanNameOthers(edit.Path, edit.Value));
        return edits.GroupBy(edit => edit.Index)
            .Select(own => Changed(stack, stack[own.Key], own.Select(edit => (edit.Path, edit.Value))))
            .All()
            .Bind(changed => isAlike ? stack.WithAlike(changed) : stack.With(changed));
    }

    // A number is never the name of an index or a calendar, unless its key says so.
    private static bool CanNameOthers(string path, Setting value) =>
        value is not Setting.Scalar scalar || SettingText.Number(scalar.Text) is null
        || path.EndsWith("index", StringComparison.OrdinalIgnoreCase) || path.EndsWith("calendar", StringComparison.OrdinalIgnoreCase);

    private static Fin<IndexDefinition> Changed(IndexStack stack, IndexDefinition index, IEnumerable<(string Path, Setting Value)> edits)
    {
        var settings = edits.Aggregate(DefinitionSettings.Write(index), (map, edit) => map.With(edit.Path, edit.Value));
        var read = DefinitionSettings.Read(settings, [index.Methodology.Method], new(stack.Calendars));
        return read.ToFin().Reworded(fault => $"{index.Id}: {fault}");
    }

    private static bool Has(CalendarSet calendars, IndexDefinition index, string path) =>
        Setting.Plain(path) is not ("id" or "method") && !Probed(calendars, index, path).HasUnknownKeyAt(path);

    private static ReadingContext Probed(CalendarSet calendars, IndexDefinition index, string path)
    {
        var (context, probe) = (new ReadingContext(calendars), new Setting.Scalar("1") { Place = path });
        DefinitionSettings.Read(DefinitionSettings.Write(index).With(path, probe), [index.Methodology.Method], context);
        return context;
    }

    private static string Unknown(IndexStack stack, string key)
    {
        var below = stack.Definitions.Where(index => Has(stack.Calendars, index, key)).Select(index => $"'{index.Id}.{key}'").ToArray();
        var known = stack.Definitions.SelectMany(index => DefinitionSettings.Write(index).Flattened()
            .Where(setting => setting.Path is not ("id" or "method"))
            .Select(setting => stack.Ids.Contains(index.Id) ? setting.Path : $"{index.Id}.{setting.Path}"));
        var advice = Probed(stack.Calendars, stack[stack.Ids[0]], key).Advice.GetValueOrDefault(Setting.Plain(key.Split('.')[^1]));
        var hint = below.Length > 0 ? $" Did you mean {below.Listed("or")}?"
            : advice is null ? Spelling.DidYouMean(key, known) : $" {advice}";
        var own = DefinitionSettings.Write(stack[stack.Ids[0]]).Entries.Select(entry => entry.Key).Except(["id", "method"]);
        return $"'{key}' is not a setting of {stack.Ids.Take(3).Listed("or")} that can be changed."
            + (hint is "" ? $" {stack.Ids[0]} has {own.Listed()}." : hint);
    }
}

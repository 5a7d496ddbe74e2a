using IndexFunctional.Engine;
using LanguageExt;

namespace IndexFunctional.Definitions;

/// <summary>A key as users give it, such as <c>fee</c> or <c>ID.target</c>, and the settings of a stack that it stands for.</summary>
internal sealed record SettingKey(ImmutableArray<(string Index, string Path)> Targets)
{
    /// <summary>A key that begins with an index's id is that index's. Any other is that of each index asked for that has it.</summary>
    public static Fin<SettingKey> Find(IndexStack stack, string key)
    {
        var named = stack.Definitions
            .Select(index => (Index: index, Path: SettingPaths.After(index.Id, key)))
            .Where(target => target.Path is not null && Has(stack, target.Index, target.Path))
            .Select(target => (target.Index.Id, target.Path!))
            .ToImmutableArray();
        var targets = named.IsEmpty ? [.. stack.Ids.Where(id => Has(stack, stack[id], key)).Select(id => (id, key))] : named;
        return targets.IsEmpty ? Faults.Of(Unknown(stack, key)) : new SettingKey(targets);
    }

    /// <summary>Makes all the changes, and then checks each changed definition as a whole.</summary>
    public static Fin<IndexStack> Apply(IndexStack stack, IEnumerable<(SettingKey Key, Setting Value)> changes)
    {
        var edits = changes.SelectMany(change => change.Key.Targets.Select(target => (target.Index, target.Path, change.Value))).ToArray();
        var isAlike = !edits.Any(edit => CanNameOthers(edit.Path, edit.Value));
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

    private static bool Has(IndexStack stack, IndexDefinition index, string path)
    {
        if (Setting.Plain(path) is "id" or "method")
            return false;

        var (findings, probe) = (new Findings(stack.Calendars), new Setting.Scalar("1") { Place = path });
        DefinitionSettings.Read(DefinitionSettings.Write(index).With(path, probe), [index.Methodology.Method], findings);
        return !findings.HasUnknownKeyAt(path);
    }

    private static string Unknown(IndexStack stack, string key)
    {
        var below = stack.Definitions.Where(index => Has(stack, index, key)).Select(index => $"'{index.Id}.{key}'").ToArray();
        var known = stack.Definitions.SelectMany(index => DefinitionSettings.Write(index).Flattened()
            .Where(setting => setting.Path is not ("id" or "method"))
            .Select(setting => stack.Ids.Contains(index.Id) ? setting.Path : $"{index.Id}.{setting.Path}"));
        var hint = below.Length > 0 ? $" Did you mean {below.Listed("or")}?" : Spelling.DidYouMean(key, known);
        return $"'{key}' is not a setting of {stack.Ids.Take(3).Listed("or")} that can be changed.{hint} See indexfn show {stack.Ids[0]}.";
    }
}

using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies.FormulaLanguage;

/// <summary>The names that a page declares, and the members of its group.</summary>
internal sealed class Names
{
    private readonly OrderedDictionary<string, Variable> declared = [];
    private readonly List<Fault> faults;

    public Names(Page page, List<Fault> faults)
    {
        this.faults = faults;
        declared[Words.Act] = new(Words.Act, Role.Act);
        var group = page.Inputs.FirstOrDefault(input => input.IsList && input.Items.All(source => source.Input is Asset));
        Members = group is null ? [] : [.. group.Items.Select(source => source.Input).OfType<Asset>().Select(asset => asset.Name)];
        if (group is not null && WhyNoGroup(Members) is { } why)
            faults.Add(new($"inputs.{group.Name}", why));

        foreach (var input in page.Inputs)
            Declare(new(input.Name, Role.Input) { IsList = input.IsList, Sources = input.Items }, input.Items.Count, group?.Name);
        foreach (var (name, numbers, isList) in page.Parameters)
            Declare(new(name, Role.Parameter) { IsList = isList, Numbers = [.. numbers.Select(n => n.Value)] }, numbers.Count, group?.Name);
        Lines = [.. page.Lines.Select(line => Declare(new(line.Name, Role.Line), 1, null))];
    }

    public ImmutableArray<string> Members { get; }

    /// <summary>One for each line of the page, even if its name is faulty.</summary>
    public ImmutableArray<Variable> Lines { get; }

    public IEnumerable<Variable> All => declared.Values;

    public Variable? Find(string name) => declared.GetValueOrDefault(name);

    public int? FindMember(string id) => Array.FindIndex([.. Members], id.SameName) is >= 0 and var at ? at : null;

    private static string? WhyNoGroup(ImmutableArray<string> members) => members.Length switch
    {
        0 => "is an empty list. A group needs at least one asset.",
        > Limits.Members => $"has {members.Length.Text()} members, and the limit is {Limits.Members.Text()}.",
        _ when members.CountBy(id => id, StringComparer.OrdinalIgnoreCase).FirstOrDefault(id => id.Value > 1).Key is { } twice =>
            $"lists {twice} twice. The members of a group go by their ids, so each can be listed once.",
        _ => null,
    };

    private Variable Declare(Variable variable, int entries, string? group)
    {
        if ((WhyNoName(variable.Name) ?? (variable.IsList ? WhyNoList(entries, group) : null)) is { } why)
            faults.Add(new(Fault.KeyOf(variable), why));
        declared.TryAdd(variable.Name, variable);
        return variable;
    }

    private string? WhyNoName(string name) =>
        !Words.IsName(name) ? "cannot be a name, which is letters, digits and _, and begins with a letter."
        : Words.IsTaken(name) ? "is a name that formulas take for themselves. Choose another."
        : Find(name) is { } other ? $"is already the name of {(other.Role == Role.Input ? "an input" : "a parameter")}. Choose another."
        : null;

    private string? WhyNoList(int entries, string? group) =>
        group is null ? "is a list, which has an entry for each member of the group, but no input is a list of assets."
        : entries == Members.Length ? null
        : $"has {entries.Text()} in its list, but the group {group} has {Members.Length.Text()}. Give one for each.";
}

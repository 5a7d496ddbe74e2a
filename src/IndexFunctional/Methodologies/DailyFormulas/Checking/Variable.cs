namespace IndexFunctional.Methodologies.FormulaLanguage;

internal enum Role
{
    Input,
    Act,
    Parameter,
    Line,

    /// <summary>A part of a line that is worked out on its own each day: what a window or a rank is of, or a lagged parameter.</summary>
    Term,
}

/// <summary>Whatever has a value on each day. The checker fills it in, and nothing changes it afterwards.</summary>
internal sealed class Variable(string name, Role role)
{
    public string Name => name;

    public Role Role => role;

    /// <summary>Whether it has a value for each member, and not just one.</summary>
    public bool IsList { get; set; }

    /// <summary>Whether a fault hides if it is a list, so that no use of it can be called wrong.</summary>
    public bool HasUnknownShape { get; set; }

    /// <summary>Its formula on the base date and before it.</summary>
    public Node? Base { get; set; }

    /// <summary>Its formula after the base date. A line with one formula has the same node for both.</summary>
    public Node? Then { get; set; }

    /// <summary>A parameter's value, or one for each member.</summary>
    public ValueList<double> Numbers { get; init; }

    /// <summary>An input's source, or one for each member.</summary>
    public ValueList<Page.Source> Sources { get; init; }

    /// <summary>The line that a term is a part of.</summary>
    public Variable? Owner { get; init; }

    /// <summary>What a parameter is set by: its name, and in a list its place, as in cost.2.</summary>
    public string Key(int member) => IsList ? $"{name}.{(member + 1).Text()}" : name;

    public Node? Formula(bool isAfterBase) => isAfterBase ? Then : Base;

    public IEnumerable<Node.Read> Reads(bool isAfterBase) => Formula(isAfterBase)?.Reads() ?? [];

    /// <summary>What it reads of any day.</summary>
    public IEnumerable<Variable> Needs(bool isAfterBase) => Reads(isAfterBase).Select(read => read.Variable);

    /// <summary>What it reads of the same day.</summary>
    public IEnumerable<Variable> NeedsToday(bool isAfterBase) =>
        Reads(isAfterBase).Where(read => read.Lag == 0).Select(read => read.Variable);

    public override string ToString() => name;
}

using IndexFunctional.Engine;

namespace IndexFunctional.Definitions;

/// <summary>What a YAML definition says, in types. It is checked when it is put into an <see cref="IndexStack"/>.</summary>
/// <param name="Id">Letters, digits, hyphens, underscores and points.</param>
/// <param name="Calendar">The calendar of its calculation days, such as "NYSE" or "NYSE and Eurex".</param>
/// <param name="Methodology">Its method, with that method's settings.</param>
public sealed record IndexDefinition(string Id, string Calendar, Methodology Methodology)
{
    internal const double UsualBaseValue = 100;

    /// <summary>The full name.</summary>
    public string? Name { get; init; }

    /// <summary>The currency of its levels. It is a label, and converts nothing.</summary>
    public string? Currency { get; init; }

    /// <summary>The days on which it is calculated although its calendar is closed.</summary>
    public ExtraDays ExtraDays { get; init; }

    /// <summary>The day of its first level. Without one, it is the first day that the data allows.</summary>
    public LocalDate? BaseDate { get; init; }

    /// <summary>Its first level.</summary>
    public double BaseValue { get; init; } = UsualBaseValue;

    /// <summary>The document that it follows, and the place in it.</summary>
    public string? RuleBook { get; init; }

    /// <summary>How this index reads what its rule book leaves open, beyond the rulings of its method.</summary>
    public ImmutableArray<string> Rulings { get; init; } = [];

    internal IEnumerable<string> AllRulings => Rulings.Concat(Methodology.Rulings());

    internal IEnumerable<string> IndicesUsed => Methodology.Inputs().OfType<Inputs.IndexLevel>().Select(level => level.Id);
}

namespace IndexFunctional;

/// <summary>A fault, which stops the work, or a warning, which does not.</summary>
/// <param name="Kind">What it is about.</param>
/// <param name="Text">What is wrong, where, and the way out.</param>
public sealed record Problem(ProblemKind Kind, string Text)
{
    /// <summary>The series, contract, member or bond concerned, if there is one.</summary>
    public string? Input { get; init; }

    /// <summary>The day concerned; of several, the first.</summary>
    public LocalDate? Date { get; init; }

    /// <summary>The options that could settle it.</summary>
    public ValueList<Remedy> Remedies { get; init; }

    /// <summary>The same, with one more option that could settle it.</summary>
    public Problem Remedy(string option, string? value = null) => this with { Remedies = [.. Remedies, new(option, value)] };

    /// <summary>Its text.</summary>
    public override string ToString() => Text;

    internal Problem Command(string name, string? argument = null) =>
        this with { Remedies = [.. Remedies, new(name, argument) { IsCommand = true }] };
}

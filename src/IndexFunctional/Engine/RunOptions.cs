namespace IndexFunctional.Engine;

/// <summary>The period of a run, and how it treats gaps in the data.</summary>
public sealed record RunOptions
{
    /// <summary>It replaces every earlier base date: each index begins on the first day from then on that its inputs allow.</summary>
    public LocalDate? Start { get; init; }

    /// <summary>The last date. Without one, each index ends with the first of its level inputs to end.</summary>
    public LocalDate? End { get; init; }

    /// <summary>Whether any gap is an error.</summary>
    public bool Strict { get; init; }

    /// <summary>For how many open days in a row a value may be carried.</summary>
    public int MaxGap { get; init; } = 5;
}

namespace IndexFunctional.Engine;

/// <summary>Something that happened to an index on a day.</summary>
/// <param name="Kind">One word: reset, trigger, roll, entry, exit, carried, warning, zero, or a methodology's own.</param>
/// <param name="Detail">What happened, in words.</param>
public sealed record IndexEvent(string Kind, string Detail)
{
    internal const string Reset = "reset";
    internal const string Trigger = "trigger";
    internal const string Roll = "roll";
    internal const string Entry = "entry";
    internal const string Exit = "exit";
    internal const string Carried = "carried";
    internal const string Warning = "warning";
    internal const string Zero = "zero";

    /// <summary>The day. The engine fills it in.</summary>
    public LocalDate Date { get; init; }

    /// <summary>The index's id. The engine fills it in.</summary>
    public string Index { get; init; } = "";

    /// <summary>The input, contract or member concerned, if there is one.</summary>
    public string Subject { get; init; } = "";
}

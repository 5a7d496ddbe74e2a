namespace IndexFunctional;

/// <summary>An option that could settle a problem. A program can offer it in its own terms, as a flag or a field.</summary>
/// <param name="Option">Its name in lower case with hyphens, such as start or max-gap.</param>
/// <param name="Value">A value that would serve, or the form of one.</param>
public sealed record Remedy(string Option, string? Value = null)
{
    /// <summary>Whether it is something else to do, such as verify, and no option of the work that failed.</summary>
    public bool IsCommand { get; init; }
}

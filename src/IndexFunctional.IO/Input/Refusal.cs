namespace IndexFunctional.IO.Input;

/// <summary>A fault that ends the reading of a file. <see cref="Findings.Try"/> turns it into a value.</summary>
internal static class Refusal
{
    private const int LongestQuote = 60;
    private const int LongestList = 40;

    public static IndexException Of(string message) => new([message]);

    /// <summary>What a user wrote, cut short and without control characters, in quotes.</summary>
    public static string Quoted(string text) => $"'{Shown(text)}'";

    public static string Shown(string text) =>
        string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? ' ' : c)) + (text.Length > LongestQuote ? "..." : "");

    public static string Choices(IEnumerable<string> names) => names.ToList() switch
    {
        { Count: > LongestList } many => $"{string.Join(", ", many.Take(LongestList).Select(Quoted))} and {many.Count - LongestList} more",
        var few => few.Select(Quoted).Listed(),
    };

    /// <summary>The message of a failure that a file can cause, or null for any other.</summary>
    public static ImmutableArray<string>? Messages(string file, Exception failure) => failure switch
    {
        IndexException refused => refused.Faults,
        UnauthorizedAccessException => [$"{file} cannot be read: permission is denied."],
        IOException => [$"{file} cannot be read: {failure.Message}"],
        _ => null,
    };
}

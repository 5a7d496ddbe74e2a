using System.CommandLine;
using System.CommandLine.Parsing;

namespace IndexFunctional.Cli;

/// <summary>Dates on the command line are ISO, or the word "last", which each command reads as the last date that it has.</summary>
internal static class Dates
{
    private const string LastWord = "last";

    // No calendar or file reaches it.
    private static readonly LocalDate Last = LocalDate.MinIsoValue;

    public static Option<LocalDate?> Option(string name, string description) =>
        new(name) { Description = description, HelpName = "DATE", Arity = ArgumentArity.ExactlyOne, CustomParser = Parse };

    public static Argument<LocalDate?> Argument(string description) =>
        new("DATE") { Description = description, Arity = ArgumentArity.ExactlyOne, CustomParser = Parse };

    public static bool IsLast(this LocalDate? date) => date == Last;

    /// <summary>The date that was given, or what "last" stands for.</summary>
    public static LocalDate? WithLast(this LocalDate? date, LocalDate? last) => date.IsLast() ? last : date;

    /// <summary>Null if the text is neither a date nor "last".</summary>
    public static LocalDate? Read(string text) => IsLastWord(text) ? Last : Formats.ParseIsoDate(text);

    /// <summary>Any date of a month, or "last".</summary>
    public static LocalDate? ParseMonth(ArgumentResult given) =>
        Parsed(given, dayOfMonth: "-01", "a month. Write it as year-month, such as 2024-02");

    private static LocalDate? Parse(ArgumentResult given) =>
        given.Tokens.Count == 1 ? Parsed(given, dayOfMonth: "", "a date. Write it as year-month-day, such as 2024-02-29") : null;

    private static LocalDate? Parsed(ArgumentResult given, string dayOfMonth, string wanted)
    {
        var text = given.Tokens[0].Value;
        var date = Read(IsLastWord(text) ? text : text + dayOfMonth);
        if (date is null)
            given.AddError($"'{text}' is not {wanted}, or as {LastWord}.");
        return date;
    }

    private static bool IsLastWord(string text) => text.Trim().SameName(LastWord);
}

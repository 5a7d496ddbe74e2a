using System.Globalization;
using CsvHelper;
using IndexFunctional.Definitions;

namespace IndexFunctional.IO.Output;

/// <summary>Writes every table: ISO dates, LF, and the shortest digits that read back as the same number.</summary>
internal sealed class CsvOutput : IDisposable
{
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n" };

    private readonly CsvWriter writer;
    private readonly char[] cell = new char[32];

    /// <summary>The destination stays open.</summary>
    public CsvOutput(TextWriter destination, params IEnumerable<string> header)
    {
        writer = CsvWriter.Create(destination, Options, leaveOpen: true);
        foreach (var name in header)
            Text(name);
        EndRow();
    }

    /// <summary>Undoes what <see cref="Text"/> does to a name.</summary>
    public static string Unguarded(string field) => field.StartsWith('\'') && LooksLikeFormula(field[1..]) ? field[1..] : field;

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe before it.</summary>
    public CsvOutput Text(string? text) => Field(text is not null && LooksLikeFormula(text) ? $"'{text}" : text);

    /// <summary>A value as a user typed it. A number such as -1% is no formula.</summary>
    public CsvOutput Typed(string value) => SettingText.Number(value) is null ? Text(value) : Field(value);

    public CsvOutput Date(LocalDate? date)
    {
        var length = 0;
        date?.ToDateOnly().TryFormat(cell, out length, "O", CultureInfo.InvariantCulture);
        return Field(cell.AsSpan(0, length));
    }

    /// <summary>Null and NaN leave the field empty.</summary>
    public CsvOutput Number(double? number) => Field(number is { } value && !double.IsNaN(value) ? value.Text(cell) : []);

    public void EndRow() => writer.EndRecord();

    public void Flush() => writer.Flush();

    public void Dispose() => writer.Dispose();

    // Leading apostrophes are looked past, so that guarding can always be undone.
    private static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];

    private CsvOutput Field(ReadOnlySpan<char> text)
    {
        writer.WriteField(text);
        return this;
    }
}

namespace IndexFunctional.Reports.Workbooks;

/// <summary>A number or a text. With a formula, that is what a viewer shows until it recalculates. The default is an empty cell.</summary>
internal readonly record struct Cell(Look Look, Digits Digits, double? Number = null, string? Text = null, string? Formula = null)
{
    private static readonly LocalDate DayZero = new(1899, 12, 30);

    // Spreadsheet programs disagree about the days before this one.
    private static readonly LocalDate FirstDate = new(1900, 3, 1);

    public static Cell Of(string? text, Look look = Look.Plain) => new(look, Digits.Text, Text: text);

    public static Cell Of(LocalDate date, Look look = Look.Plain) =>
        date < FirstDate ? Of(date.Iso(), look) : new(look, Digits.Date, Period.DaysBetween(DayZero, date));
}

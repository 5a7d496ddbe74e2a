using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>A dated value that an index reads and does not work out on its own sheet.</summary>
/// <param name="Source">A series, an item of a table, or a line of an index.</param>
/// <param name="Date">The date that it carries there.</param>
/// <param name="Value">The value.</param>
/// <param name="IsResult">Whether the engine computed it. If not, it is market data.</param>
internal readonly record struct Fact(string Source, LocalDate Date, double Value, bool IsResult)
{
    public static Fact Of(Quote quote) => quote.IsIndex
        ? LevelOf(quote.Source, quote.Date, quote.Value)
        : new(quote.Source, quote.Date, quote.Value, IsResult: false);

    public static Fact LevelOf(string index, LocalDate date, double level) => new($"{index} level", date, level, IsResult: true);
}

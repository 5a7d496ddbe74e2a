using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>Streams one sheet. Its rows are written as text, as a million cells take too long as the library's objects.</summary>
internal sealed partial class SheetWriter(Sheet sheet, TextWriter xml)
{
    private const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const int MostColumns = 16_384;
    private const int MostRows = 1_048_576;
    private const int LongestText = 32_767;
    private const double WidthOfPage = 260;
    private const uint A4 = 9;

    private readonly string[] letters = [.. sheet.Widths.Select((_, at) => Address.Letters(at + 1))];
    private readonly X.MergeCells merges = new();
    private readonly X.Hyperlinks links = new();
    private readonly char[] digits = new char[32];
    private int rows;

    /// <exception cref="IndexException">The sheet is larger than Excel allows.</exception>
    public static void Write(Sheet sheet, WorksheetPart part)
    {
        using var xml = new StreamWriter(part.GetStream(FileMode.Create), bufferSize: 1 << 16);
        new SheetWriter(sheet, xml).Write();
    }

    // XML cannot hold most control characters. The format spells them _xHHHH_, so text that reads like that is escaped too.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)|"
        + @"[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Unwritable();

    private static string Escaped(string text) => Unwritable().Replace(
        text[..Math.Min(text.Length, LongestText)], found =>
            $"_x{Convert.ToHexString([(byte)(found.Value[0] >> 8), (byte)found.Value[0]])}_");

    private static string Markup(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    private void Write()
    {
        if (letters.Length > MostColumns)
            throw TooLarge($"{MostColumns.Text()} columns");

        xml.Write($"<?xml version=\"1.0\" encoding=\"utf-8\"?><worksheet xmlns=\"{Namespace}\">");
        Write(new X.SheetProperties
        {
            TabColor = sheet.IsEditable ? new() { Rgb = "FFFFC000" } : null,
            PageSetupProperties = new() { FitToPage = true },
        });
        Write(new X.SheetViews(new X.SheetView { WorkbookViewId = 0, ShowGridLines = sheet.HeadingRows > 0, Pane = Frozen() }));
        Write(new X.Columns(
            sheet.Widths.Select((width, at) =>
                new X.Column { Min = (uint)at + 1, Max = (uint)at + 1, Width = width, CustomWidth = true })));

        xml.Write("<sheetData>");
        foreach (var row in sheet.Rows)
            Write(row);
        xml.Write("</sheetData>");

        if (sheet.HasFilter)
            Write(new X.AutoFilter { Reference = $"A{sheet.HeadingRows.Text()}:{letters[^1]}{rows.Text()}" });
        foreach (var list in new OpenXmlElement[] { merges, links }.Where(list => list.HasChildren))
            Write(list);
        WritePageSetup();
        xml.Write("</worksheet>");
    }

    private X.Pane? Frozen() => sheet.HeadingRows == 0 ? null : new()
    {
        HorizontalSplit = sheet.HeadingColumns,
        VerticalSplit = sheet.HeadingRows,
        TopLeftCell = new Address(sheet.Name, sheet.HeadingColumns + 1, sheet.HeadingRows + 1).Local,
        ActivePane = sheet.HeadingColumns == 0 ? X.PaneValues.BottomLeft : X.PaneValues.BottomRight,
        State = X.PaneStateValues.Frozen,
    };

    private void WritePageSetup()
    {
        Write(new X.PageMargins { Left = 0.4, Right = 0.4, Top = 0.5, Bottom = 0.7, Header = 0.3, Footer = 0.3 });
        Write(new X.PageSetup
        {
            PaperSize = A4,
            Orientation = X.OrientationValues.Landscape,
            FitToWidth = (uint)Math.Ceiling(sheet.Widths.Sum() / WidthOfPage),
            FitToHeight = 0,
        });
        Write(new X.HeaderFooter(new X.OddFooter("&L&A&R&P / &N")));
    }

    private void Write(Row row)
    {
        if (++rows > MostRows)
            throw TooLarge($"{MostRows.Text()} rows");

        var number = rows.Text();
        xml.Write(row.Height is { } height ? $"<row r=\"{number}\" ht=\"{height.Text()}\" customHeight=\"1\">" : $"<row r=\"{number}\">");
        for (var at = 0; at < row.Cells.Length; at++)
        {
            if (row.Cells[at] != default)
                Write(row.Cells[at], letters[at], number);
        }

        xml.Write("</row>");

        if (row.Spreads && row.Cells.Length < letters.Length)
            merges.AppendChild(new X.MergeCell { Reference = $"{letters[row.Cells.Length - 1]}{number}:{letters[^1]}{number}" });
        if (row.LinkTo is { } target)
            links.AppendChild(new X.Hyperlink { Reference = $"A{number}", Location = new Address(target, 1, 1).Full });
    }

    private void Write(Cell cell, string column, string row)
    {
        var type = cell.Text is null ? "" : cell.Formula is null ? " t=\"inlineStr\"" : " t=\"str\"";
        xml.Write($"<c r=\"{column}{row}\" s=\"{Styles.NumberOf(cell).Text()}\"{type}>");
        if (cell.Formula is { } formula)
            Write("<f>", Markup(formula), "</f>");

        if (cell is { Text: { } text, Formula: null })
            Write("<is><t xml:space=\"preserve\">", Markup(Escaped(text)), "</t></is>");
        else if (cell.Number is { } number && double.IsFinite(number))
            Write("<v>", number.Text(digits), "</v>");
        else if (cell.Text is { } result)
            Write("<v>", Markup(Escaped(result)), "</v>");
        xml.Write("</c>");
    }

    private void Write(OpenXmlElement element) => xml.Write(element.OuterXml);

    private void Write(string open, ReadOnlySpan<char> content, string close)
    {
        xml.Write(open);
        xml.Write(content);
        xml.Write(close);
    }

    private IndexException TooLarge(string limit) =>
        IndexException.Of(new Problem(
            ProblemKind.Options,
            $"The sheet '{sheet.Name}' would have more than the {limit} that Excel allows. An explanation gives any day's formulas.")
            .Command("explain", "RUN DATE"));
}

using System.Globalization;
using System.Security;
using System.Text;
using Parquet;
using Parquet.Schema;

namespace IndexFunctional.Tests.Input;

/// <summary>Writes the smallest workbooks and Parquet files that hold some cells.</summary>
internal static class Sheets
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public sealed record Percent(double Fraction);

    public sealed record CellError(string Code);

    public static byte[] Xlsx(params object[][] rows) => Xlsx(false, ("Sheet1", rows));

    public static byte[] Xlsx(bool from1904, params (string Name, object[][] Rows)[] sheets)
    {
        string Each(Func<string, int, string> write) => string.Concat(sheets.Select((sheet, at) => write(sheet.Name, at + 1)));
        (string, string)[] parts =
        [
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Relations}\"><workbookPr date1904=\"{(from1904 ? 1 : 0)}\"/><sheets>"
                + Each((name, n) => $"<sheet name=\"{name}\" sheetId=\"{n}\" r:id=\"r{n}\"/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                + Each((_, n) => $"<Relationship Id=\"r{n}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>")
                + "</Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\" applyNumberFormat=\"1\"/>"
                + "<xf numFmtId=\"10\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>"),
            .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at + 1}.xml", Sheet(sheet.Rows, from1904))),
        ];
        return Reading.Zip([.. parts.Select(part => (part.Item1, Reading.Utf8(part.Item2)))]);
    }

    /// <summary>The oldest binary form: a start record, a record for each cell, an end record.</summary>
    public static byte[] Xls(params object[][] rows)
    {
        static byte[] Record(int type, byte[] body) => [(byte)type, 0, (byte)body.Length, 0, .. body];
        var cells = rows.SelectMany((row, r) => row.Select((cell, c) => cell is string text
            ? Record(4, [(byte)r, 0, (byte)c, 0, 0, 0, 0, (byte)text.Length, .. Encoding.ASCII.GetBytes(text)])
            : Record(3, [(byte)r, 0, (byte)c, 0, 0, 0, 0, .. BitConverter.GetBytes((double)cell)])));
        return [.. Record(9, [2, 0, 0x10, 0]), .. cells.SelectMany(cell => cell), .. Record(10, [])];
    }

    public static byte[] Parquet(DateTime[] dates, string[] ids, double?[] closes) => Task.Run(async () =>
    {
        var (date, id, close) = (new DataField<DateTime>("date"), new DataField<string>("id"), new DataField<double?>("close"));
        using var file = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(date, id, close), file))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync<DateTime>(date, dates.AsMemory());
            await group.WriteAsync(id, ids);
            await group.WriteAsync<double>(close, closes.AsMemory());
        }

        return file.ToArray();
    }).GetAwaiter().GetResult();

    private static string Sheet(object[][] rows, bool from1904) =>
        $"<worksheet {Main}><sheetData>" + string.Concat(rows.Select((row, r) =>
            $"<row r=\"{r + 1}\">{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell, from1904)))}</row>"))
        + "</sheetData></worksheet>";

    private static string Cell(string at, object value, bool from1904) => value switch
    {
        null => "",
        string text => $"<c r=\"{at}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        DateTime date => $"<c r=\"{at}\" s=\"1\"><v>{(date.ToOADate() - (from1904 ? 1462 : 0)).Text()}</v></c>",
        Percent percent => $"<c r=\"{at}\" s=\"2\"><v>{percent.Fraction.Text()}</v></c>",
        CellError error => $"<c r=\"{at}\" t=\"e\"><v>{error.Code}</v></c>",
        _ => $"<c r=\"{at}\"><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v></c>",
    };
}

using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;
using IndexFunctional.Engine;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Workbooks;

/// <summary>Reads and edits a workbook's XML, with none of the code that wrote it.</summary>
internal sealed class Xlsx
{
    public static readonly XNamespace Ns = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private readonly byte[] bytes;
    private readonly Dictionary<string, (string Entry, XDocument Xml)> sheets = [];
    private readonly string[] texts;
    private readonly bool[] isYellow;

    public Xlsx(byte[] bytes)
    {
        this.bytes = bytes;
        using var zip = new ZipArchive(new MemoryStream(bytes));
        XDocument Part(string name) =>
            zip.GetEntry(name) is { } entry ? XDocument.Load(entry.Open(), LoadOptions.PreserveWhitespace) : new();

        var targets = Part("xl/_rels/workbook.xml.rels").Root.Elements()
            .ToDictionary(link => (string)link.Attribute("Id"), link => (string)link.Attribute("Target"));
        foreach (var sheet in Part("xl/workbook.xml").Descendants(Ns + "sheet"))
        {
            var target = targets[sheet.Attributes().Single(attribute => attribute.Name.LocalName == "id").Value];
            var entry = target.StartsWith('/') ? target[1..] : $"xl/{target}";
            sheets.Add((string)sheet.Attribute("name"), (entry, Part(entry)));
        }

        texts = [.. Part("xl/sharedStrings.xml").Descendants(Ns + "si").Select(text => text.Value)];
        var styles = Part("xl/styles.xml").Root;
        var fills = styles.Element(Ns + "fills").Elements().Select(fill => fill.ToString().Contains("FFF2CC")).ToArray();
        isYellow = [.. styles.Element(Ns + "cellXfs").Elements().Select(format => fills[(int)format.Attribute("fillId")])];
    }

    public string[] Names => [.. sheets.Keys];

    public IEnumerable<string> Formulas =>
        sheets.Values.SelectMany(sheet => sheet.Xml.Descendants(Ns + "f")).Select(formula => formula.Value);

    public static Xlsx Of(IndexRun run, YearMonth? month = null) => new(BytesOf(run, month));

    public static Xlsx Read(string path) => new(File.ReadAllBytes(path));

    public static byte[] BytesOf(IndexRun run, YearMonth? month = null)
    {
        using var stream = new MemoryStream();
        AuditWorkbook.Write(run, stream, month);
        return stream.ToArray();
    }

    /// <summary>Each row's cells, by the letters of their columns.</summary>
    public Dictionary<string, XlsxCell>[] Rows(string sheet) =>
    [
        .. sheets[sheet].Xml.Descendants(Ns + "row").Select(row => row.Elements().ToDictionary(
            cell => string.Concat(((string)cell.Attribute("r")).Where(char.IsLetter)),
            cell => new XlsxCell(
                cell,
                (string)cell.Attribute("t") == "s" ? texts[(int)cell.Element(Ns + "v")] : null,
                isYellow[(int?)cell.Attribute("s") ?? 0]))),
    ];

    /// <summary>The rows under a row of headings, by those headings.</summary>
    public Dictionary<string, XlsxCell>[] Table(string sheet, int headingRow = 4)
    {
        var rows = Rows(sheet);
        var headings = rows[headingRow - 1].Where(heading => heading.Value.Text is not (null or ""))
            .DistinctBy(heading => heading.Value.Text).ToArray();
        return [.. rows[headingRow..].Select(row =>
            headings.Where(h => row.ContainsKey(h.Key)).ToDictionary(h => h.Value.Text, h => row[h.Key]))];
    }

    public string Text(string sheet) =>
        string.Join('\n', Rows(sheet).Select(row => string.Join(" | ", row.Values.Select(cell => cell.Text))));

    public XlsxCell Setting(string index, string key) =>
        Table("Settings", 2).First(row => row.GetValueOrDefault("index")?.Text == index && row["setting"].Text == key)["value"];

    /// <summary>With every stored result taken out, a program can show only what it works out itself.</summary>
    public byte[] WithoutResults()
    {
        using var copy = new MemoryStream();
        copy.Write(bytes);
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var (entry, original) in sheets.Values)
            {
                var xml = new XDocument(original);
                xml.Descendants(Ns + "f").SelectMany(formula => formula.ElementsAfterSelf()).Remove();
                zip.GetEntry(entry).Delete();
                using var stream = zip.CreateEntry(entry, CompressionLevel.Fastest).Open();
                xml.Save(stream, SaveOptions.DisableFormatting);
            }
        }

        return copy.ToArray();
    }
}

internal sealed class XlsxCell(XElement xml, string sharedText, bool isYellow)
{
    public bool IsYellow => isYellow;

    public string Formula => xml.Element(Xlsx.Ns + "f")?.Value;

    public string Text => sharedText ?? (xml.Element(Xlsx.Ns + "is") ?? xml.Element(Xlsx.Ns + "v"))?.Value;

    public LocalDate Date => new LocalDate(1899, 12, 30).PlusDays((int)Number);

    /// <summary>NaN for anything but a number. Only a yellow value can be set.</summary>
    public double Number
    {
        get => (string)xml.Attribute("t") is null or "n" && Text is not null
            ? double.Parse(Text, CultureInfo.InvariantCulture)
            : double.NaN;
        set
        {
            Assert.True(isYellow && Formula is null, $"{xml} does not look editable.");
            xml.SetElementValue(Xlsx.Ns + "v", value.Text());
        }
    }
}

using DocumentFormat.OpenXml.Spreadsheet;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>A cell format for each <see cref="Appearance"/> with each kind of <see cref="Digits"/>.</summary>
internal static class Styles
{
    private const uint FirstOwnFormat = 164;
    private const uint FirstOwnFill = 2;
    private const string Black = "FF000000";
    private const string White = "FFFFFFFF";
    private const string Navy = "FF1F3864";
    private const string Grey = "FF666666";
    private const string Yellow = "FFFFF2CC";

    private static readonly Appearance[] Appearances = Enum.GetValues<Appearance>();
    private static readonly Digits[] AllDigits = Enum.GetValues<Digits>();

    public static int NumberOf(Cell cell) => ((int)cell.Appearance * AllDigits.Length) + (int)cell.Digits;

    public static Stylesheet Sheet() => new(
        new NumberingFormats(AllDigits.Where(digits => Code(digits) is not null)
            .Select(digits => new NumberingFormat { NumberFormatId = FormatId(digits), FormatCode = Code(digits) })),
        new Fonts(Appearances.Select(appearance => FontOf(PenOf(appearance)))),
        new Fills([Filled(PatternValues.None), Filled(PatternValues.Gray125),
            .. Appearances.Select(appearance => FillOf(PenOf(appearance)))]),
        new Borders(new Border(new LeftBorder(), new RightBorder(), new TopBorder(), new BottomBorder(), new DiagonalBorder())),
        new CellStyleFormats(new CellFormat { NumberFormatId = 0, FontId = 0, FillId = 0, BorderId = 0 }),
        new CellFormats(Appearances.SelectMany(_ => AllDigits, FormatOf)),
        new CellStyles(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }));

    private static Pen PenOf(Appearance appearance) => appearance switch
    {
        Appearance.Strong => new(IsBold: true),
        Appearance.Title => new(Navy, Size: 14, IsBold: true),
        Appearance.Warning => new("FF9C0006", "FFFFC7CE", IsBold: true),
        Appearance.Paragraph => new(Wraps: true),
        Appearance.Link => new("FF0563C1"),
        Appearance.Heading or Appearance.NumberHeading => new(White, Navy, IsBold: true),
        Appearance.Section => new(Navy, "FFD9E1F2", Size: 8, IsBold: true, Wraps: true),
        Appearance.Symbols => new(Black, "FFEEF2F9", Size: 8, Wraps: true),
        Appearance.Editable => new("FF0000FF", Yellow),
        Appearance.Fixed => new(Grey),
        Appearance.BroughtForward => new(Grey, "FFE7E6E6"),
        _ => new(),
    };

    private static string? Code(Digits digits) => digits switch
    {
        Digits.Date => @"yyyy\-mm\-dd",
        Digits.Amount => "#,##0.00",
        Digits.Level => "#,##0.000000",
        Digits.Fraction => "0.00000000",
        Digits.Tiny => "0.00000E+00",
        Digits.Difference => @"[<=-0.00001]\-#,##0.000000;[>=0.00001]#,##0.000000;0.0E+00",
        Digits.Percent => "0.00####%",
        _ => null,
    };

    private static uint FormatId(Digits digits) => Code(digits) is null ? 0 : FirstOwnFormat + (uint)digits;

    private static Font FontOf(Pen pen) => new()
    {
        Bold = pen.IsBold ? new() : null,
        FontSize = new() { Val = pen.Size },
        Color = new() { Rgb = pen.Ink },
        FontName = new() { Val = "Arial" },
    };

    private static Fill Filled(PatternValues pattern, string? colour = null) =>
        new(new PatternFill { PatternType = pattern, ForegroundColor = colour is null ? null : new() { Rgb = colour } });

    private static Fill FillOf(Pen pen) => Filled(pen.Paper is null ? PatternValues.None : PatternValues.Solid, pen.Paper);

    private static CellFormat FormatOf(Appearance appearance, Digits digits) => new()
    {
        NumberFormatId = FormatId(digits),
        FontId = (uint)appearance,
        FillId = PenOf(appearance).Paper is null ? 0 : FirstOwnFill + (uint)appearance,
        BorderId = 0,
        FormatId = 0,

        // Text that begins with = stays text even after its cell has been entered and left.
        QuotePrefix = digits is Digits.Text,
        ApplyNumberFormat = true,
        ApplyFont = true,
        ApplyFill = true,
        ApplyAlignment = true,
        Alignment = new()
        {
            Horizontal = appearance is Appearance.NumberHeading ? HorizontalAlignmentValues.Right
                : digits is Digits.Date or Digits.Text or Digits.Verdict ? HorizontalAlignmentValues.Left
                : HorizontalAlignmentValues.General,
            Vertical = VerticalAlignmentValues.Top,
            WrapText = PenOf(appearance).Wraps,
            Indent = digits is Digits.Date or Digits.Text or Digits.Verdict && appearance is not Appearance.NumberHeading ? 1u : 0,
        },
    };

    private sealed record Pen(string Ink = Black, string? Paper = null, double Size = 10, bool IsBold = false, bool Wraps = false);
}

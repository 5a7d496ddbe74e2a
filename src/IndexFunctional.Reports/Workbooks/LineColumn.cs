using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>The column of a line. Its heading and its number format follow from what the line is on all its days.</summary>
internal sealed class LineColumn(string name, string section, bool isOfMembers)
{
    private const int MostFormsKept = 24;
    private const int MostFormsShown = 3;
    private const int LongestForm = 240;

    private readonly List<(Formula Pattern, int Cells)> forms = [];
    private double largest;
    private bool isWhole = true;

    public bool IsOfMembers => isOfMembers;

    public int Number { get; set; }

    public Digits Digits => largest switch
    {
        >= 1e15 => Digits.Tiny,
        >= 1e6 => Digits.Amount,
        _ when isWhole => Digits.General,
        >= 10 => Digits.Level,
        >= 1e-3 => Digits.Fraction,
        _ => Digits.Tiny,
    };

    public int WidthOfNumbers =>
        Math.Max(14, largest.Text(Digits is Digits.Amount ? "N2" : Digits is Digits.Level ? "N6" : "E5").Length + 3);

    public void Note(Working line, Formula? pattern)
    {
        if (double.IsFinite(line.Value))
            (largest, isWhole) = (Math.Max(largest, Math.Abs(line.Value)), isWhole && double.IsInteger(line.Value));
        if (pattern is not null)
            Count(pattern);
    }

    public Heading ToHeading()
    {
        var symbols = Symbols();
        var width = Math.Max(Sheet.WidthFor([name], WidthOfNumbers), Math.Min(48, (symbols.Length / 4) + 4));
        return new(Headings.OfNumbers(name), width, section, symbols);
    }

    private void Count(Formula pattern)
    {
        for (var at = 0; at < forms.Count; at++)
        {
            if (Pattern.Common(forms[at].Pattern, pattern) is { } common)
            {
                forms[at] = (common, forms[at].Cells + 1);
                return;
            }
        }

        if (forms.Count < MostFormsKept)
            forms.Add((pattern, 1));
    }

    /// <summary>The usual formula first, and then those of special days.</summary>
    private string Symbols()
    {
        var shown = forms.OrderByDescending(form => form.Cells).Take(MostFormsShown)
            .Select(form => Pattern.Text(form.Pattern))
            .Select(text => text.Length > LongestForm ? $"{text[..LongestForm]}…" : text);
        return string.Join("\nor ", shown) + (forms.Count > MostFormsShown ? ", …" : "");
    }
}

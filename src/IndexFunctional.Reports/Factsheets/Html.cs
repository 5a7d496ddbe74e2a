using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace IndexFunctional.Reports.Factsheets;

/// <summary>Markup, written as an interpolated string. Any text that is put into it is escaped, so escaping cannot be forgotten.</summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder markup = new(literalLength + (16 * formattedCount));

    public static Html None => $"";

    public static Html Of(Html markup) => markup;

    /// <summary>For the page's own styles, scripts and JSON, and never for a user's text.</summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    public void AppendLiteral(string literal) => markup.Append(literal);

    public void AppendFormatted(string? text) => markup.Append(WebUtility.HtmlEncode(text));

    public void AppendFormatted(Html html) => markup.Append(html.markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (var part in parts)
            AppendFormatted(part);
    }

    public override string ToString() => markup.ToString();
}

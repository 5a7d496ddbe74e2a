using System.Net;

namespace IndexFunctional.IO.Input;

/// <summary>What stands between angle brackets.</summary>
/// <param name="Text">All of it.</param>
/// <param name="Start">Where its first bracket is.</param>
internal sealed record MarkupTag(string Text, int Start)
{
    /// <summary>In lower case, without the prefix of spreadsheets. That of an end tag begins with a slash.</summary>
    public string Name { get; } =
        Text.Split([' ', '\n', '\r', '\t'], 2)[0].TrimEnd('/').Replace("ss:", "", StringComparison.Ordinal).ToLowerInvariant();

    public int End => Start + Text.Length + 2;

    /// <summary>The value of an attribute, or nothing.</summary>
    public string this[string attribute]
    {
        get
        {
            return After($"{attribute}=") switch
            {
                [('"' or '\'') and var quote, .. var quoted] => WebUtility.HtmlDecode(quoted.Split(quote, 2)[0]),
                var bare => bare.Split([' ', '/'], 2)[0],
            };
        }
    }

    public static IEnumerable<MarkupTag> In(string text, int from, int to)
    {
        while (text.IndexOf('<', from, to - from) is >= 0 and var open && Close(text, open, to) is >= 0 and var close)
        {
            yield return new(text[(open + 1)..close], open);
            from = close + 1;
        }
    }

    public int Number(string attribute) => ushort.TryParse(this[attribute], out var value) ? value : 0;

    /// <summary>A comment is one tag, with any cells in it. A conditional one is not, since Excel keeps its settings there.</summary>
    private static int Close(string text, int open, int to)
    {
        var rest = text.AsSpan(open..to);
        var end = rest.StartsWith("<!--") && !rest.StartsWith("<!--[") ? "-->" : ">";
        return rest.IndexOf(end) is >= 0 and var at ? open + at + end.Length - 1 : -1;
    }

    /// <summary>What follows a whole name: "ss:Index" is "Index", but "data-index" is not.</summary>
    private string After(string name)
    {
        for (var at = 0; (at = Text.IndexOf(name, at, StringComparison.OrdinalIgnoreCase)) >= 0; at++)
        {
            if (at > 0 && !char.IsLetter(Text[at - 1]) && Text[at - 1] != '-')
                return Text[(at + name.Length)..];
        }

        return "";
    }
}

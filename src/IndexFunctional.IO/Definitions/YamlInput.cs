using IndexFunctional.Definitions;
using LanguageExt;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace IndexFunctional.IO.Definitions;

/// <summary>Reads YAML into settings that know their lines.</summary>
internal sealed class YamlInput
{
    public const int LargestFile = 1 << 20;
    public const int DeepestNesting = 32;

    /// <summary>An alias counts as all that it stands for.</summary>
    public const int MostValues = 200_000;

    private readonly Dictionary<AnchorName, (Setting Setting, int Size)> anchors = [];
    private readonly Parser parser;
    private readonly Func<long, string> placeOf;
    private int size;

    private YamlInput(string text, Func<long, string> placeOf) => (parser, this.placeOf) = (new(new StringReader(text)), placeOf);

    /// <summary>The documents of a file. Empty ones are left out.</summary>
    public static Fin<ImmutableArray<Setting>> Documents(string text, string file) =>
        Read(text, line => $"{file}, line {((int)line).Text()}");

    /// <summary>A value from the command line: a list or a map if it begins with a bracket, and otherwise plain text.</summary>
    public static Fin<Setting> Value(string text, string place) => text.TrimStart() is ['[' or '{', ..]
        ? Read(text, _ => place).Map(documents => documents[0])
        : new Setting.Scalar(text) { Place = place };

    private static Fin<ImmutableArray<Setting>> Read(string text, Func<long, string> placeOf)
    {
        if (text.Length > LargestFile)
            return Faults.Of($"{placeOf(1)}: the text is longer than {LargestFile.Text()} characters, the limit for a definition.");

        // Text pasted from a page or a word processor has spaces that YAML does not take for spaces.
        var input = new YamlInput(text.Replace('\u00A0', ' ').Replace('\u202F', ' '), placeOf);
        try
        {
            return input.Documents().ToImmutableArray();
        }
        catch (YamlException fault)
        {
            var tabs = text.Contains('\t', StringComparison.Ordinal) ? " YAML is indented with spaces, never tabs." : "";
            return Faults.Of($"{placeOf(fault.Start.Line)}: this cannot be read as YAML. {fault.Message}{tabs}");
        }
        catch (InvalidOperationException)
        {
            // The parser's own way of saying that it lost its place.
            var place = placeOf(input.parser.Current?.End.Line ?? 1);
            return Faults.Of($"{place}: this cannot be read as YAML. Check the brackets and quotes from here on.");
        }
    }

    private static YamlException Fault(ParsingEvent at, string message) => new(at.Start, at.End, message);

    private IEnumerable<Setting> Documents()
    {
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            if (Node(depth: 0) is var document and not Setting.Scalar { Text: "" })
                yield return document;
            parser.Consume<DocumentEnd>();
        }
    }

    private Setting Node(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var before = size++;
        if (depth > DeepestNesting)
            throw Fault(start, $"It is nested more than {DeepestNesting.Text()} deep, which is the limit.");

        var setting = start switch
        {
            Scalar scalar => new Setting.Scalar(scalar.Value),
            SequenceStart => new Setting.List([.. Items(depth)]),
            MappingStart => new Setting.Map([.. Entries(depth)]),
            AnchorAlias alias => Aliased(alias),
            _ => throw Fault(start, "A value is missing."),
        } with
        { Place = placeOf(start.Start.Line) };
        if (size > MostValues)
            throw Fault(start, $"With its aliases it has more than {MostValues.Text()} values, which is the limit.");
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = (setting, size - before);
        return setting;
    }

    private Setting Aliased(AnchorAlias alias)
    {
        if (!anchors.TryGetValue(alias.Value, out var anchored))
            throw Fault(alias, $"The alias *{alias.Value} has no anchor before it.");
        size += anchored.Size;
        return anchored.Setting;
    }

    private IEnumerable<Setting> Items(int depth)
    {
        while (!parser.TryConsume<SequenceEnd>(out _))
            yield return Node(depth + 1);
    }

    private IEnumerable<Setting.Entry> Entries(int depth)
    {
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var start = parser.Consume<ParsingEvent>();
            var key = start as Scalar ?? throw Fault(start, "A key must be plain text.");
            yield return new(key.Value, Node(depth + 1), placeOf(key.Start.Line));
        }
    }
}

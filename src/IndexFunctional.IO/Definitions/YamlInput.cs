using IndexFunctional.Definitions;
using LanguageExt;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Error = LanguageExt.Common.Error;

namespace IndexFunctional.IO.Definitions;

/// <summary>Reads YAML into settings that know their lines.</summary>
internal sealed class YamlInput
{
    public const int LargestFile = 1 << 20;
    private const int DeepestNesting = 32;

    /// <summary>An alias counts as all that it stands for.</summary>
    private const int MostValues = 200_000;

    /// <inheritdoc cref="MostValues"/>
    private const int MostCharacters = 4 * LargestFile;

    private const string MergeKey = "<<";

    private readonly Dictionary<AnchorName, (Setting Setting, int Values, int Characters)> anchors = [];
    private readonly Parser parser;
    private readonly Func<long, string> placeOf;
    private int values;
    private int characters;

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
            return Refusal($"{placeOf(1)}: the text is longer than {LargestFile.Text()} characters, the limit for a definition.");

        var input = new YamlInput(Unpasted(text), placeOf);
        try
        {
            return input.Documents().ToImmutableArray();
        }
        catch (YamlException fault)
        {
            return input.TabbedLine(text, fault) is { } line
                ? Refusal($"{placeOf(line)}: this line is indented with a tab. YAML is indented with spaces, never tabs.")
                : Refusal($"{placeOf(fault.Start.Line)}: this cannot be read as YAML. {fault.Message}");
        }
        catch (InvalidOperationException)
        {
            // The parser's own way of saying that it lost its place.
            var place = placeOf(input.parser.Current?.End.Line ?? 1);
            return Refusal($"{place}: this cannot be read as YAML. Check the brackets and quotes from here on.");
        }
    }

    /// <summary>Text pasted from a page may have spaces that YAML does not take for spaces, and the fences of Markdown.</summary>
    private static string Unpasted(string text) =>
        $"\n{text}".Replace("\n```", "\n#", StringComparison.Ordinal)[1..].Replace('\u00A0', ' ').Replace('\u202F', ' ');

    private static Error Refusal(string text) => Faults.Of(ProblemKind.Definition, text);

    private static YamlException Fault(ParsingEvent at, string message) => new(at.Start, at.End, message);

    /// <summary>A map's own keys win over those that it merges in, and of these the first wins.</summary>
    private static ImmutableArray<Setting.Entry> Merged(List<(Setting.Entry Entry, bool IsMerged)> entries)
    {
        var taken = entries.Where(each => !each.IsMerged).Select(each => Setting.Plain(each.Entry.Key)).ToHashSet();
        return [.. entries.Where(each => !each.IsMerged || taken.Add(Setting.Plain(each.Entry.Key))).Select(each => each.Entry)];
    }

    /// <summary>The parser blames the value or the map before a tab, and takes one before the first key for indentation.</summary>
    private int? TabbedLine(string text, YamlException fault)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n').Select((line, at) => (Text: line, Number: at + 1));
        var suspects = fault.Message.Contains(" tab ", StringComparison.Ordinal)
            ? lines.Where(line => line.Number >= Math.Max(fault.Start.Line, parser.Current?.End.Line ?? 1))
            : lines.Where(line => line.Text.TrimStart() is not ("" or "---" or ['#', ..])).Take(1);
        return suspects.Where(line => line.Text.TrimStart(' ', '-') is ['\t', ..]).Select(line => (int?)line.Number).FirstOrDefault();
    }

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
        var before = (Values: values++, Characters: characters);
        characters += (start as Scalar)?.Value.Length ?? 0;
        if (depth > DeepestNesting)
            throw Fault(start, $"It is nested more than {DeepestNesting.Text()} deep, which is the limit.");

        var setting = start switch
        {
            Scalar scalar => new Setting.Scalar(scalar.Value),
            SequenceStart => new Setting.List([.. Items(depth)]),
            MappingStart => new Setting.Map(Merged([.. Entries(depth)])),
            AnchorAlias alias => Aliased(alias),
            _ => throw Fault(start, "A value is missing."),
        } with
        { Place = placeOf(start.Start.Line) };
        if (values > MostValues)
            throw Fault(start, $"With its aliases it has more than {MostValues.Text()} values, which is the limit.");
        if (characters > MostCharacters)
            throw Fault(start, $"With its aliases it has more than {MostCharacters.Text()} characters, which is the limit.");
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = (setting, values - before.Values, characters - before.Characters);
        return setting;
    }

    private Setting Aliased(AnchorAlias alias)
    {
        if (!anchors.TryGetValue(alias.Value, out var anchored))
            throw Fault(alias, $"The alias *{alias.Value} has no anchor before it.");
        (values, characters) = (values + anchored.Values, characters + anchored.Characters);
        return anchored.Setting;
    }

    private IEnumerable<Setting> Items(int depth)
    {
        while (!parser.TryConsume<SequenceEnd>(out _))
            yield return Node(depth + 1);
    }

    private IEnumerable<(Setting.Entry Entry, bool IsMerged)> Entries(int depth)
    {
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var start = parser.Consume<ParsingEvent>();
            var key = start as Scalar ?? throw Fault(start, "A key must be plain text.");
            characters += key.Value.Length;
            var value = Node(depth + 1);
            if (key is not { Value: MergeKey, Style: ScalarStyle.Plain })
            {
                yield return (new(key.Value, value, placeOf(key.Start.Line)), false);
                continue;
            }

            foreach (var merged in value is Setting.List list ? list.Items : [value])
            {
                var map = merged as Setting.Map ?? throw Fault(key, $"'{MergeKey}' takes a map, such as *name, or a list of maps.");
                foreach (var entry in map.Entries)
                    yield return (entry, true);
            }
        }
    }
}

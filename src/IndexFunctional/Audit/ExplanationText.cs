using IndexFunctional.Formulas;

namespace IndexFunctional.Audit;

/// <summary>Lays an explanation out for reading.</summary>
internal static class ExplanationText
{
    public static string Of(Explanation day) => string.Concat(Lines(day).Select(line => line + "\n"));

    private static IEnumerable<string> Lines(Explanation day)
    {
        var index = day.Definition;
        string[] heading =
        [
            $"{index.Id}{(index.Name is null ? "" : $": {index.Name}")}",
            day.Level is { } level ? $"Level on {day.Date.Iso()}: {level.Text()}" : $"No level on {day.Date.Iso()}: {day.WhyNoLevel}.",
            .. day.Previous is var (date, previous) ? [$"Level on {date.Iso()}: {previous.Text()}{Change(previous, day.Level)}"] : Array.Empty<string>(),
            .. index.RuleBook is null ? Array.Empty<string>() : [$"Rule book: {index.RuleBook}"],
        ];
        return day.Workings.IsEmpty ? heading : heading
            .Concat(Sections(day.Workings))
            .Concat(Block("Contributions, as they enter the level's formula", day.Contributions.Select(part => $"{part.Component}: {part.Value.Text()}")))
            .Concat(Block("Events", day.Events.Select(happening => $"{$"{happening.Kind} {happening.Subject}".TrimEnd()}: {happening.Detail}")))
            .Concat(Block("Rulings", day.Rulings))
            .Concat(Block("Built on", index.IndicesUsed.Distinct().Select(id => $"{id} (--index {id})")));
    }

    private static string Change(double previous, double? level) =>
        level is { } now && previous > 0 ? $", so the day's return is {(100 * ((now / previous) - 1)).Text("+0.0000;-0.0000;0")}%" : "";

    private static IEnumerable<string> Sections(ImmutableArray<Working> lines) => lines.SelectMany((line, at) =>
        (at == 0 || lines[at - 1].Section != line.Section ? ["", line.Section] : Array.Empty<string>()).Concat(Steps(line)));

    /// <summary>In symbols, in numbers, and the result; a step that would only repeat the one before is left out.</summary>
    private static IEnumerable<string> Steps(Working line)
    {
        var steps = new[] { line.Symbols, line.Numbers, line.Value.Text() }.Distinct().ToArray();
        return steps.Length < 3
            ? [$"  {line.Name} = {string.Join(" = ", steps)}"]
            : steps.Select((step, at) => $"  {(at == 0 ? line.Name : new string(' ', line.Name.Length))} = {step}");
    }

    private static IEnumerable<string> Block(string heading, IEnumerable<string> lines) =>
        lines.Any() ? lines.Select(line => $"  {line}").Prepend(heading).Prepend("") : [];
}

using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>The flag that changes a rule from a date.</summary>
internal sealed class ChangeOption(LastDate last)
{
    private readonly System.CommandLine.Option<string[]> change = new("--change")
    {
        Description = "Change a setting from a date, such as 2024-01-02:fee=1%. No earlier level changes. Repeatable.",
        HelpName = "DATE:KEY=VALUE",
    };

    public void AddTo(Command command) => command.Add(change);

    public Fin<ImmutableArray<(LocalDate From, string Key, string Value)>> Read(ParseResult parsed) =>
        Pairs.Of(change, parsed).Bind(pairs => pairs.Select(Dated).All()).Map(all => all.SelectMany(Resolved).ToImmutableArray());

    public Fin<IndexStack> Applied(ParseResult parsed, IndexStack stack) =>
        Read(parsed).Bind(changes => stack.TryChange(changes, $"{change.Name} "));

    private Fin<(LocalDate From, string Key, string Value)> Dated((string Key, string Value) pair) =>
        pair.Key.Split(':', 2) is [var date, { Length: > 0 } key] && Dates.Read(date) is { } from
            ? (from, key, pair.Value)
            : Faults.Of($"{change.Name} {pair.Key}={pair.Value}: write it as {change.HelpName}, such as 2024-01-02:fee=1%.");

    private IEnumerable<(LocalDate From, string Key, string Value)> Resolved((LocalDate From, string Key, string Value) given) =>
        last.Resolved(given.From) is { } from ? [given with { From = from }] : [];
}

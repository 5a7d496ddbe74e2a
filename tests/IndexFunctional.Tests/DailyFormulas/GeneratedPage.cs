using System.Globalization;
using IndexFunctional.Engine;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>A seeded definition that uses every part of the language, has no loop, and mostly stays finite.</summary>
internal sealed class GeneratedPage
{
    public static readonly string[] Members = ["A", "B", "C"];

    public static readonly Dictionary<string, double[]> Parameters = new()
    {
        ["k"] = [0.75],
        ["n"] = [3],
        ["w"] = [0.5, -0.25, 0.5],
    };

    private readonly Random random;
    private readonly bool isTame;
    private readonly List<(string Name, bool IsList)> lines;

    /// <param name="seed">Chooses the definition.</param>
    /// <param name="isTame">Whether no part of a formula can be infinite or NaN.</param>
    public GeneratedPage(int seed, bool isTame)
    {
        (random, this.isTame) = (new(seed), isTame);
        lines = [.. Enumerable.Range(0, random.Next(1, 6)).Select(at => ($"x{at}", random.Next(2) == 0))];
        foreach (var (at, (name, isList)) in lines.Index())
        {
            var hasTwo = random.Next(3) == 0;
            var isBaseAList = isList && (!hasTwo || random.Next(2) == 0);
            var first = Formula(3, isBaseAList, new(at, at));
            var then = Bounded(Formula(3, isList, new(at, lines.Count)), "5") + (isList && !isBaseAList ? " * w" : "");
            Formulas[name] = (first, hasTwo ? then : null);
        }

        Formulas["level"] = (null, $"level(t-1) * (1 + {Bounded(Formula(3, false, new(lines.Count, lines.Count)), "1%")})");
    }

    /// <summary>Each line's formula up to the base date, and its other one if it has two.</summary>
    public Dictionary<string, (string Base, string Then)> Formulas { get; } = [];

    public string Yaml => $$"""
        method: formulas
        inputs: { P: [A, B, C], U: U, v: { values: V }, r: { rate: R }, due: { schedule: { day: second-tuesday } } }
        parameters: { k: 75%, n: 3, w: [0.5, -0.25, 0.5] }
        formulas:
        {{string.Join('\n', Formulas.OrderBy(line => (line.Value.Base ?? "").Length % 7).Select(Written))}}
        """;

    /// <summary>One that stays finite, and whose level follows a price, so that every law can be tried on it.</summary>
    public static IndexStack Tame(int seed) =>
        Paper.Of(new GeneratedPage(seed, isTame: true).Yaml.Replace("level(t-1) * (1", "level(t-1) * U / U(t-1) * (1")).Stack;

    private static string Written(KeyValuePair<string, (string Base, string Then)> line) => line.Value is (not null, not null)
        ? $"  {line.Key}: {{ base: '{line.Value.Base}', then: '{line.Value.Then}' }}"
        : $"  {line.Key}: '{line.Value.Base ?? line.Value.Then}'";

    private static string Bounded(string formula, string size) => $"max(-{size}, min({size}, {formula}))";

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private string Formula(int depth, bool isList, Scope scope)
    {
        string Same() => Formula(depth - 1, isList, scope);
        string Other() => Formula(depth - 1, isList && random.Next(2) == 0, scope);
        string Size(string formula) => isTame || random.Next(4) > 0 ? $"(1 + abs({formula}))" : $"({formula})";

        return (depth == 0 ? 0 : random.Next(12)) switch
        {
            0 => Leaf(isList, scope),
            1 or 2 => $"({Same()} {Any("+", "-", "*", "−", "×")} {Other()})",
            3 => $"({Other()} / {Size(Same())})",
            4 => $"({Same()} {Any("<", "<=", ">", ">=", "=", "!=", "and", "or")} {Other()})",
            5 => $"if({Other()}, {Same()}, {Other()})",
            6 => $"{Any("min", "max")}({Other()}, {Same()}{Any("", ", k")})",
            7 => Any($"{Any("sqrt", "ln")}{Size(Same())}", $"exp(-{Size(Same())})", $"{Size(Same())}^{Any("2", "-1", "k")}"),
            8 => Any($"(-{Same()})", $"(not {Same()})", $"round({Same()}, {Any("0", "2", "n", "-1")})"),
            9 => isList ? $"rank({Same()})" : $"{Any("sum", "min", "max")}({Formula(depth - 1, true, scope)})",
            _ => $"moving_{Any("sum", "mean", "min", "max", "stdev")}({Same()}, {Any("2", "n", "4", "19")})",
        };
    }

    private string Leaf(bool isList, Scope scope)
    {
        if (!isList && random.Next(6) == 0)
            return Any("0", "1", "2.5%", "1e-1", random.NextDouble().ToString("R", CultureInfo.InvariantCulture));

        var lag = Any("", "", "(t)", "(t-1)", "(t-1)", "(t-2)", "(t-n)", "(t-17)");
        var isEarlier = lag.Contains('-');
        (string Name, bool IsList)[] known =
        [
            ("P", true), ("w", true), ("U", false), ("v", false), ("r", false), ("due", false), ("k", false), ("ACT", false),
            .. isEarlier && !isTame ? [("level", false)] : Array.Empty<(string, bool)>(),
            .. Enumerable.Repeat(lines.Take(isEarlier ? scope.Earlier : scope.Today), 3).SelectMany(some => some),
        ];
        var (name, hasMembers) = Any([.. known.Where(one => one.IsList || !isList)]);
        return name + (hasMembers && !isList ? $"[{Any(Members)}]" : "") + lag;
    }

    /// <summary>How many of the lines can be read on the same day, and how many on an earlier one.</summary>
    private sealed record Scope(int Today, int Earlier);
}

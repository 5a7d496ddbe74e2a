using LanguageExt;
using LanguageExt.Common;

namespace IndexFunctional;

/// <summary>Expected failures are values: one message for each fault, several of them together.</summary>
public static class Faults
{
    /// <summary>The value of a result.</summary>
    /// <exception cref="IndexException">The result is a failure.</exception>
    public static T OrThrow<T>(this Fin<T> result) => result.Match(value => value, error => throw new IndexException(error.Messages()));

    /// <summary>One message for each fault of a failure.</summary>
    public static ImmutableArray<string> Messages(this Error error) =>
        error is ManyErrors many ? [.. many.Errors.AsEnumerable().SelectMany(inner => Messages(inner))] : [error.Message];

    internal static Error Of(string message) => Error.New(message);

    internal static Error Of(IEnumerable<string> messages) => Error.Many(messages.Distinct().Select(Of).ToArray());

    /// <summary>The value, unless there are faults.</summary>
    internal static Fin<T> Unless<T>(IReadOnlyCollection<string> faults, Func<T> value) => faults.Count > 0 ? Of(faults) : value();

    /// <summary>Every value, or every fault.</summary>
    internal static Fin<ImmutableArray<T>> All<T>(this IEnumerable<Fin<T>> results)
    {
        var values = ImmutableArray.CreateBuilder<T>();
        var faults = new List<string>();
        foreach (var result in results)
            result.Match(values.Add, error => faults.AddRange(error.Messages()));
        return Unless(faults, values.ToImmutable);
    }

    /// <summary>Rewords each fault, usually to say where it arose.</summary>
    internal static Fin<T> Reworded<T>(this Fin<T> result, Func<string, string> reword) =>
        result.Match(Fin<T>.Succ, error => Of(error.Messages().Select(reword)));
}

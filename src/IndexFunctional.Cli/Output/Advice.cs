namespace IndexFunctional.Cli;

/// <summary>The libraries name the options that could settle a problem. Here they become flags or commands.</summary>
internal static class Advice
{
    public static string Added(Problem problem) =>
        problem.Remedies.Count == 0 ? problem.Text : $"{problem.Text} Try {problem.Remedies.Select(Flag).Listed("or")}.";

    private static string Flag(Remedy remedy)
    {
        var words = remedy.Value is { } value ? $"{remedy.Option} {value}" : remedy.Option;
        return remedy.IsCommand ? $"'indexfn {words}'" : $"--{words}";
    }
}

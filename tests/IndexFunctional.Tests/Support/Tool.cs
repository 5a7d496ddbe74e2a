using IndexFunctional.Cli;

namespace IndexFunctional.Tests.Support;

internal sealed record Outcome(int Exit, string Out, string Error)
{
    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Runs the command line inside the test process.</summary>
internal static class Tool
{
    public static Outcome Run(params string[] args) => RunWithInput([], args);

    public static Outcome RunWithInput(byte[] input, params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exit = App.Run(args, new Terminal(output, error, () => new MemoryStream(input)));
        return new(exit, output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit 0.</summary>
    public static Outcome Done(params string[] args)
    {
        var outcome = Run(args);
        Assert.True(outcome.Exit == 0, $"exit {outcome.Exit}: {outcome.Error}");
        return outcome;
    }

    /// <summary>Asserts a clean refusal, and gives its message.</summary>
    public static string Refused(params string[] args)
    {
        var outcome = Run(args);
        Assert.True(outcome.Exit == 2, $"exit {outcome.Exit}: {outcome.Error}");
        Assert.DoesNotContain("unexpectedly", outcome.Error);
        return outcome.Error;
    }
}

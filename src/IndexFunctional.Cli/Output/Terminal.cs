using System.Text;
using IndexFunctional.Definitions;
using IndexFunctional.IO;
using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>Tables go to <paramref name="Out"/>, everything else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Func<Stream> OpenInput, bool IsInteractive = false)
{
    private readonly TextWriter screen = Error;

    public TextWriter Error { get; } = new PrintableWriter(Error);

    public bool HasColour { get; init; }

    /// <summary>If so, a warning ends the command, so one is given before anything is written.</summary>
    public bool WarningsAreErrors { get; private set; }

    /// <summary>The outside methods that the command line has loaded.</summary>
    public ImmutableArray<Method> Methods { get; private set; } = [];

    /// <summary>What every command loads definitions and opens run folders with.</summary>
    public Catalog Catalog => field ??= Methods.Aggregate(Catalog.BuiltIn, (catalog, method) => catalog.With(method));

    /// <summary>Whether the reader of <see cref="Out"/> has gone, as <c>head</c> does.</summary>
    public Func<bool> IsOutClosed { get; init; } = () => false;

    /// <summary>Until the result is disposed, Ctrl-C calls the action, and the process goes on.</summary>
    public Func<Action, IDisposable?> OnInterrupt { get; init; } = _ => null;

    public static Terminal OfProcess()
    {
        // A Windows console shows bytes in its own code page. Told of UTF-16, .NET hands it characters instead, and changes no setting.
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = Encoding.Unicode;

        var output = new StreamWriter(Console.OpenStandardOutput(), EncodingOf(Console.IsOutputRedirected), 1 << 16) { NewLine = "\n" };
        return new(
            Console.IsOutputRedirected ? output : new PrintableWriter(output),
            new StreamWriter(Console.OpenStandardError(), EncodingOf(Console.IsErrorRedirected)) { NewLine = "\n", AutoFlush = true },
            Console.OpenStandardInput,
            !Console.IsErrorRedirected)
        {
            // A Windows console prints the codes for colours as they are, unless it has been set up for them.
            HasColour = !OperatingSystem.IsWindows() && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""
                && Environment.GetEnvironmentVariable("TERM") != "dumb",
            IsOutClosed = ProcessSignals.IsOutputClosed,
            OnInterrupt = stop => new ProcessSignals(stop),
        };
    }

    /// <summary>Takes in the flags that every command has, before the command runs.</summary>
    public void Configure(bool warningsAreErrors, ImmutableArray<Method> methods) =>
        (WarningsAreErrors, Methods) = (warningsAreErrors, methods);

    public void Say(string line) => Error.WriteLine(line);

    /// <summary>Writes over the current line, for progress. The first <paramref name="green"/> characters are coloured.</summary>
    public void Redraw(string line, int green = 0)
    {
        var shown = PrintableWriter.Printable(line.ReplaceLineEndings(" "));
        screen.Write(HasColour ? $"\r\e[32m{shown[..green]}\e[0m{shown[green..]}" : $"\r{shown}");
    }

    /// <summary>Wipes a line of progress.</summary>
    public void Erase(int length) => screen.Write($"\r{new string(' ', length)}\r");

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            Say(WarningsAreErrors ? throw new IndexException([.. warnings]) : $"warning: {warning}");
    }

    /// <summary>Warnings follow a table, where they are seen. As errors they must come in its place.</summary>
    public void WarnAfter(IEnumerable<Problem> warnings, Action print)
    {
        if (WarningsAreErrors)
            Warn(warnings);
        print();
        Out.Flush();
        Warn(warnings);
    }

    public void Warn(IEnumerable<Problem> warnings) => Warn(warnings.Select(Advice.Added));

    /// <summary>Whatever is computed from sample data says so.</summary>
    public void MarkIfMadeUp(bool isMadeUp)
    {
        if (isMadeUp)
            Say("note: this is computed from MADE-UP sample data. These are not the levels of any real index.");
    }

    public int Refuse(IEnumerable<string> faults)
    {
        foreach (var fault in faults)
            Say($"error: {fault}");
        return ExitCode.BadInput;
    }

    public int Refuse(IEnumerable<Problem> faults) => Refuse(faults.Select(Advice.Added));

    /// <summary>Prints a result, or its faults.</summary>
    public int Finish<T>(Fin<T> result, Func<T, int> print) => result.Match(print, error => Refuse(error.Problems()));

    /// <inheritdoc cref="Finish{T}(Fin{T}, Func{T, int})"/>
    public int Finish<T>(Fin<T> result, Action<T> print) => Finish(result, value =>
    {
        print(value);
        return ExitCode.Done;
    });

    private static Encoding EncodingOf(bool isRedirected) =>
        OperatingSystem.IsWindows() && !isRedirected ? new UnicodeEncoding(false, byteOrderMark: false) : new UTF8Encoding(false);
}

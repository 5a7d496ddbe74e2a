using System.Runtime.CompilerServices;
using IndexFunctional.IO;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Cli;

/// <summary>
/// Most of a short run goes on loading and compiling code. While the main thread reads the command line and the definitions,
/// a spare core runs the later steps on two days of data, so that their code is ready. Nothing that it computes is used.
/// </summary>
internal static class Rehearsal
{
    private const string Definition =
        "{ id: a, method: weighted-return, calendar: NYSE, components: [{ series: A, weight: 1 }], rebalance: third-friday }";

    public static void Begin(string[] args)
    {
        if (args is ["run" or "sweep", ..] && RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
            new Thread(() => Run(TextWriter.Null)) { IsBackground = true }.Start();
    }

    public static void Run(TextWriter to)
    {
        var table = "Date,Close,Open\n2024-01-02,1.5,1\n2024-01-03,1.8,1\n"u8.ToArray();
        var files = new DataFiles([]) { Options = new() { OpenInput = () => new MemoryStream(table) } };
        var data = files.Map("A", Containers.StandardInput).Read([new("A", DataKind.Level)]).OrThrow();
        RunFiles.WriteLevels(to, Catalog.BuiltIn.Parse(Definition).Run(data));
    }
}

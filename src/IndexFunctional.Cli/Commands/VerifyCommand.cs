using System.CommandLine;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var run = RunArgument.Create();
        var command = new ExampleCommand("verify", "Compute a run folder again from its own contents, and check every file.", "indexfn verify out/uc") { run };
        command.SetAction(parsed =>
        {
            var folder = parsed.GetRequiredValue(run);
            var findings = RunFolder.Verify(folder);
            foreach (var finding in findings)
                terminal.Say(finding);
            terminal.Say(findings.IsEmpty
                ? $"{folder} verifies: every file follows from its inputs.\nFingerprint: {Hashes.OfFile(Path.Combine(folder, Manifest.FileName))}"
                : $"{folder} does NOT verify.");
            terminal.MarkIfMadeUp(Manifest.Read(folder).OrThrow().Exists(manifest => manifest.IsMadeUp));
            return findings.IsEmpty ? ExitCode.Done : ExitCode.Differences;
        });
        return command;
    }
}

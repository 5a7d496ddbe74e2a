using System.CommandLine;
using IndexFunctional.Audit;
using IndexFunctional.IO;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Cli.Commands;

internal static class VerifyCommand
{
    private const int MostChanges = 10;

    public static Command Create(Terminal terminal)
    {
        var run = RunArgument.Create();
        var command = new ExampleCommand(
            "verify", "Compute a run folder again from its own contents, and check every file.", "indexfn verify out/uc")
        {
            run,
        };
        command.SetAction(parsed => Verify(parsed.GetRequiredValue(run), terminal.Catalog, terminal));
        return command;
    }

    private static int Verify(string path, Catalog catalog, Terminal terminal)
    {
        if (Snapshot.Of(path) is not { } folder)
        {
            terminal.Say(Manifest.Damaged);
            terminal.Say($"{path} does NOT verify.");
            return ExitCode.Differences;
        }

        var verifier = new Verifier(folder, catalog);
        var found = verifier.Check();
        string[] lines =
        [
            .. found.Findings,
            .. Conclusion(found.Verdict, path, folder.Fingerprint),
            .. Revisions(verifier.Revisions),
            .. NeededMethods.FromOtherFiles(folder.Manifest, catalog),
            .. Limits(folder, found.Verdict),
        ];
        foreach (var line in lines)
            terminal.Say(line);
        terminal.MarkIfMadeUp(folder.Manifest.IsMadeUp);
        return found.Verdict switch
        {
            Verdict.Sound => ExitCode.Done,
            Verdict.NeedsMethod => ExitCode.BadInput,
            _ => ExitCode.Differences,
        };
    }

    private static string[] Conclusion(Verdict verdict, string path, string fingerprint) => verdict switch
    {
        Verdict.Sound => [$"{path} verifies: every file follows from its inputs.", $"Fingerprint: {fingerprint}"],
        Verdict.NeedsMethod =>
            [$"The hashes of {path} hold, but it cannot be computed again. Try --methods FILE.dll.", $"Fingerprint: {fingerprint}"],
        Verdict.Corrected =>
        [
            $"{path} is not what this release gives. 'indexfn advance {path} --restate' takes the correction in.",
            $"Fingerprint: {fingerprint}",
        ],
        _ => [$"{path} does NOT verify."],
    };

    private static IEnumerable<string> Revisions(ImmutableArray<Revision> revisions) =>
        RevisionText.Summaries(revisions).SelectMany(part => Array.ConvertAll(part.Changes, change => $"  {RevisionText.Of(change)}")
            .AtMost(MostChanges + 1, others => $"  and {others.Text()} more, which {RunFiles.Revisions} has")
            .Prepend(part.Summary));

    private static IEnumerable<string> Limits(Snapshot folder, Verdict verdict)
    {
        if (folder.HadCrLf)
            yield return "Some files have CRLF line ends, as git can leave them, and were read with LF.";
        if (folder.IsUnsettled)
            yield return $"A write is not complete, so some files were read from {Journal.CommittedName}, and not from their places.";
        if (folder.Manifest.IsOfOtherVersion && verdict != Verdict.NeedsMethod)
            yield return $"Version {folder.Manifest.Engine} wrote it, so the wording of the details in {RunFiles.Events} was not compared.";
        if (verdict == Verdict.Sound)
            yield return $"The factsheet, the workbook and {RunFiles.Notes} are not among what is checked.";
    }
}

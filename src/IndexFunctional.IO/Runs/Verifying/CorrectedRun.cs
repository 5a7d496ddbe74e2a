using IndexFunctional.Audit;
using IndexFunctional.Engine;

namespace IndexFunctional.IO.Runs;

/// <summary>Tells the work of a later correction from an alteration, in a folder whose hashes hold.</summary>
internal static class CorrectedRun
{
    /// <summary>Null unless each file first differs on a day that a correction can reach.</summary>
    public static Verification? Explaining(Discrepancy[] found, IndexRun run, Manifest manifest)
    {
        if (!manifest.IsFirstFormat)
            return null;

        var known = run.Histories.ToDictionary(history => history, history => BondCorrections.Of(history).ToArray());
        IEnumerable<(string Index, Correction Correction)> Reaching(Discrepancy discrepancy) =>
            Behind(discrepancy, run).SelectMany(history => known[history].Select(correction => (history.Definition.Id, correction)));

        if (!found.All(discrepancy => Reaching(discrepancy).Any(each => each.Correction.From <= discrepancy.Date)))
            return null;

        var corrections = found.SelectMany(Reaching).Distinct().OrderBy(each => each.Correction.From).ToImmutableArray();
        var first = found.Min(discrepancy => discrepancy.Date);
        string[] findings =
        [
            $"The hashes hold, and the days before {first?.Iso()} follow from the inputs.",
            .. corrections.Select(each =>
                $"A correction applies to {each.Index} from {each.Correction.From.Iso()}: {each.Correction.What.TrimEnd('.')}."),
            .. found.Select(discrepancy => discrepancy.Message),
            Vouching(manifest),
        ];
        return new(Verdict.Corrected, [.. findings]) { Corrections = corrections, DiffersFrom = first };
    }

    /// <summary>For whoever is shown the run as this release computes it.</summary>
    public static string Caution(Verification found, Manifest manifest) =>
        $"From {found.DiffersFrom?.Iso()} this shows the run as corrected, and not as release {manifest.Engine} stored it: "
        + $"{string.Join("; ", found.Corrections.Select(each => each.Correction.What.TrimEnd('.')).Distinct())}.";

    /// <summary>A later release may refuse inputs that an earlier one took.</summary>
    public static Verification Refusing(IEnumerable<string> faults, Manifest manifest) => new(
        Verdict.Differs,
        ["The hashes hold, but this release refuses the run.", .. faults, Vouching(manifest)]);

    private static string Vouching(Manifest manifest) => $"Release {manifest.Engine}, which wrote the folder, can vouch for the rest.";

    /// <summary>The indices whose results reach a place. No correction changes an input, a definition or a calendar.</summary>
    private static IEnumerable<IndexHistory> Behind(Discrepancy discrepancy, IndexRun run) =>
        run.Histories.FirstOrDefault(history => RunFiles.StateOf(history.Definition.Id) == discrepancy.File) is { } own
            ? run.BuiltOn([own]).Concat(discrepancy.IsOfInput ? [] : [own])
            : discrepancy.File is RunFiles.Levels or RunFiles.Events ? run.Histories : [];
}

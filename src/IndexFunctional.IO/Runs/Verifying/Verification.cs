using IndexFunctional.Audit;

namespace IndexFunctional.IO.Runs;

/// <summary>What checking a run folder found.</summary>
/// <param name="Verdict">What the findings amount to.</param>
/// <param name="Findings">None for a sound folder.</param>
internal sealed record Verification(Verdict Verdict, ImmutableArray<string> Findings)
{
    /// <summary>The corrections that account for what differs, each with its index.</summary>
    public ImmutableArray<(string Index, Correction Correction)> Corrections { get; init; } = [];

    /// <summary>Of a corrected run: the first day on which a file differs.</summary>
    public LocalDate? DiffersFrom { get; init; }

    public static Verification Of(ImmutableArray<string> findings) => new(findings.IsEmpty ? Verdict.Sound : Verdict.Differs, findings);

    /// <summary>For a command that needs a sound folder.</summary>
    public IndexException Refusal(string path) => IndexException.Of(Findings.Select(finding => Verdict == Verdict.NeedsMethod
        ? FolderFault.Of($"{path}: {finding}").Remedy("methods", "FILE.dll")
        : FolderFault.Of($"{path}: {finding}").Command("verify", path)));
}

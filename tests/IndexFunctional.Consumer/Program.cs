using IndexFunctional.IO;
using IndexFunctional.IO.Runs;
using IndexFunctional.Reports;
using IndexFunctional.Testing;
using Trend;

// Uses each package as its users would, and exits with 1 unless the run that it stores in the given folder verifies.
var catalog = Catalog.BuiltIn.With(MovingAverageSwitch.Kind);
var stack = catalog.Parse("""
    id: trend
    method: moving-average-switch
    calendar: NYSE
    risky: { index: uc-90-10 }
    safe: { cash: EFFR }
    decay: 0.99
    """);
Laws.Check(stack);

var folder = RunFolder.Save(stack.Run(stack.Sample(), new() { Start = new LocalDate(2024, 1, 2) }), args[0]);
Factsheet.Of(folder).Save(Path.Combine(folder.Path, "report.html"));
AuditWorkbook.Save(folder);

var findings = RunFolder.Verify(folder.Path, catalog);
Console.WriteLine($"{folder.Run.Main.Levels.Count} levels, {findings.Length} findings");
return findings.IsEmpty ? 0 : 1;

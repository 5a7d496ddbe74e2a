using IndexFunctional.IO.Runs;
using IndexFunctional.Reports;

namespace IndexFunctional.Tests.Workbooks;

public sealed class WorkbookCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RunFolder folder;

    public WorkbookCommandTests() =>
        folder = RunFolder.Save(Markets.Run(Examples.Load("uc-90-10"), "2024-01-22", "2024-03-05"), scratch["run"]);

    private string Workbook => scratch["run/workbook.xlsx"];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_adds_one_file_with_the_fingerprint_and_the_folder_still_verifies()
    {
        var before = Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories);
        var outcome = Tool.Done("workbook", folder.Path);

        Assert.Equal([Path.GetFullPath(Workbook)], Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories).Except(before));
        Assert.Contains(folder.Fingerprint, Xlsx.Read(Workbook).Text("About"));
        Assert.Contains("MADE-UP", outcome.Error);
        Assert.Empty(outcome.Out);
        Tool.Done("verify", folder.Path);
    }

    [Fact]
    public void An_untouched_workbook_is_replaced()
    {
        Tool.Done("workbook", folder.Path);
        Assert.Contains("covers 2024-02", Tool.Done("workbook", folder.Path, "--month", "2024-02").Error);

        var days = Xlsx.Read(Workbook).Table("uc-90-10");
        Assert.Equal((Date("2024-01-31"), Date("2024-02-29")), (days[0]["date"].Date, days[^1]["date"].Date));
        Assert.Single(Directory.GetFiles(folder.Path, "*.xlsx"));
    }

    [Fact]
    public void An_edited_workbook_is_kept_and_so_is_any_other_file_of_that_name()
    {
        Assert.Null(AuditWorkbook.Save(folder));
        var book = Xlsx.Read(Workbook);
        book.Setting("uc-90-10", "SPXT.weight").Number = 0.5;

        foreach (var (at, bytes) in new[] { book.WithoutResults(), "my notes"u8.ToArray(), [] }.Index())
        {
            File.WriteAllBytes(Workbook, bytes);
            Assert.Contains($"workbook-edited-{at + 1}.xlsx", Tool.Done("workbook", folder.Path).Error);
            Assert.Equal(bytes, File.ReadAllBytes(scratch[$"run/workbook-edited-{at + 1}.xlsx"]));
            Assert.Equal(0.9, Xlsx.Read(Workbook).Setting("uc-90-10", "SPXT.weight").Number);
        }
    }

    [Theory]
    [InlineData("2023-12", "no level in 2023-12. Choose a month from 2024-01 to 2024-03")]
    [InlineData("2024-13", "'2024-13' is not a month")]
    [InlineData("2024-02-01", "such as 2024-02")]
    public void A_bad_month_is_refused(string month, string fault)
    {
        Assert.Contains(fault, Tool.Refused("workbook", folder.Path, "--month", month));
        Assert.False(File.Exists(Workbook));
    }

    [Fact]
    public void An_altered_folder_gets_no_workbook()
    {
        File.AppendAllText(scratch["run/levels.csv"], "2024-03-06,1\n");
        Assert.Contains("levels.csv has been altered", Tool.Refused("workbook", folder.Path));
    }

    [Fact]
    public void A_folder_that_now_holds_another_run_gets_no_workbook_of_the_old_one()
    {
        RunFolder.Save(Markets.Run(Examples.Load("uc-90-10"), "2024-01-22", "2024-03-06"), folder.Path);
        Assert.Contains("has changed", Assert.Throws<IndexException>(() => AuditWorkbook.Save(folder)).Message);
        Assert.False(File.Exists(Workbook));
    }
}

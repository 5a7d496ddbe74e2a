using System.Diagnostics;
using System.Globalization;

namespace IndexFunctional.Tests.Folds;

public sealed class SameBytesTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // Lower-case ids with an i in them, as Turkish has another capital for it; and a gap, so that there is a warning.
    private string[] OnFiles() =>
    [
        "run", "iboxx-ig-brl-hedge-carry", "--set", "ibuligbt.weight=32.5%", "--data", scratch.Write("inputs.csv", """
            date,cdi,ibuligbt,spbbumfp
            2024-03-07,11.15,1000.5,100.25
            2024-03-08,11.15,,99.5
            2024-03-11,11.15,1010.25,101.75
            """),
    ];

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("th-TH")]
    [InlineData("sv-SE")]
    public void The_output_is_the_same_in_any_culture(string name)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        Assert.NotEqual("03/07/2024", new DateTime(2024, 3, 7).ToString("d", culture));
        string[][] commands =
        [
            OnFiles(),
            ["run", "gmab-7-5", "ubs-retiree-balanced", "sp500-and-bitcoin", "--sample", "--start", "2025-06-02"],
            ["show", "ubs-retiree-balanced"],
            ["list"],
        ];
        Assert.All(commands, args => Assert.Equal(Under(CultureInfo.InvariantCulture, args), Under(culture, args)));
    }

    [Theory]
    [InlineData("Pacific/Kiritimati", "de_DE.UTF-8")]
    [InlineData("America/Los_Angeles", "tr_TR.UTF-8")]
    public async Task The_real_process_writes_the_same_bytes_in_any_time_zone(string zone, string locale)
    {
        var args = OnFiles();
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "indexfn.dll"), .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TZ"] = zone, ["LC_ALL"] = locale },
        };
        using var process = Process.Start(start);
        using var output = new MemoryStream();
        var error = process.StandardError.ReadToEndAsync();
        await process.StandardOutput.BaseStream.CopyToAsync(output);
        await process.WaitForExitAsync();

        Assert.True(process.ExitCode == 0, await error);
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(Tool.Done(args).Out), output.ToArray());
    }

    private static Outcome Under(CultureInfo culture, string[] args)
    {
        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
            return Tool.Done(args);
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = before;
        }
    }
}

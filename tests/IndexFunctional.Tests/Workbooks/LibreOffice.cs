using System.Diagnostics;

namespace IndexFunctional.Tests.Workbooks;

internal static class LibreOffice
{
    /// <summary>Recalculates workbooks from scratch, in one launch with a profile of its own.</summary>
    public static Xlsx[] Recalculated(params Xlsx[] books)
    {
        var program = ExternalTool.Find("soffice");
        Assert.True(program is not null, "soffice is not on PATH. Install libreoffice-calc.");

        using var scratch = new Scratch();
        var files = books.Select((book, at) => scratch.Write($"{at}.xlsx", book.WithoutResults())).ToArray();
        var profile = new Uri(scratch["profile"]).AbsoluteUri;
        string[] arguments =
            [$"-env:UserInstallation={profile}", "--headless", "--convert-to", "xlsx", "--outdir", scratch["out"], .. files];
        using var process =
            Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
            process.Kill(entireProcessTree: true);

        var results = files.Select(file => scratch[$"out/{Path.GetFileName(file)}"]).ToArray();
        Assert.True(results.All(File.Exists), $"LibreOffice did not convert every file: {output.Result}{error.Result}");
        return [.. results.Select(Xlsx.Read)];
    }
}

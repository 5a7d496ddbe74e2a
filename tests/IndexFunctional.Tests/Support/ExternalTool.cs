namespace IndexFunctional.Tests.Support;

/// <summary>Programs that some tests need, and that the .NET SDK does not bring.</summary>
internal static class ExternalTool
{
    public static bool AreRequired => Environment.GetEnvironmentVariable("INDEXFN_REQUIRE_TOOLS") == "1";

    /// <summary>The program's path, or null if it is not on PATH.</summary>
    public static string Find(string name) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(folder => new[] { Path.Combine(folder, name), Path.Combine(folder, $"{name}.exe") })
        .FirstOrDefault(File.Exists);
}

/// <summary>A test that is skipped, saying so, where its program is absent. With INDEXFN_REQUIRE_TOOLS=1 it fails there.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(string tool)
    {
        Tool = tool;
        if (ExternalTool.Find(tool) is null && !ExternalTool.AreRequired)
            Skip = $"{tool} is not on PATH.";
    }

    public string Tool { get; }
}

namespace IndexFunctional.IO;

/// <summary>The text files that are built into this assembly.</summary>
internal static class Embedded
{
    public static string Text(string name)
    {
        var resource = typeof(Embedded).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }
}

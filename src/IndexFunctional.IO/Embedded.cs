namespace IndexFunctional.IO;

/// <summary>The text files that are built into the assembly of a type.</summary>
internal static class Embedded
{
    public static string Text(Type owner, string name)
    {
        var resource = owner.Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd();
    }
}

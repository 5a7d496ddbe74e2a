namespace IndexFunctional.IO.Output;

/// <summary>A text file that is yet to be written.</summary>
internal sealed record TextFile(string Name, Action<TextWriter> Write)
{
    public string Text()
    {
        using var text = new StringWriter { NewLine = "\n" };
        Write(text);
        return text.ToString();
    }
}

namespace IndexFunctional.IO.Output;

/// <summary>Replaces a file in one step, so a kill or a full disk leaves the old one or the new one, whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? path).FullName;
        var draft = Path.Combine(folder, $".indexfn-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}

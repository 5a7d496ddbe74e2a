using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Samples;

/// <summary>Writes made-up data as files, which double as templates.</summary>
internal static class SampleFolder
{
    /// <summary>The reader knows this line, and marks whatever is computed from such a file.</summary>
    private const string Mark = $"{Table.MadeUpMark}. Delete this line when the file holds real data.";

    /// <summary>Gives the files' paths. A file that holds anything else is never overwritten.</summary>
    public static Fin<ImmutableArray<string>> Write(string folder, MarketData data)
    {
        var files = MarketFiles.Of(data).Select(file => (Path: Path.Combine(folder, file.Name), Text: file.After(Mark).Text())).ToArray();
        var taken = files.Where(file => File.Exists(file.Path) && File.ReadAllText(file.Path) != file.Text).ToArray();
        if (taken.Length > 0)
        {
            var paths = taken.Select(file => file.Path).Listed();
            return Faults.Of(ProblemKind.Options, $"{paths} would be overwritten. Choose another folder, or delete them.");
        }

        Directory.CreateDirectory(folder);
        foreach (var (path, text) in files)
            File.WriteAllText(path, text);
        return files.Select(file => file.Path).ToImmutableArray();
    }
}

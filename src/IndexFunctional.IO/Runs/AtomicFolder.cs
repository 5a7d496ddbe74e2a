using System.Runtime.InteropServices;
using System.Text;

namespace IndexFunctional.IO.Runs;

/// <summary>
/// The sole right to replace a folder. The new one is built beside it, flushed to disk, and exchanged with it in one step, so
/// a kill or a full disk leaves the old folder or the new one, whole.
/// </summary>
internal sealed class AtomicFolder : IDisposable
{
    private const int Attempts = 6000;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);

    private readonly FileStream guard;

    /// <summary>Waits for any other writer of the folder. The lock goes with the process, so a kill leaves none behind.</summary>
    public AtomicFolder(string folder)
    {
        Target = Resolved(folder);
        var parent = Path.GetDirectoryName(Target) ?? throw new IOException($"{folder} cannot be a run folder. Name a folder inside it.");
        try
        {
            Directory.CreateDirectory(parent);
            guard = Lock(Beside(Target, "lock"));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IndexException([$"{folder} cannot be written, as it is built and locked in {parent}. {failure.Message}"]);
        }

        if (!Directory.Exists(Target) && Directory.Exists(Beside(Target, "old")))
            Directory.Move(Beside(Target, "old"), Target);
        Clear();
    }

    public string Target { get; }

    /// <summary>Puts a folder back that a kill caught between two renames, which only a system that cannot exchange needs.</summary>
    public static void Recover(string folder)
    {
        if (!Directory.Exists(folder) && Directory.Exists(Beside(Resolved(folder), "old")))
            new AtomicFolder(folder).Dispose();
    }

    /// <param name="build">Fills an empty folder, and says whether it is to take the old one's place.</param>
    /// <param name="canExchange">False makes it use two renames, as it must on Windows.</param>
    public void Replace(Func<string, bool> build, bool canExchange = true)
    {
        var staging = Directory.CreateDirectory(Beside(Target, "new")).FullName;
        try
        {
            if (!build(staging))
                return;
            if (canExchange && Directory.Exists(Target) && Exchange(staging, Target))
            {
                PutBack(staging);
                return;
            }

            if (Directory.Exists(Target))
                Directory.Move(Target, Beside(Target, "old"));
            Directory.Move(staging, Target);
        }
        finally
        {
            if (Directory.Exists(Target) || !Directory.Exists(Beside(Target, "old")))
                Clear();
        }
    }

    public void Dispose() => guard.Dispose();

    private static string Resolved(string folder)
    {
        var directory = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var linked = directory.LinkTarget is null ? null : directory.ResolveLinkTarget(returnFinalTarget: true);
        return Path.TrimEndingDirectorySeparator((linked ?? directory).FullName);
    }

    private static string Beside(string target, string role) =>
        Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Path.GetFileName(target)}.indexfn-{role}");

    private static FileStream Lock(string path)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
            }
            catch (IOException held) when (attempt < Attempts && IsHeld(held))
            {
                Thread.Sleep(Pause);
            }
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static bool IsHeld(IOException failure) => failure.HResult is 11 or 35 or unchecked((int)0x80070020);

    private static bool Exchange(string a, string b)
    {
        const int CurrentFolder = -100;
        const uint Swap = 2;
        var (first, second) = (Encoding.UTF8.GetBytes(a + '\0'), Encoding.UTF8.GetBytes(b + '\0'));
        try
        {
            return OperatingSystem.IsLinux() ? renameat2(CurrentFolder, first, CurrentFolder, second, Swap) == 0
                : OperatingSystem.IsMacOS() && renamex_np(first, second, Swap) == 0;
        }
        catch (Exception absent) when (absent is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libc")]
    private static extern int renameat2(int oldFolder, byte[] oldPath, int newFolder, byte[] newPath, uint flags);

    [DllImport("libc")]
    private static extern int renamex_np(byte[] oldPath, byte[] newPath, uint flags);

    /// <summary>
    /// Brings the original folder up to date while it is out of sight, and exchanges the two again. So it keeps its owner and its
    /// permissions, and a shell that stands in it is not left in a deleted folder.
    /// </summary>
    private void PutBack(string original)
    {
        try
        {
            FolderTree.Mirror(Target, original);
            Exchange(original, Target);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The new folder is in place and whole, so the write has succeeded all the same.
        }
    }

    private void Clear()
    {
        foreach (var leftover in new[] { Beside(Target, "new"), Beside(Target, "old") }.Where(Directory.Exists))
            Directory.Delete(leftover, recursive: true);
    }
}

using System.Diagnostics;
using System.Globalization;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Results;

/// <summary>
/// Keeps other processes out of a folder. The system's lock does that at once and ends with its process, but network file
/// systems may ignore it or honour it on one node only. So the holder also creates a file with its name, and keeps changing it.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    public const string LockName = ".lock", OwnerName = ".lock-owner";

    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(1), Glance = TimeSpan.FromSeconds(0.1);

    private readonly string folder;
    private readonly TextWriter log;
    private readonly FileStream systemLock;
    private readonly Timer heartbeat;
    private long beats;

    /// <param name="folder">It is made if it is missing.</param>
    /// <param name="log">Where to say that it waits.</param>
    /// <param name="silence">How long another machine's file must stay the same for its process to count as dead.</param>
    public FolderLock(string folder, TextWriter log, TimeSpan? silence = null)
    {
        this.folder = folder;
        this.log = log;
        systemLock = TakeSystemLock();
        try
        {
            Claim(silence ?? 15 * Beat);
        }
        catch
        {
            systemLock.Dispose();
            throw;
        }
        heartbeat = new Timer(_ => ShowLife(), null, Beat, Beat);
    }

    private string LockPath => Path.Join(folder, LockName);

    private string OwnerPath => Path.Join(folder, OwnerName);

    public void Dispose()
    {
        heartbeat.Dispose();
        lock (heartbeat)
            File.Delete(OwnerPath);
        systemLock.Dispose();
    }

    private static bool IsRunning(int process)
    {
        try
        {
            using var found = Process.GetProcessById(process);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private InputException InUse(string more = "") =>
        new($"{folder}: another sete process is using this folder. Wait for it, or choose another --out.{more}");

    private FileStream TakeSystemLock()
    {
        try
        {
            Directory.CreateDirectory(folder);
            return new FileStream(LockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(LockPath))
        {
            throw InUse();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: cannot write here. {error.Message}");
        }
    }

    private bool SystemLockWorks()
    {
        try
        {
            using var second = new FileStream(LockPath, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
            return false;
        }
        catch (IOException error)
        {
            return error is not FileNotFoundException;
        }
    }

    private void Claim(TimeSpan silence)
    {
        if (ReadOwner() is { } owner)
        {
            if (IsAlive(owner, silence))
                throw InUse($" If there is none, delete {OwnerPath}.");
            if (ReadOwner() == owner)
                File.Delete(OwnerPath);
        }
        try
        {
            WriteOwner(FileMode.CreateNew);
        }
        catch (IOException) when (ReadOwner() is { Length: > 0 })
        {
            throw InUse();
        }
        catch (IOException)
        {
            // On a full disk the file is made, and stays empty.
            File.Delete(OwnerPath);
            throw;
        }
    }

    private bool IsAlive(string owner, TimeSpan silence)
    {
        if (owner.Split('\n') is [var host, var id, ..] && host == Environment.MachineName)
        {
            if (SystemLockWorks())
                return false;

            // In a container, a process may have the number of the one that died.
            if (int.TryParse(id, CultureInfo.InvariantCulture, out int process) && process != Environment.ProcessId)
                return IsRunning(process);
        }

        // Machines' clocks may differ, so watch for a change.
        log.WriteLine(Words.Printable($"{folder} was claimed by another process. Watching for {Words.Duration(silence.TotalSeconds)} whether it lives."));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < silence; Thread.Sleep(Glance))
        {
            string? now = ReadOwner();
            if (now != owner)
                return now is not null;
        }
        return false;
    }

    private string? ReadOwner()
    {
        try
        {
            using var reader = new StreamReader(InputFile.OpenShared(OwnerPath));
            return reader.ReadToEnd();
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Closing the file is what shows a change to other machines.</summary>
    private void WriteOwner(FileMode mode)
    {
        using var writer = new StreamWriter(new FileStream(OwnerPath, mode, FileAccess.Write, FileShare.ReadWrite));
        writer.Write($"{Environment.MachineName}\n{Environment.ProcessId}\n{beats++}\n");
    }

    private void ShowLife()
    {
        try
        {
            lock (heartbeat)
                WriteOwner(FileMode.Open);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The lock was just given up, or the disk is failing, which the next real write reports.
        }
    }
}

using System.Numerics;
using System.Runtime;

namespace Sete.Experiments;

/// <summary>
/// Most of a short command is .NET preparing code. It can list the methods that it prepared, and prepare them on a spare core
/// the next time. The user's cache keeps that list for each command. It changes no result, and any failure leaves it unused.
/// </summary>
/// <remarks>.NET trusts a list and rewrites it in place, so each process works on a checked copy, in a folder of its own.</remarks>
internal sealed class StartupProfile(string folder, string command) : IDisposable
{
    public const string Variable = "SETE_CACHE";

    private const int ChecksumBytes = sizeof(uint);

    /// <summary>An installed command's own thread compiles 20 to 200 methods with a list that fits it, and over 400 without.</summary>
    private const int MostMissed = 300;

    /// <summary>The file that .NET reads and writes. Process ids would repeat across the machines that share a home folder.</summary>
    public string Own { get; } = Path.Join(folder, Path.GetRandomFileName(), "list");

    private string OwnFolder => Path.GetDirectoryName(Own)!;

    private string Shared => Path.Join(folder, $"{command}.profile");

    /// <summary>Null if there is no cache or no spare core. Dispose of it on the thread that ran the command.</summary>
    public static StartupProfile? Start(string command)
    {
        string folder = Environment.GetEnvironmentVariable(Variable) ?? UsualFolder();
        if (Environment.ProcessorCount == 1 || !Path.IsPathFullyQualified(folder))
            return null;
        var profile = new StartupProfile(folder, command);
        profile.InOwnFolder(() =>
        {
            profile.CheckOut();
            ProfileOptimization.SetProfileRoot(profile.OwnFolder);
            ProfileOptimization.StartProfile(Path.GetFileName(profile.Own));
        });
        return profile;
    }

    /// <summary>Copies the shared list, if it is whole.</summary>
    public void CheckOut()
    {
        ReadOnlySpan<byte> stored = File.Exists(Shared) ? File.ReadAllBytes(Shared) : [];
        if (stored.Length > ChecksumBytes && Checksum(stored[..^ChecksumBytes]) == BitConverter.ToUInt32(stored[^ChecksumBytes..]))
            File.WriteAllBytes(Own, stored[..^ChecksumBytes]);
    }

    /// <summary>Makes this process's list the shared one, in one step.</summary>
    public void CheckIn()
    {
        File.AppendAllBytes(Own, BitConverter.GetBytes(Checksum(File.ReadAllBytes(Own))));
        File.Move(Own, Shared, overwrite: true);
    }

    /// <summary>The folder lasts only for the step. So a killed process leaves none, and .NET has nowhere to write as it exits.</summary>
    public void InOwnFolder(Action step)
    {
        try
        {
            Directory.CreateDirectory(OwnFolder);
            try
            {
                step();
            }
            finally
            {
                File.Delete(Own);
                Directory.Delete(OwnFolder);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The command only starts more slowly.
        }
    }

    /// <summary>Replaces a list that fitted badly. A good one stays, since .NET makes thousands of small writes to save one.</summary>
    public void Dispose()
    {
        if (JitInfo.GetCompiledMethodCount(currentThread: true) <= MostMissed)
            return;
        InOwnFolder(() =>
        {
            ProfileOptimization.StartProfile(null);
            CheckIn();
        });
    }

    private static string UsualFolder()
    {
        string caches = OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Environment.GetEnvironmentVariable("XDG_CACHE_HOME") ?? Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
        return Path.Join(caches, "sete");
    }

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint checksum = uint.MaxValue;
        foreach (byte next in bytes)
            checksum = BitOperations.Crc32C(checksum, next);
        return checksum;
    }
}

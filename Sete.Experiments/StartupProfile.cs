using System.Numerics;
using System.Runtime;

namespace Sete.Experiments;

/// <summary>
/// Most of a short command is .NET preparing code. It can list the methods that it prepared, and prepare them on a spare core
/// the next time. The user's cache keeps that list for each command. It changes no result, and any failure leaves it unused.
/// </summary>
/// <remarks>.NET trusts a list and rewrites it in place, so each process works on a checked copy of its own.</remarks>
internal sealed class StartupProfile(string folder, string command)
{
    public const string Variable = "SETE_CACHE";

    private const int ChecksumBytes = sizeof(uint);

    /// <summary>The file that .NET reads and writes. Process ids would repeat across the machines that share a home folder.</summary>
    public string Own { get; } = Path.Join(folder, $"{command}.{Path.GetRandomFileName()}");

    private string Shared => Path.Join(folder, $"{command}.profile");

    public static void Start(string command)
    {
        string folder = Environment.GetEnvironmentVariable(Variable) ?? UsualFolder();
        if (Environment.ProcessorCount == 1 || !Path.IsPathFullyQualified(folder))
            return;
        var profile = new StartupProfile(folder, command);
        profile.Use(() =>
        {
            profile.CheckOut();
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(profile.Own));
            AppDomain.CurrentDomain.ProcessExit += (_, _) => profile.Use(() =>
            {
                ProfileOptimization.StartProfile(null);
                profile.CheckIn();
            });
        });
    }

    /// <summary>Copies the shared list, if it is whole.</summary>
    public void CheckOut()
    {
        Directory.CreateDirectory(folder);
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

    /// <summary>The copy lasts only as long as the step, so that a killed process leaves none.</summary>
    private void Use(Action step)
    {
        try
        {
            try
            {
                step();
            }
            finally
            {
                File.Delete(Own);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The command only starts more slowly.
        }
    }
}

using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sete.Experiments;

/// <summary>
/// .NET keeps <see cref="Vector{T}"/> at 256 bits unless an environment variable is set before it starts; no file can set it.
/// On Linux the process therefore replaces itself, keeping its id, streams and arguments. The results are the same either way.
/// </summary>
internal static class WideVectors
{
    private const string Variable = "DOTNET_MaxVectorTBitWidth";

    /// <summary>A tool that starts the process to watch it sets one of these, and would lose it at a restart.</summary>
    private static readonly string[] Watchers =
    [
        "DOTNET_DiagnosticPorts", "DOTNET_DefaultDiagnosticPortSuspend", "DOTNET_EnableEventPipe", "CORECLR_ENABLE_PROFILING",
    ];

    /// <summary>Call this before anything is read or written. It returns if 512 bits would not pay, or the restart fails.</summary>
    public static void RestartIfFaster()
    {
        // .NET does not call 512 bits accelerated on processors that slow down for them.
        bool pays = Vector512.IsHardwareAccelerated && Vector<byte>.Count < Vector512<byte>.Count;
        bool chosen = Environment.GetEnvironmentVariable(Variable) is not null;
        bool isWatched = Debugger.IsAttached || Array.Exists(Watchers, name => Environment.GetEnvironmentVariable(name) is not (null or "" or "0"));
        if (!pays || chosen || isWatched || !OperatingSystem.IsLinux() || Environment.ProcessPath is not { } program)
            return;
        try
        {
            Restart(program, File.ReadAllBytes("/proc/self/cmdline"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or TypeLoadException)
        {
            // Without /proc or the C library, 256 bits will do.
        }
    }

    /// <summary>The command line is each argument's bytes and a zero, including those that `dotnet` took for itself.</summary>
    private static void Restart(string program, byte[] commandLine)
    {
        nint text = Marshal.AllocHGlobal(commandLine.Length);
        Marshal.Copy(commandLine, 0, text, commandLine.Length);

        // Compiling LINQ for this would take a fifth of the restart. The zeros that are left over end the list.
        nint[] arguments = new nint[commandLine.Length + 1];
        for (int index = 0, count = 0; index < commandLine.Length; index++)
            if (index == 0 || commandLine[index - 1] == 0)
                arguments[count++] = text + index;
        if (commandLine is [.., 0] && SetVariable(Utf8(Variable), Utf8("512"), overwrite: 1) == 0)
        {
            RemoveDiagnosticFiles();
            _ = Execute(Utf8(program), arguments);
        }
        Marshal.FreeHGlobal(text);
    }

    /// <summary>
    /// A runtime names its socket and pipes by the process's id and start time, which both stay. The next runtime could not
    /// make its own while these are there, so no tool could attach, and nothing would remove them.
    /// </summary>
    private static void RemoveDiagnosticFiles()
    {
        // The start time is the 22nd field. The second is the program's name in brackets, which may hold spaces.
        string started = File.ReadAllText("/proc/self/stat").Split(") ")[^1].Split(' ')[22 - 3];
        string key = $"{Environment.ProcessId}-{started}";
        foreach (string name in (string[])[$"dotnet-diagnostic-{key}-socket", $"clr-debug-pipe-{key}-in", $"clr-debug-pipe-{key}-out"])
        {
            string path = Path.Join(Path.GetTempPath(), name);
            if (File.Exists(path))
                File.Delete(path);
        }
    }

    private static byte[] Utf8(string text) => System.Text.Encoding.UTF8.GetBytes($"{text}\0");

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetVariable(byte[] name, byte[] value, int overwrite);

    [DllImport("libc", EntryPoint = "execv")]
    private static extern int Execute(byte[] program, nint[] arguments);
}

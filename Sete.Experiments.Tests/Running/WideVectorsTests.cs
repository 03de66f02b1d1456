using System.Net.Sockets;

namespace Sete.Experiments.Tests;

/// <summary>The restart happens only on Linux with fast AVX-512. Elsewhere this holds the plain runtime to the same.</summary>
public class WideVectorsTests : Sandbox
{
    [UnixFact]
    public void A_tool_can_attach_to_a_run_and_nothing_stays_in_the_temporary_folder()
    {
        // A socket's path may have about 100 bytes, which the sandbox's could use up.
        var temporary = Directory.CreateDirectory($"/tmp/sete-{Path.GetRandomFileName()}");
        try
        {
            var process = Start(["run", Write("small.json", Small), "--set=steps=1e8", "--threads=1"], ("TMPDIR", temporary.FullName));
            try
            {
                Assert.Contains("runs to do", process.StandardError.ReadLine(), StringComparison.Ordinal);
                using var client = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
                client.Connect(new UnixDomainSocketEndPoint(temporary.GetFiles("dotnet-diagnostic-*").Single().FullName));
            }
            finally
            {
                System.Diagnostics.Process.Start("kill", $"{process.Id}").WaitForExit();
            }
            Finish(process).Exits(130);
            Assert.Empty(temporary.GetFileSystemInfos());
        }
        finally
        {
            temporary.Delete(recursive: true);
        }
    }
}

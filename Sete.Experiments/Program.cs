using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Sete.Experiments;
using Sete.Experiments.Commands;
using Sete.Experiments.Gate;

if (args is ["run" or "check", ..])
    WideVectors.RestartIfFaster();
using var profile = args is ["run" or "check" or "report" or "solve" or "verify" or "compare", ..] ? StartupProfile.Start(args[0]) : null;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var interrupt = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTermination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
var terminal = Terminal.OfConsole(interrupt.Token) with { SummaryFile = Environment.GetEnvironmentVariable(StepSummary.Variable) };
AppDomain.CurrentDomain.ProcessExit += FailEarlyExit;
int code = Cli.Run(args, terminal);
AppDomain.CurrentDomain.ProcessExit -= FailEarlyExit;
return code;

// A user's own calls are compiled to throw, but not those of a library that it loads.
void FailEarlyExit(object? sender, EventArgs exit)
{
    if (interrupt.IsCancellationRequested)
        return;
    Console.Error.WriteLine("sete: code that was given to --with ended the process before the command had finished.");

    // The exit code, which may be 0, can no longer be set.
    Process.GetCurrentProcess().Kill();
}

void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    interrupt.Cancel();

    // A command that is deep in a file or in one long step does not look at the token. Its files are safe at any moment.
    new Thread(() =>
    {
        Thread.Sleep(TimeSpan.FromSeconds(2));
        Console.Error.WriteLine("Interrupted. Run the same command again to go on.");
        Environment.Exit(ExitCode.Interrupted);
    })
    { IsBackground = true }.Start();
}

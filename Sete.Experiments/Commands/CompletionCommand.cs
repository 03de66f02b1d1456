using System.CommandLine;

namespace Sete.Experiments.Commands;

internal static class CompletionCommand
{
    public static Verb Create(Terminal terminal)
    {
        var shell = new Argument<string>("SHELL") { Description = "The shell to complete in." }.AcceptOnlyFromAmong("bash", "zsh", "powershell");
        var command = new Verb("completion", "Print a script that turns on tab completion.", "eval \"$(sete completion bash)\"") { shell };
        command.SetAction(parsed => terminal.Out.Write(Embedded.Text($"assets/completion.{parsed.GetRequiredValue(shell)}")));
        return command;
    }
}

using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Sete.Experiments.Running;
using Sete.Solvers;

namespace Sete.Experiments.Commands;

/// <summary>Parses a command line, runs it, and turns every expected failure into one message and an exit code.</summary>
internal static class Cli
{
    public static Command Root(Terminal terminal)
    {
        var root = new RootCommand("Learn, sweep and solve equilibria with internal transfers (SETE).")
        {
            RunCommand.Create(terminal),
            ReportCommand.Create(terminal),
            MergeCommand.Create(terminal),
            SlurmCommand.Create(terminal),
            CheckCommand.Create(terminal),
            SolveCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ExportCommand.Create(terminal),
            InitCommand.Create(terminal),
            ListCommand.Create(terminal),
            CompletionCommand.Create(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            // No response files: @name is a file's name like any other.
            var parsed = Root(terminal).Parse(arguments.Length > 0 ? arguments : ["--help"], new ParserConfiguration { ResponseFileTokenReplacer = null });
            RequireGoodUsage(parsed, arguments);
            int code = parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
            return arguments.Length > 0 ? code : ExitCode.BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (MemoryEstimate.IsExhausted(error))
        {
            terminal.Error.WriteLine($"sete: {MemoryEstimate.Advice}");
            return ExitCode.No;
        }
        catch (Exception error) when (error is InputException or RunFailedException or SolverException or IOException or UnauthorizedAccessException)
        {
            terminal.Error.WriteLine($"sete: {Words.Printable(error.Message)}");
            return error is InputException or UnauthorizedAccessException ? ExitCode.BadInput : ExitCode.No;
        }
        catch (TypeInitializationException error) when (error.GetBaseException() is DllNotFoundException missing)
        {
            terminal.Error.WriteLine($"sete: a native library is missing, so no figure can be drawn. Run with --set figures=none. {missing.Message.Split('\n')[0]}");
            return ExitCode.No;
        }
    }

    private static void RequireGoodUsage(ParseResult parsed, string[] arguments)
    {
        if (parsed.Action is not ParseErrorAction && parsed.Action != parsed.CommandResult.Command.Action)
            return;
        var command = parsed.CommandResult.Command;

        // A string argument would swallow a mistyped flag.
        var loose = parsed.UnmatchedTokens.Concat(command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens.Select(token => token.Value) ?? []));
        if (!arguments.Contains("--") && loose.FirstOrDefault(token => token is ['-', _, ..]) is { } flag)
            throw new InputException($"unknown option {Words.Quote(flag)}. {Words.Allowed(flag, command.Options.Select(option => option.Name))}");
        if (command is RootCommand && parsed.UnmatchedTokens is [var word, ..])
            throw new InputException($"unknown command {Words.Quote(word)}. {Words.Allowed(word, command.Subcommands.Select(known => known.Name))}");
        if (parsed.Errors is [var first, ..])
            throw new InputException($"{string.Join(' ', first.Message.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries))} See `sete {(command is RootCommand ? "" : command.Name + " ")}--help`.");
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var examples = command is Verb verb ? verb.Examples : command.Subcommands.Cast<Verb>().Select(each => each.Examples[0]);
            parseResult.InvocationConfiguration.Output.WriteLine($"Examples:{string.Concat(examples.Select(example => $"\n  {example}"))}");
            return ExitCode.Success;
        }
    }
}

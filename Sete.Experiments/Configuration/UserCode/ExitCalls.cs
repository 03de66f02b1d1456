using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Sete.Experiments.Configuration;

/// <summary>A user's call that would end the process is compiled to throw, so that it fails one run and names its class.</summary>
internal static class ExitCalls
{
    /// <summary>The name of the exception's class.</summary>
    public const string Thrown = "SeteExitException";

    // Its lines are hidden, so that the user's own is the first in a stack trace.
    private const string StandIns = $$"""
        #line hidden
        sealed class {{Thrown}}(string call) : System.Exception(call)
        {
            public static void Exit(int exitCode) => throw new {{Thrown}}($"Environment.Exit({exitCode})");

            public static void FailFast(string? message, System.Exception? exception = null) =>
                throw new {{Thrown}}($"Environment.FailFast({message})");
        }
        """;

    /// <summary>The compilation's first tree is the user's file. Its lines keep their numbers.</summary>
    public static CSharpCompilation MadeToThrow(CSharpCompilation compilation)
    {
        var tree = compilation.SyntaxTrees[0];
        var model = compilation.GetSemanticModel(tree);
        var calls = tree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText is nameof(Environment.Exit) or nameof(Environment.FailFast))
            .Where(name => model.GetSymbolInfo(name).Symbol?.ContainingType?.ToString() == typeof(Environment).FullName)
            .ToDictionary(name => name.Parent as MemberAccessExpressionSyntax ?? (SyntaxNode)name, name => name.Identifier.ValueText);
        if (calls.Count == 0)
            return compilation;

        SyntaxNode StandIn(SyntaxNode call)
        {
            string breaks = new('\n', call.ToString().Count('\n'));
            return SyntaxFactory.ParseExpression($"global::{Thrown}{breaks}.{calls[call]}").WithTriviaFrom(call);
        }
        SyntaxTree Parse(string text, string path) => CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)tree.Options, path, Encoding.UTF8);
        string edited = tree.GetRoot().ReplaceNodes(calls.Keys, (call, _) => StandIn(call)).ToFullString();
        return compilation.ReplaceSyntaxTree(tree, Parse(edited, tree.FilePath)).AddSyntaxTrees(Parse(StandIns, "stand-ins"));
    }
}

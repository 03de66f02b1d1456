using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Sete.Engine.Learning;
using Sete.Experiments.Formats;

namespace Sete.Experiments.Configuration;

/// <summary>A user's C# file, compiled against .NET's own libraries and the engine's public types.</summary>
internal sealed class UserAssembly
{
    private const string NamePrefix = "SeteUserCode";
    private const int ErrorsShown = 3;

    private static readonly string[] Usings =
    [
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks",
        "Sete.Engine", "Sete.Engine.Equilibria", "Sete.Engine.Games", "Sete.Engine.Graphs", "Sete.Engine.Learning",
    ];

    private readonly CSharpCompilation compilation;
    private readonly Assembly assembly;

    private UserAssembly(InputFile file, string text)
    {
        File = file;
        Digest = Experiments.Digest.Of(text);
        compilation = ExitCalls.MadeToThrow(CompilationOf(text));
        assembly = Load();
    }

    public InputFile File { get; }

    /// <summary>Names the file's content, whatever its encoding and line ends.</summary>
    public string Digest { get; }

    public static UserAssembly Compile(InputFile file) => new(file, TextFile.Read(file, TextFile.LargestConfig));

    /// <summary>An exception's message, led by the user's class and line if it came from there.</summary>
    public static string Explain(Exception error)
    {
        var frames = new StackTrace(error, fNeedFileInfo: true).GetFrames();
        var own = frames.FirstOrDefault(frame => IsOwn(frame.GetMethod()?.DeclaringType) && frame.GetFileLineNumber() > 0);
        if (own is null)
            return error.Message;

        // A lambda or an iterator lives in a class that the compiler nests in the user's.
        var type = own.GetMethod()!.DeclaringType!;
        while (type.Name.StartsWith('<') && type.DeclaringType is { } outer)
            type = outer;
        string place = $"at {own.GetFileName()}, line {own.GetFileLineNumber()}";
        return error switch
        {
            InsufficientExecutionStackException => $"{type.Name} overflowed the stack {place}. Look for a recursion without end.",
            _ when error.GetType().Name == ExitCalls.Thrown => $"{type.Name} tried to end the process {place}, with {error.Message}.",
            _ => $"{type.Name} threw {error.GetType().Name} {place}: {error.Message.ReplaceLineEndings(" ")}",
        };
    }

    /// <summary>Those that can be made, in the order of their names.</summary>
    public List<UserClass> ClassesDerivedFrom(Type baseType) => [..
        from type in assembly.GetTypes()
        where type.IsSubclassOf(baseType) && !type.IsAbstract
        orderby type.Name
        select new UserClass(this, type, compilation.Assembly.GetTypeByMetadataName(type.FullName!))];

    private static bool IsOwn(Type? type) => type?.Assembly.GetName().Name?.StartsWith(NamePrefix, StringComparison.Ordinal) == true;

    private static IEnumerable<MetadataReference> References()
    {
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string[] trusted = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        var paths = trusted.Where(path => Path.GetDirectoryName(path) == framework).Append(typeof(Learner).Assembly.Location);
        return paths.Distinct().Select(path => MetadataReference.CreateFromFile(path));
    }

    /// <summary>
    /// .NET would turn `int X => X` into a loop, which no probe could stop. It makes no tail call from a method marked NoInlining,
    /// and only the compiled file has a place for that mark on every method, lambdas too.
    /// </summary>
    private static void ForbidTailCalls(byte[] image)
    {
        // ECMA-335, II.22.26: a method's row starts with four bytes of address, and then the low byte of these flags.
        const int FlagsOffset = 4;
        using var reader = new PEReader(new MemoryStream(image));
        var metadata = reader.GetMetadataReader();
        int table = reader.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.MethodDef);
        for (int row = 0; row < metadata.MethodDefinitions.Count; row++)
            image[table + row * metadata.GetTableRowSize(TableIndex.MethodDef) + FlagsOffset] |= (byte)MethodImplAttributes.NoInlining;
    }

    private static int LineOf(Diagnostic error) => error.Location.GetLineSpan().StartLinePosition.Line + 1;

    private static string Describe(Diagnostic error) => error.Id == "CS8805"
        ? "statements stand outside any class. Remove them: sete needs only the classes."
        : $"{error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')} ({error.Id}).";

    private CSharpCompilation CompilationOf(string text)
    {
        var parsing = new CSharpParseOptions(LanguageVersion.Latest, DocumentationMode.Parse);
        string usings = string.Concat(Usings.Select(name => $"global using {name};"));
        SyntaxTree[] trees =
        [
            CSharpSyntaxTree.ParseText(text, parsing, File.ToString(), Encoding.UTF8),
            CSharpSyntaxTree.ParseText(usings, parsing, "usings", Encoding.UTF8),
        ];
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            allowUnsafe: true,
            nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create(NamePrefix + Digest, trees, References(), options);
    }

    private Assembly Load()
    {
        // The symbols let a failure name its line. The probes throw before the stack overflows, which would end the process.
        var options = new EmitOptions(
            debugInformationFormat: DebugInformationFormat.PortablePdb,
            instrumentationKinds: [InstrumentationKind.StackOverflowProbing]);
        using MemoryStream code = new(), symbols = new();
        var result = compilation.Emit(code, symbols, options: options);
        if (!result.Success)
            throw CompileError([.. result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).OrderBy(LineOf)]);
        ForbidTailCalls(code.GetBuffer());
        code.Position = 0;
        symbols.Position = 0;
        return new AssemblyLoadContext(compilation.AssemblyName).LoadFromStream(code, symbols);
    }

    private InputException CompileError(Diagnostic[] errors)
    {
        var others = errors.Take(1..ErrorsShown).Select(error => $" Line {LineOf(error)}: {Describe(error)}");
        string rest = errors.Length > ErrorsShown ? $" And {Words.Count(errors.Length - ErrorsShown, "more error")}." : "";
        return File.Error(LineOf(errors[0]), Describe(errors[0]) + string.Concat(others) + rest);
    }
}

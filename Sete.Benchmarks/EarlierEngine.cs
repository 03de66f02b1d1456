using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;

namespace Sete.Benchmarks;

/// <summary>A second copy of the benchmarks in this process, bound to the engine of an earlier commit.</summary>
internal sealed class EarlierEngine : AssemblyLoadContext
{
    private readonly Assembly engine, benchmarks;

    /// <param name="source">A commit of the repository that this is run in, or a Sete.Engine.dll.</param>
    public EarlierEngine(string source)
    {
        engine = LoadFromStream(new MemoryStream(File.Exists(source) ? File.ReadAllBytes(source) : Build(source)));
        benchmarks = LoadFromAssemblyPath(typeof(EarlierEngine).Assembly.Location);
    }

    /// <summary>The copy of a static method, whose arguments and result must not be the engine's types.</summary>
    public T Twin<T>(T method)
        where T : Delegate => ((MethodInfo)benchmarks.ManifestModule.ResolveMethod(method.Method.MetadataToken)!).CreateDelegate<T>();

    /// <summary>Left to itself, .NET passes over an engine of a lower version, and today's would race itself.</summary>
    protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name == engine.GetName().Name ? engine : null;

    private static byte[] Build(string commit)
    {
        string folder = Directory.CreateTempSubdirectory("sete-").FullName, archive = Path.Join(folder, "source.tar");
        try
        {
            Run("git", "-C", Run("git", "rev-parse", "--show-toplevel").Trim(), "archive", "--output", archive, commit);
            Run("tar", "-xf", archive, "-C", folder);
            string output = Path.Join(folder, "built"), project = Path.Join(folder, "Sete.Engine");
            Run("dotnet", "build", project, "-c", "Release", "-o", output, "-p:RunAnalyzers=false", "--disable-build-servers");
            return File.ReadAllBytes(Path.Join(output, "Sete.Engine.dll"));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} failed. {output}");
    }
}

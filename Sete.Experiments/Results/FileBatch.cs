using System.Text;

namespace Sete.Experiments.Results;

/// <summary>Files that replace their old versions only once every one of them is whole and on disk.</summary>
internal sealed class FileBatch : IDisposable
{
    private const string Suffix = ".partial";

    private readonly List<string> written = [], obsolete = [];

    /// <summary>A single file that the user names.</summary>
    public static void WriteOne(string path, Action<TextWriter> write)
    {
        if (path.Length == 0 || Directory.Exists(path))
            throw new InputException($"{Words.Quote(path)} is not a name that a file can have here.");
        using var batch = new FileBatch();
        batch.Add(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            write(writer);
        });
        batch.Commit();
    }

    public void Add(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        written.Add(path);
        using var stream = File.Create(path + Suffix);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    public void Add(string path, string text) => Add(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Removes a file on commit, unless the batch has a new version of it.</summary>
    public void Remove(string path) => obsolete.Add(path);

    public void Commit()
    {
        foreach (string path in obsolete.Except(written).Where(File.Exists))
            File.Delete(path);
        foreach (string path in written)
            File.Move(path + Suffix, path, overwrite: true);
        written.Clear();
    }

    public void Dispose()
    {
        foreach (string path in written.Where(path => File.Exists(path + Suffix)))
            File.Delete(path + Suffix);
    }
}

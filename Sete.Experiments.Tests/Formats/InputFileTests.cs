using Sete.Experiments.Formats;

namespace Sete.Experiments.Tests;

public class InputFileTests : Sandbox
{
    /// <summary>Only Windows enforces what the writer shares.</summary>
    [Fact]
    public void A_file_is_read_while_another_program_has_it_open_for_writing()
    {
        string path = Write("open.csv", "a,b\n");
        using var excel = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal("a,b\n", TextFile.Read(new InputFile(path)));
    }
}

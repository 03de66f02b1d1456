namespace Sete.Experiments.Tests;

public class StartupProfileTests : Sandbox
{
    private static readonly string[] Solve = ["solve", "builtin:games/prisoners-dilemma.json"];

    [Fact]
    public void A_list_comes_back_only_if_it_is_whole()
    {
        byte[] list = [.. "the methods that were prepared"u8];
        var writer = new StartupProfile(Root, "run");
        writer.InOwnFolder(() =>
        {
            File.WriteAllBytes(writer.Own, list);
            writer.CheckIn();
        });
        Assert.Equal(list, CheckedOut());

        byte[] stored = File.ReadAllBytes(At("run.profile"));
        byte[][] damaged = [[], stored[..^1], [(byte)~stored[0], .. stored[1..]], new byte[stored.Length]];
        foreach (byte[] bytes in damaged)
        {
            Write("run.profile", bytes);
            Assert.Null(CheckedOut());
        }
    }

    [Fact]
    public void Commands_that_share_a_cache_answer_as_without_one_and_leave_one_file()
    {
        string expected = Finish(Start(Solve)).Exits(0).Out;
        Assert.Empty(Directory.GetFileSystemEntries(Root));
        for (int round = 0; round < 2; round++)
        {
            var together = Enumerable.Range(0, 3).Select(_ => Start(Solve, (StartupProfile.Variable, Root))).ToList();
            Assert.All(together, process => Assert.Equal(expected, Finish(process).Exits(0).Out));
        }

        // With one core, none is spare.
        Assert.Equal(Environment.ProcessorCount > 1 ? [At("solve.profile")] : [], Directory.GetFileSystemEntries(Root));
    }

    [Fact]
    public void A_cache_that_cannot_be_written_goes_unnoticed()
    {
        string file = Write("file", "not a folder");
        Assert.Empty(Finish(Start(Solve, (StartupProfile.Variable, file))).Exits(0).Error);
        Assert.Equal("not a folder", File.ReadAllText(file));
    }

    private byte[]? CheckedOut()
    {
        var reader = new StartupProfile(Root, "run");
        byte[]? copy = null;
        reader.InOwnFolder(() =>
        {
            reader.CheckOut();
            copy = File.Exists(reader.Own) ? File.ReadAllBytes(reader.Own) : null;
        });
        return copy;
    }
}

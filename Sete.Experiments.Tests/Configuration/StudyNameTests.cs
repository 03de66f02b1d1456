using System.Text.Json;

namespace Sete.Experiments.Tests;

public class StudyNameTests : Sandbox
{
    [Theory]
    [InlineData("device", "con", "NUL", "COM1", "lpt9", "com²", "con.txt", "Aux.tar.gz", "prn .x", "CONOUT$")]
    [InlineData("at its end", "a.", "a ", "..", "con ")]
    [InlineData("none of", "a:b", "why?", "a*", "<a>", "a|b", "\"a\"", "a\\b", "a/b")]
    public void A_name_that_Windows_cannot_give_a_folder_is_refused(string reason, params string[] names) =>
        Assert.All(names, name => Named(name).Refuses("name", reason));

    [Fact]
    public void Names_that_only_look_like_those_are_accepted() =>
        Assert.All(["console", "com10", "null", "a.con", "con-1", "v1.2", ".a", "café au lait"], name => Named(name).Exits(0));

    private Answer Named(string name) => Run("out", $"name={JsonSerializer.Serialize(name)}", "--dry-run");
}

using System.Text.RegularExpressions;

namespace Sete.Experiments.Tests;

public partial class ManualTests
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "Docs");

    [Fact]
    public void Every_link_between_pages_leads_to_a_page_and_its_heading()
    {
        var links = Directory.GetFiles(Folder, "*.md")
            .SelectMany(page => Link().Matches(File.ReadAllText(page)), (page, link) => (From: Path.GetFileName(page), Link: link))
            .ToList();
        Assert.NotEmpty(links);
        Assert.Empty(links.Where(each => !Leads(each.From, each.Link)).Select(each => $"{each.From}: {each.Link}"));
    }

    private static bool Leads(string from, Match link)
    {
        string page = Path.Join(Folder, link.Groups["page"].Success ? link.Groups["page"].Value : from);
        var anchor = link.Groups["anchor"];
        return File.Exists(page) && (!anchor.Success || File.ReadLines(page).Any(line => line is ['#', ..] && Anchor(line) == anchor.Value));
    }

    /// <summary>As GitHub makes it.</summary>
    private static string Anchor(string heading) => string.Concat(
        heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'));

    [GeneratedRegex(@"\]\((?<page>[\w-]+\.md)?(?:#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}

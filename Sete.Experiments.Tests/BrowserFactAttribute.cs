namespace Sete.Experiments.Tests;

/// <summary>A test that needs Chromium or Chrome on the path. .ci/run makes sure that there is one.</summary>
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Program is null ? "No Chromium or Chrome is on the path." : null;

    public static string? Program { get; } = (
        from name in (string[])["chromium", "google-chrome", "chromium-browser", "chrome.exe"]
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        select Path.Join(folder, name)).FirstOrDefault(File.Exists);
}

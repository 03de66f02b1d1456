namespace Sete.Experiments.Tests;

/// <summary>A test that needs bash or signals.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix system." : null;
}

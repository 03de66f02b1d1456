namespace Sete.Experiments.Commands;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A regression, a failed verification or a failed run.</summary>
    public const int No = 1;

    public const int BadInput = 2;
    public const int Interrupted = 130;
}

namespace Sete.Engine.Learning.Kernel;

/// <summary>How a <see cref="SignalTable"/> is stored. Both give the same signals, bit for bit.</summary>
internal enum Layout
{
    Sparse,
    Dense,
}

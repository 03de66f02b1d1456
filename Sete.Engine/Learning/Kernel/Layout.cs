namespace Sete.Engine.Learning.Kernel;

/// <summary>How a <see cref="SignalTable"/> is stored. All give the same signals, bit for bit.</summary>
internal enum Layout
{
    Sparse,
    Dense,

    /// <summary>A <see cref="LookupSignalTable"/> where it suits; elsewhere, dense.</summary>
    Lookup,

    /// <summary>Dense, with a <see cref="Kernel.Forecast"/> wherever one is possible, whether or not it pays.</summary>
    Forecast,
}

using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Sete.Engine;

/// <summary>SplitMix64 (Steele, Lea and Flood). Unlike <see cref="Random"/>, its sequence is the same in every release.</summary>
/// <param name="seed">Equal seeds give equal sequences.</param>
public sealed class RandomSource(ulong seed)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong state = seed;

    /// <summary>A seed that depends on nothing but the text.</summary>
    internal static ulong SeedOf(string key) =>
        BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(key)));

    /// <summary>A run's stream for one purpose, which no other purpose reads.</summary>
    internal static RandomSource For(string purpose, ulong seed) => new(SeedOf(FormattableString.Invariant($"{purpose} {seed}")));

    /// <summary>A copy that is that many draws ahead, so that threads can share out one sequence.</summary>
    internal RandomSource After(long draws) => new(state + (ulong)draws * Increment);

    internal void Skip(long draws) => state += (ulong)draws * Increment;

    /// <summary>64 uniform bits.</summary>
    public ulong NextBits()
    {
        ulong z = state += Increment;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>Uniform on [0, 1).</summary>
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Uniform on 0 to <paramref name="count"/> − 1.</summary>
    public int NextIndex(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return (int)Math.BigMul(NextBits(), (ulong)count, out _);
    }

    /// <summary>Puts the items in a uniformly random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = NextIndex(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}

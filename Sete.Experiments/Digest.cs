using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Sete.Engine.Graphs;

namespace Sete.Experiments;

/// <summary>Short names for content.</summary>
internal static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 12);

    public static string Of(Graph graph)
    {
        var numbers = new int[1 + 2 * graph.EdgeCount];
        numbers[0] = graph.Players;
        int next = 1;
        foreach (var (from, to) in graph.Edges())
        {
            numbers[next++] = from;
            numbers[next++] = to;
        }
        return Of(MemoryMarshal.AsBytes<int>(numbers));
    }
}

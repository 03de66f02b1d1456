using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sete.Experiments.Rendering;

/// <summary>A PNG in a picture's 256 commonest colours. Skia writes only full colour, which makes a plot three times as large.</summary>
internal static class PalettePng
{
    /// <summary>Each pixel is red in its low byte, then green and blue.</summary>
    public static byte[] Encode(ReadOnlySpan<uint> pixels, int width)
    {
        var counts = new Dictionary<uint, int>();
        for (int first = 0, length; first < pixels.Length; first += length)
        {
            length = RunLength(pixels[first..]);
            CollectionsMarshal.GetValueRefOrAddDefault(counts, pixels[first], out _) += length;
        }

        // One colour from each small cube, so that near-equal shades do not crowd out the edges of lines.
        uint[] palette = [.. counts.OrderByDescending(color => color.Value).ThenBy(color => color.Key).Select(color => color.Key).DistinctBy(color => color & 0xF8F8F8).Take(256)];
        var nearest = counts.Keys.ToDictionary(color => color, color => Nearest(palette, color));

        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            // A row starts with its filter, which is none.
            var row = new byte[1 + width];
            for (var rest = pixels; !rest.IsEmpty; rest = rest[width..])
            {
                for (int x = 0, length; x < width; x += length)
                {
                    length = RunLength(rest[x..width]);
                    row.AsSpan(1 + x, length).Fill(nearest[rest[x]]);
                }
                zlib.Write(row);
            }
        }
        return [
            0x89, .. "PNG\r\n\x1A\n"u8,
            .. Chunk("IHDR"u8, [.. BigEndian((uint)width), .. BigEndian((uint)(pixels.Length / width)), 8, 3, 0, 0, 0]),
            .. Chunk("PLTE"u8, [.. palette.SelectMany(color => new[] { (byte)color, (byte)(color >> 8), (byte)(color >> 16) })]),
            .. Chunk("IDAT"u8, packed.ToArray()),
            .. Chunk("IEND"u8, [])];
    }

    private static int RunLength(ReadOnlySpan<uint> pixels) => pixels.IndexOfAnyExcept(pixels[0]) is > 0 and var length ? length : pixels.Length;

    // It is done before the runtime would get round to optimising it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte Nearest(uint[] palette, uint color)
    {
        int best = 0, least = int.MaxValue;
        for (int i = 0; i < palette.Length; i++)
        {
            int distance = Distance(palette[i], color);
            if (distance < least)
                (best, least) = (i, distance);
        }
        return (byte)best;
    }

    private static int Distance(uint first, uint second)
    {
        int red = (byte)first - (byte)second, green = (byte)(first >> 8) - (byte)(second >> 8), blue = (byte)(first >> 16) - (byte)(second >> 16);
        return red * red + green * green + blue * blue;
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data) => [.. BigEndian((uint)data.Length), .. type, .. data, .. BigEndian(Crc32.HashToUInt32([.. type, .. data]))];

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}

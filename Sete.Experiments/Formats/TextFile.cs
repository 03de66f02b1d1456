using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;

namespace Sete.Experiments.Formats;

/// <summary>The one place where a user's file becomes text: unzipped, decoded, with LF line ends and plain spaces for no-break ones.</summary>
internal static class TextFile
{
    public const int LargestData = 256 << 20, LargestConfig = 4 << 20;

    public static string Read(InputFile file, int limit = LargestData)
    {
        string text;
        try
        {
            using var stream = file.Open();
            byte[] bytes = ReadAll(file, stream, limit);
            text = Decode(bytes is [0x1F, 0x8B, ..] ? Unzip(file, bytes, limit) : bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw file.Error($"could not be read. {error.Message}");
        }
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
            throw file.Error("this is not a text file. Unpack an archive first, and save a spreadsheet as CSV.");
        return text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace('\u00A0', ' ').Replace('\u202F', ' ');
    }

    private static byte[] ReadAll(InputFile file, Stream stream, int limit)
    {
        var tooLarge = file.Error($"larger than the limit of {limit >> 20} MiB.");
        if (stream.CanSeek && stream.Length > limit)
            throw tooLarge;
        using var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (copy.Length + count > limit)
                throw tooLarge;
            copy.Write(buffer, 0, count);
        }
        return copy.ToArray();
    }

    private static byte[] Unzip(InputFile file, byte[] packed, int limit)
    {
        using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        byte[] bytes = ReadAll(file, stream, limit);

        // GZipStream takes a cut-off file for a short one. A whole one ends with the length of its last member.
        return packed.Length >= 18 && BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) <= bytes.Length
            ? bytes
            : throw file.Error("the gzip data is cut off.");
    }

    private static string Decode(byte[] bytes) => (bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    }).GetString(bytes);
}

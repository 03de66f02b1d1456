using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.GZip;

namespace Sete.Experiments.Formats;

/// <summary>The one place where a user's file becomes text: unzipped, decoded, with LF line ends and plain spaces for no-break ones.</summary>
internal static partial class TextFile
{
    public const int LargestData = 256 << 20, LargestConfig = 4 << 20;

    public static string Read(InputFile file, int limit = LargestData) => Text(file, Bytes(file, limit));

    /// <summary>The file's content, unzipped if it is gzipped.</summary>
    public static byte[] Bytes(InputFile file, int limit)
    {
        try
        {
            using var stream = file.Open();
            byte[] bytes = ReadAll(file, stream, limit);
            return IsGzip(bytes) ? Unzip(file, bytes, limit) : bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw file.Error($"could not be read. {error.Message}");
        }
    }

    /// <summary>Decodes the bytes, and may overwrite them.</summary>
    public static string Text(InputFile file, byte[] bytes)
    {
        var encoding = EncodingOf(file, bytes);
        var content = bytes.AsSpan();
        if (content.StartsWith(encoding.Preamble))
            content = content[encoding.Preamble.Length..];

        // A large file should become one string, not a copy for each repair.
        if (encoding.IsSingleByte || encoding is UTF8Encoding)
            content = content[..RepairLineEnds(content)];
        string text = encoding.GetString(content).TrimStart('\uFEFF');

        // A program may end its text with one zero. A download reserves its whole size in zeros, and fills it from the start.
        if (text.EndsWith("\0\0", StringComparison.Ordinal) && text.AsSpan().TrimEnd('\0') is [_, ..] start && !start.Contains('\0'))
            throw file.Error("the file is cut off: its end is all zeros, as after a download that did not finish.");
        text = text.TrimEnd('\u001A', '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
            throw file.Error("this is not a text file. Unpack an archive first, and save a spreadsheet as CSV.");
        return text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            .Replace('\u00A0', ' ').Replace('\u202F', ' ');
    }

    public static InputException TooLarge(InputFile file, int limit) => file.Error($"larger than the limit of {limit >> 20} MiB.");

    public static byte[] ReadAll(InputFile file, Stream stream, int limit)
    {
        long expected = stream.CanSeek ? stream.Length : 0;
        if (expected > limit)
            throw TooLarge(file, limit);
        using var copy = new MemoryStream((int)expected);
        Append(file, stream, copy, limit);
        return copy.Length == copy.Capacity ? copy.GetBuffer() : copy.ToArray();
    }

    /// <summary>Copies a stream for as long as the copy stays within the limit.</summary>
    public static void Append(InputFile file, Stream stream, MemoryStream copy, int limit)
    {
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer, 0, buffer.Length)) > 0;)
        {
            if (copy.Length + count > limit)
                throw TooLarge(file, limit);
            copy.Write(buffer, 0, count);
        }
    }

    public static bool IsGzip(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    public static byte[] Unzip(InputFile file, byte[] packed, int limit)
    {
        const string Damaged = "the gzip data is cut off or damaged.";
        try
        {
            // .NET's own GZipStream takes a cut-off file for a short one.
            using var stream = new GZipInputStream(new MemoryStream(packed));
            using var copy = new MemoryStream();
            Append(file, stream, copy, limit);

            // This one overlooks a cut within a later member's header. A whole file ends with the length of its last member.
            bool isWhole = packed.Length >= 18 && BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) <= copy.Length;
            return isWhole ? copy.ToArray() : throw file.Error(Damaged);
        }
        catch (Exception error) when (error is SharpZipBaseException or IOException or IndexOutOfRangeException or ArgumentException
            or InvalidOperationException)
        {
            throw file.Error(Damaged);
        }
    }

    private static Encoding EncodingOf(InputFile file, byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => DeclaredByXml(file, bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!),
    };

    /// <summary>Null for Unicode and ASCII, which editors leave in the declaration whatever they save, and which the bytes show.</summary>
    private static Encoding? DeclaredByXml(InputFile file, byte[] bytes)
    {
        const int LongestDeclaration = 200;
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, LongestDeclaration));

        // Most files cannot match, and the first regular expression is slow to load.
        string name = start.Contains('<', StringComparison.Ordinal) ? XmlEncoding().Match(start).Groups[1].Value : "";
        if (name.Length == 0)
            return null;
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return Ascii.IsValid(bytes)
                ? null
                : throw file.Error(1, $"the encoding {Words.Quote(name)} is unknown. Save the file as UTF-8.");
        }
    }

    [GeneratedRegex("""\A\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf|unicode|(?:us-)?ascii)([^"']+)""", RegexOptions.IgnoreCase)]
    private static partial Regex XmlEncoding();

    /// <summary>Turns CR, CR LF and CR CR LF into LF, in place, and gives the new length.</summary>
    private static int RepairLineEnds(Span<byte> bytes)
    {
        int kept = bytes.IndexOf((byte)'\r');
        if (kept < 0)
            return bytes.Length;
        for (int at = kept; at < bytes.Length; at++)
        {
            if (bytes[at] != '\r')
                bytes[kept++] = bytes[at];
            else if (bytes[(at + 1)..] is not ([(byte)'\n', ..] or [(byte)'\r', (byte)'\n', ..]))
                bytes[kept++] = (byte)'\n';
        }
        return kept;
    }
}

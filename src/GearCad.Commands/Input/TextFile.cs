using System.Text;
using System.Text.Unicode;

namespace GearCad.Commands;

/// <summary>
/// A text file as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and
/// with any line ends. In any other file, each line that is not UTF-8 is read as Windows-1252, and
/// the file is marked <see cref="IsLegacy"/>.
/// </summary>
/// <param name="Text">The content, with a line feed at each line's end.</param>
/// <param name="IsLegacy">
/// Whether the code page was assumed. Numbers are safe even so, but a name with other letters than
/// ASCII's deserves a warning.
/// </param>
/// <remarks>
/// Every fault is an <see cref="InvalidDataException"/> whose message is a clause, for the caller
/// to put after the file's name.
/// </remarks>
public sealed record TextFile(string Text, bool IsLegacy = false)
{
    public const int MostBytes = 32 << 20;

    private const int BlockBytes = 1 << 14;

    // The characters from which UTF-16 without a byte-order mark is told.
    private const int SampledCharacters = 2048;

    private const int WesternCodePage = 1252;

    /// <summary>What is wrong on a line of a file.</summary>
    public static InvalidDataException Fault(int line, string cause) =>
        new(Invariant($"line {line}: {cause}"));

    public static TextFile Read(string path) => Decode(Bytes(path));

    /// <summary>The whole of a file of at most <see cref="MostBytes"/>.</summary>
    public static byte[] Bytes(string path) => Open(path, stream => Bytes(stream));

    /// <summary>The rest of a stream, which need not know its length.</summary>
    public static byte[] Bytes(Stream stream)
    {
        using MemoryStream all = new();
        Span<byte> block = stackalloc byte[BlockBytes];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            if (all.Length + count > MostBytes)
            {
                throw new InvalidDataException("it is larger than the limit of 32 MB");
            }

            all.Write(block[..count]);
        }

        return all.ToArray();
    }

    /// <summary>
    /// Reads a file in some other way, with the same words for one that cannot be read.
    /// </summary>
    public static T Open<T>(string path, Func<Stream, T> read)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException(
                Directory.Exists(path) ? "it is a folder, not a file" : "there is no such file"
            );
        }

        try
        {
            // A spreadsheet program keeps its file open for writing.
            using FileStream stream = new(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            return read(stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            string cause =
                fault is IOException ? fault.Message.TrimEnd('.') : "permission is denied";
            throw new InvalidDataException($"it cannot be read: {cause}", fault);
        }
    }

    public static TextFile Decode(ReadOnlySpan<byte> bytes)
    {
        var unicode = UnicodeOf(bytes);
        string text;
        try
        {
            text = unicode?.GetString(bytes) ?? Legacy(bytes);
        }
        catch (DecoderFallbackException fault)
        {
            throw new InvalidDataException(
                $"it starts as {unicode!.WebName.ToUpperInvariant()} but is damaged or cut "
                    + $"short; save it again as UTF-8",
                fault
            );
        }

        return Of(text) with
        {
            IsLegacy = unicode is null,
        };
    }

    /// <summary>Text that a host already holds.</summary>
    public static TextFile Of(string text)
    {
        // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.Contains('\0')
            ? throw new InvalidDataException("it is not a text file")
            : new(text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    /// <summary>
    /// A sentence of warning if some text from this file may have been read in the wrong code page;
    /// otherwise null.
    /// </summary>
    public string? Doubt(string text) =>
        IsLegacy && !Ascii.IsValid(text)
            ? $"The file is not Unicode, so it was read as Windows-1252. "
                + $"If '{text}' is not what it says, save it as UTF-8."
            : null;

    // Line by line, because a file may have been edited in two programs.
    private static string Legacy(ReadOnlySpan<byte> bytes)
    {
        var western = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!;
        StringBuilder text = new();
        foreach (var line in bytes.Split((byte)'\n'))
        {
            var encoding = Utf8.IsValid(bytes[line]) ? Encoding.UTF8 : western;
            text.Append(encoding.GetString(bytes[line])).Append('\n');
        }

        return text.ToString(0, text.Length - 1);
    }

    // By its byte-order mark, or else by where the zeros of its first characters are.
    private static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                throw new InvalidDataException(
                    "it is a workbook or an archive, not a text file; save it as CSV or plain text"
                ),
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, 0, 0, ..] => Utf32(
                bigEndian: false
            ),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, 0, 0, 0, not 0, ..] => Utf32(
                bigEndian: true
            ),
            [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
            [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
            [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, throwOnInvalidBytes: true),
            _ when MostlyZero(bytes, side: 1) => Utf16(bigEndian: false),
            _ when MostlyZero(bytes, side: 0) => Utf16(bigEndian: true),
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    // Digits and punctuation in UTF-16 have a zero in one of their two bytes only.
    private static bool MostlyZero(ReadOnlySpan<byte> bytes, int side)
    {
        int characters = Math.Min(bytes.Length / 2, SampledCharacters);
        int zeros = 0;
        for (int i = 0; i < characters; i++)
        {
            var character = bytes.Slice(2 * i, 2);
            if (character[side] == 0 && character[1 - side] != 0)
            {
                zeros++;
            }
        }

        return 2 * zeros > characters;
    }
}

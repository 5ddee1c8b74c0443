using System.Buffers;
using System.Buffers.Text;
using System.Text;

namespace GearCad.Export;

/// <summary>
/// Streams UTF-8 text and plain decimal numbers, the same in every locale. Disposing it flushes it
/// and leaves the stream open.
/// </summary>
internal sealed class TextSink(Stream stream) : IDisposable
{
    public const int MostDecimals = 12;

    private const int BufferBytes = 1 << 15;
    private const int MostBytesPerChar = 3;
    private const int MostBytesPerInteger = 24;

    // The whole part of a smaller number fits a long.
    private const double TooLarge = 1e18;

    private readonly byte[] buffer = ArrayPool<byte>.Shared.Rent(BufferBytes);
    private int used;

    private static ReadOnlySpan<long> PowersOfTen =>
        [
            1,
            10,
            100,
            1000,
            10_000,
            100_000,
            1_000_000,
            10_000_000,
            100_000_000,
            1_000_000_000,
            10_000_000_000,
            100_000_000_000,
            1_000_000_000_000,
        ];

    public TextSink Text(ReadOnlySpan<char> text)
    {
        if (MostBytesPerChar * text.Length > buffer.Length)
        {
            Flush();
            stream.Write(Encoding.UTF8.GetBytes(text.ToArray()));
            return this;
        }

        int written = Encoding.UTF8.GetBytes(text, Reserve(MostBytesPerChar * text.Length));
        used += written;
        return this;
    }

    /// <summary>One ASCII character.</summary>
    public TextSink Text(char character)
    {
        Reserve(1)[0] = (byte)character;
        used++;
        return this;
    }

    public TextSink Integer(long value)
    {
        Utf8Formatter.TryFormat(value, Reserve(MostBytesPerInteger), out int written);
        used += written;
        return this;
    }

    /// <summary>
    /// A number rounded to at most 12 decimals: with a point, and without an exponent, trailing
    /// zeros or a negative zero.
    /// </summary>
    public TextSink Number(double value, int decimals = 9)
    {
        if (!(Math.Abs(value) < TooLarge))
        {
            throw new InvalidOperationException("A coordinate is not a finite number.");
        }

        long scale = PowersOfTen[decimals];
        long whole = (long)Math.Abs(value);
        long fraction = (long)((Math.Abs(value) - whole) * scale + 0.5);
        if (fraction == scale)
        {
            whole++;
            fraction = 0;
        }

        if (value < 0 && (whole != 0 || fraction != 0))
        {
            Text('-');
        }

        // A leading 1 keeps the fraction's zeros, and then gives its place to the point.
        Integer(whole).Integer(scale + fraction);
        int point = used - decimals - 1;
        buffer[point] = (byte)'.';
        while (used > point + 2 && buffer[used - 1] == '0')
        {
            used--;
        }

        return this;
    }

    public void Dispose()
    {
        Flush();
        ArrayPool<byte>.Shared.Return(buffer);
    }

    // The free end of the buffer, with space for at least so many bytes.
    private Span<byte> Reserve(int bytes)
    {
        if (used + bytes > buffer.Length)
        {
            Flush();
        }

        return buffer.AsSpan(used);
    }

    private void Flush()
    {
        int count = used;
        used = 0;
        stream.Write(buffer, 0, count);
    }
}

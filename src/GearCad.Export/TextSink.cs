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
    private readonly byte[] buffer = ArrayPool<byte>.Shared.Rent(1 << 15);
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
        if (3 * text.Length > buffer.Length)
        {
            Flush();
            stream.Write(Encoding.UTF8.GetBytes(text.ToArray()));
            return this;
        }

        int written = Encoding.UTF8.GetBytes(text, Room(3 * text.Length));
        used += written;
        return this;
    }

    /// <summary>One ASCII character.</summary>
    public TextSink Text(char character)
    {
        Room(1)[0] = (byte)character;
        used++;
        return this;
    }

    public TextSink Integer(long value)
    {
        Utf8Formatter.TryFormat(value, Room(24), out int written);
        used += written;
        return this;
    }

    /// <summary>
    /// A number rounded to at most 12 decimals: with a point, and without an exponent, trailing
    /// zeros or a negative zero.
    /// </summary>
    public TextSink Number(double value, int decimals = 9)
    {
        if (!(Math.Abs(value) < 1e18))
        {
            throw new InvalidOperationException("A coordinate is not a finite number.");
        }

        long scale = PowersOfTen[decimals];
        long whole = (long)Math.Abs(value);
        long fraction = (long)((Math.Abs(value) - whole) * scale + 0.5);
        (whole, fraction) = fraction == scale ? (whole + 1, 0) : (whole, fraction);
        if (value < 0 && (whole | fraction) != 0)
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

    private Span<byte> Room(int bytes)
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

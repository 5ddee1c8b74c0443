using System.Globalization;

namespace GearCad.Export;

/// <summary>
/// Writes the lines of a program in the words that LinuxCNC and grbl share. It takes mm, and writes
/// mm or inches.
/// </summary>
internal sealed class Blocks
{
    // grbl works in single precision, which blurs a larger arc. LinuxCNC takes a smaller one for a
    // point.
    private const double LargestRadius = 2000;
    private const double SmallestRadius = 0.003;

    /// <summary>
    /// The strictest limit among controllers on the difference between an arc's two radii, in mm.
    /// </summary>
    private const double RadiusMismatch = 0.002;

    private const int LongestComment = 76;

    private readonly TextSink sink;
    private readonly double scale;
    private readonly double step;
    private readonly int decimals;
    private Vec2 here;
    private double feed;

    /// <param name="sink">Where the text goes.</param>
    /// <param name="inches">Whether the program's unit is the inch.</param>
    /// <param name="tolerance">
    /// Numbers are written to a tenth of this, or to 0.0001 mm if that is finer.
    /// </param>
    public Blocks(TextSink sink, bool inches, double tolerance)
    {
        (this.sink, scale) = (sink, inches ? 1 / Drawing.MmPerInch : 1);
        decimals = (int)Math.Ceiling(-Math.Log10(Math.Min(tolerance, 0.001) / 10 * scale) - 1e-9);
        step = Math.Pow(10, -decimals) / scale;
    }

    public void Line(string words) => sink.Text(words).Text('\n');

    /// <summary>
    /// A comment that nothing can leave. Only harmless characters pass: brackets and line ends
    /// would close it, and grbl obeys ?, !, ~ and bytes over 127 wherever they stand. LinuxCNC
    /// obeys a comment by its first word, so the label must be the program's own.
    /// </summary>
    public void Comment(string label, string text)
    {
        string safe = string.Concat(
            $"{label}: {text}".Select(c =>
                char.IsAsciiLetterOrDigit(c) || " .,:+-/=".Contains(c) ? c : '_'
            )
        );
        Line($"({safe[..Math.Min(safe.Length, LongestComment)]})");
    }

    /// <summary>A length, or a length a minute, in the program's unit, for a comment.</summary>
    public string Show(double length) =>
        (length * scale).ToString("0.#####", CultureInfo.InvariantCulture)
        + (scale == 1 ? " mm" : " in");

    public void Rapid(Vec2 to) => Point("G0", Rounded(to)).Text('\n');

    public void RapidTo(double height) => Word(sink.Text("G0"), 'Z', height).Text('\n');

    public void Plunge(double height, double rate)
    {
        Word(sink.Text("G1"), 'Z', height);
        End(rate);
    }

    /// <summary>Cuts along a line or an arc that starts where the last move ended.</summary>
    public void Cut(Segment segment, double rate)
    {
        var end = Rounded(segment.End);

        // An arc that rises less than one step is a line. As an arc its rounded ends could change
        // places, and mean a full circle.
        if (segment is not Arc arc || 2 * arc.Radius * Math.Pow(Math.Sin(arc.Turn / 4), 2) <= step)
        {
            if (end != here)
            {
                Point("G1", end);
                End(rate);
            }

            return;
        }

        var spoke = Rounded(arc.Center - here);
        if (
            arc.Radius is > LargestRadius or < SmallestRadius
            || Math.Abs(arc.Turn) > Math.PI + 1e-9
            || Math.Abs(spoke.Length - end.DistanceTo(here + spoke)) > RadiusMismatch / 2
        )
        {
            Cut((Segment)arc.Trimmed(0, 0.5), rate);
            Cut((Segment)arc.Trimmed(0.5, 1), rate);
            return;
        }

        Word(Word(Point(arc.Turn > 0 ? "G3" : "G2", end), 'I', spoke.X), 'J', spoke.Y);
        End(rate);
    }

    private Vec2 Rounded(Vec2 point) =>
        step * new Vec2(Math.Round(point.X / step), Math.Round(point.Y / step));

    private TextSink Word(TextSink line, char letter, double length) =>
        line.Text(' ').Text(letter).Number(length * scale, decimals);

    private TextSink Point(string code, Vec2 to)
    {
        here = to;
        return Word(Word(sink.Text(code), 'X', to.X), 'Y', to.Y);
    }

    private void End(double rate)
    {
        if (rate != feed)
        {
            Word(sink, 'F', feed = rate);
        }

        sink.Text('\n');
    }
}

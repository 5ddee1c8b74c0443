using System.Globalization;

namespace GearCad.Export;

/// <summary>
/// Writes the lines of a program in the words that LinuxCNC and grbl share. It takes mm, and writes
/// mm or inches.
/// </summary>
internal sealed class GCodeBlocks
{
    // grbl works in single precision, which blurs a larger arc. LinuxCNC takes a smaller one for a
    // point.
    private const double LargestRadius = 2000;
    private const double SmallestRadius = 0.003;

    // The strictest limit among controllers on the difference between an arc's two radii, in mm.
    private const double RadiusMismatch = 0.002;

    // With its brackets and line end, a comment fits grbl's buffer of 80 characters.
    private const int LongestComment = 76;

    // Numbers have a tenth of the tolerance as their last place, and 0.0001 mm at the coarsest.
    private const double StepsPerTolerance = 10;
    private const double LoosestTolerance = 0.001;

    // Keeps an exact power of ten, or an exact half circle, on its own side of a limit.
    private const double Rounding = 1e-9;

    private readonly TextSink sink;
    private readonly string unit;
    private readonly double unitsPerMm;
    private readonly int decimals;

    // The last decimal place, in mm.
    private readonly double resolution;

    private Vec2 here;
    private double currentFeed;

    /// <param name="sink">Where the text goes.</param>
    /// <param name="inches">Whether the program's unit is the inch.</param>
    /// <param name="tolerance">In mm. It sets the number of decimals.</param>
    public GCodeBlocks(TextSink sink, bool inches, double tolerance)
    {
        this.sink = sink;
        unit = inches ? "in" : "mm";
        unitsPerMm = inches ? 1 / Drawing.MmPerInch : 1;
        double coarsest = Math.Min(tolerance, LoosestTolerance) / StepsPerTolerance * unitsPerMm;
        decimals = (int)Math.Ceiling(-Math.Log10(coarsest) - Rounding);
        resolution = Math.Pow(10, -decimals) / unitsPerMm;
    }

    public void Line(string words) => sink.Text(words).Text('\n');

    /// <summary>
    /// A comment that nothing can leave. Only harmless characters pass: brackets and line ends
    /// would close it, and grbl obeys ?, !, ~ and bytes over 127 wherever they stand. LinuxCNC
    /// obeys a comment by its first word, so the label must be the program's own.
    /// </summary>
    public void Comment(string label, string text)
    {
        static char Harmless(char c) =>
            char.IsAsciiLetterOrDigit(c) || " .,:+-/=".Contains(c) ? c : '_';
        string safe = string.Concat($"{label}: {text}".Take(LongestComment).Select(Harmless));
        Line($"({safe})");
    }

    /// <summary>A length, or a length a minute, in the program's unit, for a comment.</summary>
    public string Show(double length) =>
        string.Create(CultureInfo.InvariantCulture, $"{length * unitsPerMm:0.#####} {unit}");

    public void Rapid(Vec2 to)
    {
        Move("G0", Rounded(to));
        sink.Text('\n');
    }

    public void RapidTo(double height)
    {
        sink.Text("G0");
        Word('Z', height);
        sink.Text('\n');
    }

    public void Plunge(double height, double feed)
    {
        sink.Text("G1");
        Word('Z', height);
        EndCut(feed);
    }

    /// <summary>Cuts along lines and arcs that start where the last move ended.</summary>
    public void Follow(IEnumerable<Segment> moves, double feed)
    {
        foreach (var move in moves)
        {
            if (move is Arc arc)
            {
                CutArc(arc, 0, 1, feed);
            }
            else
            {
                CutLine(Rounded(move.End), feed);
            }
        }
    }

    private void CutLine(Vec2 end, double feed)
    {
        if (end != here)
        {
            Move("G1", end);
            EndCut(feed);
        }
    }

    // Cuts the stretch between two shares of an arc, in halves if controllers would not take it.
    private void CutArc(Arc arc, double from, double to, double feed)
    {
        var end = Rounded(arc.PointAt(to));
        double turn = arc.Turn * (to - from);

        // An arc that rises less than the last decimal is a line. As an arc its rounded ends could
        // change places, and mean a full circle.
        double rise = 2 * arc.Radius * Math.Pow(Math.Sin(turn / 4), 2);
        if (rise <= resolution)
        {
            CutLine(end, feed);
            return;
        }

        var toCenter = Rounded(arc.Center - here);
        double mismatch = Math.Abs(toCenter.Length - end.DistanceTo(here + toCenter));
        bool oddSize = arc.Radius is > LargestRadius or < SmallestRadius;
        bool overHalfCircle = Math.Abs(turn) > Math.PI + Rounding;
        if (oddSize || overHalfCircle || mismatch > RadiusMismatch / 2)
        {
            double middle = (from + to) / 2;
            CutArc(arc, from, middle, feed);
            CutArc(arc, middle, to, feed);
            return;
        }

        Move(turn > 0 ? "G3" : "G2", end);
        Word('I', toCenter.X);
        Word('J', toCenter.Y);
        EndCut(feed);
    }

    private Vec2 Rounded(Vec2 point) =>
        resolution * new Vec2(Math.Round(point.X / resolution), Math.Round(point.Y / resolution));

    private void Word(char letter, double length) =>
        sink.Text(' ').Text(letter).Number(length * unitsPerMm, decimals);

    private void Move(string code, Vec2 to)
    {
        here = to;
        sink.Text(code);
        Word('X', to.X);
        Word('Y', to.Y);
    }

    // The feed stays in force, so it is written only when it changes.
    private void EndCut(double feed)
    {
        if (feed != currentFeed)
        {
            currentFeed = feed;
            Word('F', feed);
        }

        sink.Text('\n');
    }
}

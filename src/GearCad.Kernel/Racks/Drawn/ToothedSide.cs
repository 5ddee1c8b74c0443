namespace GearCad.Kernel;

/// <summary>Picks the teeth from a rack's outline, which may have a bar's ends and back.</summary>
internal static class ToothedSide
{
    // Even exact points of an upright end may differ in x by this share of the length.
    private const double RoundingShare = 1e-9;

    // An outline must be this many times as long as the error of an x.
    private const double LeastLengthInErrors = 4;

    /// <summary>The points of the toothed side, toward +X.</summary>
    /// <exception cref="InvalidDataException">The outline does not run along x.</exception>
    public static Mark[] Of(Tracing tracing)
    {
        var marks = tracing.Marks;
        double left = marks.Min(mark => mark.At.X);
        double right = marks.Max(mark => mark.At.X);
        double error = tracing.Scatter / 2 + RoundingShare * (right - left);
        if (right - left <= LeastLengthInErrors * error)
        {
            throw marks[0].Fault("x does not change; the pitch line must run along x");
        }

        int LowestAt(double x) =>
            Enumerable
                .Range(0, marks.Length)
                .Where(i => Math.Abs(marks[i].At.X - x) <= error)
                .MinBy(i => marks[i].At.Y);

        bool isClosed = marks[0].At.DistanceTo(marks[^1].At) <= 2 * error;
        if (isClosed)
        {
            return LowerWay(marks, LowestAt(left), LowestAt(right));
        }

        return marks[^1].At.X >= marks[0].At.X ? marks : [.. Enumerable.Reverse(marks)];
    }

    // Of the two ways round a closed outline from one point to another.
    private static Mark[] LowerWay(Mark[] marks, int from, int to)
    {
        Mark[] loop = [.. marks[from..], .. marks[..(from + 1)]];
        int steps = (to - from + marks.Length) % marks.Length;
        Mark[] forward = loop[..(steps + 1)];
        Mark[] backward = [.. Enumerable.Reverse(loop[steps..])];
        bool forwardIsLower =
            forward.Min(mark => mark.At.Y) < backward.Min(mark => mark.At.Y)
            || forward.Max(mark => mark.At.Y) < backward.Max(mark => mark.At.Y);
        return forwardIsLower ? forward : backward;
    }
}

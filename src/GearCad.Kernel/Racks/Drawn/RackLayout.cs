namespace GearCad.Kernel;

/// <summary>
/// Where the flanks are in a drawing of half a pitch of a rack, a whole pitch, or several.
/// </summary>
/// <param name="Falling">A flank that falls toward +X, which cuts the right flanks.</param>
/// <param name="Rising">One that rises, or null where half a pitch was drawn.</param>
/// <param name="Pitch">In the file's units.</param>
/// <param name="Extent">How much was drawn, in words.</param>
/// <param name="Tolerance">How far the points may be from the true profile.</param>
internal sealed record RackLayout(
    Slope Falling,
    Slope? Rising,
    double Pitch,
    string Extent,
    double Tolerance
)
{
    public static RackLayout Of(Tracing tracing)
    {
        var marks = Toothed(tracing.Marks, tracing.Scatter);
        double bottom = marks.Min(mark => mark.At.Y);
        double top = marks.Max(mark => mark.At.Y);
        double tolerance = tracing.Tolerance(top - bottom);
        if (top - bottom <= 1e-6 * (marks[^1].At.X - marks[0].At.X))
        {
            throw Tracing.Fault(
                marks[0],
                $"the profile is flat; a rack's teeth must point toward -y"
            );
        }

        if (bottom > (bottom - top) / 50 || top < (top - bottom) / 50)
        {
            throw new InvalidDataException(
                FormattableString.Invariant(
                    $"it lies between y = {bottom:0.####} and {top:0.####}, but must cross its pitch line, y = 0"
                )
            );
        }

        double reached = marks[0].At.X;
        foreach (var mark in marks)
        {
            reached =
                mark.At.X >= reached - 3 * tolerance
                    ? Math.Max(reached, mark.At.X)
                    : throw Tracing.Fault(
                        mark,
                        $"x turns back, so the points are out of order or the flank overhangs"
                    );
        }

        Vec2 span = marks[^1].At - marks[0].At;
        var slopes = Slope.All(marks, Height, tolerance);
        if (slopes.Count >= 3)
        {
            return Both(
                slopes,
                MeanPitch(slopes, (bottom + top) / 2, tolerance),
                "several pitches",
                tolerance
            );
        }

        if (Math.Abs(span.Y) <= 2 * tolerance)
        {
            Mark[] repeated =
            [
                .. Enumerable
                    .Range(0, 3)
                    .SelectMany(turn =>
                        marks[..^1]
                            .Select(mark => mark with { At = mark.At + new Vec2(turn * span.X, 0) })
                    ),
            ];
            return Both(Slope.All(repeated, Height, tolerance), span.X, "a whole pitch", tolerance);
        }

        if (slopes.Count != 1 || Math.Abs(span.Y) < top - bottom - 2 * tolerance)
        {
            throw Tracing.Fault(
                marks[^1],
                $"the profile is neither half a pitch, from a tip to a root, nor a whole one, with both ends at one height"
            );
        }

        var half = slopes[0].Rises
            ? slopes[0] with
            {
                Marks = slopes[0].Moved(point => -point.Mirrored),
            }
            : slopes[0];
        double middle = slopes[0].Rises ? -marks[^1].At.X : marks[0].At.X;
        return new(
            half with
            {
                Marks = half.Moved(point => point - new Vec2(middle, 0)),
            },
            null,
            2 * span.X,
            "half a pitch",
            tolerance
        );
    }

    private static double Height(Vec2 point) => point.Y;

    private static RackLayout Both(
        List<Slope> slopes,
        double pitch,
        string extent,
        double tolerance
    )
    {
        Slope falling = Slope.Whole(slopes, false, tolerance)!;
        Slope rising = Slope.Whole(slopes, true, tolerance)!;
        return
            Array.Find([falling, rising], slope =>
                slope.Marks[0].At.Y >= 0 || slope.Marks[^1].At.Y <= 0
            )
                is { } shallow
            ? throw Tracing.Fault(
                shallow.Marks[0],
                $"the flank that starts here does not cross the pitch line, y = 0"
            )
            : new(falling, rising, pitch, extent, tolerance);
    }

    private static double MeanPitch(List<Slope> slopes, double level, double tolerance)
    {
        Slope[] alike = [.. slopes.Where(slope => slope.Rises == slopes[0].Rises)];
        double[] places = Array.ConvertAll(alike, slope => slope.Crossing(Height, level).X);
        double pitch = (places[^1] - places[0]) / (places.Length - 1);
        int odd = Enumerable
            .Range(0, places.Length)
            .FirstOrDefault(i =>
                Math.Abs(places[i] - places[0] - i * pitch) > pitch / 500 + 4 * tolerance
            );
        return odd == 0
            ? pitch
            : throw Tracing.Fault(
                alike[odd].Marks[0],
                $"the teeth are not evenly spaced; draw one pitch only"
            );
    }

    // The toothed side, toward +X, without the ends and the back of a bar.
    private static Mark[] Toothed(Mark[] marks, double scatter)
    {
        double left = marks.Min(mark => mark.At.X);
        double right = marks.Max(mark => mark.At.X);
        double slack = scatter / 2 + 1e-9 * (right - left);
        int Lowest(double x) =>
            Enumerable
                .Range(0, marks.Length)
                .Where(i => Math.Abs(marks[i].At.X - x) <= slack)
                .MinBy(i => marks[i].At.Y);
        if (right - left <= 4 * slack)
        {
            throw Tracing.Fault(marks[0], $"x does not change; the pitch line must run along x");
        }

        if (marks[0].At.DistanceTo(marks[^1].At) <= 2 * slack)
        {
            int from = Lowest(left);
            int length = (Lowest(right) - from + marks.Length) % marks.Length;
            Mark[] loop = [.. marks[from..], .. marks[..(from + 1)]];
            Mark[] one = loop[..(length + 1)];
            Mark[] other = [.. Enumerable.Reverse(loop[length..])];
            return
                one.Min(mark => mark.At.Y) < other.Min(mark => mark.At.Y)
                || one.Max(mark => mark.At.Y) < other.Max(mark => mark.At.Y)
                ? one
                : other;
        }

        return marks[^1].At.X >= marks[0].At.X ? marks : [.. Enumerable.Reverse(marks)];
    }
}

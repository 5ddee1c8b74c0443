namespace GearCad.Kernel;

/// <summary>
/// The flanks of an external tooth, fitted to a tracing of one flank, a tooth, a gap or a whole
/// gear whose axis is at the origin.
/// </summary>
/// <param name="Right">From the root up, on a tooth near +X.</param>
/// <param name="Left">
/// The other flank, reflected in the X axis. The same list where only one was given.
/// </param>
/// <param name="Teeth">
/// The tooth count that the spacing shows, where there is more than one pitch.
/// </param>
/// <param name="Tolerance">How far the points may be from the true flank.</param>
internal sealed record GivenTooth(
    List<ICurve> Right,
    List<ICurve> Left,
    int? Teeth,
    double Tolerance
)
{
    public double RootRadius => Math.Max(Right.Foot().Position.Length, Left.Foot().Position.Length);

    public double TipRadius => Math.Min(Right.Head().Position.Length, Left.Head().Position.Length);

    /// <exception cref="InvalidDataException">The points are not a tooth.</exception>
    public static GivenTooth Of(Tracing tracing, int teeth)
    {
        var marks = tracing.Marks;
        double root = marks.Min(mark => mark.At.Length);
        double tip = marks.Max(mark => mark.At.Length);
        double tolerance = tracing.Tolerance(tip - root);
        if (tip - root <= 1e-6 * tip || root < 0.01 * tip)
        {
            throw new InvalidDataException("it is not a tooth's flank about an axis at the origin");
        }

        double sweep = marks.Zip(marks.Skip(1)).Sum(step => step.First.At.AngleTo(step.Second.At));
        double pitch = Math.Tau / teeth;
        var slopes = Slope.All(
            sweep >= 0 ? marks : [.. Enumerable.Reverse(marks)],
            point => point.Length,
            tolerance
        );
        double Bearing(Slope slope) =>
            slope.Crossing(point => point.Length, (root + tip) / 2).Angle;
        List<ICurve> Fit(Slope slope, double middle, bool isRight) =>
            Tracing.Fit(
                slope.Moved(point =>
                    point.Rotated(-middle) is var turned && isRight ? turned : turned.Mirrored
                ),
                tolerance
            );
        if (slopes.Count == 1)
        {
            double middle = Middle(slopes[0], Bearing(slopes[0]), pitch);
            var only = Fit(
                slopes[0],
                middle,
                Math.IEEERemainder(Bearing(slopes[0]) - middle, Math.Tau) < 0
            );
            return new(only, only, null, tolerance);
        }

        // Anticlockwise, the outline rises on the right flanks.
        Slope right = Slope.Whole(slopes, true, tolerance)!;
        Slope left = Slope.Whole(slopes, false, tolerance)!;
        if (Math.Abs(right.Height - left.Height) > (tip - root) / 100)
        {
            throw Tracing.Fault(
                left.Marks[0],
                $"the two flanks do not have the same root and tip; the gear's axis must be at the origin"
            );
        }

        double apart = Bearing(left) - Bearing(right);
        double half = (apart - pitch * Math.Floor(apart / pitch)) / 2;
        double? spacing =
            slopes.Count >= 3
                ? Math.Abs(Math.IEEERemainder(Bearing(slopes[2]) - Bearing(slopes[0]), Math.Tau))
                : null;
        int? counted = spacing is { } angle
            ? (int)Math.Round(Math.Tau / Math.Max(angle, 1e-6))
            : null;
        var first = Fit(right, Bearing(right) + half, true);
        bool symmetric = PointFit
            .Thinned(left.Marks, 100)
            .All(mark =>
                PointFit.Distance(first, mark.At.Rotated(half - Bearing(left)).Mirrored)
                <= 2.5 * tolerance
            );
        return new(
            first,
            symmetric ? first : Fit(left, Bearing(left) - half, false),
            counted,
            tolerance
        );
    }

    // One flank gives the tooth's thickness only by its place: beside +X or +Y, on which a tooth or
    // a gap is centred.
    private static double Middle(Slope slope, double bearing, double pitch)
    {
        double axis =
            Math.Abs(bearing - Math.PI / 2) < pitch / 2
                ? Math.PI / 2
                : pitch * Math.Round(bearing / pitch);
        double Off(Mark mark) => Math.Abs(mark.At.Rotated(-axis).Angle);
        return Off(slope.Marks[0]) >= Off(slope.Marks[^1])
            ? axis
            : axis + Math.CopySign(pitch / 2, bearing - axis);
    }
}

namespace GearCad.Tests;

/// <summary>
/// Cuts by moving a tool through every position, without the equation of meshing. A point is on the
/// finished part when the tool touches it and never covers it. Each result is that point's distance
/// out of the part, in mm: positive where stock is left.
/// </summary>
internal static class BruteForce
{
    /// <summary>
    /// The least of a function over a range: a scan, and a search in each of its dips.
    /// </summary>
    public static double Least(Func<double, double> f, double from, double to, int steps = 200)
    {
        double At(double x) => Numbers.NotNaN(f(x));
        double step = (to - from) / steps;
        double[] values = [.. Enumerable.Range(0, steps + 1).Select(i => At(from + i * step))];
        double least = values.Min();
        foreach (
            int dip in Enumerable
                .Range(1, steps - 1)
                .Where(i => values[i] <= values[i - 1] && values[i] <= values[i + 1])
                .OrderBy(i => values[i])
                .Take(3)
        )
        {
            double low = from + (dip - 1) * step;
            double high = low + 2 * step;
            for (int round = 0; round < 36; round++)
            {
                double a = low + 0.45 * (high - low);
                double b = high - 0.45 * (high - low);
                double atA = At(a);
                double atB = At(b);
                (low, high, least) =
                    atA < atB ? (low, b, Math.Min(least, atA)) : (a, high, Math.Min(least, atB));
            }
        }

        return least;
    }

    /// <summary>The measure for an external gear with a tooth on +X.</summary>
    /// <param name="rack">
    /// The gear's side of a rack, in mm, around a tooth space at u = 0, with v = 0 on the line that
    /// rolls.
    /// </param>
    /// <param name="teeth">The gear's teeth.</param>
    /// <param name="radius">Its rolling radius.</param>
    /// <param name="root">Its root radius.</param>
    /// <param name="tip">The blank's radius.</param>
    public static Func<Vec2, double> Hobbed(
        Boundary rack,
        int teeth,
        double radius,
        double root,
        double tip
    ) =>
        point =>
        {
            double pitch = Math.Tau * radius / teeth;
            double reach = Math.Acos(Math.Min(1, root / point.Length)) + 0.1 * pitch / radius;
            double Clearance(double angle)
            {
                // The gear has turned the point to this angle, and the rack has rolled along.
                var turned = Vec2.Polar(point.Length, angle);
                double u = radius * (angle - point.Angle) - turned.Y;
                return -rack.Signed(new(u - pitch * Math.Round(u / pitch), turned.X - radius));
            }

            return Math.Max(-Least(Clearance, -reach, reach), point.Length - tip);
        };

    /// <summary>
    /// The measure for a ring with a tooth on +X, cut by a shaper with a tooth on +X, given as the
    /// signed distance from it.
    /// </summary>
    public static Func<Vec2, double> Shaped(
        Func<Vec2, double> shaper,
        int shaperTeeth,
        int teeth,
        double centerDistance,
        double shaperTip,
        double opening
    ) =>
        point =>
        {
            double r = point.Length;
            double cos =
                (r * r + centerDistance * centerDistance - shaperTip * shaperTip)
                / (2 * r * centerDistance);
            double reach = Math.Acos(Math.Clamp(cos, -1, 1)) + 0.5 / teeth;
            double Clearance(double angle)
            {
                double shaperTurn = (angle - point.Angle + Math.PI / teeth) * teeth / shaperTeeth;
                return shaper(
                    (Vec2.Polar(r, angle) - new Vec2(centerDistance, 0)).Rotated(-shaperTurn)
                );
            }

            return Math.Max(
                -Least(Clearance, -reach, reach, 200 + (int)(100 * teeth * reach * reach)),
                opening - r
            );
        };

    /// <summary>Fails too if there are no points, or if a measure is not a number.</summary>
    public static void AssertWithin(
        double tolerance,
        Func<Vec2, double> measure,
        IEnumerable<Vec2> points
    )
    {
        var measured = points.Select(p => (p, Distance: Numbers.NotNaN(measure(p)))).ToList();
        Assert.NotEmpty(measured);
        var (point, distance) = measured.MaxBy(one => Math.Abs(one.Distance));
        Assert.True(
            Math.Abs(distance) <= tolerance,
            Invariant(
                $"{point}, at radius {point.Length}, is {distance} mm off; the tolerance is {tolerance}."
            )
        );
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Measures the noise in points, from each one's distance from the cubic through its four
/// neighbours. Noise makes those distances alternate in sign, and a coarse sampling does not.
/// </summary>
internal static class PointScatter
{
    // Fewer residuals than the least are no statistic, and more than the most add only time.
    private const int LeastResiduals = 30;
    private const int MostResiduals = 20_000;

    // A smaller residual comes from the arithmetic, as on a straight line.
    private const double NoResidual = 1e-12;

    // Noise changes the sign at about four steps in five, and a smooth curve at very few.
    private const double AlternatingShare = 0.6;

    // The median of a normal scatter's size is 0.6745 σ, and 4 σ holds nearly all of it.
    private const double ScatterPerMedian = 4 / 0.6745;

    /// <summary>How far a point may be from its curve; zero if the points show no noise.</summary>
    public static double Of(Mark[] marks)
    {
        if (marks.Length < LeastResiduals)
        {
            return 0;
        }

        List<double> residuals = [];
        for (int i = 2; i < Math.Min(marks.Length - 2, MostResiduals); i++)
        {
            double residual = Residual(marks, i);
            if (Math.Abs(residual) > NoResidual)
            {
                residuals.Add(residual);
            }
        }

        int signChanges = residuals
            .Zip(residuals.Skip(1))
            .Count(pair => pair.First * pair.Second < 0);
        if (residuals.Count < LeastResiduals || signChanges <= AlternatingShare * residuals.Count)
        {
            return 0;
        }

        double median = residuals.Select(Math.Abs).Order().ElementAt(residuals.Count / 2);
        return ScatterPerMedian * median;
    }

    // Scaled so that it scatters as much as one point does.
    private static double Residual(Mark[] marks, int index)
    {
        // The neighbours, with the point as the origin and their chord as the x axis.
        Vec2 toChord = (marks[index + 2].At - marks[index - 2].At).Unit.Mirrored;
        Vec2 Neighbour(int step) => (marks[index + step].At - marks[index].At).Times(toChord);
        ReadOnlySpan<Vec2> neighbours = [Neighbour(-2), Neighbour(-1), Neighbour(1), Neighbour(2)];

        double height = 0;
        double squaredWeights = 0;
        for (int k = 0; k < neighbours.Length; k++)
        {
            double weight = LagrangeWeight(neighbours, k);
            height += neighbours[k].Y * weight;
            squaredWeights += weight * weight;
        }

        return height / Math.Sqrt(1 + squaredWeights);
    }

    // One point's share in the value, at x = 0, of the polynomial through them all.
    private static double LagrangeWeight(ReadOnlySpan<Vec2> points, int own)
    {
        double weight = 1;
        for (int other = 0; other < points.Length; other++)
        {
            if (other != own)
            {
                weight = weight * points[other].X / (points[other].X - points[own].X);
            }
        }

        return weight;
    }
}

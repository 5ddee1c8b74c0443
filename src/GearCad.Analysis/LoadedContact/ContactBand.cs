namespace GearCad.Analysis;

/// <summary>
/// The pressure across a line of contact between two elastic half-planes, for a gap of any shape.
/// It is Hertz's for a parabola, and it still holds where flanks osculate or have a cusp. The
/// pressure is constant on each of some cells, and found by Galerkin's method with Flamant's
/// logarithm (Johnson, Contact Mechanics, chapters 2 and 5).
/// </summary>
internal sealed class ContactBand
{
    // Enough for Hertz's peak within 0.2 %.
    private const int Cells = 40;

    // The cells cover this many times the stretch in which the gap is below the closure. A band is
    // at most 1.15 times as wide as that stretch, even at a cusp.
    private const double Margin = 1.4;

    // The stretch is sought outward, from this share of the farthest, in steps of this ratio.
    private const double NearestShare = 1e-5;
    private const double SearchRatio = 1.1;

    // The cells of a band from −1 to 1. They shrink toward the middle, where a cusp has its spike.
    private static readonly double[] UnitEdges =
    [
        .. Enumerable
            .Range(0, Cells + 1)
            .Select(i => 2.0 * i / Cells - 1)
            .Select(u => u * Math.Abs(u)),
    ];

    // The mean deflection of one cell under a unit force on another, times E*. Another width of
    // band only adds a constant, which moves the bodies and leaves the pressure as it is.
    private static readonly double[,] Influence = UnitInfluence();

    private ContactBand(double[] edges, double[] forces)
    {
        Edges = edges;
        Pressures = [.. forces.Select((force, i) => force / (edges[i + 1] - edges[i]))];
    }

    /// <summary>The ends of the cells, in mm from the point of first touch.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The pressure on each cell, in MPa.</summary>
    public IReadOnlyList<double> Pressures { get; }

    /// <summary>The greatest pressure, in MPa.</summary>
    public double Peak => Pressures.Max();

    /// <summary>
    /// The gap that a load closes at the edge of Hertz's band. It is the same for every curvature,
    /// so it tells the width of a band of any shape, within about a tenth.
    /// </summary>
    public static double Closure(double lineLoad, double contactModulus) =>
        2 * lineLoad / (Math.PI * contactModulus);

    /// <summary>The band under a load; null if its cells do not settle.</summary>
    /// <param name="gap">The unloaded gap, by the distance from the point of first touch.</param>
    /// <param name="lineLoad">w, in N/mm.</param>
    /// <param name="contactModulus">E*, in MPa.</param>
    /// <param name="farthest">The distance beyond which there is no flank.</param>
    public static ContactBand? Of(
        Func<double, double> gap,
        double lineLoad,
        double contactModulus,
        double farthest
    )
    {
        double closure = Closure(lineLoad, contactModulus);
        double reach = NearestShare * farthest;
        while (reach < farthest && Math.Min(gap(reach), gap(-reach)) < closure)
        {
            reach *= SearchRatio;
        }

        double[] edges = Array.ConvertAll(UnitEdges, edge => Margin * reach * edge);
        double[] gaps = new double[Cells];
        for (int i = 0; i < Cells; i++)
        {
            // Simpson's mean.
            double middle = gap((edges[i] + edges[i + 1]) / 2);
            gaps[i] = contactModulus * (gap(edges[i]) + 4 * middle + gap(edges[i + 1])) / 6;
        }

        return Forces(gaps, lineLoad) is { } forces ? new(edges, forces) : null;
    }

    // Cells that pull are let go, and cells that overlap are taken in, until there are none.
    private static double[]? Forces(double[] gaps, double lineLoad)
    {
        int[] all = [.. Enumerable.Range(0, Cells)];
        int[] touching = all;
        for (int round = 0; round < Cells; round++)
        {
            var (forces, approach) = ForcesOn(touching, gaps, lineLoad);
            bool Overlaps(int i) => approach > gaps[i] + Deflection(i, forces);
            int[] next = Array.FindAll(all, i => forces[i] == 0 ? Overlaps(i) : forces[i] > 0);
            if (next.SequenceEqual(touching))
            {
                return forces;
            }

            touching = next;
        }

        return null;
    }

    private static double Deflection(int cell, double[] forces)
    {
        double sum = 0;
        for (int other = 0; other < Cells; other++)
        {
            sum += Influence[cell, other] * forces[other];
        }

        return sum;
    }

    // The forces that close the gap on some cells, and add up to the load.
    private static (double[] Forces, double Approach) ForcesOn(
        int[] cells,
        double[] gaps,
        double lineLoad
    )
    {
        int count = cells.Length;
        double[] Row(int cell) => Array.ConvertAll(cells, other => Influence[cell, other]);
        DenseLu factors = new(Array.ConvertAll(cells, Row));
        double[] perApproach = factors.Solve(Array.ConvertAll(cells, _ => 1.0));
        double[] forGaps = factors.Solve(Array.ConvertAll(cells, cell => gaps[cell]));
        double approach = (lineLoad + forGaps.Sum()) / perApproach.Sum();
        double[] forces = new double[Cells];
        for (int i = 0; i < count; i++)
        {
            forces[cells[i]] = approach * perApproach[i] - forGaps[i];
        }

        return (forces, approach);
    }

    private static double[,] UnitInfluence()
    {
        // ln|u|, integrated twice.
        static double Twice(double u) => u == 0 ? 0 : u * u * (2 * Math.Log(Math.Abs(u)) - 3) / 4;

        var influence = new double[Cells, Cells];
        for (int i = 0; i < Cells; i++)
        {
            for (int j = 0; j < Cells; j++)
            {
                var (a, b) = (UnitEdges[i], UnitEdges[i + 1]);
                var (c, d) = (UnitEdges[j], UnitEdges[j + 1]);
                double integral = Twice(b - c) - Twice(a - c) - Twice(b - d) + Twice(a - d);
                influence[i, j] = -2 / Math.PI * integral / ((b - a) * (d - c));
            }
        }

        return influence;
    }
}

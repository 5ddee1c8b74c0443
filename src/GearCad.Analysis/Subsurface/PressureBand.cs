namespace GearCad.Analysis;

/// <summary>
/// The pressure across a line contact of two elastic half-planes with any gap between them, in
/// strips of equal width. It is found by the constrained conjugate gradients of Polonsky and Keer
/// (Wear 231, 1999).
/// </summary>
internal sealed class PressureBand
{
    // Hertz's peak pressure and peak shear come out within 0.2 % on this many.
    private const int Strips = 96;

    // The method needs about as many steps as there are strips.
    private const int MostSteps = 20 * Strips;

    // The share of the load that may still move in the last step.
    private const double Settled = 1e-8;

    // The depression at a strip's middle under unit pressure on the strip so many places away.
    private readonly double[] influence = new double[Strips];
    private readonly double[] pressures = new double[Strips];

    private PressureBand(Interval window, double contactModulus)
    {
        Window = window;
        StripWidth = (window.Most - window.Least) / Strips;

        // Flamant's logarithm, integrated over a strip. Its datum is the window's width, which
        // keeps it positive.
        double Integral(double x) => x * (1 - Math.Log(Math.Abs(x) / Strips));
        double scale = 2 * StripWidth / (Math.PI * contactModulus);
        for (int i = 0; i < Strips; i++)
        {
            influence[i] = scale * (Integral(i + 0.5) - Integral(i - 0.5));
        }
    }

    /// <summary>The stretch that the strips cover, in mm.</summary>
    public Interval Window { get; }

    public double StripWidth { get; }

    /// <summary>In MPa.</summary>
    public IReadOnlyList<double> Pressures => pressures;

    /// <summary>From the first strip that bears to the last.</summary>
    public Interval Bearing =>
        new(
            Window.Least + StripWidth * Array.FindIndex(pressures, pressure => pressure > 0),
            Window.Least
                + StripWidth * (Array.FindLastIndex(pressures, pressure => pressure > 0) + 1)
        );

    /// <summary>
    /// Whether the first or last strip bears, so that the band would go on beyond the window.
    /// </summary>
    public bool IsCutOff => pressures[0] > 0 || pressures[^1] > 0;

    /// <summary>The band, or null if the method does not converge.</summary>
    /// <param name="gap">The unloaded gap at a place, in mm.</param>
    /// <param name="window">The places that may touch.</param>
    /// <param name="lineLoad">w, in N/mm.</param>
    /// <param name="contactModulus">E*, in MPa.</param>
    public static PressureBand? Solve(
        Func<double, double> gap,
        Interval window,
        double lineLoad,
        double contactModulus
    )
    {
        PressureBand band = new(window, contactModulus);
        double[] gaps =
        [
            .. Enumerable
                .Range(0, Strips)
                .Select(i => gap(window.Least + (i + 0.5) * band.StripWidth)),
        ];
        return band.Iterate(gaps, lineLoad / band.StripWidth) ? band : null;
    }

    private bool Iterate(double[] gaps, double total)
    {
        Array.Fill(pressures, total / Strips);
        double[] direction = new double[Strips];

        // Infinite where the next direction must not build on the last.
        double lastNorm = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            double[] separation = Centred([.. Depression(pressures).Zip(gaps, (a, b) => a + b)]);
            double norm = OverBearing(separation, separation);
            for (int i = 0; i < Strips; i++)
            {
                direction[i] =
                    pressures[i] > 0 ? separation[i] + norm / lastNorm * direction[i] : 0;
            }

            double stiffness = OverBearing(Centred(Depression(direction)), direction);
            double stride = stiffness > 0 ? OverBearing(separation, direction) / stiffness : 0;
            double[] before = [.. pressures];
            bool joined = Advance(direction, separation, stride, total);
            lastNorm = joined ? double.PositiveInfinity : norm;
            if (!joined && before.Zip(pressures, (a, b) => Math.Abs(a - b)).Sum() < Settled * total)
            {
                return true;
            }
        }

        return false;
    }

    // Returns whether a strip that bore nothing had come to overlap, and now bears.
    private bool Advance(double[] direction, double[] separation, double stride, double total)
    {
        bool joined = false;
        for (int i = 0; i < Strips; i++)
        {
            pressures[i] = Math.Max(0, pressures[i] - stride * direction[i]);
            if (pressures[i] == 0 && separation[i] < 0)
            {
                pressures[i] = -Math.Abs(stride) * separation[i];
                joined = true;
            }
        }

        double scale = total / pressures.Sum();
        for (int i = 0; i < Strips; i++)
        {
            pressures[i] *= scale;
        }

        return joined;
    }

    private double[] Depression(double[] loads)
    {
        double[] depression = new double[Strips];
        for (int j = 0; j < Strips; j++)
        {
            for (int i = 0; i < Strips && loads[j] != 0; i++)
            {
                depression[i] += influence[Math.Abs(i - j)] * loads[j];
            }
        }

        return depression;
    }

    // The two bodies approach each other by whatever the mean over the bearing strips is.
    private double[] Centred(double[] values)
    {
        double mean = values.Where((_, i) => pressures[i] > 0).DefaultIfEmpty().Average();
        return Array.ConvertAll(values, value => value - mean);
    }

    private double OverBearing(double[] one, double[] other)
    {
        double sum = 0;
        for (int i = 0; i < Strips; i++)
        {
            sum += pressures[i] > 0 ? one[i] * other[i] : 0;
        }

        return sum;
    }
}

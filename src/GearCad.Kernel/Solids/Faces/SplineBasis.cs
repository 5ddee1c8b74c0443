namespace GearCad.Kernel;

/// <summary>
/// The degree and the knots of a clamped B-spline, whose parameter runs from 0 to 1.
/// </summary>
public sealed class SplineBasis
{
    internal SplineBasis(int degree, IReadOnlyList<double> knots)
    {
        Degree = degree;
        Knots = knots;
    }

    /// <summary>The degree of its polynomials.</summary>
    public int Degree { get; }

    /// <summary>The knots in rising order, each repeated by its multiplicity.</summary>
    public IReadOnlyList<double> Knots { get; }

    /// <summary>The number of basis functions, and so of control points.</summary>
    public int Count => Knots.Count - Degree - 1;

    /// <summary>The parameter that a control point stands for: its Greville abscissa.</summary>
    internal double Abscissa(int index) => Knots.Skip(index + 1).Take(Degree).Average();

    /// <summary>
    /// Finds the weights of the <see cref="Degree"/> + 1 control points that act at a parameter, by
    /// the recurrence of Cox and de Boor, and returns the index of the first.
    /// </summary>
    internal int Weigh(double t, Span<double> weights)
    {
        int span = Degree;
        while (span < Count - 1 && t >= Knots[span + 1])
        {
            span++;
        }

        weights[0] = 1;
        for (int degree = 1; degree <= Degree; degree++)
        {
            double carried = 0;
            for (int i = 0; i < degree; i++)
            {
                double from = Knots[span + 1 + i - degree];
                double to = Knots[span + 1 + i];
                double share = (t - from) / (to - from);
                double weight = weights[i];
                weights[i] = carried + (1 - share) * weight;
                carried = share * weight;
            }

            weights[degree] = carried;
        }

        return span - Degree;
    }
}

namespace GearCad.Kernel;

/// <summary>
/// The least squares of equations that each hold four consecutive unknowns. Givens rotations keep
/// that band, and do not square the condition as the normal equations would.
/// </summary>
/// <param name="unknowns">How many there are.</param>
internal sealed class BandedLeastSquares(int unknowns)
{
    private const int Band = 4;
    private const int RowLength = Band + 1;

    // The triangular factor: for each unknown, the band from the diagonal on, and the right side.
    private readonly double[] triangle = new double[RowLength * unknowns];

    /// <summary>Adds an equation. They must come in the order of their first unknowns.</summary>
    /// <param name="first">The first unknown that it holds.</param>
    /// <param name="equation">The four coefficients and the right side. It is overwritten.</param>
    public void Add(int first, Span<double> equation)
    {
        for (int unknown = first; unknown < first + Band; unknown++)
        {
            RotateInto(Row(unknown), equation);

            // The leading coefficient is now zero, and the others move up.
            for (int k = 1; k < Band; k++)
            {
                equation[k - 1] = equation[k];
            }

            equation[Band - 1] = 0;
        }
    }

    /// <summary>The unknowns, by back substitution.</summary>
    public double[] Solve()
    {
        double[] solution = new double[unknowns + Band - 1];
        for (int i = unknowns - 1; i >= 0; i--)
        {
            var row = Row(i);
            double rest = row[Band];
            for (int k = 1; k < Band; k++)
            {
                rest -= row[k] * solution[i + k];
            }

            solution[i] = rest / row[0];
        }

        return solution[..unknowns];
    }

    private static void RotateInto(Span<double> row, Span<double> equation)
    {
        double size = Math.Sqrt(row[0] * row[0] + equation[0] * equation[0]);
        double cos = size > 0 ? row[0] / size : 1;
        double sin = size > 0 ? equation[0] / size : 0;
        for (int k = 0; k < RowLength; k++)
        {
            double own = row[k];
            row[k] = cos * own + sin * equation[k];
            equation[k] = cos * equation[k] - sin * own;
        }
    }

    private Span<double> Row(int unknown) => triangle.AsSpan(RowLength * unknown, RowLength);
}

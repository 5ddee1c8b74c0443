namespace GearCad.Kernel;

/// <summary>
/// The cubic B-splines on some knots, of which the two at the ends count four times.
/// </summary>
internal static class CubicBasis
{
    /// <summary>The splines that live on one span, and the coefficients that each has.</summary>
    public const int Order = 4;

    /// <summary>
    /// The four that live on a span, each as the coefficients of the powers of the distance from
    /// its first knot. This is the recurrence of Cox and de Boor, on polynomials.
    /// </summary>
    public static double[][] OnSpan(double[] knots, int span)
    {
        double Knot(int i) => knots[Math.Clamp(span + i, 0, knots.Length - 1)] - knots[span];

        double[] one = [1, 0, 0, 0];
        double[][] splines = [one];
        for (int degree = 1; degree < Order; degree++)
        {
            double[][] raised = [.. Enumerable.Range(0, degree + 1).Select(_ => new double[Order])];
            for (int k = 0; k < degree; k++)
            {
                // Each spline gives (high − x) of itself to one of the next degree, and (x − low)
                // to the other.
                double low = Knot(k + 1 - degree);
                double high = Knot(k + 1);
                for (int power = 0; power < degree; power++)
                {
                    double share = splines[k][power] / (high - low);
                    raised[k][power] += high * share;
                    raised[k][power + 1] -= share;
                    raised[k + 1][power] -= low * share;
                    raised[k + 1][power + 1] += share;
                }
            }

            splines = raised;
        }

        return splines;
    }
}

namespace GearCad.Analysis;

/// <summary>Solves a model with ever higher orders, until two in a row agree.</summary>
internal static class Convergence
{
    /// <summary>The share by which the last two results may differ.</summary>
    public const double Tolerance = 0.005;

    // The matrix then takes 32 MB, and about a second to factorise.
    private const int MostUnknowns = 2000;

    private static readonly int[] Orders = [3, 4, 5, 6, 8];

    /// <summary>The first result that agrees with the one before; null if none does.</summary>
    /// <param name="elements">The boundary.</param>
    /// <param name="poissonRatio">ν.</param>
    /// <param name="solve">What is wanted of the body.</param>
    /// <param name="difference">The share by which two results differ.</param>
    public static T? Of<T>(
        BoundaryElement[] elements,
        double poissonRatio,
        Func<ElasticBody, T> solve,
        Func<T, T, double> difference
    )
        where T : class
    {
        T? coarser = null;
        foreach (
            int order in Orders.TakeWhile(order => 2 * order * elements.Length <= MostUnknowns)
        )
        {
            var result = solve(new(elements, poissonRatio, order));
            if (coarser is not null && difference(coarser, result) <= Tolerance)
            {
                return result;
            }

            coarser = result;
        }

        return null;
    }
}

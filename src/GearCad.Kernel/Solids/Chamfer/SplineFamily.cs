namespace GearCad.Kernel;

/// <summary>
/// Cubic splines on one basis, each through the points of its own curve. A row holds one point of
/// every curve. Splines that share their knots can be the columns of a surface, whose edges then
/// lie on it exactly.
/// </summary>
/// <param name="Basis">The knots.</param>
/// <param name="Rows">The control points, a row for each function of the basis.</param>
internal sealed record SplineFamily(SplineBasis Basis, Vec3[][] Rows)
{
    private const int Cubic = 3;

    // A smooth curve needs a few spans, and each cusp some more. Beyond these it has a gap.
    private const int MostSpans = 200;
    private const double ShortestSpan = 1e-6;

    // Within a span, where its error is measured. None is a point that the splines pass through.
    private static ReadOnlySpan<double> Probes => [0.15, 0.5, 0.85];

    /// <summary>The splines through the curves' points at the basis's Greville abscissae.</summary>
    /// <param name="basis">The knots.</param>
    /// <param name="rowAt">The curves' points at a parameter.</param>
    public static SplineFamily Through(SplineBasis basis, Func<double, Vec3[]> rowAt)
    {
        int count = basis.Count;
        double[][] matrix = new double[count][];
        var rows = new Vec3[count][];
        Span<double> weights = stackalloc double[Cubic + 1];
        for (int i = 0; i < count; i++)
        {
            double t = basis.Abscissa(i);
            int first = basis.Weigh(t, weights);
            matrix[i] = new double[count];
            weights.CopyTo(matrix[i].AsSpan(first));
            rows[i] = [.. rowAt(t)];
        }

        Solve(matrix, rows);
        return new(basis, rows);
    }

    /// <summary>Halves spans until all of them fit.</summary>
    /// <param name="rowAt">The curves' points at a parameter from 0 to 1.</param>
    /// <param name="allowed">
    /// The error allowed to a curve, by its index, in a span of some length.
    /// </param>
    /// <exception cref="ChamferException">A curve has a gap.</exception>
    public static SplineFamily Fit(Func<double, Vec3[]> rowAt, Func<int, double, double> allowed)
    {
        // Most spans stay from one round to the next, and their points are costly.
        Dictionary<double, Vec3[]> known = [];
        Vec3[] RowAt(double t)
        {
            if (!known.TryGetValue(t, out var row))
            {
                row = rowAt(t);
                known.Add(t, row);
            }

            return row;
        }

        List<double> joints = [0, 1];
        while (true)
        {
            var family = Through(new(Cubic, [0, 0, 0, .. joints, 1, 1, 1]), RowAt);
            var spans = joints.Zip(joints.Skip(1), (from, to) => new Interval(from, to));
            var misfits = spans.Where(span => !family.Fits(span, RowAt, allowed)).ToList();
            if (misfits.Count == 0)
            {
                return family;
            }

            if (
                joints.Count > MostSpans
                || misfits.Exists(span => span.Most - span.Least < ShortestSpan)
            )
            {
                throw ChamferException.Tangled();
            }

            joints.AddRange(misfits.Select(span => (span.Least + span.Most) / 2));
            joints.Sort();
        }
    }

    /// <summary>The control points of some neighbouring splines, row after row.</summary>
    public Vec3[] Net(int first, int count) =>
        [.. Rows.SelectMany(row => row.Skip(first).Take(count))];

    // Gaussian elimination in place. The matrix is banded and totally positive, so it needs no
    // pivoting (de Boor and Pinkus, 1977).
    private static void Solve(double[][] matrix, Vec3[][] rows)
    {
        int count = rows.Length;
        for (int pivot = 0; pivot < count; pivot++)
        {
            for (int below = pivot + 1; below < Math.Min(count, pivot + Cubic + 1); below++)
            {
                double factor = matrix[below][pivot] / matrix[pivot][pivot];
                for (int k = pivot; k < Math.Min(count, pivot + Cubic + 1); k++)
                {
                    matrix[below][k] -= factor * matrix[pivot][k];
                }

                Subtract(rows[below], factor, rows[pivot]);
            }
        }

        for (int pivot = count - 1; pivot >= 0; pivot--)
        {
            double scale = 1 / matrix[pivot][pivot];
            rows[pivot] = Array.ConvertAll(rows[pivot], point => scale * point);
            for (int above = Math.Max(0, pivot - Cubic); above < pivot; above++)
            {
                Subtract(rows[above], matrix[above][pivot], rows[pivot]);
            }
        }
    }

    private static void Subtract(Vec3[] row, double factor, Vec3[] other)
    {
        for (int i = 0; i < row.Length; i++)
        {
            row[i] -= factor * other[i];
        }
    }

    private bool Fits(Interval span, Func<double, Vec3[]> rowAt, Func<int, double, double> allowed)
    {
        double length = span.Most - span.Least;
        Span<double> weights = stackalloc double[Cubic + 1];
        foreach (double probe in Probes)
        {
            double t = span.Least + probe * length;
            int first = Basis.Weigh(t, weights);
            Vec3[] misses = [.. rowAt(t)];
            for (int k = 0; k <= Cubic; k++)
            {
                Subtract(misses, weights[k], Rows[first + k]);
            }

            if (misses.Where((miss, i) => !(miss.Length <= allowed(i, length))).Any())
            {
                return false;
            }
        }

        return true;
    }
}

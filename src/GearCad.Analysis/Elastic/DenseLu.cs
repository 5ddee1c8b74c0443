using System.Numerics;
using System.Runtime.InteropServices;

namespace GearCad.Analysis;

/// <summary>
/// A square matrix, factorised once with partial pivoting and then solved for any right-hand side.
/// A singular one gives values that are not finite.
/// </summary>
internal sealed class DenseLu
{
    // Columns are eliminated this many at a time, so that a row is read and written less often.
    private const int Block = 4;

    private readonly double[][] rows;
    private readonly int[] firstPlaces;

    /// <param name="rows">The matrix, which is overwritten.</param>
    public DenseLu(double[][] rows)
    {
        this.rows = rows;
        firstPlaces = [.. Enumerable.Range(0, rows.Length)];
        for (int from = 0; from < rows.Length; from += Block)
        {
            int to = Math.Min(from + Block, rows.Length);
            EliminateWithin(from, to);
            if (to < rows.Length)
            {
                UpdateBeyond(from, to);
            }
        }
    }

    public double[] Solve(double[] rightSide)
    {
        double[] x = [.. firstPlaces.Select(place => rightSide[place])];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] -= Dot(rows[i].AsSpan(0, i), x.AsSpan(0, i));
        }

        for (int i = x.Length - 1; i >= 0; i--)
        {
            x[i] = (x[i] - Dot(rows[i].AsSpan(i + 1), x.AsSpan(i + 1))) / rows[i][i];
        }

        return x;
    }

    // In order, so that the sum does not depend on the width of the processor's vectors.
    private static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        double sum = 0;
        for (int i = 0; i < one.Length; i++)
        {
            sum += one[i] * other[i];
        }

        return sum;
    }

    private static Span<Vector<double>> Vectors(double[] row, int from) =>
        MemoryMarshal.Cast<double, Vector<double>>(row.AsSpan(from));

    // Plain elimination, in the block's own columns only.
    private void EliminateWithin(int from, int to)
    {
        for (int column = from; column < to; column++)
        {
            double[] pivot = BringUpPivot(column);
            double inverse = 1 / pivot[column];
            foreach (double[] row in rows.AsSpan(column + 1))
            {
                row[column] *= inverse;
                for (int j = column + 1; j < to; j++)
                {
                    row[j] -= row[column] * pivot[j];
                }
            }
        }
    }

    private double[] BringUpPivot(int column)
    {
        int best = column;
        double largest = 0;
        for (int i = column; i < rows.Length; i++)
        {
            double size = Math.Abs(rows[i][column]);
            if (size > largest)
            {
                (best, largest) = (i, size);
            }
        }

        (rows[column], rows[best]) = (rows[best], rows[column]);
        (firstPlaces[column], firstPlaces[best]) = (firstPlaces[best], firstPlaces[column]);
        return rows[column];
    }

    // Carries the block's elimination into the columns to its right.
    private void UpdateBeyond(int from, int to)
    {
        for (int i = from + 1; i < to; i++)
        {
            double[] row = rows[i];
            for (int above = from; above < i; above++)
            {
                double[] pivot = rows[above];
                for (int j = to; j < row.Length; j++)
                {
                    row[j] -= row[above] * pivot[j];
                }
            }
        }

        foreach (double[] row in rows.AsSpan(to))
        {
            SubtractBlock(row, from);
        }
    }

    // Nearly all the time is spent here.
    private void SubtractBlock(double[] row, int from)
    {
        int to = from + Block;
        var target = Vectors(row, to);
        var first = Vectors(rows[from], to)[..target.Length];
        var second = Vectors(rows[from + 1], to)[..target.Length];
        var third = Vectors(rows[from + 2], to)[..target.Length];
        var fourth = Vectors(rows[from + 3], to)[..target.Length];
        Vector<double> a = new(row[from]);
        Vector<double> b = new(row[from + 1]);
        Vector<double> c = new(row[from + 2]);
        Vector<double> d = new(row[from + 3]);
        for (int j = 0; j < target.Length; j++)
        {
            target[j] -= a * first[j] + b * second[j] + (c * third[j] + d * fourth[j]);
        }

        for (int j = to + target.Length * Vector<double>.Count; j < row.Length; j++)
        {
            double upper = a[0] * rows[from][j] + b[0] * rows[from + 1][j];
            row[j] -= upper + (c[0] * rows[from + 2][j] + d[0] * rows[from + 3][j]);
        }
    }
}

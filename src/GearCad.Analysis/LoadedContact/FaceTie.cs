namespace GearCad.Analysis;

/// <summary>
/// How a pair of teeth ties its slices together, as a layer in shear ties springs. It solves
/// (1 + k)·v − λ²·v″ = f along the face. The teeth can tilt as a whole without shear, so the slope
/// of v at both free ends is its mean slope.
/// </summary>
internal sealed class FaceTie(Slices slices)
{
    private readonly double tie = slices.Stiffening;
    private readonly int last = slices.Count - 1;
    private readonly double[] pivots = new double[slices.Count];

    // The v that a unit rise from end to end adds, through the slope at the ends.
    private readonly double[] perRise = new double[slices.Count];

    /// <summary>Prepares for a k on each slice.</summary>
    public void Factorise(double[] springs)
    {
        for (int i = 0; i <= last; i++)
        {
            double fromBelow = i == 0 ? 0 : Below(i) * Above(i - 1) / pivots[i - 1];
            pivots[i] = 1 + springs[i] + 2 * tie - fromBelow;
        }

        Array.Clear(perRise);
        perRise[0] = -2 * tie / last;
        perRise[last] = 2 * tie / last;
        SolveWithLevelEnds(perRise);
    }

    /// <summary>Replaces f by v.</summary>
    public void Solve(double[] values)
    {
        SolveWithLevelEnds(values);
        double rise = (values[last] - values[0]) / (1 - perRise[last] + perRise[0]);
        for (int i = 0; i <= last; i++)
        {
            values[i] += rise * perRise[i];
        }
    }

    // An end has its one neighbour twice.
    private double Below(int slice) => slice == last ? 2 * tie : tie;

    private double Above(int slice) => slice == 0 ? 2 * tie : tie;

    // Thomas's elimination.
    private void SolveWithLevelEnds(double[] values)
    {
        for (int i = 1; i <= last; i++)
        {
            values[i] += Below(i) * values[i - 1] / pivots[i - 1];
        }

        values[last] /= pivots[last];
        for (int i = last - 1; i >= 0; i--)
        {
            values[i] = (values[i] + Above(i) * values[i + 1]) / pivots[i];
        }
    }
}

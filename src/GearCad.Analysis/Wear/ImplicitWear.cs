namespace GearCad.Analysis;

/// <summary>
/// One step of wear, in which each point recedes along its normal at its mobility times the
/// relative curvature of flank and bush. A bump wears faster than its neighbours, as heat spreads,
/// so the curvature is that at the end of the step: a step of any length is then stable.
/// </summary>
internal sealed class ImplicitWear
{
    private readonly WearingFlank flank;

    // The cosine of the angle between each point's tangent and the chord.
    private readonly double[] cosines;

    // The speed of each point square to the chord, at the start of the step.
    private readonly double[] speeds;

    // How strongly each point is drawn along by the neighbour before it, and by the one after it.
    private readonly double[] lower;
    private readonly double[] upper;

    /// <param name="flank">The flank at the start of the step.</param>
    /// <param name="mobilities">Each point's friction power over its relative curvature.</param>
    /// <param name="bushCurvature">In 1/mm.</param>
    public ImplicitWear(WearingFlank flank, double[] mobilities, double bushCurvature)
    {
        int count = flank.Count;
        this.flank = flank;
        cosines = new double[count];
        speeds = new double[count];
        lower = new double[count];
        upper = new double[count];
        for (int i = 0; i < count; i++)
        {
            var point = flank.At(i);
            cosines[i] = point.Tangent.Dot(flank.Chord);
            speeds[i] = mobilities[i] * (point.Curvature + bushCurvature) / cosines[i];

            // An end keeps its curvature, whatever its neighbour does.
            bool isEnd = i == 0 || i == count - 1;
            var (before, after) = isEnd ? default : flank.NeighbourWeights(i);
            double diffusivity = mobilities[i] * cosines[i] * cosines[i];
            lower[i] = diffusivity * before;
            upper[i] = diffusivity * after;
        }
    }

    /// <summary>The flank after a further <see cref="WearState.Exposure"/>.</summary>
    public WearingFlank After(double exposure) => flank.Receded(Shifts(exposure), cosines);

    // Thomas's algorithm for the tridiagonal system. Elimination leaves each shift as a rest plus
    // a share of the next one, and substitution from the tip back to the foot adds those shares.
    private double[] Shifts(double exposure)
    {
        int count = flank.Count;
        double[] shareOfNext = new double[count];
        double[] shifts = new double[count];
        shifts[0] = exposure * speeds[0];
        for (int i = 1; i < count; i++)
        {
            double pivot = 1 + exposure * (lower[i] * (1 - shareOfNext[i - 1]) + upper[i]);
            shareOfNext[i] = exposure * upper[i] / pivot;
            shifts[i] = exposure * (speeds[i] + lower[i] * shifts[i - 1]) / pivot;
        }

        for (int i = count - 2; i >= 0; i--)
        {
            shifts[i] += shareOfNext[i] * shifts[i + 1];
        }

        return shifts;
    }
}

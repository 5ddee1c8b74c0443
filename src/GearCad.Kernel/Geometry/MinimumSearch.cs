using Sample = (double At, double Value);

namespace GearCad.Kernel;

/// <summary>
/// Brent's search for a minimum in a bracket: parabolas through the three best points where they
/// behave, and golden sections where they do not.
/// </summary>
internal struct MinimumSearch
{
    // (3 − √5) / 2.
    private const double GoldenShare = 0.3819660112501051;

    // The least step, as a share of the first bracket. The search ends with a bracket of four such
    // steps. The value near a smooth minimum is quadratic in the place, so that leaves 1e-13 of it.
    private const double LeastStepShare = 1.25e-7;

    // Golden sections alone would need 31.
    private const int MostRounds = 60;

    private readonly double leastStep;
    private double low;
    private double high;
    private double step;
    private double stepBefore;
    private Sample best;
    private Sample second;
    private Sample third;

    private MinimumSearch(Func<double, double> f, double low, double high)
    {
        this.low = low;
        this.high = high;
        leastStep = LeastStepShare * (high - low);
        double start = low + GoldenShare * (high - low);
        best = (start, f(start));
        second = best;
        third = best;
    }

    private readonly bool IsOpen => Math.Max(best.At - low, high - best.At) > 2 * leastStep;

    /// <summary>The lowest point of a function that has one valley between two places.</summary>
    public static Sample Between(Func<double, double> f, double from, double to)
    {
        MinimumSearch search = new(f, Math.Min(from, to), Math.Max(from, to));
        for (int round = 0; round < MostRounds && search.IsOpen; round++)
        {
            search.ChooseStep();
            double at = search.best.At + search.step;
            Sample trial = (at, f(at));
            if (trial.Value < search.best.Value)
            {
                search.Improve(trial);
            }
            else
            {
                search.Narrow(trial);
            }
        }

        return search.best;
    }

    private void ChooseStep()
    {
        double fartherEnd = best.At - low > high - best.At ? low : high;
        double toFartherEnd = fartherEnd - best.At;
        double toVertex = StepToVertex();
        bool converges = Math.Abs(toVertex) < Math.Abs(stepBefore) / 2;
        bool inBracket = best.At + toVertex > low && best.At + toVertex < high;
        if (converges && inBracket)
        {
            stepBefore = step;
            step = toVertex;
        }
        else
        {
            stepBefore = toFartherEnd;
            step = GoldenShare * toFartherEnd;
        }

        // A trial too close to a known point would tell nothing.
        bool nearEnd = best.At + step < low + leastStep || best.At + step > high - leastStep;
        if (Math.Abs(step) < leastStep || nearEnd)
        {
            step = Math.CopySign(leastStep, toFartherEnd);
        }
    }

    // From the best point to the vertex of the parabola through all three.
    private readonly double StepToVertex()
    {
        double fromSecond = best.At - second.At;
        double fromThird = best.At - third.At;
        double a = fromSecond * (best.Value - third.Value);
        double b = fromThird * (best.Value - second.Value);
        return (fromSecond * a - fromThird * b) / (2 * (b - a));
    }

    // The trial is the new best point, and the old one bounds the bracket.
    private void Improve(Sample trial)
    {
        if (step > 0)
        {
            low = best.At;
        }
        else
        {
            high = best.At;
        }

        third = second;
        second = best;
        best = trial;
    }

    // The trial bounds the bracket, and may still serve the next parabola.
    private void Narrow(Sample trial)
    {
        if (step > 0)
        {
            high = trial.At;
        }
        else
        {
            low = trial.At;
        }

        if (trial.Value <= second.Value || second == best)
        {
            third = second;
            second = trial;
        }
        else if (trial.Value <= third.Value || third == best || third == second)
        {
            third = trial;
        }
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Divides one curve into spans, from its start onward. Each span is nearly as long as its measured
/// error allows.
/// </summary>
internal readonly struct SpanSearch(ICurve curve, double tolerance, SpanModel model)
{
    /// <summary>The points at which a span is measured, its ends included.</summary>
    public const int SampleCount = Intervals + 1;

    // Enough to land near the peaks of a span's error, of which a cubic's has two or three.
    private const int Intervals = 16;

    // A span tries the whole rest of the curve when that is little longer than the span before it.
    private const double Overreach = 1.1;

    // The search ends when a span is within this share of the longest. More trials would save few
    // segments.
    private const double CloseEnough = 0.06;

    // A guess aims a little short, so that it is likely to fit.
    private const double Caution = 0.98;

    // The error follows its power law only roughly, so one guess changes the length at most so.
    private const double MostShrinkage = 0.25;
    private const double MostGrowth = 3;

    // The error at a corner does not fall with the span's length, so after this many guesses the
    // search goes by halves.
    private const int MostGuesses = 8;

    // Far more halvings than a double has digits.
    private const int MostTrials = 200;

    // A gap between samples is uneven when it takes this share of the span: three times its due.
    private const double UnevenGapShare = 0.19;

    // A gap that sags by less than one part in this many of the goal can hide nothing that matters.
    private const double NegligibleSagParts = 30;

    // An undersampled span counts as this many times the goal, which halves a chord.
    private const double SplitPenalty = 4;

    private readonly double goal = tolerance * model.Margin;

    /// <summary>Fills the samples with points at even steps of t.</summary>
    public static void Sample(ICurve curve, double from, double to, Span<CurvePoint> samples)
    {
        for (int i = 0; i < Intervals; i++)
        {
            samples[i] = curve.At(from + (to - from) * i / Intervals);
        }

        samples[Intervals] = curve.At(to);
    }

    /// <summary>The values of t, from 0 to 1, at which the spans begin and end.</summary>
    public List<double> Stations()
    {
        if (curve is Arc)
        {
            return EvenStations(LongestSpanEnd(0, 1));
        }

        List<double> stations = [0];
        double from = 0;
        double step = 1;
        while (from < 1)
        {
            double to = LongestSpanEnd(from, step);

            // Two even spans are better than a long one and a sliver.
            double half = (from + 1) / 2;
            bool leavesSliver = half < to && to < 1;
            if (leavesSliver && Fits(from, half) && Fits(half, 1))
            {
                stations.Add(half);
                stations.Add(1);
                break;
            }

            stations.Add(to);
            step = to - from;
            from = to;
        }

        return stations;
    }

    // On an arc, every span of one length has the same error.
    private static List<double> EvenStations(double longestStep)
    {
        int count = (int)Math.Ceiling(1 / longestStep);
        return [.. Enumerable.Range(0, count + 1).Select(i => (double)i / count)];
    }

    // The end of a span that fits and is nearly the longest that does. The first trial is one step.
    private double LongestSpanEnd(double from, double step)
    {
        double fits = from;
        double fails = double.PositiveInfinity;
        double to = from + Overreach * step >= 1 ? 1 : from + step;
        for (int trial = 0; trial < MostTrials && to > from; trial++)
        {
            double error = Error(from, to);
            if (error <= goal)
            {
                fits = to;
            }
            else
            {
                fails = to;
            }

            double growth = error > 0 ? Math.Pow(goal / error, 1 / model.Order) : MostGrowth;
            bool nearGoal = fits == to && growth < 1 + CloseEnough;
            bool nearFailure = fails - fits < CloseEnough * (fits - from);
            if (fits == 1 || nearGoal || nearFailure)
            {
                return fits;
            }

            double factor = Math.Clamp(Caution * growth, MostShrinkage, MostGrowth);
            double guess = Math.Min(1, from + (to - from) * factor);
            bool trustsGuess = trial < MostGuesses && guess > fits && guess < fails;
            to = trustsGuess ? guess : (fits + Math.Min(fails, 1)) / 2;
        }

        return fits > from
            ? fits
            : throw new InvalidOperationException(
                "A curve could not be fitted: it has a gap or an undefined point."
            );
    }

    private bool Fits(double from, double to) => Error(from, to) <= goal;

    private double Error(double from, double to)
    {
        Span<CurvePoint> samples = stackalloc CurvePoint[SampleCount];
        Sample(curve, from, to, samples);
        double error = model.Error(samples);
        if (double.IsNaN(error))
        {
            return double.PositiveInfinity;
        }

        return IsUndersampled(samples) ? Math.Max(error, SplitPenalty * goal) : error;
    }

    // Where the parameter hurries, the samples leave a long, curved gap. They may have stepped over
    // the worst point, so the span must be split.
    private bool IsUndersampled(ReadOnlySpan<CurvePoint> samples)
    {
        double length = 0;
        double longestGap = 0;
        double sagInGap = 0;
        for (int i = 1; i < samples.Length; i++)
        {
            double gap = samples[i].Position.DistanceTo(samples[i - 1].Position);
            length += gap;
            if (gap > longestGap)
            {
                // The sag is greatest when all the turning is at one corner in the middle.
                double turn = (samples[i].Tangent - samples[i - 1].Tangent).Length;
                longestGap = gap;
                sagInGap = gap * turn / 4;
            }
        }

        return longestGap > UnevenGapShare * length && sagInGap > goal / NegligibleSagParts;
    }
}

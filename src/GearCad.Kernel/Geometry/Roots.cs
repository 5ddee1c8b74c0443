using MathNet.Numerics.RootFinding;

namespace GearCad.Kernel;

/// <summary>Zeros and minima of functions of one variable.</summary>
internal static class Roots
{
    // Below a double's rounding, so that Brent's method goes on to the last digit.
    private const double Accuracy = 1e-16;
    private const int MostIterations = 300;

    // 2 kB. More samples go on the heap.
    private const int MostStackSamples = 256;

    // The slope at an end is probed this far in, as a share of the range.
    private const double ProbeShare = 1e-6;

    /// <summary>
    /// The zero between two values at which the function has opposite signs, to rounding.
    /// Where rounding has left both with the same sign, the end that is nearer to zero.
    /// </summary>
    public static double Between(Func<double, double> f, double from, double to)
    {
        double low = Math.Min(from, to);
        double high = Math.Max(from, to);
        if (Brent.TryFindRoot(f, low, high, Accuracy, MostIterations, out double root))
        {
            return root;
        }

        // The search also gives up when its steps are too fine to show beside the far end of its
        // bracket. It has then found the zero.
        if (root > low && root < high)
        {
            return root;
        }

        return Math.Abs(f(from)) <= Math.Abs(f(to)) ? from : to;
    }

    /// <summary>
    /// Every change of sign in a range, in order, found from evenly spaced samples.
    /// </summary>
    public static List<double> All(Func<double, double> f, double from, double to, int intervals)
    {
        Span<double> samples =
            intervals < MostStackSamples
                ? stackalloc double[intervals + 1]
                : new double[intervals + 1];
        for (int i = 0; i <= intervals; i++)
        {
            samples[i] = f(Place(from, to, i, intervals));
        }

        return All(f, from, to, samples);
    }

    /// <summary>
    /// Every change of sign in a range, given the function's values at evenly spaced places from
    /// end to end. Two zeros between the same samples are found too: wherever the samples dip
    /// toward zero, the dip is searched.
    /// </summary>
    public static List<double> All(
        Func<double, double> f,
        double from,
        double to,
        ReadOnlySpan<double> samples
    )
    {
        List<double> roots = [];
        int last = samples.Length - 1;
        for (int i = 0; i <= last; i++)
        {
            bool changesSign = i < last && (samples[i] < 0) != (samples[i + 1] < 0);
            if (changesSign)
            {
                roots.Add(Between(f, Place(from, to, i, last), Place(from, to, i + 1, last)));
            }
            else if (Dips(samples, i))
            {
                double before = Place(from, to, Math.Max(i - 1, 0), last);
                double after = Place(from, to, Math.Min(i + 1, last), last);
                SearchDip(f, before, after, samples[i] < 0 ? -1 : 1, roots);
            }
        }

        return roots;
    }

    /// <summary>
    /// The lowest value in a range and its place: the best of evenly spaced samples, refined
    /// between its neighbours.
    /// </summary>
    public static (double At, double Value) Least(
        Func<double, double> f,
        double from,
        double to,
        int intervals
    )
    {
        int best = 0;
        double least = double.PositiveInfinity;
        for (int i = 0; i <= intervals; i++)
        {
            double value = f(Place(from, to, i, intervals));
            if (value < least)
            {
                best = i;
                least = value;
            }
        }

        double at = Place(from, to, best, intervals);
        bool atEnd = best == 0 || best == intervals;
        double inward = best == 0 ? ProbeShare : -ProbeShare;
        if (atEnd && f(at + inward * (to - from)) >= least)
        {
            return (at, least);
        }

        double before = Place(from, to, Math.Max(best - 1, 0), intervals);
        double after = Place(from, to, Math.Min(best + 1, intervals), intervals);
        var refined = MinimumSearch.Between(f, before, after);
        return refined.Value < least ? refined : (at, least);
    }

    private static double Place(double from, double to, int index, int intervals) =>
        index == intervals ? to : from + (to - from) * index / intervals;

    // Whether the function could reach zero beside a sample. A parabola through three samples falls
    // below the lowest by at most an eighth of their second difference, so the whole of that
    // difference is a safe bound.
    private static bool Dips(ReadOnlySpan<double> samples, int i)
    {
        int last = samples.Length - 1;
        double sign = samples[i] < 0 ? -1 : 1;
        double here = sign * samples[i];
        bool falls = i == 0 || here < sign * samples[i - 1];
        bool rises = i == last || here <= sign * samples[i + 1];
        if (!(falls && rises))
        {
            return false;
        }

        int middle = Math.Clamp(i, 1, last - 1);
        double secondDifference = samples[middle - 1] - 2 * samples[middle] + samples[middle + 1];
        return here < sign * secondDifference;
    }

    private static void SearchDip(
        Func<double, double> f,
        double from,
        double to,
        double sign,
        List<double> roots
    )
    {
        var (at, value) = MinimumSearch.Between(t => sign * f(t), from, to);
        if (value < 0)
        {
            roots.Add(Between(f, from, at));
            roots.Add(Between(f, at, to));
        }
    }
}

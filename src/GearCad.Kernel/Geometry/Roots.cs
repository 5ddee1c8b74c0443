using MathNet.Numerics.RootFinding;

namespace GearCad.Kernel;

/// <summary>Zeros and minima of functions of one variable.</summary>
internal static class Roots
{
    /// <summary>
    /// The zero between two values at which the function has opposite signs, to rounding.
    /// Where rounding has left both with the same sign, the end that is nearer to zero.
    /// </summary>
    public static double Between(Func<double, double> f, double from, double to)
    {
        if (
            Brent.TryFindRoot(
                f,
                Math.Min(from, to),
                Math.Max(from, to),
                1e-16,
                300,
                out double root
            )
        )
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
            intervals < 256 ? stackalloc double[intervals + 1] : new double[intervals + 1];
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
            if (i < last && samples[i] < 0 != samples[i + 1] < 0)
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
            (best, least) = value < least ? (i, value) : (best, least);
        }

        double at = Place(from, to, best, intervals);
        bool risesFromEnd =
            (best == 0 || best == intervals)
            && f(at + (best == 0 ? 1e-6 : -1e-6) * (to - from)) >= least;
        if (risesFromEnd)
        {
            return (at, least);
        }

        var refined = Valley(
            f,
            Place(from, to, Math.Max(best - 1, 0), intervals),
            Place(from, to, Math.Min(best + 1, intervals), intervals)
        );
        return refined.Value < least ? refined : (at, least);
    }

    private static double Place(double from, double to, int index, int intervals) =>
        index == intervals ? to : from + (to - from) * index / intervals;

    // A parabola through three samples falls below the lowest by at most an eighth of their second
    // difference.
    private static bool Dips(ReadOnlySpan<double> samples, int i)
    {
        int last = samples.Length - 1;
        int middle = Math.Clamp(i, 1, last - 1);
        double sign = samples[i] < 0 ? -1 : 1;
        double here = sign * samples[i];
        return (i == 0 || here < sign * samples[i - 1])
            && (i == last || here <= sign * samples[i + 1])
            && here < sign * (samples[middle - 1] - 2 * samples[middle] + samples[middle + 1]);
    }

    private static void SearchDip(
        Func<double, double> f,
        double from,
        double to,
        double sign,
        List<double> roots
    )
    {
        var (at, value) = Valley(t => sign * f(t), from, to);
        if (value < 0)
        {
            roots.Add(Between(f, from, at));
            roots.Add(Between(f, at, to));
        }
    }

    // Brent's search: parabolas through the three best points where they behave, and golden
    // sections where they do not. The value near a smooth minimum is quadratic in the place, so a
    // bracket of 5e-7 leaves 1e-13 of it.
    private static (double At, double Value) Valley(Func<double, double> f, double from, double to)
    {
        const double Share = 0.3819660112501051;
        (from, to) = (Math.Min(from, to), Math.Max(from, to));
        double near = 1.25e-7 * (to - from);
        double step = 0;
        double earlier = 0;
        double start = from + Share * (to - from);
        (double At, double Value) best = (start, f(start));
        (double At, double Value) second = best;
        (double At, double Value) third = best;
        for (
            int round = 0;
            round < 60 && Math.Max(best.At - from, to - best.At) > 2 * near;
            round++
        )
        {
            double a = (best.At - second.At) * (best.Value - third.Value);
            double b = (best.At - third.At) * (best.Value - second.Value);
            double vertex = ((best.At - second.At) * a - (best.At - third.At) * b) / (2 * (b - a));
            double wider = (best.At - from > to - best.At ? from : to) - best.At;
            bool behaves =
                Math.Abs(vertex) < Math.Abs(earlier) / 2
                && best.At + vertex > from
                && best.At + vertex < to;
            (earlier, step) = behaves ? (step, vertex) : (wider, Share * wider);
            step =
                Math.Abs(step) < near || best.At + step < from + near || best.At + step > to - near
                    ? Math.CopySign(near, wider)
                    : step;

            (double At, double Value) trial = (best.At + step, f(best.At + step));
            if (trial.Value < best.Value)
            {
                (from, to) = step > 0 ? (best.At, to) : (from, best.At);
                (best, second, third) = (trial, best, second);
            }
            else
            {
                (from, to) = step > 0 ? (from, trial.At) : (trial.At, to);
                (second, third) =
                    trial.Value <= second.Value || second == best
                        ? (trial, second)
                        : (
                            second,
                            trial.Value <= third.Value || third == best || third == second
                                ? trial
                                : third
                        );
            }
        }

        return best;
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Follows a section as it moves into the material, to the depth of a chamfer. It is to exact
/// curves what a mesh's wavefront is to chords: corners stay sharp, and a piece that shrinks to
/// nothing drops out. A curve that is sharper than the depth loses its cusp to a new corner.
/// </summary>
internal sealed class Inset
{
    // Short steps keep each crease near the place from which it is looked for.
    private const int LeastSteps = 8;

    // The depth at which a piece vanishes is found to this share of the chamfer's size.
    private const double LossPrecision = 1e-9;

    // One loss takes about sixty trials. Far more than that mean that the search is lost.
    private const int MostTrialsPerPiece = 400;

    private readonly ChamferPattern pattern;
    private readonly List<Stage> stages = [];
    private readonly double[] losses;

    /// <exception cref="ChamferException">The section cannot be followed that far.</exception>
    public Inset(ChamferPattern pattern, double depth)
    {
        this.pattern = pattern;
        losses = [.. pattern.Pieces.Select(_ => double.PositiveInfinity)];
        stages.Add(new(0, [.. pattern.Pieces.Select(piece => (Interval?)piece.Range)]));
        March(depth);
    }

    /// <summary>For each piece, the depth at which it vanishes; infinite if it does not.</summary>
    public IReadOnlyList<double> Losses => losses;

    /// <summary>For each piece, its range of t at a depth; null once it has vanished.</summary>
    public Interval?[] At(double depth)
    {
        var stage = stages.FindLast(stage => stage.Depth <= depth)!;
        if (stage.Depth == depth)
        {
            return stage.Ranges;
        }

        // Between two stages, a piece can vanish only by rounding.
        var ranges = Advance(stage.Ranges, depth);
        return [.. ranges.Select((range, i) => IsLost(range) ? stage.Ranges[i] : range)];
    }

    private static bool IsLost(Interval? range) => range is { } left && !(left.Least <= left.Most);

    // The part of a range in which the parallel curve still runs forward.
    private static Interval WithoutCusps(ChamferPiece piece, Interval range, double depth)
    {
        double Backward(double t) => -piece.At(t, depth).Speed;

        double? start = Crease.FirstZero(Backward, range.Least, range.Most);
        double? end = Crease.FirstZero(Backward, range.Most, range.Least);
        return new(start ?? double.PositiveInfinity, end ?? double.NegativeInfinity);
    }

    // Steps on until a piece is lost, then closes in on that depth by halves.
    private void March(double fullDepth)
    {
        double longestStep = fullDepth / LeastSteps;
        double step = longestStep;
        bool steppedBefore = false;
        for (int trial = 0; stages[^1].Depth < fullDepth; trial++)
        {
            if (trial > MostTrialsPerPiece * pattern.Count)
            {
                throw ChamferException.Tangled();
            }

            double depth = Math.Min(stages[^1].Depth + step, fullDepth);
            var ranges = Advance(stages[^1].Ranges, depth);
            bool steps = !ranges.Any(IsLost);
            if (steps)
            {
                stages.Add(new(depth, ranges));
                step = steppedBefore ? Math.Min(2 * step, longestStep) : step;
            }
            else if (step > LossPrecision * fullDepth)
            {
                step /= 2;
            }
            else
            {
                DropLost(ranges);
                step = longestStep;
            }

            steppedBefore = steps;
        }
    }

    private void DropLost(Interval?[] beyond)
    {
        var (depth, ranges) = stages[^1];
        for (int i = 0; i < pattern.Count; i++)
        {
            if (IsLost(beyond[i]))
            {
                ranges[i] = null;
                losses[i] = depth;
            }
        }

        if (ranges.Count(range => range is not null) < 2)
        {
            throw ChamferException.Tangled();
        }
    }

    // The ranges at a greater depth, if no piece vanishes on the way. One that does comes out with
    // its ends in the wrong order.
    private Interval?[] Advance(Interval?[] earlier, double depth)
    {
        int[] living = [.. Enumerable.Range(0, pattern.Count).Where(i => earlier[i] is not null)];
        var forward = new Interval?[pattern.Count];
        foreach (int i in living)
        {
            forward[i] = WithoutCusps(pattern[i], earlier[i]!.Value, depth);
        }

        if (forward.Any(IsLost))
        {
            return forward;
        }

        int[] following = [.. living.Skip(1), living[0] + pattern.Count];
        Crease[] creases = [.. living.Zip(following, (i, next) => Meet(i, next, forward, depth))];
        var ranges = new Interval?[pattern.Count];
        for (int k = 0; k < living.Length; k++)
        {
            var before = k == 0 ? creases[^1] : creases[k - 1];
            ranges[living[k]] = new(before.Start, creases[k].End);
        }

        return ranges;
    }

    private Crease Meet(int first, int second, Interval?[] ranges, double depth)
    {
        var firstRange = ranges[first]!.Value;
        var secondRange = ranges[second % pattern.Count]!.Value;
        bool staysSmooth =
            second == first + 1
            && pattern[first].EndsSmoothly
            && firstRange.Most == 1
            && secondRange.Least == 0;
        return staysSmooth
            ? new(End: 1, Start: 0)
            : Crease.Find(pattern[first], firstRange, pattern[second], secondRange, depth);
    }

    private sealed record Stage(double Depth, Interval?[] Ranges);
}

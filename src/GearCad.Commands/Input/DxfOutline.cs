namespace GearCad.Commands;

/// <summary>
/// The one profile of a DXF, joined from pieces in any order and direction. It is on the layer
/// OUTLINE if there is one. Centre lines, lone lines, circles and text are passed over. Faults are
/// thrown as by <see cref="TextFile"/>.
/// </summary>
internal static class DxfOutline
{
    private const int MostPoints = 2_000_000;

    // So many lines in a row may be the chords of a curve. Fewer are lines, and get points of their
    // own to show it.
    private const int Chords = 6;

    // Ends this near, as a share of the drawing's size, meet.
    private const double Touching = 3e-4;

    public static Outline Read(string text)
    {
        var (unit, entities) = DxfEntity.Read(text);
        var chosen = entities.FindAll(entity =>
            entity.Text(8).Equals(Layer.Outline.Name, StringComparison.OrdinalIgnoreCase)
        );
        chosen = chosen.Count > 0 ? chosen : entities.FindAll(entity => !IsAnnotation(entity));
        var curves = Curves(chosen);
        if (curves.Count == 0)
        {
            throw chosen
                .Find(entity => entity.Type == "INSERT")
                ?.Fault("the drawing is inside a block; explode it")
                ?? new InvalidDataException("it has no lines, arcs, polylines or splines");
        }

        var chains = Chains(curves);
        chains = chains.Exists(chain => !IsLine(chain))
            ? chains.FindAll(chain => !IsLine(chain))
            : chains;
        if (chains.Count > 1)
        {
            throw Broken(chains);
        }

        var path = chains[0];
        double gap = path.Zip(path.Skip(1), (one, next) =>
                one.Points[^1].DistanceTo(next.Points[0])
            )
            .DefaultIfEmpty()
            .Max();
        bool chorded = false;
        List<Mark> marks = [];
        for (int i = 0; i < path.Count; )
        {
            int lines = path.Skip(i).TakeWhile(curve => curve.Points.Length == 2).Count();
            chorded |= lines >= Chords;
            foreach (var curve in path.GetRange(i, Math.Max(lines, 1)))
            {
                var points = lines is > 0 and < Chords
                    ? Enumerable
                        .Range(0, 9)
                        .Select(k => curve.Points[0].Toward(curve.Points[1], k / 8.0))
                    : curve.Points;
                marks.AddRange(
                    points
                        .Skip(marks.Count > 0 ? 1 : 0)
                        .Select(point => new Mark(point, curve.Line))
                );
            }

            i += Math.Max(lines, 1);
        }

        marks[^1] = marks[^1].At.DistanceTo(marks[0].At) <= 2 * gap ? marks[0] : marks[^1];
        var numbers = chosen
            .SelectMany(entity => entity.Groups)
            .Where(pair => pair.Code is 10 or 20)
            .Select(pair => pair.Value);
        return new(marks, Math.Max(gap, chorded ? Outline.RoundingOf(numbers) : 0), unit);
    }

    private static bool IsAnnotation(DxfEntity entity) =>
        entity.Text(8).ToUpperInvariant() is "REFERENCE" or "NOTES" or "DEFPOINTS"
        || entity.Text(6).ToUpperInvariant() is var dashes
            && (dashes.Contains("CENT") || dashes.Contains("DASH") || dashes.Contains("PHANTOM"));

    private static bool IsLine(List<DxfCurve> chain) => chain is [{ Points.Length: 2 }];

    // Without specks, and without pieces that were drawn twice.
    private static List<DxfCurve> Curves(List<DxfEntity> entities)
    {
        static (double, double) Key(Vec2 point) => (Math.Round(point.X, 7), Math.Round(point.Y, 7));
        List<DxfCurve> curves = [];
        HashSet<((double, double), (double, double), int)> seen = [];
        int points = 0;
        foreach (var curve in entities.SelectMany(DxfCurves.Of))
        {
            if (
                (points += curve.Points.Length) > MostPoints
                || !Array.TrueForAll(curve.Points, point => point.Length < 1e7)
            )
            {
                throw new InvalidDataException(
                    Invariant(
                        $"line {curve.Line}: the drawing is too large; keep one pitch of it, near the origin"
                    )
                );
            }

            var (first, last) = (Key(curve.Points[0]), Key(curve.Points[^1]));
            int size = curve.Points.Length;
            if (
                curve.Points.Any(point => Key(point) != first)
                && !seen.Contains((last, first, size))
                && seen.Add((first, last, size))
            )
            {
                curves.Add(curve);
            }
        }

        return curves;
    }

    private static List<List<DxfCurve>> Chains(List<DxfCurve> curves)
    {
        // Sorted along a slant, so that the ends of neither upright nor level lines crowd together.
        var slant = Vec2.Polar(1, 0.5);
        var ends = curves
            .SelectMany(
                (curve, i) =>
                    new[]
                    {
                        (At: curve.Points[0], Curve: i, Last: false),
                        (At: curve.Points[^1], Curve: i, Last: true),
                    }
            )
            .OrderBy(end => end.At.Dot(slant))
            .ToArray();
        double[] keys = Array.ConvertAll(ends, end => end.At.Dot(slant));
        var drawn = curves.SelectMany(curve => curve.Points);
        double reach =
            Touching
            * new Vec2(
                drawn.Max(p => p.X) - drawn.Min(p => p.X),
                drawn.Max(p => p.Y) - drawn.Min(p => p.Y)
            ).Length;
        bool[] used = new bool[curves.Count];
        DxfCurve? Next(Vec2 from)
        {
            double key = from.Dot(slant);
            double nearest = reach;
            int start = Array.BinarySearch(keys, key) is var at && at < 0 ? ~at : at;
            int best = -1;
            foreach (int step in (ReadOnlySpan<int>)[1, -1])
            {
                for (
                    int i = step > 0 ? start : start - 1;
                    i >= 0 && i < keys.Length && Math.Abs(keys[i] - key) <= nearest;
                    i += step
                )
                {
                    (best, nearest) =
                        !used[ends[i].Curve]
                        && ends[i].At.DistanceTo(from) is var off
                        && off <= nearest
                            ? (i, off)
                            : (best, nearest);
                }
            }

            if (best < 0)
            {
                return null;
            }

            used[ends[best].Curve] = true;
            return ends[best].Last ? Reversed(curves[ends[best].Curve]) : curves[ends[best].Curve];
        }

        List<List<DxfCurve>> chains = [];
        for (int i = 0; i < curves.Count; i++)
        {
            List<DxfCurve> chain = used[i] ? [] : [curves[i]];
            used[i] = true;
            for (int side = 0; side < 2 && chain.Count > 0; side++)
            {
                while (Next(chain[^1].Points[^1]) is { } next)
                {
                    chain.Add(next);
                }

                chain = [.. Enumerable.Reverse(chain).Select(Reversed)];
            }

            chains.Add(chain);
        }

        return chains.FindAll(chain => chain.Count > 0);
    }

    private static DxfCurve Reversed(DxfCurve curve) =>
        curve with
        {
            Points = [.. Enumerable.Reverse(curve.Points)],
        };

    private static InvalidDataException Broken(List<List<DxfCurve>> chains)
    {
        static Mark[] Ends(List<DxfCurve> chain) =>
            [new(chain[0].Points[0], chain[0].Line), new(chain[^1].Points[^1], chain[^1].Line)];
        var (one, other) = Ends(chains[0])
            .SelectMany(end => chains.Skip(1).SelectMany(Ends).Select(far => (end, far)))
            .MinBy(pair => pair.end.At.DistanceTo(pair.far.At));
        return new(
            Invariant(
                $"line {one.Line}: the curve that ends at ({one.At.X:0.####}, {one.At.Y:0.####}) is {one.At.DistanceTo(other.At):0.####} from "
            )
                + Invariant(
                    $"the next, on line {other.Line}; close the gap, or put one profile alone on the layer OUTLINE"
                )
        );
    }
}

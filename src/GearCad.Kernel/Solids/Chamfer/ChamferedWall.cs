namespace GearCad.Kernel;

/// <summary>
/// The toothed wall of a part with an end chamfer. Within the chamfer's size of either face, the
/// section moves into the material as fast as it nears that face.
/// </summary>
internal static class ChamferedWall
{
    // The shortest edge, as a share of the tolerance and in mm. Leaving a shorter one out moves its
    // neighbours by a few times its length, and CAD programs cannot tell its ends apart.
    private const double ShortestShare = 0.02;
    private const double LeastShortest = 2e-6;
    private const double MostShortest = 2e-5;

    // A mitre narrower than this many shortest edges would be a sliver, and is smoothed over.
    private const double KinkWidths = 5;

    // Smoothing it over may take no more than this share of the tolerance.
    private const double KinkShare = 0.1;

    // Both sides of a neck may stray toward each other, and half of it must still be left.
    private const double TolerancesPerNeck = 4;

    // Enough for a polygon that crosses itself only where the section does.
    private const int ChordsPerPiece = 16;

    /// <exception cref="ChamferException">The chamfer cannot be given true faces.</exception>
    public static Wall Of(SweptPart part, double tolerance)
    {
        double size = part.Body.EndChamfer;
        if (size < Limits.Shortest)
        {
            throw new ChamferException(
                $"CAD programs lose faces under {Limits.Shortest:0.####} mm"
            );
        }

        double neck = part.Tooth.Offset(-size) is { } atFace ? part.NeckOf(atFace) : 0;
        double safe = Math.Min(tolerance, Math.Max(neck, Limits.Shortest) / TolerancesPerNeck);
        double shortest = Math.Clamp(ShortestShare * safe, LeastShortest, MostShortest);
        var pattern = part.Section.Exact(
            shortest / 2,
            Math.Min(KinkWidths * shortest, KinkShare * safe)
        );
        ChamferSections sections = new(pattern, size, part.Section.SweepsExactly, safe, shortest);
        CheckDeepestSection(part, sections, safe);

        var wall = Stack(part, sections, safe);
        if (wall.ControlPoints() > SweptSolid.MostControlPoints)
        {
            throw new ChamferException(
                $"the faces would need over {SweptSolid.MostControlPoints:N0} control points"
            );
        }

        return wall;
    }

    private static Wall Stack(SweptPart part, ChamferSections sections, double tolerance)
    {
        double size = part.Body.EndChamfer;
        double width = part.Body.Width;
        var edges = sections.Levels.Select((_, level) => sections.EdgesAt(level)).ToList();
        var repetition = sections.Pattern.Repetition;
        PatternSweep sweep = new(part, edges[0]);
        Wall End(List<ChamferLevel> levels)
        {
            var rings = levels.ConvertAll(level => sweep.Ring(edges[level.Index], level.Z));
            var bands = levels.Zip(levels.Skip(1), (lower, upper) =>
                new ChamferBand(sections, sweep, lower, upper)
            );
            return new(
                repetition,
                rings,
                [.. bands.Select((band, i) => band.Strips(tolerance, isLowest: i == 0))]
            );
        }

        var low = sections
            .Levels.Select((depth, i) => new ChamferLevel(i, depth, size - depth))
            .ToList();
        var high = low.ConvertAll(level => level with { Z = width - level.Z });
        low.Reverse();
        var flanks = SweptSolid.SweepTeeth(part, edges[0], repetition, new(size, width - size));
        JoinPlainFaces(flanks.Bands[0], sections.Pattern);
        return End(low).Under(flanks).Under(End(high));
    }

    // The ends and the back of a rack run on from the lower chamfer, in the same planes.
    private static void JoinPlainFaces(WallStrip?[] strips, ChamferPattern pattern)
    {
        for (int piece = 0; piece < strips.Length; piece++)
        {
            if (!pattern[piece].IsChamfered && strips[piece] is { } strip)
            {
                strips[piece] = strip with { ExtendsBelow = true };
            }
        }
    }

    // Each piece has been cut by its neighbours only, and a mitre goes deeper than the chamfer.
    private static void CheckDeepestSection(
        SweptPart part,
        ChamferSections sections,
        double tolerance
    )
    {
        var points = DeepestPolygon(sections);
        double free = Math.CopySign(part.Core.Free, part.Tooth.RootRadial);
        if (!(points.Min(part.Tooth.Frame.Radial) - free > tolerance))
        {
            throw new ChamferException($"it runs into what lies behind the root");
        }

        var wrap = sections.Pattern.Wrap;
        if (
            CrossesItself(
                wrap == PlaneMotion.None ? points : [.. points, .. points.Select(wrap.Apply)]
            )
        )
        {
            throw ChamferException.Tangled();
        }
    }

    private static List<Vec2> DeepestPolygon(ChamferSections sections)
    {
        int level = sections.Levels.Count - 1;
        var edges = sections.EdgesAt(level);
        List<Vec2> points = [];
        for (int piece = 0; piece < edges.Length; piece++)
        {
            if (edges[piece] is not null && sections.Pattern[piece].IsChamfered)
            {
                var shares = Enumerable
                    .Range(0, ChordsPerPiece)
                    .Select(i => (double)i / ChordsPerPiece);
                points.AddRange(
                    shares.Select(share => sections.PointOn(piece, sections.Levels[level], share))
                );
            }
        }

        return points;
    }

    private static bool CrossesItself(List<Vec2> path)
    {
        // The chords of one straight piece lie on either side of each other by rounding alone.
        const double Rounding = 1e-7;

        bool Straddles(int chord, int other)
        {
            var along = (path[chord + 1] - path[chord]).Unit;
            double start = along.Cross(path[other] - path[chord]);
            double end = along.Cross(path[other + 1] - path[chord]);
            return Math.Min(start, end) < -Rounding && Math.Max(start, end) > Rounding;
        }

        for (int chord = 0; chord < path.Count - 1; chord++)
        {
            for (int other = chord + 2; other < path.Count - 1; other++)
            {
                if (Straddles(chord, other) && Straddles(other, chord))
                {
                    return true;
                }
            }
        }

        return false;
    }
}

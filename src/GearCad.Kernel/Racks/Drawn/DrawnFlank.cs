namespace GearCad.Kernel;

/// <summary>
/// Tells the parts of a drawn flank apart, in modules, and works out the flanks that cut its shaper
/// and its mate.
/// </summary>
/// <param name="addendum">See <see cref="Rack.Addendum"/>.</param>
/// <param name="dedendum">The depth at which every path starts.</param>
/// <param name="resolution">Shapes that differ by less than this are the same.</param>
internal sealed class DrawnFlank(double addendum, double dedendum, double resolution)
{
    private const double Unbounded = double.PositiveInfinity;

    // A flank this near to point symmetry, at so many heights, cuts its own mate. Any other gets an
    // exact complement, so that a pair never interferes by rounding.
    private const double SymmetryTolerance = 1e-5;
    private const int SymmetryHeights = 24;

    // A curve that is both flank and fillet has some fillet, even in a rack without clearance.
    private const double MostWorkingShare = 0.999;

    // A wave needs some clearance, in which its mate's crest can be stretched to the same depth.
    private const double MostWaveAddendumShare = 0.99;

    // A line must reach this far to both sides of the pitch line to be a straight flank. A shorter
    // one is the inflection of a curve.
    private const double LeastStraightReach = 0.04;

    // Under this share of the working depth, a straight flank may end in a curve of any shape.
    private const double StraightDepthShare = 0.75;

    private const int ReliefSteps = 8;

    // Up to this share of the addendum may only ease the tips, and is left out in so many steps.
    private const double EasedShare = 0.8;
    private const int EasedSteps = 10;

    // In radians. A smaller corner is rounding, and cuts nothing.
    private const double LeastCornerTurn = 1e-8;

    // What the flank is continued by beyond the dedendum's height, to be clear of any blank.
    private const double Overrun = 1;

    public RackFlank Of(List<ICurve> path)
    {
        double? toolRadius = ToolRadius(path);
        double low = FilletTop(path, toolRadius);
        double high = RootRoundBottom(path);
        var line = StraightPart(path, low, high);
        if (line is not null)
        {
            low = line.Start.Y;
            high = line == path[^1] ? Unbounded : line.End.Y;
        }

        // Above the addendum a flank that levels out is no guide to how it would go on.
        var working = path.Between(low, path.Head().RunsOut() ? Math.Min(high, addendum) : high);
        bool isOneCurve = toolRadius is null && line is null;
        var plain = isOneCurve ? Zoned(path, -Unbounded, addendum) : WithoutRounds(working);
        double pressureAngle = new Vec2(0, 1).AngleTo(path.AtHeight(0).Tangent);
        RackFlank flank = new(Zoned(path, low, high), plain, pressureAngle, toolRadius)
        {
            Straight = line is not null,
        };

        // Each is the other's mate, and the mate is made only when a pair asks for it.
        RackFlank Own() => flank with { Mate = Mate };
        RackFlank Mate() => MateOf(flank, path, working) with { Mate = Own };
        return CutsItsMate(working) ? flank : Own();
    }

    // Zero for a sharp tip, and null where one curve is both flank and fillet.
    private static double? ToolRadius(List<ICurve> path)
    {
        if (!path.Foot().RunsOut())
        {
            return 0;
        }

        return path[0].At(1).Position.Y < 0 ? path[0].RoundRadius() : null;
    }

    // The height at which the round at the cutter's root begins, if it has one.
    private static double RootRoundBottom(List<ICurve> path)
    {
        double bottom = path[^1].At(0).Position.Y;
        bool isRound = path.Head().RunsOut() && bottom > 0 && path[^1].RoundRadius() is not null;
        return isRound ? bottom : Unbounded;
    }

    // The pitch line gets a joint of its own, because the curvature of many racks jumps there.
    private static List<Piece> Zoned(List<ICurve> path, double low, double high)
    {
        IEnumerable<Piece> Part(double from, double to, Zone zone) =>
            path.Between(from, to).Select(curve => new Piece(curve, zone));

        Piece[] pieces =
        [
            .. Part(-Unbounded, low, Zone.Fillet),
            .. Part(low, 0, Zone.Flank),
            .. Part(0, high, Zone.Flank),
            .. Part(high, Unbounded, Zone.Tip),
        ];
        return [.. Piece.WithFans(pieces, new(-1, 0), null).Where(Cuts)];
    }

    private static bool Cuts(Piece piece) =>
        piece.Curve is not Fan corner || Math.Abs(corner.At(0).Turn) > LeastCornerTurn;

    // The height up to which the cutter's tip cuts the gear's fillet.
    private double FilletTop(List<ICurve> path, double? toolRadius)
    {
        if (!path.Foot().RunsOut())
        {
            return -dedendum;
        }

        return toolRadius is null
            ? -Math.Min(addendum, MostWorkingShare * dedendum)
            : path[0].At(1).Position.Y;
    }

    private List<Piece> WithoutRounds(List<ICurve> working)
    {
        var sharp = working.Continued(-dedendum, dedendum + Overrun).Above(-dedendum);
        return Zoned(sharp, -Unbounded, Unbounded);
    }

    // A line across the pitch line is the working flank if the rest lies beyond the working depth,
    // or only cuts the tooth back from it.
    private Line? StraightPart(List<ICurve> path, double low, double high)
    {
        var across = path.Find(curve => curve.At(1).Position.Y > 0);
        if (
            across is not Line line
            || line.Start.Y > -LeastStraightReach
            || line.End.Y < LeastStraightReach
        )
        {
            return null;
        }

        bool Relieves(double from, double to) =>
            path.Between(from, to)
                .Samples(ReliefSteps)
                .All(point => line.At(0).Normal.Dot(point - line.Start) <= resolution);

        double depth = StraightDepthShare * Math.Min(addendum, dedendum);
        bool rulesBelow = line.Start.Y <= -depth || Relieves(low, line.Start.Y);
        bool rulesAbove = line.End.Y >= addendum || Relieves(line.End.Y, high);
        return rulesBelow && rulesAbove ? line : null;
    }

    private bool CutsItsMate(List<ICurve> working)
    {
        double pitchPoint = working.AtHeight(0).Position.X;
        bool IsSymmetricAt(double height)
        {
            var above = working.AtHeight(height);
            var below = working.AtHeight(-height);
            double alongPitchLine = above.Position.X + below.Position.X - 2 * pitchPoint;
            return Math.Abs(alongPitchLine) * above.Tangent.Y <= SymmetryTolerance;
        }

        double drawnReach = Math.Min(-working.Foot().Position.Y, working.Head().Position.Y);
        double reach = Math.Min(addendum, drawnReach);
        bool isThinEnough = pitchPoint <= Math.PI / 4 + SymmetryTolerance / 2;
        return isThinEnough
            && Enumerable
                .Range(1, SymmetryHeights)
                .All(i => IsSymmetricAt(reach * i / SymmetryHeights));
    }

    private RackFlank MateOf(RackFlank own, List<ICurve> path, List<ICurve> working)
    {
        // Backlash that was drawn in goes to the mate too. A tooth thicker than half the pitch
        // needs a mate thinner by as much.
        double pivot = Math.Min(Math.PI / 4, path.AtHeight(0).Position.X);
        var halfTurn = PlaneMotion.HalfTurn(new(pivot, 0));
        List<ICurve> Turned(List<ICurve> curves) =>
            [.. curves.Select(curve => curve.Moved(halfTurn).Reversed()).Reverse()];

        if (own.ToolRadius is null && IsWave(path))
        {
            return Of(StretchedToDedendum(Turned(path)));
        }

        // A flank that eases the gear's tips would bring the mate's cutter to a point, so that part
        // is left out. The mate then only gets more room at its root.
        var heights = Enumerable
            .Range(0, EasedSteps)
            .Select(i => addendum * (1 - i * EasedShare / EasedSteps));
        RackFlank UpTo(double height) =>
            MateRound.AddTo(WithoutRounds(Turned(working.Below(height))), own, addendum, dedendum);
        return TracedDrawing.FirstThatWorks(heights, UpTo);
    }

    // A wave's root is as smooth and as deep as its tip, and so can be the tip of its mate.
    private bool IsWave(List<ICurve> path) =>
        path.Head().RunsOut()
        && Math.Abs(path.Head().Position.Y - dedendum) <= 2 * resolution
        && addendum < MostWaveAddendumShare * dedendum;

    // Only the part beyond the working depth is stretched.
    private List<ICurve> StretchedToDedendum(List<ICurve> path)
    {
        double gain = (dedendum - addendum) / (-path.Foot().Position.Y - addendum);
        Vec2 shift = new(0, addendum * (gain - 1));
        var tip = path.Below(-addendum).Select(curve => curve.Stretched(1, gain, shift));
        return [.. tip, .. path.Above(-addendum)];
    }
}

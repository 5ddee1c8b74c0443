namespace GearCad.Kernel;

/// <summary>
/// Tells the parts of a drawn flank apart, in modules, and works out the flanks that cut its shaper
/// and its mate.
/// </summary>
/// <param name="addendum">See <see cref="Rack.Addendum"/>.</param>
/// <param name="dedendum">The depth at which every path starts.</param>
/// <param name="slack">Shapes that differ by less than this are the same.</param>
internal sealed class DrawnFlank(double addendum, double dedendum, double slack)
{
    private const double Far = double.PositiveInfinity;

    // A flank this near to point symmetry cuts its own mate. Any other gets an exact complement, so
    // that a pair never interferes by rounding.
    private const double Exact = 1e-5;

    public RackFlank Of(List<ICurve> path)
    {
        double? tipRound =
            path.Foot().IsLevel() && path[0].At(1).Position.Y < 0 ? path[0].RoundRadius() : null;
        double? toolRadius = path.Foot().IsLevel() ? tipRound : 0;
        bool rootRound =
            path.Head().IsLevel()
            && path[^1].At(0).Position.Y > 0
            && path[^1].RoundRadius() is not null;
        double low =
            tipRound is not null ? path[0].At(1).Position.Y
            : toolRadius is null ? -Math.Min(addendum, 0.999 * dedendum)
            : -dedendum;
        double high = rootRound ? path[^1].At(0).Position.Y : Far;
        var line = StraightPart(path, low, high);
        (low, high) = line is null
            ? (low, high)
            : (line.Start.Y, line == path[^1] ? Far : line.End.Y);

        // Above the addendum a flank that levels out is no guide to how it would go on.
        var working = path.Between(low, path.Head().IsLevel() ? Math.Min(high, addendum) : high);
        var plain =
            toolRadius is null && line is null ? Zoned(path, -Far, addendum) : Plain(working);
        var pitch = path.AtHeight(0);
        RackFlank flank = new(
            Zoned(path, low, high),
            plain,
            new Vec2(0, 1).AngleTo(pitch.Tangent),
            toolRadius
        )
        {
            Straight = line is not null,
        };
        var half = PlaneMotion.HalfTurn(new(Math.Min(Math.PI / 4, pitch.Position.X), 0));
        List<ICurve> Turned(List<ICurve> curves) =>
            [.. curves.Select(curve => curve.Moved(half).Reversed()).Reverse()];

        // Backlash that was drawn in goes to the mate too. A tooth thicker than half the pitch
        // needs a mate thinner by as much.
        bool isWave =
            toolRadius is null
            && path.Head().IsLevel()
            && Math.Abs(path.Head().Position.Y - dedendum) <= 2 * slack
            && addendum < 0.99 * dedendum;
        RackFlank Mate() =>
            (
                isWave
                    ? Of(ToDepth(Turned(path)))
                    : Rounded(Turned(working.Between(-Far, addendum)), flank)
            ) with
            {
                Mate = Own,
            };
        RackFlank Own() => flank with { Mate = Mate };
        return CutsItsMate(working) ? flank : Own();
    }

    // The pitch line gets a joint of its own, because the curvature of many racks jumps there.
    private static List<Piece> Zoned(List<ICurve> path, double low, double high)
    {
        IEnumerable<Piece> Part(double from, double to, Zone zone) =>
            path.Between(from, to).Select(curve => new Piece(curve, zone));
        Piece[] pieces =
        [
            .. Part(-Far, low, Zone.Fillet),
            .. Part(low, 0, Zone.Flank),
            .. Part(0, high, Zone.Flank),
            .. Part(high, Far, Zone.Tip),
        ];
        return
        [
            .. Piece
                .WithFans(pieces, new(-1, 0), null)
                .Where(piece => piece.Curve is not Fan fan || Math.Abs(fan.At(0).Turn) > 1e-8),
        ];
    }

    private List<Piece> Plain(List<ICurve> working) =>
        Zoned(working.Continued(-dedendum, dedendum + 1).Between(-dedendum, Far), -Far, Far);

    // A line across the pitch line is the working flank if the rest lies beyond the working depth,
    // or only cuts the tooth back from it.
    private Line? StraightPart(List<ICurve> path, double low, double high)
    {
        if (
            path.Find(curve => curve.At(1).Position.Y > 0) is not Line line
            || line.Start.Y > -0.04
            || line.End.Y < 0.04
        )
        {
            return null;
        }

        bool Relieves(double from, double to) =>
            path.Between(from, to)
                .All(curve =>
                    Enumerable
                        .Range(0, 9)
                        .All(i =>
                            line.At(0).Normal.Dot(curve.At(i / 8.0).Position - line.Start) <= slack
                        )
                );
        double depth = 0.75 * Math.Min(addendum, dedendum);
        return
            (line.Start.Y <= -depth || Relieves(low, line.Start.Y))
            && (line.End.Y >= addendum || Relieves(line.End.Y, high))
            ? line
            : null;
    }

    private bool CutsItsMate(List<ICurve> working)
    {
        double U(double height) => working.AtHeight(height).Position.X;
        double reach = Math.Min(
            addendum,
            Math.Min(-working.Foot().Position.Y, working.Head().Position.Y)
        );
        return U(0) <= Math.PI / 4 + Exact / 2
            && Enumerable
                .Range(1, 24)
                .Select(i => reach * i / 24)
                .All(height =>
                    Math.Abs(U(height) + U(-height) - 2 * U(0)) * working.AtHeight(height).Tangent.Y
                    <= Exact
                );
    }

    // Only the part beyond the working depth is stretched.
    private List<ICurve> ToDepth(List<ICurve> path)
    {
        double gain = (dedendum - addendum) / (-path.Foot().Position.Y - addendum);
        return
        [
            .. path.Between(-Far, -addendum)
                .Select(curve => curve.Stretched(1, gain, new(0, addendum * (gain - 1)))),
            .. path.Between(-addendum, Far),
        ];
    }

    // A working flank taken down to the dedendum, with the round of the flank that it is the mate
    // of.
    private RackFlank Rounded(List<ICurve> working, RackFlank own)
    {
        var sharp = Plain(working);
        var foot = sharp[0].Curve.At(0).Position;
        if (foot.Y > 1e-9 - dedendum || foot.X > Math.PI / 2)
        {
            throw new DesignException(
                "profile",
                $"the cutter of its mate comes to a point short of the dedendum of {dedendum:0.####} modules",
                "addendum"
            );
        }

        // The place s runs along all the pieces under the pitch line, one unit to each.
        var lower = sharp.FindAll(piece =>
            piece.Zone == Zone.Flank && piece.Curve.At(0.5).Position.Y < 0
        );
        int Index(double s) => Math.Min((int)s, lower.Count - 1);
        CurvePoint At(double s) => lower[Index(s)].Curve.At(s - Index(s));
        Vec2 Center(double s, double radius) => At(s).Position + radius * At(s).Normal;
        double Touch(double radius) =>
            Roots.Between(s => Center(s, radius).Y - radius + dedendum, 0, lower.Count);
        double wanted = Math.Min(own.ToolRadius ?? RackFlank.UsualToolRadius, 0.9 * dedendum);
        double Room(double radius) => Math.PI / 2 - Center(Touch(radius), radius).X;
        double round = Room(wanted) >= 0 ? wanted : Roots.Between(Room, 0, wanted);
        double touch = Touch(round);
        var first = lower[Index(touch)];
        var shortened = first.Map(curve => curve.Trimmed(touch - Index(touch), 1));
        Piece[] pieces =
        [
            RackFlank.Round(At(touch), round),
            shortened,
            .. sharp.Skip(sharp.IndexOf(first) + 1),
        ];
        return new(pieces, sharp, own.PressureAngle, round) { Straight = own.Straight };
    }
}

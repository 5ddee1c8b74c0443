namespace GearCad.Kernel;

/// <summary>A stretch of a flank on which any rack leaves stock, in mm.</summary>
/// <param name="Side">"right", "left" or "both".</param>
/// <param name="FromDiameter">Where it starts.</param>
/// <param name="ToDiameter">Where it ends.</param>
/// <param name="Stock">The most that stays.</param>
internal sealed record Uncut(string Side, double FromDiameter, double ToDiameter, double Stock);

/// <summary>
/// The rack that cuts a given tooth, checked by cutting with it. Lengths are in mm.
/// </summary>
/// <param name="Spec">The gear, with the rack that was found.</param>
/// <param name="Deviation">
/// The greatest distance of the given flanks from the tooth that the rack cuts.
/// </param>
/// <param name="Uncut">The stretches that no rack can cut.</param>
internal sealed record InverseRack(GearSpec Spec, double Deviation, IReadOnlyList<Uncut> Uncut)
{
    // Less stock than this is not worth a name.
    private const double Negligible = 0.001;

    // The tangent of the least pressure angle that is given to the rack.
    private const double LeastLean = 0.012;

    /// <param name="tooth">The tooth, in mm.</param>
    /// <param name="blank">Its module, teeth, shift and helix angle; its rack is not used.</param>
    /// <param name="tolerance">How far the rack may be smoothed.</param>
    /// <exception cref="InvalidDataException">No rack comes near the tooth.</exception>
    public static InverseRack Of(GivenTooth tooth, GearSpec blank, double tolerance)
    {
        double pitchLine = blank.Shift * blank.Module;
        double bottom = tooth.RootRadius - blank.Radius;
        double top = tooth.TipRadius - blank.Radius;

        // The tooth is turned so that the rack's space is centred on its pitch line.
        double turn =
            (
                new Shadow(tooth.Right, blank.Radius).At(pitchLine)
                - new Shadow(tooth.Left, blank.Radius).At(pitchLine)
            )
            / 2
            / blank.Radius;
        List<ICurve> Turned(List<ICurve> flank, double angle) =>
            flank.ConvertAll(curve => curve.Moved(PlaneMotion.Rotation(angle)));
        List<ICurve> right = Turned(tooth.Right, turn);
        List<ICurve> left = Turned(tooth.Left, -turn);
        Shadow rightEdge = new(right, blank.Radius);
        Shadow leftEdge = new(left, blank.Radius);

        // A gap may be too narrow for the rack to reach its bottom.
        double pitch = Math.PI * blank.TransverseModule;
        double fine = Math.Max(Math.Min(tolerance / 2, blank.Module / 20_000), tooth.Tolerance);
        double Land(double height) => pitch + 2 * fine - rightEdge.At(height) - leftEdge.At(height);
        bottom = Roots.All(Land, bottom, top, 16).LastOrDefault(bottom);
        if (Land(top) < 0 || bottom > pitchLine - Limits.ToothDepth.Least * blank.Module)
        {
            throw new InvalidDataException(
                "its gaps are too narrow for any rack to reach below the reference circle"
            );
        }

        List<Vec2> falling = Profile(rightEdge, bottom, top, fine);
        List<Vec2> rising =
            tooth.Left == tooth.Right ? falling : Profile(leftEdge, bottom, top, fine);
        double land = Math.Max(0, pitch - falling[0].X - rising[0].X) / 2;
        double squeeze = blank.Module / blank.TransverseModule;
        Vec2[] whole =
        [
            new(-rising[0].X - land, bottom),
            .. rising.Select(point => -point.Mirrored),
            .. Enumerable.Reverse(falling),
            new(falling[0].X + land, bottom),
        ];

        InverseRack Fitted(double within)
        {
            var drawn = Drawn(
                whole.Select(point => new Vec2(point.X * squeeze, point.Y - pitchLine)),
                within
            );
            double addendum = Math.Min(top - pitchLine, drawn.Height) / blank.Module;
            var spec = blank with { Rack = drawn.ToRack(blank.Module, addendum) };
            return Checked(
                spec,
                right,
                drawn.IsSymmetric ? null : left,
                Math.Max(Negligible, Math.Max(tolerance, 4 * drawn.Tolerance))
            );
        }

        // An involute that was itself exported to a micrometre is worth recognising as one.
        var close = Fitted(fine);
        static bool IsPlain(InverseRack one) =>
            one.Spec.Rack.Sides(side => side is { Straight: true, Pieces.Count: 3 })
                is (true, true);
        return IsPlain(close) || close.Uncut.Count > 0 || fine >= Negligible ? close
            : Fitted(Negligible) is { Deviation: < Negligible } plain && IsPlain(plain) ? plain
            : close;
    }

    // These points are on no line of the user's file, so a fault in them is told in other words.
    private static DrawnRack Drawn(IEnumerable<Vec2> points, double tolerance)
    {
        try
        {
            return new(
                RackLayout.Of(new(points.Select(point => new Mark(point, 0)), tolerance)),
                0
            );
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException(
                "no rack with a steadily climbing flank comes near this tooth; check the module, the teeth and the shift",
                fault
            );
        }
    }

    // From the cutter's tip up. Where the tooth's tip corner would take over, the flank goes
    // straight on instead, clear of its path.
    private static List<Vec2> Profile(Shadow edge, double bottom, double top, double fine)
    {
        double handover = edge.Handover((bottom + top) / 2, top);
        double step = 1e-4 * (top - bottom);
        var points = edge.Points(bottom, handover, fine / 4);
        var last = points[^1];
        double lean = Math.Max(
            LeastLean,
            (4 * edge.At(handover - step) - 3 * last.X - edge.At(handover - 2 * step)) / (2 * step)
        );
        double rise = lean < 4.5 ? top - handover : 0;
        points.AddRange(
            Enumerable
                .Range(1, rise > step ? 16 : 0)
                .Select(i => last + rise * i / 16 * new Vec2(-lean, 1))
        );

        // A rack with an overhang could not be fed in.
        for (int i = points.Count - 2; i >= 0; i--)
        {
            points[i] = points[i] with
            {
                X = Math.Max(
                    points[i].X,
                    points[i + 1].X + LeastLean * (points[i + 1].Y - points[i].Y)
                ),
            };
        }

        return points;
    }

    private static InverseRack Checked(
        GearSpec spec,
        List<ICurve> right,
        List<ICurve>? left,
        double negligible
    )
    {
        var cut = Hobbing.Cut(spec, spec.TipRadius, side => side.Pieces)
            ?? throw new InvalidDataException("no rack leaves a tooth of this shape standing");
        List<Uncut> uncut = [];
        double Compare(List<ICurve> given, Flank made, string side)
        {
            ICurve[] surface =
            [
                .. cut.RootHalf(made)
                    .Concat(made.Pieces)
                    .Concat(cut.TipHalf(made))
                    .Select(piece => piece.Curve),
            ];
            double length = given.Sum(curve => curve.RoughLength());
            double most = 0;
            bool open = false;
            foreach (var curve in given)
            {
                int steps = 4 + (int)(160 * curve.RoughLength() / length);
                foreach (
                    var point in Enumerable
                        .Range(0, steps + 1)
                        .Select(i => curve.At((double)i / steps).Position)
                )
                {
                    double stock = PointFit.Distance(surface, point);
                    double diameter = 2 * point.Length;
                    if (stock > negligible && open)
                    {
                        uncut[^1] = uncut[^1] with
                        {
                            ToDiameter = diameter,
                            Stock = Math.Max(uncut[^1].Stock, stock),
                        };
                    }
                    else if (stock > negligible)
                    {
                        uncut.Add(new(side, diameter, diameter, stock));
                    }

                    (open, most) = (stock > negligible, Math.Max(most, stock));
                }
            }

            return most;
        }

        double deviation = left is null
            ? Compare(right, cut.Right, "both")
            : Math.Max(Compare(right, cut.Right, "right"), Compare(left, cut.Left, "left"));
        return new(spec, deviation, uncut);
    }
}

namespace GearCad.Tests;

/// <summary>
/// Racks of module 2 as plain points from plain trigonometry, and the checks that the tests of
/// profiles share.
/// </summary>
internal static class RackModels
{
    public const double Pitch = Math.Tau;

    /// <summary>
    /// One side of a straight rack in mm, from the tip land to a height of 2.5. Angles are in
    /// degrees and the rest in modules.
    /// </summary>
    public static Vec2[] Straight(
        double angle,
        double round,
        int steps,
        double protuberance = 0,
        double lean = 0,
        double relief = 0
    )
    {
        double alpha = angle * Math.PI / 180;
        double beta = protuberance > 0 ? lean * Math.PI / 180 : alpha;
        Vec2 Flank(double v) => new(Math.PI / 4 - v * Math.Tan(alpha), v);
        var center = Flank(round - 1.25) + new Vec2((round - protuberance) / Math.Cos(alpha), 0);
        double BeyondFlank(double normal)
        {
            var point = center - Vec2.Polar(round, normal);
            return Flank(point.Y).X - point.X;
        }

        bool hasEdge = protuberance > 0 && BeyondFlank(beta) > 0;
        if (protuberance > 0 && !hasEdge)
        {
            beta = MathNet.Numerics.RootFinding.Brent.FindRoot(BeyondFlank, beta, alpha, 1e-13);
        }

        List<Vec2> points =
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i =>
                    center - Vec2.Polar(round, Math.PI / 2 - (Math.PI / 2 - beta) * i / steps)
                ),
        ];
        if (hasEdge)
        {
            points.Add(
                points[^1]
                    + (protuberance - round * (1 - Math.Cos(alpha - beta)))
                        / Math.Sin(alpha - beta)
                        * Vec2.Polar(1, Math.PI / 2 + beta)
            );
        }

        points.AddRange(
            relief > 0
                ? [Flank(0.4), Flank(1.25) - new Vec2(relief / Math.Cos(alpha) * 0.85 / 0.6, 0)]
                : [Flank(1.25)]
        );
        return [.. points.Select(point => 2 * point)];
    }

    /// <summary>A half pitch of the sine rack, from its root to its tip.</summary>
    public static IEnumerable<Vec2> Sine(int steps) =>
        Enumerable
            .Range(0, steps + 1)
            .Select(i => Math.PI * i / steps)
            .Select(x => new Vec2(x, 2.5 * Math.Cos(x)));

    /// <summary>
    /// A whole pitch toward +X, from the middle of one tip land to the middle of the next.
    /// </summary>
    public static Vec2[] Whole(Vec2[] right, Vec2[] left)
    {
        double land = (Pitch - right[0].X - left[0].X) / 2;
        return
        [
            new(-left[0].X - land, -2.5),
            .. left.Select(p => p with { X = -p.X }),
            .. Enumerable.Reverse(right),
            new(right[0].X + land, -2.5),
        ];
    }

    /// <summary>Three pitches, with the gear on the left.</summary>
    public static Boundary Cutter(Vec2[] whole) =>
        new(
            Enumerable
                .Range(-1, 3)
                .SelectMany(i => whole.Select(point => point + new Vec2(i * Pitch, 0)))
                .Reverse()
        );

    public static string Table(IEnumerable<Vec2> points, int decimals = 9) =>
        "x,y\n"
        + string.Concat(
            points.Select(p =>
                $"{Values.Text(Math.Round(p.X, decimals))},{Values.Text(Math.Round(p.Y, decimals))}\n"
            )
        );

    /// <summary>The specification that some flags give, read in a folder.</summary>
    public static GearSpec Spec(Sandbox box, string flags)
    {
        var values = flags.Split(' ').Chunk(2).ToDictionary(pair => pair[0][2..], pair => pair[1]);
        values.TryAdd("module", "2");
        return GearInput
            .ReadGear(new(new(GearCommand.Command, values, []) { Folder = box.Folder }, new()))
            .Spec;
    }

    public static IEnumerable<Vec2> Points(Tooth tooth, int steps = 8) =>
        tooth.Period().SelectMany(piece => Shapes.Points(piece.Curve, steps));

    /// <summary>
    /// Cuts a gear and a bar with the model, and a ring with its shaper, and compares them with the
    /// kernel's.
    /// </summary>
    public static void AssertCuts(Vec2[] model, GearSpec spec, double tolerance)
    {
        var cutter = Cutter(model);
        BruteForce.AssertWithin(
            tolerance,
            BruteForce.Hobbed(cutter, spec.Teeth, spec.Teeth, spec.Teeth - 2.5, spec.Teeth + 2),
            Points(Gear.Generate(spec).Tooth)
        );
        BruteForce.AssertWithin(
            tolerance,
            p => Math.Max(cutter.Signed(new(Pitch / 2 - p.X, -p.Y)), -p.Y - 2),
            Points(RackBar.Generate(spec).Tooth)
        );

        var ring = Gear.Generate(spec with { Teeth = 60, Internal = true });
        var shaper = ring.Shaper!;
        var outline = Boundary.Of(
            Enumerable
                .Range(-8, 17)
                .SelectMany(i =>
                    shaper.Tooth.Period().Select(p => p.Curve.Moved(shaper.Tooth.Frame.Step(i)))
                ),
            500
        );
        BruteForce.AssertWithin(
            3e-5,
            BruteForce.Shaped(outline.Signed, 40, 60, 20, 42.5, 58),
            Points(ring.Tooth, 4)
        );
    }

    /// <summary>The greatest distance of either tooth from the other.</summary>
    public static double Distance(Tooth one, Tooth other)
    {
        static double From(Tooth from, Tooth to)
        {
            var near = Boundary.Of(
                Enumerable
                    .Range(-1, 3)
                    .SelectMany(i =>
                        to.Period().Select(piece => piece.Curve.Moved(to.Frame.Step(i)))
                    ),
                600
            );
            return Points(from, 40).Max(point => Math.Abs(near.Signed(point)));
        }

        return Math.Max(From(one, other), From(other, one));
    }

    /// <summary>
    /// The least and the greatest gap between the right flanks of two external gears, as one turns
    /// through a pitch.
    /// </summary>
    public static (double Least, double Most) Gaps(GearSpec pinion, GearSpec mate)
    {
        Tooth first = Gear.Generate(pinion).Tooth;
        Tooth second = Gear.Generate(mate).Tooth;
        var edge = Boundary.Of(
            Enumerable
                .Range(-3, 7)
                .SelectMany(i =>
                    second.Period().Select(piece => piece.Curve.Moved(second.Frame.Step(i)))
                ),
            400
        );
        double Gap(double turn) =>
            Enumerable
                .Range(-1, 3)
                .Min(i =>
                    first.Right.Pieces.Min(piece =>
                        BruteForce.Least(
                            t =>
                                edge.Signed(
                                    (
                                        piece
                                            .Curve.At(t)
                                            .Position.Rotated(turn + i * first.Frame.Pitch)
                                        - new Vec2(pinion.Radius + mate.Radius, 0)
                                    ).Rotated(
                                        Math.PI
                                            + second.Frame.Pitch / 2
                                            + turn * pinion.Teeth / mate.Teeth
                                    )
                                ),
                            0,
                            1,
                            30
                        )
                    )
                );
        double[] gaps =
        [
            .. Enumerable.Range(-3, 6).Select(i => Gap((i + 0.3) * first.Frame.Pitch / 6)),
        ];
        return (gaps.Min(), gaps.Max());
    }
}

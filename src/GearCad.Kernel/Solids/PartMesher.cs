namespace GearCad.Kernel;

/// <summary>
/// Shares a tolerance out among a mesh's errors, and puts the mesh together from sectors and a
/// core.
/// </summary>
internal sealed class PartMesher
{
    private readonly Part part;
    private readonly PlaneMotion placement;
    private readonly double tolerance;
    private readonly double spacing;
    private readonly double speck;
    private readonly double shortest;

    private PartMesher(Part part, double wanted, PlaneMotion placement)
    {
        (this.part, this.placement) = (part, placement);
        double height = part.Body.Width + part.Core.HubLength;
        spacing = Spacing(Math.Max(part.Reach + placement.Shift.Length, height));
        double safe = part.Safe(wanted);
        speck = Chamfer > 0 ? Math.Max(safe / 10, Math.Max(4 * spacing, 24 * Spacing(height))) : 0;
        double loss = 0.87 * spacing + speck;
        if (wanted < 2 * loss)
        {
            throw new DesignException(
                "tolerance",
                $"a mesh of this size, stored in single precision, cannot hold less than {2 * loss:0.######} mm"
            )
            {
                Near = 2 * loss,
            };
        }

        if (
            safe < 2 * loss
            || Math.Min(part.Body.Width, part.Hub is null ? height : part.Core.HubLength)
                < 16 * Spacing(height)
        )
        {
            throw new DesignException(
                "bore",
                $"a wall of the part is too thin for a mesh in single precision",
                "rim-diameter",
                "hub-diameter",
                "bolt-circle",
                "bolt-diameter",
                "lightening-circle",
                "lightening-diameter",
                "shift",
                "width",
                "hub-length",
                "teeth"
            );
        }

        if (Chamfer > 0 && Chamfer < speck)
        {
            throw new DesignException(
                "end-chamfer",
                $"a mesh at this tolerance cannot show less than {speck:0.######} mm",
                "tolerance"
            )
            {
                Near = speck,
            };
        }

        (tolerance, shortest) = (safe - loss, Math.Max(Chamfer > 0 ? 0 : safe / 4, 8 * spacing));
    }

    private double Chamfer => part.Body.EndChamfer;

    private ToothFrame Frame => part.Tooth.Frame;

    /// <summary>
    /// Checks that the mesh can be made within the limits, and returns the work that makes it.
    /// </summary>
    public static Func<Mesh> Plan(Part part, double tolerance, PlaneMotion placement)
    {
        PartMesher mesher = new(part, tolerance, placement);
        return part.Kind == PartKind.Bar ? mesher.PlanBar() : mesher.PlanWheel();
    }

    private static double Spacing(double size) => MathF.BitIncrement((float)size) - (float)size;

    // The chords' ends, without those that single precision could not tell from their neighbours.
    private Vec2[] Corners(List<Segment> chords)
    {
        List<Vec2> corners = [chords[0].Start];
        foreach (var point in chords.Select(chord => chord.Start))
        {
            if (
                Math.Min(point.DistanceTo(corners[^1]), point.DistanceTo(chords[^1].End))
                > 2 * spacing
            )
            {
                corners.Add(point);
            }
        }

        return [.. corners, chords[^1].End];
    }

    // How far the teeth reach toward the core. A chamfer's mitre in a pointed root goes deeper than
    // its size.
    private double Root(IEnumerable<Front> fronts)
    {
        double free = part.Kind == PartKind.Wheel ? part.Core.Free : -part.Core.Free;
        double radial = Math.Min(
            fronts.SelectMany(front => front.Points).Min(Frame.Radial),
            part.Tooth.RootRadial - Chamfer
        );
        return Chamfer == 0 ? part.Core.Root
            : radial - free > 2 * tolerance ? Math.Abs(radial)
            : throw new DesignException("end-chamfer", $"it runs into what lies behind the root");
    }

    private Func<Mesh> PlanWheel()
    {
        var (points, step) = BestLayering();
        CheckSize(points.Length, part.Body.Width / step);
        var fronts = Fronts(points, Seam(points), Seam(points).Times(Frame.Step(1).Turn), step);
        CheckSize(points.Length, part.Body.Width / step + 2 * fronts.Count);
        double root = Root([fronts[^1]]);
        return () =>
        {
            var back = BackOf(points[0], root);
            Sector sector = new(Layers(fronts, step), back, part.Sweep, false);
            Loop Edge(int[] row, double z) =>
                new(
                    [
                        .. Enumerable
                            .Range(0, part.Teeth)
                            .SelectMany(i =>
                                back[..^1].Select(part.Sweep.At(z).Then(Frame.Step(i)).Apply)
                            ),
                    ],
                    [
                        .. Enumerable
                            .Range(0, part.Teeth)
                            .SelectMany(i =>
                                row[..^1]
                                    .Select(number => ~(i * sector.Block.Vertices.Count + number))
                            ),
                    ]
                );
            var core = CoreMesher.Mesh(
                part,
                Edge(sector.Backs[0], 0),
                Edge(sector.Backs[^1], part.Body.Width),
                tolerance
            );
            return new([
                .. Enumerable
                    .Range(0, part.Teeth)
                    .Select(i =>
                        (sector.Block, Frame.Step(i).Then(placement), (i + 1) % part.Teeth)
                    ),
                (core, placement, 0),
            ]);
        };
    }

    private Func<Mesh> PlanBar()
    {
        ChordModel model = new(0, Chamfer, 4 * shortest);
        var (first, middle, last) = BarOutline.Pitches(part.Tooth, part.Body.Allowance, path =>
            Corners(Fitter.Fit(path, tolerance, model, shortest))
        );
        static Vec2 Upright(Vec2 from, Vec2 to) => new(0, 1 / (to - from).Unit.X);
        Vec2 seam = Seam(middle);
        Vec2 start = Upright(first[0], first[1]);
        Vec2 end = Upright(last[^2], last[^1]);

        // The three kinds of sector must have their layers at the same heights, so each takes the
        // others' depths too.
        (Vec2[] Points, Vec2 From, Vec2 To)[] kinds =
        [
            (first, start, seam),
            (middle, seam, seam),
            (last, seam, end),
        ];
        var fronts = Wavefront.Advance(
            [.. kinds.Select(kind => (kind.Points, (kind.From, kind.To)))],
            Chamfer,
            double.PositiveInfinity,
            speck
        );
        CheckSize(middle.Length, 2 * fronts[1].Count);
        Root(fronts.Select(kind => kind[^1]));
        return () =>
        {
            var sectors = kinds
                .Select(
                    (kind, i) =>
                        new Sector(
                            Layers(fronts[i], double.PositiveInfinity),
                            [
                                kind.Points[0] with
                                {
                                    Y = part.Core.Back,
                                },
                                kind.Points[^1] with
                                {
                                    Y = part.Core.Back,
                                },
                            ],
                            part.Sweep,
                            true
                        )
                )
                .ToArray();
            MeshBlock ends = new();
            ends.Vertices.AddRange(sectors[2].Side(^1));
            for (int i = 1, count = sectors[0].LayerCount; i < count; i++)
            {
                ends.AddStrip(~(count + i - 1), ~(i - 1), ~(count + i), ~i);
                ends.AddStrip(i - 1, count + i - 1, i, count + i);
            }

            MeshBlock BlockOf(int i) =>
                sectors[
                    i == 0 ? 0
                    : i < part.Teeth - 1 ? 1
                    : 2
                ].Block;
            return new([
                .. Enumerable
                    .Range(0, part.Teeth)
                    .Select(i => (BlockOf(i), Frame.Step(i).Then(placement), i + 1)),
                (ends, Frame.Step(part.Teeth - 1).Then(placement), 0),
            ]);
        };
    }

    // More layers allow longer chords. Start where the helix's sag takes half the tolerance, and
    // add layers while that saves facets.
    private (Vec2[] Points, double Step) BestLayering()
    {
        double rate = Math.Abs(part.Sweep.TurnRate);
        double stage = part.Body.Width / (part.Body.Herringbone ? 2 : 1);
        double radius = Math.Max(Math.Abs(part.Tooth.TipRadial), part.Core.Root);
        (Vec2[] Points, double Step, double Cost) best = ([], 0, double.PositiveInfinity);
        for (
            double layers = Math.Max(
                1,
                Math.Ceiling(rate * stage / Math.Sqrt(4 * tolerance / radius))
            );
            ;
            layers = Math.Ceiling(1.4 * layers)
        )
        {
            double twist = rate * stage / layers;
            double budget = tolerance - radius * twist * twist / 8;
            ChordModel model = new(twist, Chamfer, 4 * shortest);
            var tooth = FittedTooth.Of(part.Tooth, budget, model, shortest);
            var points = Corners([
                .. tooth.Root(0.5, 1, budget, model).Select(chord => chord.Moved(Frame.Step(-1))),
                .. tooth.Crown,
                .. tooth.Root(0, 0.5, budget, model),
            ]);
            double cost = points.Length * (layers + 1);
            best = cost < best.Cost ? (points, stage / layers, cost) : best;
            if (cost > best.Cost || rate == 0)
            {
                return (best.Points, best.Step);
            }
        }
    }

    // The velocity, in a chamfer, of the vertex that a pitch shares with the one before it.
    private Vec2 Seam(Vec2[] points) =>
        Wavefront.Mitre(
            (points[^1] - points[^2]).Unit.Right.Times(Frame.Step(-1).Turn),
            (points[1] - points[0]).Unit.Right
        );

    private List<Front> Fronts(Vec2[] points, Vec2 from, Vec2 to, double step) =>
        Wavefront.Advance([(points, (from, to))], Chamfer, step, speck)[0];

    private List<(double Z, Front Front)> Layers(List<Front> fronts, double step)
    {
        double width = part.Body.Width;
        return
        [
            .. fronts.Skip(1).Reverse().Select(front => (Chamfer - front.Depth, front)),
            .. part.Sweep.Stations(Chamfer, width - Chamfer, step).Select(z => (z, fronts[0])),
            .. fronts.Skip(1).Select(front => (width - (Chamfer - front.Depth), front)),
        ];
    }

    // One pitch of a regular polygon that stays in the free band behind the root, however it is
    // turned.
    private Vec2[] BackOf(Vec2 seam, double root)
    {
        double band = Math.Clamp(part.Core.Free - root, -2 * part.Module, 2 * part.Module);
        double radius = root + band / 2;
        double sag = band < 0 ? radius - Math.Max(part.Core.Free, radius / 2) : band / 2;
        int count = (int)Math.Ceiling(Frame.Pitch / (2 * Math.Acos(1 - sag / 3 / radius)));
        return
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i =>
                    Frame.Point(
                        band < 0 ? radius : -radius,
                        Frame.Across(seam) - Frame.Pitch * i / count
                    )
                ),
        ];
    }

    private void CheckSize(int points, double layers)
    {
        double facets = 2.0 * points * part.Teeth * (layers + 1);
        if (facets > Limits.MostFacets)
        {
            throw new DesignException(
                "tolerance",
                $"the mesh would have about {facets:N0} facets, and the limit is {Limits.MostFacets:N0}",
                "width"
            );
        }
    }
}

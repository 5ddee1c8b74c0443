namespace GearCad.Kernel;

/// <summary>
/// Meshes a wheel or a ring: one sector for every tooth, and a core that joins them.
/// </summary>
internal sealed class RoundMesher : SweptMesher
{
    // The ratio of each trial's layers to the last one's. The facet count is flat near its least.
    private const double LayerGrowth = 1.4;

    // A sector's faces end midway across the free band behind the root, or across this much of it,
    // in modules, so that their facets are about as large as a tooth.
    private const double WidestBand = 2;

    // The chords behind the root sag by at most a third of the clear distance on their inner side.
    private const double SagsPerClearance = 3;

    private readonly Layering layering;
    private readonly List<Front> fronts;
    private readonly CrownedPitch? crowned;
    private readonly double root;

    public RoundMesher(RoundPart part, double tolerance, Placement placement)
        : base(part, tolerance, placement)
    {
        layering = BestLayering();
        var pitch = layering.Pitch;
        double layers = part.Body.Width / layering.Height;
        CheckSize(pitch.Length, layers);

        Vec2 seam = SeamVelocity(pitch);
        Wavefront wave = new(pitch, seam, seam.Times(Frame.Step(1).Turn));
        Wavefront.Advance([wave], Chamfer, layering.Height, Budget.ShortestChamferEdge);
        fronts = wave.Fronts;
        CheckSize(pitch.Length, layers + 2 * fronts.Count);
        crowned = Crowned(fronts);
        root = CheckedRoot(fronts[^1].Points);
    }

    protected override List<BlockCopy> Blocks()
    {
        var back = BackPolygon();
        Sector sector = new(
            Layers(fronts, crowned, layering.Height),
            back,
            Part.Sweep,
            backIsWall: false
        );
        var bottom = WholeBack(sector, back, sector.Backs[0], 0);
        var top = WholeBack(sector, back, sector.Backs[^1], Part.Body.Width);

        List<BlockCopy> blocks = new(Part.Teeth + 1);
        for (int i = 0; i < Part.Teeth; i++)
        {
            blocks.Add(new(sector.Block, Frame.Step(i), Next: (i + 1) % Part.Teeth));
        }

        var core = new CoreMesher(Part, Budget.ChordTolerance).Build(bottom, top);
        blocks.Add(new(core, PlaneMotion.None, Next: 0));
        return blocks;
    }

    // More layers allow longer chords. Start where the helix's sag, r θ² / 8 for a turn θ between
    // layers, takes half the tolerance, and add layers while that saves facets.
    private Layering BestLayering()
    {
        // A crowned flank turns fastest at the faces.
        double helixWidth = Part.Body.HelixWidth;
        double reliefRate = Crowning.SteepestShare * (Part.Crowning?.Most ?? 0) / helixWidth;
        double rate = Math.Abs(Part.TurnRate) + reliefRate;
        double radius = Math.Max(Math.Abs(Part.Tooth.TipRadial), Part.Core.Root);

        Layering With(double layers)
        {
            double twist = rate * helixWidth / layers;
            double sag = radius * twist * twist / 8 + CrowningSag(layers);
            return new(FitPitch(Budget.ChordTolerance - sag, twist), layers, helixWidth / layers);
        }

        if (rate == 0)
        {
            return With(1);
        }

        double firstTwist = Math.Sqrt(4 * Budget.ChordTolerance / radius);
        var best = With(Math.Max(CrowningLayers(), Math.Ceiling(rate * helixWidth / firstTwist)));
        var trial = best;
        while (trial.Vertices <= best.Vertices)
        {
            trial = With(Math.Ceiling(LayerGrowth * trial.Layers));
            if (trial.Vertices < best.Vertices)
            {
                best = trial;
            }
        }

        return best;
    }

    // From the middle of one root land to the middle of the next.
    private Vec2[] FitPitch(double tolerance, double twist)
    {
        var model = Chords(twist);
        if (Part.Crowning is { } crowning)
        {
            return Corners(CrownedPitch.Fit(crowning, tolerance, model, Budget.ShortestChord));
        }

        var tooth = FittedTooth.Of(Part.Tooth, tolerance, model, Budget.ShortestChord);
        var landBefore = tooth
            .FitRootLand(0.5, 1, tolerance, model)
            .Select(chord => chord.Moved(Frame.Step(-1)));
        var landAfter = tooth.FitRootLand(0, 0.5, tolerance, model);
        return Corners([.. landBefore, .. tooth.Segments, .. landAfter]);
    }

    // One pitch of a regular polygon that stays in the free band behind the root, however it is
    // turned.
    private Vec2[] BackPolygon()
    {
        double widest = WidestBand * Part.Module;
        double band = Math.Clamp(Part.Core.Free - root, -widest, widest);
        bool coreIsInside = band < 0;
        double radius = root + band / 2;
        double clearance = coreIsInside ? radius - Math.Max(Part.Core.Free, radius / 2) : band / 2;
        double chordAngle = 2 * Math.Acos(1 - clearance / SagsPerClearance / radius);
        int chords = (int)Math.Ceiling(Frame.Pitch / chordAngle);

        double radial = coreIsInside ? radius : -radius;
        double start = Frame.Across(layering.Pitch[0]);
        var polygon = new Vec2[chords + 1];
        for (int i = 0; i <= chords; i++)
        {
            polygon[i] = Frame.Point(radial, start - Frame.Pitch * i / chords);
        }

        return polygon;
    }

    // The backs of all sectors at one face, with their numbers in the whole mesh.
    private MeshLoop WholeBack(Sector sector, Vec2[] back, int[] row, double z)
    {
        List<Vec2> points = [];
        List<int> numbers = [];
        for (int tooth = 0; tooth < Part.Teeth; tooth++)
        {
            var motion = Part.Sweep.At(z).Then(Frame.Step(tooth));
            int firstNumber = tooth * sector.Block.Vertices.Count;

            // The last corner is the next sector's first.
            for (int i = 0; i < back.Length - 1; i++)
            {
                points.Add(motion.Apply(back[i]));
                numbers.Add(MeshBlock.InWholeMesh(firstNumber + row[i]));
            }
        }

        return new(points, numbers);
    }

    /// <summary>A pitch's polygon, and the count and height of the layers that it suits.</summary>
    private sealed record Layering(Vec2[] Pitch, double Layers, double Height)
    {
        public double Vertices => Pitch.Length * (Layers + 1);
    }
}

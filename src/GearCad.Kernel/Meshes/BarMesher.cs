namespace GearCad.Kernel;

/// <summary>Meshes a rack: one sector for every tooth, and the two ends.</summary>
internal sealed class BarMesher : SweptMesher
{
    // A straight or slanted wall is flat, and needs no layers between its edges.
    private const double AnyLayerHeight = double.PositiveInfinity;

    private readonly BarPitches<Wavefront> waves;

    public BarMesher(BarPart part, double tolerance, Placement placement)
        : base(part, tolerance, placement)
    {
        var pitches = BarOutline.Pitches(part.Tooth, part.Body.Allowance, FitPitch);
        Vec2 seam = SeamVelocity(pitches.Middle);
        Vec2 start = EndVelocity(pitches.First[0], pitches.First[1]);
        Vec2 end = EndVelocity(pitches.Last[^2], pitches.Last[^1]);
        waves = new(
            new(pitches.First, start, seam),
            new(pitches.Middle, seam, seam),
            new(pitches.Last, seam, end)
        );

        // Neighbouring sectors must have their layers at the same heights, so all advance together.
        Wavefront[] all = [waves.First, waves.Middle, waves.Last];
        Wavefront.Advance(all, Chamfer, AnyLayerHeight, Budget.ShortestChamferEdge);
        CheckSize(pitches.Middle.Length, 2 * waves.Middle.Fronts.Count);
        CheckedRoot(all.SelectMany(wave => wave.Fronts[^1].Points));
    }

    protected override List<BlockCopy> Blocks()
    {
        BarPitches<Sector> sectors = new(
            SectorOf(waves.First),
            SectorOf(waves.Middle),
            SectorOf(waves.Last)
        );
        List<BlockCopy> blocks = new(Part.Teeth + 1);
        for (int i = 0; i < Part.Teeth; i++)
        {
            blocks.Add(new(sectors.At(i, Part.Teeth).Block, Frame.Step(i), Next: i + 1));
        }

        blocks.Add(new(Ends(sectors.Last), Frame.Step(Part.Teeth - 1), Next: 0));
        return blocks;
    }

    // The ends are not chamfered, so the vertex at the end of an edge moves straight to the back.
    private static Vec2 EndVelocity(Vec2 from, Vec2 to) => new(0, 1 / (to - from).Unit.X);

    // Its own vertices are the last sector's far side. The first sector's near side starts the
    // mesh.
    private static MeshBlock Ends(Sector last)
    {
        MeshBlock ends = new();
        ends.Vertices.AddRange(last.Side(^1));
        int Teeth(int layer) => layer;
        int Back(int layer) => last.LayerCount + layer;
        for (int high = 1; high < last.LayerCount; high++)
        {
            int low = high - 1;
            ends.AddStrip(
                MeshBlock.InWholeMesh(Back(low)),
                MeshBlock.InWholeMesh(Teeth(low)),
                MeshBlock.InWholeMesh(Back(high)),
                MeshBlock.InWholeMesh(Teeth(high))
            );
            ends.AddStrip(Teeth(low), Back(low), Teeth(high), Back(high));
        }

        return ends;
    }

    private Vec2[] FitPitch(IEnumerable<ICurve> path) =>
        Corners(Fitter.Fit(path, Budget.ChordTolerance, Chords(twist: 0), Budget.ShortestChord));

    private Sector SectorOf(Wavefront wave)
    {
        var pitch = wave.Fronts[0].Points;
        Vec2[] back = [new(pitch[0].X, Part.Core.Back), new(pitch[^1].X, Part.Core.Back)];
        return new(Layers(wave.Fronts, AnyLayerHeight), back, Part.Sweep, backIsWall: true);
    }
}

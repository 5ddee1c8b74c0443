namespace GearCad.Kernel;

/// <summary>Meshes a rack: one sector for every tooth, and the two ends.</summary>
internal sealed class BarMesher : SweptMesher
{
    // A straight or slanted wall is flat, and needs no layers between its edges.
    private const double AnyLayerHeight = double.PositiveInfinity;

    private readonly BarPitches<Wavefront> waves;
    private readonly BarPitches<CrownedPitch?> crowned;
    private readonly double layerHeight;

    public BarMesher(BarPart part, double tolerance, Placement placement)
        : base(part, tolerance, placement)
    {
        double layers = CrowningLayers();
        layerHeight = part.Crowning is null ? AnyLayerHeight : part.Body.HelixWidth / layers;
        var pitches = part.Crowning is { } crowning
            ? CrownedPitches(crowning, Budget.ChordTolerance - CrowningSag(layers))
            : BarOutline.Pitches(part.Tooth, part.Body.Allowance, FitPitch);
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
        Wavefront.Advance(all, Chamfer, layerHeight, Budget.ShortestChamferEdge);
        CheckSize(
            pitches.Middle.Length,
            part.Body.Width / layerHeight + 2 * waves.Middle.Fronts.Count
        );
        CheckedRoot(all.SelectMany(wave => wave.Fronts[^1].Points));
        crowned = new(
            Crowned(waves.First.Fronts),
            Crowned(waves.Middle.Fronts),
            Crowned(waves.Last.Fronts)
        );
    }

    protected override List<BlockCopy> Blocks()
    {
        BarPitches<Sector> sectors = new(
            SectorOf(waves.First, crowned.First),
            SectorOf(waves.Middle, crowned.Middle),
            SectorOf(waves.Last, crowned.Last)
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

    // A crowned rack ends on a root land, which the allowance only lengthens or shortens.
    private BarPitches<Vec2[]> CrownedPitches(Crowning crowning, double tolerance)
    {
        var middle = Corners(
            CrownedPitch.Fit(crowning, tolerance, Chords(twist: 0), Budget.ShortestChord)
        );
        Vec2 margin = new(Part.Body.Allowance, 0);
        return new(
            [middle[0] - margin, .. middle[1..]],
            middle,
            [.. middle[..^1], middle[^1] + margin]
        );
    }

    private Sector SectorOf(Wavefront wave, CrownedPitch? crownedPitch)
    {
        var pitch = wave.Fronts[0].Points;
        Vec2[] back = [new(pitch[0].X, Part.Core.Back), new(pitch[^1].X, Part.Core.Back)];
        return new(
            Layers(wave.Fronts, crownedPitch, layerHeight),
            back,
            Part.Sweep,
            backIsWall: true
        );
    }
}

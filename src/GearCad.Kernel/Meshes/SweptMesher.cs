namespace GearCad.Kernel;

/// <summary>
/// What the meshes of all swept parts share. A mesher's constructor fits one pitch and refuses
/// what cannot be made, and <see cref="Build"/> does the rest of the work.
/// </summary>
internal abstract class SweptMesher
{
    // A chord of up to this many of the shortest stands for a corner, which a chamfer mitres.
    private const double CornerChords = 4;

    // However loose the tolerance, this many layers follow a crowning to 1/64 of its size.
    private const double FewestCrowningLayers = 8;

    // A helix's own sag takes up to half the tolerance, and the chords need the last quarter.
    private const double CrowningSagsPerTolerance = 4;

    // The mesh takes the placement in one of two ways. In the plane it joins each tooth's own turn.
    private readonly PlaneMotion inPlane = PlaneMotion.None;
    private readonly Placement? inSpace;

    protected SweptMesher(SweptPart part, double tolerance, Placement placement)
    {
        Part = part;
        double height = part.OverallWidth;
        if (placement.InPlan is { } motion && placement.Origin.Z == 0)
        {
            inPlane = motion;
            double reach = Math.Max(part.Reach + motion.Shift.Length, height);
            Budget = new(part, tolerance, reach, height);
        }
        else
        {
            inSpace = placement;
            double reach = placement.Origin.Length + new Vec2(part.Reach, height).Length;
            Budget = new(part, tolerance, reach, height: reach);
        }
    }

    protected SweptPart Part { get; }

    protected MeshBudget Budget { get; }

    protected ToothFrame Frame => Part.Tooth.Frame;

    protected double Chamfer => Part.Body.EndChamfer;

    /// <summary>Makes the mesh.</summary>
    public Mesh Build()
    {
        var placed = Blocks().Select(copy => copy with { Motion = copy.Motion.Then(inPlane) });
        return new(placed, inSpace);
    }

    /// <summary>
    /// The blocks of the part as it is made: a sector for each tooth, then the rest.
    /// </summary>
    protected abstract List<BlockCopy> Blocks();

    /// <summary>
    /// How far the flanks' crowning strays from a chord, with so many layers on each helix, in mm.
    /// </summary>
    protected double CrowningSag(double layers)
    {
        double scale = Math.Max(
            Frame.Scale(Part.Tooth.TipRadial),
            Frame.Scale(Part.Tooth.RootRadial)
        );
        return (Part.Crowning?.Most ?? 0) * scale / (layers * layers);
    }

    /// <summary>The fewest layers on each helix that its crowning needs; 1 without any.</summary>
    protected double CrowningLayers()
    {
        double needed = Math.Sqrt(
            CrowningSagsPerTolerance * CrowningSag(1) / Budget.ChordTolerance
        );
        return Part.Crowning is null ? 1 : Math.Max(FewestCrowningLayers, Math.Ceiling(needed));
    }

    /// <summary>What crowns the fronts of a pitch; null on a part without crowning.</summary>
    protected CrownedPitch? Crowned(List<Front> fronts) =>
        Part.Crowning is { } crowning ? new(crowning, fronts) : null;

    /// <summary>Chords that allow for the chamfer, and for a turn between two layers.</summary>
    protected ChordModel Chords(double twist) =>
        new(twist, Chamfer, CornerChords * Budget.ShortestChord);

    /// <summary>
    /// The chords' ends, without those that single precision could not tell from their neighbours.
    /// </summary>
    protected Vec2[] Corners(List<Segment> chords)
    {
        Vec2 end = chords[^1].End;
        List<Vec2> corners = [chords[0].Start];
        foreach (var chord in chords)
        {
            double nearest = Math.Min(
                chord.Start.DistanceTo(corners[^1]),
                chord.Start.DistanceTo(end)
            );
            if (nearest > 2 * Budget.SingleStep)
            {
                corners.Add(chord.Start);
            }
        }

        return [.. corners, end];
    }

    /// <summary>
    /// The velocity, in a chamfer, of the vertex that a pitch shares with the one before it.
    /// </summary>
    protected Vec2 SeamVelocity(Vec2[] pitch)
    {
        Vec2 lastNormal = (pitch[^1] - pitch[^2]).Unit.Right;
        Vec2 firstNormal = (pitch[1] - pitch[0]).Unit.Right;
        return Wavefront.Mitre(lastNormal.Times(Frame.Step(-1).Turn), firstNormal);
    }

    /// <summary>
    /// The radius, or a rack's y, to which the teeth reach into the core at the faces. A chamfer's
    /// mitre in a pointed root goes deeper than its size, and is refused if it meets a feature.
    /// </summary>
    protected double CheckedRoot(IEnumerable<Vec2> facePoints)
    {
        if (Chamfer == 0)
        {
            return Part.Core.Root;
        }

        double radial = Math.Min(facePoints.Min(Frame.Radial), Part.DeepestRadial);
        return radial - Part.Core.FreeRadial > 2 * Budget.ChordTolerance
            ? Math.Abs(radial)
            : throw new DesignException("end-chamfer", $"it runs into what lies behind the root");
    }

    /// <summary>
    /// The polygon at each height: up the lower chamfer, across the face, and up the upper chamfer.
    /// </summary>
    protected List<SectorLayer> Layers(
        List<Front> fronts,
        CrownedPitch? crowned,
        double layerHeight
    )
    {
        double width = Part.Body.Width;
        var chamfered = fronts.Skip(1);
        var heights = Heights(Chamfer, width - Chamfer, layerHeight);
        List<SectorLayer> layers =
        [
            .. chamfered.Reverse().Select(front => new SectorLayer(Chamfer - front.Depth, front)),
            .. heights.Select(z => new SectorLayer(z, fronts[0])),
            .. chamfered.Select(front => new SectorLayer(width - (Chamfer - front.Depth), front)),
        ];
        return crowned is null
            ? layers
            : layers.ConvertAll(layer => layer with { Front = crowned.At(layer.Front, layer.Z) });
    }

    protected void CheckSize(int pointsPerPitch, double layers)
    {
        double facets = 2.0 * pointsPerPitch * Part.Teeth * (layers + 1);
        if (facets > Limits.MostFacets)
        {
            throw new DesignException(
                "tolerance",
                $"the mesh would have about {facets:N0} facets, "
                    + $"and the limit is {Limits.MostFacets:N0}",
                "width"
            );
        }
    }

    // Each crest of a crowning has a layer, so that the teeth have their full thickness there.
    private List<double> Heights(double bottom, double top, double layerHeight)
    {
        var crests = Part.Crowning?.Crests ?? [];
        double clear = layerHeight / 4;
        var between = crests.Where(z => z > bottom + clear && z < top - clear);
        List<double> heights = [bottom];
        foreach (double stop in between.Append(top))
        {
            heights.AddRange(Part.Sweep.Stations(heights[^1], stop, layerHeight).Skip(1));
        }

        return heights;
    }
}

namespace GearCad.Kernel;

/// <summary>A wall's section at one height.</summary>
/// <param name="Edges">
/// One for each piece of the pattern; null for a piece that has vanished.
/// </param>
/// <param name="Z">The height.</param>
/// <param name="Motion">How far the section has turned or slid by then.</param>
internal sealed record WallRing(SectionEdge?[] Edges, double Z, PlaneMotion Motion)
{
    public Placement Placement => new(Motion.Shift.At(Z), new(0, 0, 1), Motion.Turn.At(0));
}

/// <summary>What one piece of a pattern sweeps from one ring to the next.</summary>
/// <param name="Surface">What it lies on.</param>
/// <param name="FollowsSurface">Whether the surface's normal points out of the material.</param>
/// <param name="Side">The upward path of the piece's start.</param>
internal sealed record WallStrip(FaceSurface Surface, bool FollowsSurface, EdgeCurve Side)
{
    /// <summary>
    /// Whether it lies on the surface of the strip below, so that the two make one face.
    /// </summary>
    public bool ExtendsBelow { get; init; }
}

/// <summary>
/// The side faces between two level faces: a pattern of them, repeated round a section.
/// </summary>
/// <param name="Repetition">How the pattern's pieces make up the section.</param>
/// <param name="Rings">The sections, from the bottom up.</param>
/// <param name="Bands">
/// Between each two rings, a strip for each piece; null for a piece that is in neither ring.
/// </param>
internal sealed record Wall(
    Repetition Repetition,
    IReadOnlyList<WallRing> Rings,
    IReadOnlyList<WallStrip?[]> Bands
)
{
    public double Bottom => Rings[0].Z;

    public double Top => Rings[^1].Z;

    public int Pieces => Rings[0].Edges.Length;

    /// <summary>The most faces that it can have.</summary>
    public int MostFaces => Repetition.SlotCount(Pieces) * Bands.Count;

    /// <summary>The number of control points in its B-spline faces.</summary>
    public double ControlPoints()
    {
        int CountOf(WallStrip? strip) =>
            (strip?.Surface as SplineSurface)?.ControlPoints.Length ?? 0;

        var repeated = Bands.SelectMany(band =>
            band.Skip(Repetition.Leading).Take(Repetition.Repeated)
        );
        double once = Bands.SelectMany(band => band).Sum(CountOf);
        return once + (Repetition.Times - 1.0) * repeated.Sum(CountOf);
    }

    /// <summary>The upright wall on a contour.</summary>
    public static Wall Straight(Contour contour, double bottom, double top)
    {
        SectionEdge[] section = [.. contour.Segments.Select(SectionEdge.Of)];
        return Swept(section, Repetition.Once, new(new Sweep(null, top)), [bottom, top], reach: 0);
    }

    /// <summary>The wall that a section makes as it is swept through some heights.</summary>
    /// <param name="section">The pattern at Z = 0.</param>
    /// <param name="repetition">How it makes up the whole section.</param>
    /// <param name="sweep">How it moves.</param>
    /// <param name="stations">The heights of the rings.</param>
    /// <param name="reach">The greatest distance of a point from the axis of a helix.</param>
    public static Wall Swept(
        SectionEdge?[] section,
        Repetition repetition,
        PatternSweep sweep,
        List<double> stations,
        double reach
    )
    {
        var rings = stations.ConvertAll(z => sweep.Ring(section, z));
        List<WallStrip?[]> bands = [];
        for (int i = 1; i < rings.Count; i++)
        {
            var lower = rings[i - 1];
            double top = rings[i].Z;
            var rails = new Rail?[(int)FlankSide.Left + 1];
            Rail RailOf(FlankSide side) =>
                rails[(int)side] ??= new(sweep.Of(side), lower.Z, top, reach);

            // A cylinder keeps its seam opposite the middle of its face.
            var halfway = lower with { Motion = sweep.Whole.At((lower.Z + top) / 2) };
            var start = lower.Placement;
            var middle = halfway.Placement;
            var strips = section.Select(
                (edge, piece) => Strip(edge, RailOf(sweep.SideAt(piece)), start, middle)
            );
            bands.Add([.. strips]);
        }

        return new(repetition, rings, bands);
    }

    /// <summary>This wall with another on top, whose first ring is this one's last.</summary>
    public Wall Under(Wall upper) =>
        new(Repetition, [.. Rings, .. upper.Rings.Skip(1)], [.. Bands, .. upper.Bands]);

    private static WallStrip? Strip(SectionEdge? edge, Rail rail, Placement start, Placement middle)
    {
        if (edge is null)
        {
            return null;
        }

        var side = rail.PathOf(edge.Start);
        switch (edge.Curve)
        {
            case SplineCurve spline:
                // Its normal, rail × section, points into the material.
                return new(rail.SurfaceOf(spline), FollowsSurface: false, side);
            case CircleCurve circle:
                CylinderSurface cylinder = new(circle.Frame.Then(middle), circle.Radius);
                return new(cylinder, edge.FollowsCurve, side);
            default:
                var along = start.Turn(((LineCurve)edge.Curve).Direction);
                var normal = along.Cross(rail.Rise(edge.Start));
                PlaneSurface plane = new(new(start.Apply(edge.Start.At(0)), normal, along));
                return new(plane, FollowsSurface: true, side);
        }
    }
}

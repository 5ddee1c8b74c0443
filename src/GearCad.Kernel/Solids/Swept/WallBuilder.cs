namespace GearCad.Kernel;

/// <summary>The loops by which the level faces at a wall's bottom and top are bounded.</summary>
internal sealed record WallRims(OrientedEdge[] Bottom, OrientedEdge[] Top);

/// <summary>
/// Adds a wall to a solid, band by band from the bottom and slot by slot round the section. Stored
/// CAD documents refer to faces and edges by their numbers, so this order must stay.
/// </summary>
internal sealed class WallBuilder
{
    private readonly SolidBuilder solid;
    private readonly Wall wall;
    private readonly List<WallSlot> slots;

    // For each ring and slot: the vertex at the slot's start, and its edge if it has one.
    private readonly int[][] vertices;
    private readonly OrientedEdge?[][] ringEdges;

    // For each band and slot: the upward edge at the start of the next strip from there on.
    private readonly OrientedEdge[][] sides;

    private WallBuilder(SolidBuilder solid, Wall wall)
    {
        this.solid = solid;
        this.wall = wall;
        slots = wall.Repetition.Slots(wall.Pieces);
        vertices = [.. wall.Rings.Select(AddVertices)];
        ringEdges = [.. wall.Rings.Select(AddRingEdges)];
        sides = [.. wall.Bands.Select(AddSides)];
    }

    public static WallRims Add(SolidBuilder solid, Wall wall)
    {
        WallBuilder builder = new(solid, wall);
        for (int band = 0; band < wall.Bands.Count; band++)
        {
            builder.AddFaces(band);
        }

        // The wall's own faces use the bottom edges forward and the top edges backward.
        var bottom = Present(builder.ringEdges[0]);
        Array.Reverse(bottom);
        return new(
            Array.ConvertAll(bottom, edge => edge.Reversed()),
            Present(builder.ringEdges[^1])
        );
    }

    private static OrientedEdge[] Present(OrientedEdge?[] edges) =>
        [.. edges.Where(edge => edge.HasValue).Select(edge => edge.GetValueOrDefault())];

    private int After(int slot) => (slot + 1) % slots.Count;

    // Whether a slot's face runs on through a ring.
    private bool Crosses(int slot, int ring) =>
        ring > 0
        && ring < wall.Bands.Count
        && wall.Bands[ring][slots[slot].Piece] is { ExtendsBelow: true }
        && wall.Rings[ring].Edges[slots[slot].Piece] is not null;

    // Gives each slot whose piece is missing the value of the next one that is there.
    private void FillGaps<T>(T[] values, object?[] pieces)
    {
        int next = slots.FindIndex(slot => pieces[slot.Piece] is not null);
        for (int slot = slots.Count - 1; slot >= 0; slot--)
        {
            if (pieces[slots[slot].Piece] is not null)
            {
                next = slot;
            }

            values[slot] = values[next];
        }
    }

    private int[] AddVertices(WallRing ring)
    {
        int[] added = new int[slots.Count];
        for (int slot = 0; slot < slots.Count; slot++)
        {
            var (piece, placement) = slots[slot];
            if (ring.Edges[piece] is { } edge)
            {
                var start = ring.Motion.Apply(edge.Start).At(ring.Z);
                added[slot] = solid.AddVertex(placement.Apply(start));
            }
        }

        FillGaps(added, ring.Edges);
        return added;
    }

    private OrientedEdge?[] AddRingEdges(WallRing ring, int index)
    {
        var raised = ring.Placement;
        var curves = Array.ConvertAll(ring.Edges, edge => edge?.Curve.Moved(raised));
        var added = new OrientedEdge?[slots.Count];
        for (int slot = 0; slot < slots.Count; slot++)
        {
            var (piece, placement) = slots[slot];
            if (ring.Edges[piece] is { } edge && !Crosses(slot, index))
            {
                int start = vertices[index][slot];
                int end = vertices[index][After(slot)];
                added[slot] = solid.AddEdge(
                    start,
                    end,
                    curves[piece]!,
                    placement,
                    edge.FollowsCurve
                );
            }
        }

        return added;
    }

    private OrientedEdge[] AddSides(WallStrip?[] strips, int band)
    {
        var added = new OrientedEdge[slots.Count];
        for (int slot = 0; slot < slots.Count; slot++)
        {
            var (piece, placement) = slots[slot];
            if (strips[piece] is { } strip)
            {
                int start = vertices[band][slot];
                int end = vertices[band + 1][slot];
                added[slot] = solid.AddEdge(start, end, strip.Side, placement);
            }
        }

        FillGaps(added, strips);
        return added;
    }

    // The faces that begin in a band.
    private void AddFaces(int band)
    {
        List<OrientedEdge> loop = [];
        for (int slot = 0; slot < slots.Count; slot++)
        {
            var (piece, placement) = slots[slot];
            if (wall.Bands[band][piece] is { } strip && !Crosses(slot, band))
            {
                Trace(loop, slot, band);
                solid.AddFace(strip.Surface, placement, strip.FollowsSurface, loop.ToArray());
            }
        }
    }

    // Along the bottom, up the far side, back along the top and down the near side. A face that
    // comes to a point has no top or no bottom.
    private void Trace(List<OrientedEdge> loop, int slot, int lowerRing)
    {
        int upperRing = lowerRing + 1;
        while (Crosses(slot, upperRing))
        {
            upperRing++;
        }

        loop.Clear();
        if (ringEdges[lowerRing][slot] is { } bottom)
        {
            loop.Add(bottom);
        }

        for (int band = lowerRing; band < upperRing; band++)
        {
            loop.Add(sides[band][After(slot)]);
        }

        if (ringEdges[upperRing][slot] is { } top)
        {
            loop.Add(top.Reversed());
        }

        for (int band = upperRing - 1; band >= lowerRing; band--)
        {
            loop.Add(sides[band][slot].Reversed());
        }
    }
}

namespace GearCad.Kernel;

/// <summary>
/// Meshes what the sectors of a wheel or ring leave: the rest of both faces, the holes, and the hub
/// or rim.
/// </summary>
/// <param name="part">The part.</param>
/// <param name="tolerance">For the chords of circles.</param>
internal sealed class CoreMesher(SweptPart part, double tolerance)
{
    // A coarse polygon lies midway across the free band, and its chords sag by a sixth of the band.
    private const double SagsPerBand = 6;

    // A coarse polygon is worth its fans only if it has at most a third of the corners.
    private const int LeastCoarsening = 3;

    private readonly MeshBlock block = new();

    /// <param name="bottom">The polygon at which the sectors' lower faces end.</param>
    /// <param name="top">The same for their upper faces.</param>
    public MeshBlock Build(MeshLoop bottom, MeshLoop top)
    {
        double width = part.Body.Width;

        // The loops round each face, the outer one first.
        List<MeshLoop> lowerFace = [Coarsened(bottom, 0)];
        List<MeshLoop> upperFace = [Coarsened(top, width)];
        List<MeshLoop> hubFace = [];
        if (part.Rim is { } rim)
        {
            var wall = AddWall(rim, 0, width);
            lowerFace.Insert(0, wall.Low);
            upperFace.Insert(0, wall.High);
        }

        if (part.Hub is { } hub)
        {
            var wall = AddWall(hub, width, part.OverallWidth);
            upperFace.Add(wall.Low);
            hubFace.Add(wall.High);
        }

        foreach (var hole in part.Core.Holes)
        {
            var wall = AddWall(hole.Contour, 0, hole.ThroughHub ? part.OverallWidth : width);
            var exit = hole.ThroughHub ? hubFace : upperFace;
            lowerFace.Add(wall.Low);
            exit.Add(wall.High);
        }

        block.Facets.AddRange(Triangulation.Fill(lowerFace).Select(Triangulation.Flipped));
        block.Facets.AddRange(Triangulation.Fill(upperFace));
        if (hubFace.Count > 0)
        {
            block.Facets.AddRange(Triangulation.Fill(hubFace));
        }

        return block;
    }

    private MeshLoop AddLoop(Vec2[] points, double z) =>
        new(points, Array.ConvertAll(points, point => block.Add(point.At(z))));

    private (MeshLoop Low, MeshLoop High) AddWall(Contour contour, double from, double to)
    {
        Vec2[] points = [.. contour.Chords(tolerance).Segments.Select(chord => chord.Start)];
        var low = AddLoop(points, from);
        var high = AddLoop(points, to);
        for (int i = 0; i < points.Length; i++)
        {
            int next = (i + 1) % points.Length;
            block.AddStrip(low.Numbers[i], low.Numbers[next], high.Numbers[i], high.Numbers[next]);
        }

        return (low, high);
    }

    // Triangulation takes time in the square of the corners. So a regular polygon with many of them
    // is first joined, by fans of facets, to one with few that still clears every feature.
    private MeshLoop Coarsened(MeshLoop fine, double z)
    {
        int count = fine.Points.Count;
        bool coreIsInside = part.Core.Free < part.Core.Root;
        double near = fine.Points[0].Length * (coreIsInside ? Math.Cos(Math.PI / count) : 1);
        double far = Math.Clamp(part.Core.Free, near / 2, 2 * near);
        double radius = (near + far) / 2;
        double sag = Math.Abs(far - near) / SagsPerBand;
        int corners = (int)Math.Ceiling(Math.PI / Math.Acos(1 - sag / radius));
        if (count < LeastCoarsening * corners)
        {
            return fine;
        }

        // A coarse corner stands behind every so many of the fine ones.
        int stride = count / corners;
        Vec2[] points = [.. fine.Points.Chunk(stride).Select(run => radius * run[0].Unit)];
        var coarse = AddLoop(points, z);
        AddFans(fine.Numbers, coarse.Numbers, stride, facesUp: z > 0);
        return coarse;
    }

    // Each coarse corner's fan reaches halfway to its neighbours.
    private void AddFans(
        IReadOnlyList<int> fine,
        IReadOnlyList<int> coarse,
        int stride,
        bool facesUp
    )
    {
        void Add(Facet facet) => block.Facets.Add(facesUp ? facet : facet.Flipped());

        for (int corner = 0; corner < coarse.Count; corner++)
        {
            int start = corner * stride;
            int end = Math.Min(start + stride, fine.Count);
            int middle = (start + end) / 2;
            int own = coarse[corner];
            int next = coarse[(corner + 1) % coarse.Count];
            Add(new(fine[middle], next, own));
            for (int i = start; i < end; i++)
            {
                Add(new(fine[i], fine[(i + 1) % fine.Count], i < middle ? own : next));
            }
        }
    }
}

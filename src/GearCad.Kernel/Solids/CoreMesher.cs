namespace GearCad.Kernel;

/// <summary>
/// Meshes what the sectors of a wheel or ring leave: the rest of both faces, the holes, and the hub
/// or rim.
/// </summary>
internal static class CoreMesher
{
    /// <param name="part">The part.</param>
    /// <param name="bottom">The polygon at which the sectors' lower faces end.</param>
    /// <param name="top">The same for their upper faces.</param>
    /// <param name="tolerance">For the chords of circles.</param>
    public static MeshBlock Mesh(Part part, Loop bottom, Loop top, double tolerance)
    {
        MeshBlock block = new();
        double width = part.Body.Width;
        double hubTop = width + part.Core.HubLength;
        (Loop Low, Loop High) AddWall(Contour contour, double from, double to)
        {
            Vec2[] points = [.. contour.Chords(tolerance).Segments.Select(chord => chord.Start)];
            int[] low = [.. points.Select(point => block.Add(point.At(from)))];
            int[] high = [.. points.Select(point => block.Add(point.At(to)))];
            for (int i = 0; i < points.Length; i++)
            {
                block.AddStrip(
                    low[i],
                    low[(i + 1) % points.Length],
                    high[i],
                    high[(i + 1) % points.Length]
                );
            }

            return (new(points, low), new(points, high));
        }

        List<Loop> lower = [Coarsened(part, block, bottom, 0)];
        List<Loop> upper = [Coarsened(part, block, top, width)];
        List<Loop> crown = [];
        if (part.Rim is { } rim)
        {
            var (low, high) = AddWall(rim, 0, width);
            lower.Insert(0, low);
            upper.Insert(0, high);
        }

        if (part.Hub is { } hub)
        {
            var (low, high) = AddWall(hub, width, hubTop);
            upper.Add(low);
            crown.Add(high);
        }

        foreach (var hole in part.Core.Holes)
        {
            var (low, high) = AddWall(hole.Contour, 0, hole.ThroughHub ? hubTop : width);
            lower.Add(low);
            (hole.ThroughHub ? crown : upper).Add(high);
        }

        block.Facets.AddRange(Triangulation.Fill(lower).Select(Triangulation.Flipped));
        block.Facets.AddRange(Triangulation.Fill(upper));
        block.Facets.AddRange(crown.Count > 0 ? Triangulation.Fill(crown) : []);
        return block;
    }

    // Triangulation takes time in the square of the corners. So a regular polygon with many of them
    // is first joined, by fans of facets, to one with few that still clears every feature.
    private static Loop Coarsened(Part part, MeshBlock block, Loop fine, double z)
    {
        int count = fine.Points.Count;
        bool inward = part.Kind == PartKind.Wheel;
        double near = fine.Points[0].Length * (inward ? Math.Cos(Math.PI / count) : 1);
        double far = Math.Clamp(part.Core.Free, near / 2, 2 * near);
        double radius = (near + far) / 2;
        int corners = (int)Math.Ceiling(Math.PI / Math.Acos(1 - Math.Abs(far - near) / 6 / radius));
        if (count < 3 * corners)
        {
            return fine;
        }

        // Each coarse corner stands behind one of the fine ones, and its fan reaches halfway to its
        // neighbours.
        int stride = count / corners;
        int[] behind =
        [
            .. Enumerable.Range(0, (count + stride - 1) / stride).Select(i => i * stride),
        ];
        Vec2[] points = Array.ConvertAll(behind, i => radius * fine.Points[i].Unit);
        int[] numbers = Array.ConvertAll(points, point => block.Add(point.At(z)));
        void Add(int a, int b, int c) => block.Facets.Add(z > 0 ? new(a, b, c) : new(a, c, b));
        for (int j = 0; j < behind.Length; j++)
        {
            int end = Math.Min(behind[j] + stride, count);
            int middle = (behind[j] + end) / 2;
            int next = numbers[(j + 1) % behind.Length];
            Add(fine.Numbers[middle], next, numbers[j]);
            for (int i = behind[j]; i < end; i++)
            {
                Add(fine.Numbers[i], fine.Numbers[(i + 1) % count], i < middle ? numbers[j] : next);
            }
        }

        return new(points, numbers);
    }
}

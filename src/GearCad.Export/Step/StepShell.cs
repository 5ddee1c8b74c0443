namespace GearCad.Export;

/// <summary>Writes the vertices, edges and faces of one solid, in that order.</summary>
internal sealed class StepShell
{
    private readonly StepFile file;
    private readonly Solid solid;
    private readonly StepPoints points;
    private readonly int[] vertices;
    private readonly int[] edges;

    private StepShell(StepFile file, Solid solid)
    {
        this.file = file;
        this.solid = solid;
        points = new(file, solid);
        vertices = Each(solid.Vertices.Count, Vertex);
        edges = Each(solid.Edges.Count, Edge);
    }

    /// <summary>Returns the number of the closed shell.</summary>
    public static int Write(StepFile file, Solid solid)
    {
        StepShell shell = new(file, solid);
        return file.Add("CLOSED_SHELL('',", Each(solid.Faces.Count, shell.Face), ")");
    }

    private static int[] Each(int count, Func<int, int> write)
    {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            numbers[i] = write(i);
        }

        return numbers;
    }

    private int Vertex(int index) => file.Add("VERTEX_POINT('',#", points.OfVertex(index), ")");

    private int Edge(int index)
    {
        var edge = solid.Edges[index];
        int curve = edge.Curve switch
        {
            LineCurve line => file.Line(points.OfVertex(edge.Start), line.Direction),
            CircleCurve circle => file.Add("CIRCLE('',#", file.Frame(circle.Frame), circle.Radius),
            SplineCurve spline => file.SplineCurve(spline.Basis, points.OfEdge(index, spline)),
            var other => throw new NotSupportedException($"STEP has no {other.GetType().Name}."),
        };
        string sense = StepFile.Flag(edge.FollowsCurve);
        return file.Add("EDGE_CURVE('',#", vertices[edge.Start], vertices[edge.End], curve, sense);
    }

    private int Face(int index)
    {
        var face = solid.Faces[index];
        int[] bounds = new int[face.Loops.Count];
        for (int i = 0; i < bounds.Length; i++)
        {
            string type = i == 0 ? "FACE_OUTER_BOUND('',#" : "FACE_BOUND('',#";
            bounds[i] = file.Add(type, Loop(face.Loops[i]), StepFile.Flag(true));
        }

        string rest = $",#{Surface(face)}{StepFile.Flag(face.FollowsSurface)}";
        return file.Add("ADVANCED_FACE('',", bounds, rest);
    }

    private int Loop(IReadOnlyList<OrientedEdge> loop)
    {
        int[] uses = new int[loop.Count];
        for (int i = 0; i < uses.Length; i++)
        {
            var (edge, forward) = loop[i];
            uses[i] = file.Add("ORIENTED_EDGE('',*,*,#", edges[edge], StepFile.Flag(forward));
        }

        return file.Add("EDGE_LOOP('',", uses, ")");
    }

    private int Surface(SolidFace face) =>
        face.Surface switch
        {
            PlaneSurface plane => file.Add("PLANE('',#", file.Frame(plane.Frame), ")"),
            CylinderSurface cylinder => file.Add(
                "CYLINDRICAL_SURFACE('',#",
                file.Frame(cylinder.Frame),
                cylinder.Radius
            ),
            ConeSurface cone => file.Add(
                "CONICAL_SURFACE('',#",
                file.Frame(cone.Frame),
                [cone.Radius, double.DegreesToRadians(cone.HalfAngle)]
            ),
            TorusSurface torus => file.Add(
                "TOROIDAL_SURFACE('',#",
                file.Frame(torus.Frame),
                [torus.MajorRadius, torus.MinorRadius]
            ),
            SplineSurface spline => file.SplineSurface(
                spline.U,
                spline.V,
                points.OfSurface(spline, face.Loops[0])
            ),
            var other => throw new NotSupportedException($"STEP has no {other.GetType().Name}."),
        };
}

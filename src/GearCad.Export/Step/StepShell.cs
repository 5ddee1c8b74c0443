namespace GearCad.Export;

/// <summary>Writes the faces, edges and vertices of one solid.</summary>
internal sealed class StepShell
{
    private static readonly Vec3 Up = new(0, 0, 1);

    private readonly StepFile file;
    private readonly Solid solid;
    private readonly List<int> faces = [];

    private StepShell(StepFile file, Solid solid) => (this.file, this.solid) = (file, solid);

    /// <summary>Returns the number of the closed shell.</summary>
    public static int Write(StepFile file, Solid solid)
    {
        StepShell shell = new(file, solid);
        var ends = solid.Walls.ToDictionary(wall => wall, shell.AddWall);
        foreach (var cap in solid.Caps)
        {
            // A wall's own faces use its lowest edges forward and its highest backward, so a cap
            // does the opposite.
            int[] bounds =
            [
                .. cap.Walls.Select(
                    (wall, i) =>
                        shell.Bound(
                            i == 0,
                            wall.Stations[0] == cap.Z
                                ?
                                [
                                    .. Enumerable
                                        .Reverse(ends[wall].Low.Edges)
                                        .Select(edge => (edge, false)),
                                ]
                                : [.. ends[wall].High.Edges.Select(edge => (edge, true))]
                        )
                ),
            ];
            int frame = file.Frame(
                solid.Placement.Shift.At(cap.Z),
                cap.FacesUp ? Up : -1 * Up,
                solid.Placement.Turn.At(0)
            );
            shell.AddFace(bounds, file.Add($"PLANE('',#{frame})"), true);
        }

        return file.Add("CLOSED_SHELL('',", [.. shell.faces], ")");
    }

    private (Ring Low, Ring High) AddWall(Wall wall)
    {
        var segments = wall.Contour.Segments;
        Ring first = AddRing(wall, wall.Stations[0]);
        Ring low = first;
        foreach (double z in wall.Stations.Skip(1))
        {
            var high = AddRing(wall, z);
            var rail = wall.Sweep.Rail(low.Z, z, solid.Reach);
            int[] Column(Vec2 point, int bottom, int top) => this.Column(rail, point, bottom, top);
            Vec3 Rise(Vec2 point) =>
                high.Motion.Apply(point).At(z) - low.Motion.Apply(point).At(low.Z);

            int[][] seams =
            [
                .. segments.Select(
                    (segment, i) => Column(segment.Start, low.Points[i][0], high.Points[i][0])
                ),
            ];
            int[] uprights =
            [
                .. seams.Select(
                    (seam, i) =>
                        Edge(
                            low.Vertices[i],
                            high.Vertices[i],
                            rail.Degree == 1
                                ? file.Line(seam[0], Rise(segments[i].Start))
                                : file.SplineCurve(rail.Degree, seam, rail.Knots),
                            true
                        )
                ),
            ];
            for (int i = 0; i < segments.Count; i++)
            {
                int next = (i + 1) % segments.Count;
                int surface = segments[i] switch
                {
                    Spline spline => file.SplineSurface(
                        [
                            .. spline.ControlPoints.Select(
                                (point, k) =>
                                    k == 0 ? seams[i]
                                    : k == spline.ControlPoints.Count - 1 ? seams[next]
                                    : Column(point, low.Points[i][k], high.Points[i][k])
                            ),
                        ],
                        spline.Knots,
                        rail
                    ),
                    Arc arc => Round(
                        "CYLINDRICAL_SURFACE",
                        arc,
                        wall.Sweep.At((low.Z + z) / 2).Then(solid.Placement),
                        low.Z
                    ),
                    var line => Plane(
                        low.Motion.Apply(line.Start).At(low.Z),
                        (line.End - line.Start).Times(low.Motion.Turn).At(0),
                        Rise(line.Start)
                    ),
                };
                int bound = Bound(
                    true,
                    [
                        (low.Edges[i], true),
                        (uprights[next], true),
                        (high.Edges[i], false),
                        (uprights[i], false),
                    ]
                );

                // The normal of a spline surface, rail × profile, points into the material, as a
                // hollow cylinder's does.
                AddFace([bound], surface, segments[i] is not (Spline or Arc { Turn: < 0 }));
            }

            low = high;
        }

        return (first, low);
    }

    // The control points of one point's path, of which the first and the last are in the rings
    // already.
    private int[] Column(Rail rail, Vec2 point, int bottom, int top)
    {
        int[] column = new int[rail.Rows.Count];
        for (int i = 1; i < column.Length - 1; i++)
        {
            column[i] = file.Point(
                solid.Placement.Apply(rail.Rows[i].Motion.Apply(point)).At(rail.Rows[i].Z)
            );
        }

        (column[0], column[^1]) = (bottom, top);
        return column;
    }

    private Ring AddRing(Wall wall, double z)
    {
        var segments = wall.Contour.Segments;
        var motion = wall.Sweep.At(z).Then(solid.Placement);
        int Place(Vec2 point) => file.Point(motion.Apply(point).At(z));
        int[] corners = [.. segments.Select(segment => Place(segment.Start))];
        Ring ring = new(
            z,
            motion,
            [.. corners.Select(point => file.Add("VERTEX_POINT('',#", point, ")"))],
            new int[segments.Count][],
            new int[segments.Count]
        );
        for (int i = 0; i < segments.Count; i++)
        {
            int next = (i + 1) % segments.Count;
            ring.Points[i] =
            [
                corners[i],
                .. (segments[i] as Spline)?.ControlPoints.Skip(1).SkipLast(1).Select(Place) ?? [],
                corners[next],
            ];
            int curve = segments[i] switch
            {
                Spline spline => file.SplineCurve(3, ring.Points[i], spline.Knots),
                Arc arc => Round("CIRCLE", arc, motion, z),
                var line => file.Line(corners[i], (line.End - line.Start).Times(motion.Turn).At(0)),
            };
            ring.Edges[i] = Edge(
                ring.Vertices[i],
                ring.Vertices[next],
                curve,
                segments[i] is not Arc { Turn: < 0 }
            );
        }

        return ring;
    }

    // The seam, where the angle starts again, lies opposite the middle of the arc.
    private int Round(string type, Arc arc, PlaneMotion motion, double z) =>
        file.Round(
            type,
            motion.Apply(arc.Center).At(z),
            (arc.Center - arc.At(0.5).Position).Times(motion.Turn),
            arc.Radius
        );

    private int Plane(Vec3 origin, Vec3 along, Vec3 rise) =>
        file.Add($"PLANE('',#{file.Frame(origin, along.Cross(rise), along)})");

    private int Edge(int from, int to, int curve, bool forward) =>
        file.Add("EDGE_CURVE('',#", from, to, curve, StepFile.Flag(forward));

    private int Bound(bool outer, (int Edge, bool Forward)[] edges)
    {
        int loop = file.Add(
            "EDGE_LOOP('',",
            Array.ConvertAll(edges, use =>
                file.Add("ORIENTED_EDGE('',*,*,#", use.Edge, StepFile.Flag(use.Forward))
            ),
            ")"
        );
        return file.Add(
            outer ? "FACE_OUTER_BOUND('',#" : "FACE_BOUND('',#",
            loop,
            StepFile.Flag(true)
        );
    }

    private void AddFace(int[] bounds, int surface, bool outward) =>
        faces.Add(file.Add("ADVANCED_FACE('',", bounds, $",#{surface}{StepFile.Flag(outward)}"));

    // A wall's contour at one station: the numbers of its vertices, of each segment's control
    // points, and of its edges.
    private sealed record Ring(
        double Z,
        PlaneMotion Motion,
        int[] Vertices,
        int[][] Points,
        int[] Edges
    );
}

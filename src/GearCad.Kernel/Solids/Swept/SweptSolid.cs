namespace GearCad.Kernel;

/// <summary>
/// Makes the solid of a swept part: walls for its teeth, rim, hub and holes, between level faces.
/// </summary>
internal sealed class SweptSolid
{
    /// <summary>About 300 MB of STEP, which is as much as a CAD program will open.</summary>
    public const double MostControlPoints = 5e6;

    private readonly SweptPart part;
    private readonly double tolerance;
    private readonly CubicModel model;
    private readonly FittedTooth tooth;

    private SweptSolid(SweptPart part, double tolerance)
    {
        this.part = part;
        this.tolerance = tolerance;

        // Flank and fillet are faces of their own: people pick them apart, and readers integrate
        // poorly across a jump in curvature.
        model = new(part.Section.SweepsExactly) { BreaksAtCurvatureJumps = true };
        tooth = FittedTooth.Of(part.Tooth, tolerance, model);
    }

    private double Width => part.Body.Width;

    /// <summary>Checks that the solid can be made, and returns the work that makes it.</summary>
    public static Func<Solid> Plan(SweptPart part, double tolerance)
    {
        SweptSolid solid = new(part, part.SafeTolerance(tolerance));
        solid.CheckSize();
        return solid.Build;
    }

    /// <summary>The wall that a section of a part's teeth sweeps between two heights.</summary>
    public static Wall SweepTeeth(
        SweptPart part,
        SectionEdge?[] section,
        Repetition repetition,
        Interval heights
    )
    {
        // No face winds more than a quarter turn, so none meets its own cylinder's seam.
        double width = part.Body.Width;
        double quarterTurn = width * Math.PI / 2 / Turn(part);
        var (bottom, top) = heights;
        var stations = part.Sweep.Stations(bottom, top, quarterTurn);
        return Wall.Swept(section, repetition, new(part, section), stations, part.Reach);
    }

    // The angle through which the section turns across the face, in both directions together.
    private static double Turn(SweptPart part) => Math.Abs(part.Sweep.TurnRate) * part.Body.Width;

    // The second derivative of a crowned flank's turn, for a parameter that crosses the face once.
    private double Bend()
    {
        double helices = Width / part.Body.HelixWidth;
        double relief = part.Sweep.IsRound ? part.Crowning?.Most ?? 0 : 0;
        return Crowning.ShareBend * relief * helices * helices;
    }

    private void CheckSize()
    {
        double perTooth = tooth.Segments.Sum(segment =>
            (segment as Spline)?.ControlPoints.Count ?? 1
        );
        double spans = Rail.Spans(Turn(part), Bend(), part.Reach);
        if (perTooth * part.Teeth * Rail.RowsPerSpan * (1 + spans) > MostControlPoints)
        {
            throw new DesignException(
                "width",
                $"the faces would need over {MostControlPoints:N0} control points",
                "tolerance"
            );
        }
    }

    private Solid Build()
    {
        if (part.Body.EndChamfer == 0)
        {
            return Close(PlainTeeth());
        }

        try
        {
            return Close(ChamferedWall.Of(part, tolerance));
        }
        catch (ChamferException fault)
        {
            DesignWarning warning = new(
                WarningKind.EndChamferOmitted,
                $"STEP does not carry the end chamfer: {fault.Cause}."
            )
            {
                Value = part.Body.EndChamfer,
            };
            return Close(PlainTeeth(), warning);
        }
    }

    private Wall PlainTeeth()
    {
        var (edges, repetition) = part.Section.Fit(tooth, tolerance, model);
        return SweepTeeth(part, edges, repetition, new(0, Width));
    }

    private Solid Close(Wall teeth, params IReadOnlyList<DesignWarning> warnings)
    {
        double top = part.OverallWidth;
        Wall[] edge = part.Rim is { } rim ? [Wall.Straight(rim, 0, Width), teeth] : [teeth];
        Wall[] hub = part.Hub is { } circle ? [Wall.Straight(circle, Width, top)] : [];
        Wall[] holes =
        [
            .. part.Core.Holes.Select(hole =>
                Wall.Straight(hole.Contour, 0, hole.ThroughHub ? top : Width)
            ),
        ];
        Wall[] walls = [.. edge, .. holes, .. hub];
        double[] levels = hub.Length > 0 ? [0, Width, top] : [0, Width];
        SolidBuilder solid = new(walls.Sum(wall => wall.MostFaces) + levels.Length);
        Dictionary<Wall, WallRims> rims = new(ReferenceEqualityComparer.Instance);
        foreach (var wall in walls)
        {
            rims.Add(wall, WallBuilder.Add(solid, wall));
        }

        // A level face is bounded by the walls that start or end there, from the outside in.
        Wall[] inward = [.. edge, .. hub, .. holes];
        foreach (double z in levels)
        {
            var loops = inward
                .Where(wall => wall.Bottom == z || wall.Top == z)
                .Select(wall => wall.Bottom == z ? rims[wall].Bottom : rims[wall].Top);
            Vec3 normal = new(0, 0, z == 0 ? -1 : 1);
            PlaneSurface plane = new(new(new(0, 0, z), normal, new(1, 0, 0)));
            solid.AddFace(plane, Placement.None, followsSurface: true, [.. loops]);
        }

        return solid.ToSolid(warnings);
    }
}

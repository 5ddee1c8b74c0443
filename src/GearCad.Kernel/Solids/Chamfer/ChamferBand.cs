namespace GearCad.Kernel;

/// <summary>The faces of an end chamfer between two of its levels, at one end of a part.</summary>
internal sealed class ChamferBand
{
    // With the fit along the section, this leaves a third of the tolerance for the reader.
    private const double FitShare = 0.3;

    // In mm. An edge of a plane or a cone is to lie on it, as a CAD program judges that.
    private const double OnSurface = 2e-7;

    // Where an edge has a kink, spans under this share of the band need only keep the tolerance.
    private const double FinestSpan = 1.0 / 200;

    private const double ChamferAngle = 45;

    private readonly ChamferSections sections;
    private readonly PatternSweep sweep;
    private readonly int band;
    private readonly ChamferLevel lower;
    private readonly ChamferLevel upper;

    /// <param name="sections">The chamfer's sections.</param>
    /// <param name="sweep">How they turn or slide with the height.</param>
    /// <param name="lower">The level at the band's bottom.</param>
    /// <param name="upper">The level at its top, which is the next one either way.</param>
    public ChamferBand(
        ChamferSections sections,
        PatternSweep sweep,
        ChamferLevel lower,
        ChamferLevel upper
    )
    {
        this.sections = sections;
        this.sweep = sweep;
        this.lower = lower;
        this.upper = upper;
        band = Math.Min(lower.Index, upper.Index);
    }

    /// <summary>A strip for each piece of the pattern that has a face in the band.</summary>
    /// <param name="tolerance">In mm.</param>
    /// <param name="isLowest">Whether it is the lowest band of its chamfer.</param>
    public WallStrip?[] Strips(double tolerance, bool isLowest)
    {
        int[] pieces = sections.PiecesIn(band);
        var columns = Fit(pieces, tolerance);
        var strips = new WallStrip?[sections.Pattern.Count];
        int first = 0;
        foreach (int piece in pieces)
        {
            var side = Side(columns.Basis, columns.Net(first, 1));
            if (sections.BasisOf(piece) is { } basis)
            {
                // As on a flank, the normal points into the material.
                SplineSurface surface = new(columns.Basis, basis, columns.Net(first, basis.Count));
                strips[piece] = new(surface, FollowsSurface: false, side);
            }
            else
            {
                var exact = sections.Pattern[piece];
                var strip = exact.Curve is Arc arc ? Cone(arc, side) : Plane(exact, side);
                strips[piece] = strip with { ExtendsBelow = !isLowest || !exact.IsChamfered };
            }

            first += ColumnCount(piece);
        }

        return strips;
    }

    private static EdgeCurve Side(SplineBasis basis, Vec3[] points)
    {
        LineCurve line = new(points[^1] - points[0]);
        bool isStraight = points.All(point =>
            (point - points[0]).Cross(line.Direction).Length < OnSurface / 2
        );
        return isStraight ? line : new SplineCurve(basis, points);
    }

    private int ColumnCount(int piece) => sections.BasisOf(piece)?.Count ?? 2;

    // The upward paths of all the pieces' control points.
    private SplineFamily Fit(int[] pieces, double tolerance)
    {
        // Both copies of a side that a plane or a cone shares have the same spline, so it is enough
        // to hold that face's own copy to the finer error.
        bool[] boundsExactFace =
        [
            .. pieces.SelectMany(piece =>
                Enumerable.Repeat(sections.BasisOf(piece) is null, ColumnCount(piece))
            ),
        ];
        double Allowed(int column, double span) =>
            boundsExactFace[column] && span > FinestSpan ? OnSurface : FitShare * tolerance;

        return SplineFamily.Fit(RowAt, Allowed);
    }

    private Vec3[] RowAt(double share)
    {
        double depth = share == 1 ? upper.Depth : lower.Depth + share * (upper.Depth - lower.Depth);
        double z = lower.Z + share * (upper.Z - lower.Z);
        List<Vec3> row = [];
        foreach (
            var (piece, points) in sections.PiecesIn(band).Zip(sections.ControlPoints(band, depth))
        )
        {
            // The two ends of a crowned part's land move with different flanks.
            var own = sweep.Of(sweep.SideAt(piece));
            row.AddRange(points[..^1].Select(point => own.Carry(point, z)));
            row.Add(sweep.Of(sweep.SideAt(piece + 1)).Carry(points[^1], z));
        }

        return [.. row];
    }

    private WallStrip Plane(ChamferPiece line, EdgeCurve side)
    {
        Vec3 Place(ChamferLevel level) =>
            sweep.Whole.Carry(line.At(0, level.Depth).Position, level.Z);

        // A line keeps its direction, since a section that turns has no planes.
        var along = line.Curve.At(0).Tangent.At(0);
        var normal = along.Cross(Place(upper) - Place(lower));
        return new(new PlaneSurface(new(Place(lower), normal, along)), FollowsSurface: true, side);
    }

    private WallStrip Cone(Arc arc, EdgeCurve side)
    {
        bool isConvex = arc.Turn > 0;
        double RadiusAt(ChamferLevel level) => arc.Radius + (isConvex ? -level.Depth : level.Depth);

        bool widensUpward = RadiusAt(upper) > RadiusAt(lower);
        var wide = widensUpward ? upper : lower;
        var halfway = sweep.Whole.At((lower.Z + upper.Z) / 2);
        var seam = SectionEdge.CircleOf(arc).Frame.XAxis.Plan.Times(halfway.Turn);
        Placement frame = new(arc.Center.At(wide.Z), new(0, 0, widensUpward ? 1 : -1), seam.At(0));
        return new(new ConeSurface(frame, RadiusAt(wide), ChamferAngle), isConvex, side);
    }
}

/// <summary>
/// One of <see cref="ChamferSections.Levels"/>, and its height at one end of a part.
/// </summary>
internal readonly record struct ChamferLevel(int Index, double Depth, double Z);

namespace GearCad.Commands;

/// <summary>
/// The exact outline as a CSV table of points. Where two curves meet, the point appears once for
/// each.
/// </summary>
internal static class PointTable
{
    // Straight and circular stretches need no points for accuracy, but a table is read for its
    // curvature too.
    private const int LeastIntervals = 8;

    public static OutputFormat Format { get; } =
        new(
            [".csv"],
            "table of points with normal, curvature, zone and fundamental forms",
            [OutputParameters.Tolerance, OutputParameters.Points],
            Prepare
        );

    /// <summary>
    /// Points on the exact pieces, so close that the chords between them are within the tolerance.
    /// </summary>
    public static IEnumerable<(CurvePoint Point, Zone Zone)> Sample(
        IEnumerable<Piece> pieces,
        double tolerance
    ) =>
        pieces.SelectMany(piece =>
        {
            var stations = Fitter.Stations(piece.Curve, tolerance, new ChordModel());
            int split = (int)Math.Ceiling((double)LeastIntervals / (stations.Count - 1));
            return stations
                .Zip(stations.Skip(1))
                .SelectMany(span =>
                    Enumerable
                        .Range(0, split)
                        .Select(i => span.First + (span.Second - span.First) * i / split)
                )
                .Append(1)
                .Select(t => (piece.Curve.At(t), piece.Zone));
        });

    private static Action<Stream> Prepare(OutputRequest request)
    {
        double tolerance = OutputParameters.OfCurves(request.Inputs);
        bool whole = request.Inputs.Choice(OutputParameters.Points) == "gear";
        PartFormats.WarnOfDepth(request, "The point table");
        return stream =>
        {
            using TextSink sink = new(stream);
            sink.Text(
                "x,y,nx,ny,curvature,zone,tooth,part,surface-nx,surface-ny,surface-nz,e,f,g,l,m,n,k1,k2\n"
            );
            foreach (var placed in request.Parts)
            {
                var tooth = placed.Part.Tooth;
                var sweep = placed.Part.Sweep;
                var points = Sample(tooth.Period(), tolerance)
                    .Select(one =>
                        (
                            one.Point,
                            one.Zone,
                            SurfacePoint.Of(one.Point, sweep.TurnRate, sweep.Rate - sweep.TurnRate)
                        )
                    )
                    .ToList();
                for (int i = 0; i < (whole ? placed.Part.Teeth : 1); i++)
                {
                    var motion = tooth.Frame.Step(i).Then(placed.Placement);
                    foreach (var (point, zone, surface) in points)
                    {
                        Row(sink, point.Moved(motion), zone)
                            .Integer(i + 1)
                            .Text(',')
                            .Text(placed.Name);
                        var normal = surface.Normal.Plan.Times(motion.Turn);
                        Cells(
                            sink,
                            normal.X,
                            normal.Y,
                            surface.Normal.Z,
                            surface.E,
                            surface.F,
                            surface.G,
                            surface.L,
                            surface.M,
                            surface.N
                        );
                        Cells(sink, surface.GreatestCurvature, surface.LeastCurvature).Text('\n');
                    }
                }
            }
        };
    }

    /// <summary>Writes the cells from x to the zone, and the comma after them.</summary>
    public static TextSink Row(TextSink sink, CurvePoint point, Zone zone)
    {
        sink.Number(point.Position.X).Text(',').Number(point.Position.Y);
        return Cells(sink, point.Normal.X, point.Normal.Y, point.Curvature)
            .Text(
                zone switch
                {
                    Zone.Root => ",root,",
                    Zone.Fillet => ",fillet,",
                    Zone.Flank => ",flank,",
                    _ => ",tip,",
                }
            );
    }

    // At a cusp the curvature is unbounded, and what depends on it stays empty.
    private static TextSink Cells(TextSink sink, params ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            _ = Math.Abs(value) < 1e6 ? sink.Text(',').Number(value, 12) : sink.Text(',');
        }

        return sink;
    }
}
